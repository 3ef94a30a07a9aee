//! A Gaussian kernel density on a grid, and its contours by marching squares.

use alloc::{collections::BTreeMap, vec, vec::Vec};

use plotlet::canvas::{Position, Rect};

/// The kernel is cut off at this many bandwidths.
const REACH: f32 = 4.0;
/// The finest grid has this many steps in a bandwidth, and this many across the plot.
const STEPS: (f32, f32) = (6.0, 400.0);

/// The grid along one axis: the plot, and as much around it as the kernel reaches.
struct Ruler {
    start: f32,
    step: f32,
    count: usize,
    /// The kernel's weights from its middle outward.
    kernel: Vec<f32>,
}

impl Ruler {
    fn new(from: i32, length: i32, bandwidth: f32) -> Self {
        let step = (bandwidth / STEPS.0).max(length as f32 / STEPS.1);
        let reach = libm::ceilf(REACH * bandwidth / step) as usize;
        let weight = |steps: usize| {
            let distance = steps as f32 * step / bandwidth;
            libm::expf(-distance * distance / 2.0)
        };
        Self {
            start: from as f32 - reach as f32 * step,
            step,
            count: (length as f32 / step) as usize + 2 * reach + 2,
            kernel: (0..=reach).map(weight).collect(),
        }
    }

    /// The two nodes on either side of a position, each with its weight.
    fn weights(&self, position: f32) -> Option<[(usize, f32); 2]> {
        let steps = (position - self.start) / self.step;
        let (node, past) = (steps as usize, steps - libm::floorf(steps));
        (steps >= 0.0 && node < self.count - 1).then(|| [(node, 1.0 - past), (node + 1, past)])
    }

    /// Spreads values along this axis, on which nodes are `stride` apart.
    fn blur(&self, values: &[f32], stride: usize) -> Vec<f32> {
        let (mut blurred, reach) = (vec![0.0; values.len()], self.kernel.len() - 1);
        for (index, &value) in values.iter().enumerate().filter(|(_, value)| **value > 0.0) {
            let node = index / stride % self.count;
            for other in node.saturating_sub(reach)..(node + reach + 1).min(self.count) {
                blurred[index - node * stride + other * stride] +=
                    value * self.kernel[node.abs_diff(other)];
            }
        }
        blurred
    }
}

/// A node's column and row. Those just outside the grid are at zero, so that every contour closes.
type Node = (i32, i32);

pub(super) struct Density {
    across: Ruler,
    down: Ruler,
    values: Vec<f32>,
    peak: f32,
}

impl Density {
    /// The bandwidths, across and down, are positive.
    pub(super) fn new(points: &[Position], plot: Rect, bandwidths: [f32; 2]) -> Self {
        let across = Ruler::new(plot.left, plot.width(), bandwidths[0]);
        let down = Ruler::new(plot.top, plot.height(), bandwidths[1]);
        let mut values = vec![0.0; across.count * down.count];
        for (columns, rows) in
            points.iter().filter_map(|at| across.weights(at.x).zip(down.weights(at.y)))
        {
            for (row, upright) in rows {
                for (column, level) in columns {
                    values[row * across.count + column] += upright * level;
                }
            }
        }
        let values = down.blur(&across.blur(&values, 1), across.count);
        Self { peak: values.iter().copied().fold(0.0, f32::max), across, down, values }
    }

    fn at(&self, (column, row): Node) -> f32 {
        let (column, row) = (column as usize, row as usize);
        let is_inside = column < self.across.count && row < self.down.count;
        if is_inside { self.values[row * self.across.count + column] } else { 0.0 }
    }

    /// Whether a point is on the grid, with less than a fraction of the peak all around it.
    pub(super) fn is_below(&self, fraction: f32, at: Position) -> bool {
        self.across.weights(at.x).zip(self.down.weights(at.y)).is_some_and(|(columns, rows)| {
            let is_low = |column: usize, row: usize| {
                self.at((column as i32, row as i32)) < fraction * self.peak
            };
            columns.iter().all(|column| rows.iter().all(|row| is_low(column.0, row.0)))
        })
    }

    /// The rings around where the density is over a fraction of its peak, and around the holes in that.
    pub(super) fn rings(&self, fraction: f32) -> Vec<Vec<Position>> {
        let level = fraction * self.peak;
        let (mut links, mut rings) = (self.links(level), Vec::new());
        while let Some((first, mut next)) = links.pop_first() {
            let mut ring = vec![self.crossing(first, level)];
            while let Some(after) = links.remove(&next) {
                ring.push(self.crossing(next, level));
                next = after;
            }
            rings.push(ring);
        }
        rings
    }

    /// From each edge that the contour crosses to the next. An edge is its low node and its high one.
    fn links(&self, level: f32) -> BTreeMap<[Node; 2], [Node; 2]> {
        let mut links = BTreeMap::new();
        for row in -1..self.down.count as i32 {
            for column in -1..self.across.count as i32 {
                let nodes =
                    [(column, row), (column + 1, row), (column + 1, row + 1), (column, row + 1)];
                let values = nodes.map(|node| self.at(node));
                let is_high = |corner: usize| values[corner % 4] > level;
                // At a saddle, the middle decides whether the two high corners are joined.
                let turns =
                    if values.iter().sum::<f32>() > 4.0 * level { [3, 2, 1] } else { [1, 2, 3] };
                for rise in (0..4).filter(|&side| !is_high(side) && is_high(side + 1)) {
                    let mut sides = turns.into_iter().map(|turn| rise + turn);
                    if let Some(fall) = sides.find(|&side| is_high(side) && !is_high(side + 1)) {
                        let edge = |low: usize, high: usize| [nodes[low % 4], nodes[high % 4]];
                        links.insert(edge(rise, rise + 1), edge(fall + 1, fall));
                    }
                }
            }
        }
        links
    }

    fn crossing(&self, [low, high]: [Node; 2], level: f32) -> Position {
        let fraction = (level - self.at(low)) / (self.at(high) - self.at(low));
        let place = |ruler: &Ruler, from: i32, to: i32| {
            ruler.start + (from as f32 + fraction * (to - from) as f32) * ruler.step
        };
        Position::new(place(&self.across, low.0, high.0), place(&self.down, low.1, high.1))
    }
}
