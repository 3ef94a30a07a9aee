//! Circles side by side, by the front chain of Wang, Wang, Dai and Wang, and the circle around them.

use alloc::{vec, vec::Vec};

/// Steps toward the smallest enclosing circle. The error falls with their number.
const ENCLOSING_STEPS: u32 = 200;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Circle {
    pub x: f64,
    pub y: f64,
    pub radius: f64,
}

impl Circle {
    fn squared_distance(&self, other: &Self) -> f64 {
        (self.x - other.x) * (self.x - other.x) + (self.y - other.y) * (self.y - other.y)
    }

    fn overlaps(&self, other: &Self) -> bool {
        let reach = self.radius + other.radius - 1e-6 * self.radius.min(other.radius);
        self.squared_distance(other) < reach * reach
    }

    /// The circle of this radius that touches both, on the outer side of the chain from `a` to `b`.
    fn touching(a: &Self, b: &Self, radius: f64) -> Self {
        let (from_a, from_b, apart) = (a.radius + radius, b.radius + radius, a.squared_distance(b));
        let along = (apart + (from_a - from_b) * (from_a + from_b)) / (2.0 * apart);
        let out = libm::sqrt((from_a * from_a / apart - along * along).max(0.0));
        let (x, y) = (b.x - a.x, b.y - a.y);
        Self { x: a.x + along * x + out * y, y: a.y + along * y - out * x, radius }
    }
}

/// Places circles around the origin, in a heap that is about `stretch` times as wide as it is high.
/// Also returns those on its outside.
pub(super) fn pack(radii: &[f64], stretch: f64) -> (Vec<Circle>, Vec<Circle>) {
    let mut circles = Vec::from_iter(radii.iter().map(|&radius| Circle { radius, x: 0.0, y: 0.0 }));
    let [first, second, ..] = &mut circles[..] else { return (circles.clone(), circles) };
    (first.x, second.x) = (-second.radius, first.radius);
    // The outside of the heap, as a ring. Each new circle goes between its last and its first.
    let mut chain = vec![*first, *second];
    // The sums of area, and of area times position, whose ratio is the middle of the heap.
    let moments = |it: &Circle| [1.0, it.x, it.y].map(|arm| arm * it.radius * it.radius);
    let add = |a: [f64; 3], b: [f64; 3]| [0, 1, 2].map(|at| a[at] + b[at]);
    let mut sums = add(moments(first), moments(second));
    for circle in &mut circles[2..] {
        *circle = loop {
            let last = chain.len() - 1;
            let candidate = Circle::touching(&chain[last], &chain[0], circle.radius);
            // Looks both ways along the chain, the nearer first, and cuts it short at an obstacle.
            let (mut ahead, mut behind) = (1, last - 1);
            let (mut forward, mut backward) = (chain[0].radius, chain[last].radius);
            while ahead <= behind {
                if forward <= backward && candidate.overlaps(&chain[ahead]) {
                    chain.drain(..ahead);
                    break;
                } else if forward <= backward {
                    (forward, ahead) = (forward + chain[ahead].radius, ahead + 1);
                } else if candidate.overlaps(&chain[behind]) {
                    chain.truncate(behind + 1);
                    break;
                } else {
                    (backward, behind) = (backward + chain[behind].radius, behind - 1);
                }
            }
            if ahead > behind {
                break candidate;
            }
        };
        chain.push(*circle);
        sums = add(sums, moments(circle));
        // The next goes where one like this would be nearest to the middle.
        let remoteness = |index: usize| {
            let before = &chain[index.checked_sub(1).unwrap_or(chain.len() - 1)];
            let spot = Circle::touching(before, &chain[index], circle.radius);
            let (x, y) = ((spot.x - sums[1] / sums[0]) / stretch, spot.y - sums[2] / sums[0]);
            x * x + y * y
        };
        let scores = (0..chain.len()).map(|index| (remoteness(index), index));
        let nearest = scores.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0, |(_, index)| index);
        chain.rotate_left(nearest);
    }
    (circles, chain)
}

/// A circle around `all`, close to the smallest. Its centre is found from those on the `outside`.
pub(super) fn enclose(all: &[Circle], outside: &[Circle]) -> Circle {
    let farthest = |circles: &[Circle], from: &Circle| {
        let reaches =
            circles.iter().map(|it| (libm::sqrt(it.squared_distance(from)) + it.radius, *it));
        reaches.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
    };
    let (mut center, mut best) = (Circle::default(), Circle { radius: f64::MAX, x: 0.0, y: 0.0 });
    // Bădoiu and Clarkson: ever smaller steps toward the farthest point.
    for step in 0..ENCLOSING_STEPS {
        let (reach, far) = farthest(outside, &center);
        if reach < best.radius {
            best = Circle { radius: reach, ..center };
        }
        if reach <= far.radius {
            break;
        }
        let fraction = reach / (reach - far.radius) / f64::from(step + 2);
        center.x += (far.x - center.x) * fraction;
        center.y += (far.y - center.y) * fraction;
    }
    Circle { radius: farthest(all, &best).0, ..best }
}
