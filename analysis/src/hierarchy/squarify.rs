//! The squarified tiling of Bruls, Huizing and van Wijk.

/// The shape that tiles aim for: the golden ratio.
const ASPECT: f64 = 1.618_033_988_749_895;

/// A rectangle that is not yet rounded to pixels: each corner as across and down.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tile {
    pub start: [f64; 2],
    pub end: [f64; 2],
}

impl Tile {
    pub(super) fn length(&self, axis: usize) -> f64 {
        self.end[axis] - self.start[axis]
    }

    /// Cuts a fraction off its start along an axis.
    fn cut(&mut self, axis: usize, fraction: f64) -> Self {
        let mut part = *self;
        self.start[axis] += self.length(axis) * fraction.min(1.0);
        part.end[axis] = self.start[axis];
        part
    }
}

/// Divides `free` among weights that are above zero and largest first, and visits the tiles in order.
pub(super) fn squarify(mut free: Tile, weights: &[f64], mut visit: impl FnMut(usize, Tile)) {
    // Summed from the small end: subtracting from the total would lose the smallest.
    let mut remaining = alloc::vec![0.0; weights.len() + 1];
    for (index, weight) in weights.iter().enumerate().rev() {
        remaining[index] = remaining[index + 1] + weight;
    }
    let mut first = 0;
    while first < weights.len() {
        // A strip lies along the short side, and grows while that improves its worst tile.
        let long = usize::from(free.length(0) < free.length(1));
        let slenderness = free.length(long) / free.length(1 - long) / ASPECT;
        let worst = |sum: f64, least: f64| {
            let ideal = sum / remaining[first] * sum * slenderness;
            (weights[first] / ideal).max(ideal / least)
        };
        let (mut sum, mut end) = (weights[first], first + 1);
        while let Some(&next) = weights.get(end) {
            if worst(sum + next, next) > worst(sum, weights[end - 1]) {
                break;
            }
            (sum, end) = (sum + next, end + 1);
        }
        let mut strip = free.cut(long, sum / remaining[first]);
        for (index, &weight) in weights.iter().enumerate().take(end).skip(first) {
            visit(index, strip.cut(1 - long, if index + 1 == end { 1.0 } else { weight / sum }));
            sum = (sum - weight).max(0.0);
        }
        first = end;
    }
}
