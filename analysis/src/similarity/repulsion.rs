//! How all points of a t-SNE map push each other, by Barnes and Hut's approximation: a far cell of
//! points acts as one heavy point. The points of a leaf share one walk of the tree, and are then
//! worked on together in vector registers.

use alloc::vec::Vec;

use super::neighbors::{range, squared_gap};

const LEAF: usize = 16;
const LANES: usize = 8;
/// A cell is far if its diagonal is at most this fraction of its distance.
const ANGLE: f32 = 0.6;
/// Across a cell with this diagonal the force is all but linear, so it acts as one point even nearby.
const TINY: f32 = 0.1;

#[derive(Clone, Copy)]
struct Point {
    at: [f32; 2],
    row: u32,
}

#[derive(Clone, Copy, Default)]
struct Mass {
    at: [f32; 2],
    count: f32,
}

/// Cells are stored before their two halves.
#[derive(Clone, Copy, Default)]
struct Cell {
    mass: Mass,
    /// The squared distance from which on it is far.
    reach: f32,
    first_point: u32,
    /// The next cell that is not a part of it.
    next: u32,
}

#[derive(Clone, Default)]
pub(super) struct Repulsion {
    /// They keep their order between iterations, so that there is little left to sort.
    points: Vec<Point>,
    cells: Vec<Cell>,
    masses: Vec<Mass>,
}

impl Repulsion {
    /// Writes each row's sum of `q² × offset`, where `q = 1 / (1 + distance²)`, and returns the sum
    /// of `q` over all pairs.
    pub(super) fn apply(&mut self, positions: &[[f32; 2]], forces: &mut [[f32; 2]]) -> f32 {
        if self.points.is_empty() {
            self.points.extend((0..positions.len() as u32).map(|row| Point { at: [0.0; 2], row }));
        }
        self.points.iter_mut().for_each(|point| point.at = positions[point.row as usize]);
        self.cells.clear();
        split(&mut self.points, 0, &mut self.cells);

        let mut total = 0.0;
        for leaf in self.points.chunks(LEAF) {
            gather(&self.cells, &self.points, bounds(leaf), &mut self.masses);
            for points in leaf.chunks(LANES) {
                let [xs, ys, sums] = push(points, &self.masses);
                for (lane, point) in points.iter().enumerate() {
                    forces[point.row as usize] = [xs[lane], ys[lane]];
                    // Each point has met itself too.
                    total += f64::from(sums[lane] - 1.0);
                }
            }
        }
        (total as f32).max(f32::EPSILON)
    }
}

fn bounds(points: &[Point]) -> [[f32; 2]; 2] {
    [0, 1].map(|axis| range(points.iter().map(|point| point.at[axis])))
}

/// Adds the cell of these points and its parts. It halves them, so the depth is their logarithm.
fn split(points: &mut [Point], first_point: usize, cells: &mut Vec<Cell>) -> Mass {
    let (index, count) = (cells.len(), points.len() as f32);
    let [width, height] = bounds(points).map(|[low, high]| high - low);
    cells.push(Cell::default());
    let sums = if points.len() <= LEAF {
        // A selection's order differs between builds of Rust, and the order of a sum shows in the map.
        points.sort_unstable_by_key(|point| point.row);
        [0, 1].map(|axis| points.iter().map(|point| point.at[axis]).sum())
    } else {
        let (axis, half) = (usize::from(height > width), (points.len() / 2).next_multiple_of(LEAF));
        points.select_nth_unstable_by(half, |a, b| {
            a.at[axis].total_cmp(&b.at[axis]).then(a.row.cmp(&b.row))
        });
        let (first, second) = points.split_at_mut(half);
        let (a, b) = (split(first, first_point, cells), split(second, first_point + half, cells));
        [0, 1].map(|axis| a.at[axis] * a.count + b.at[axis] * b.count)
    };
    let mass = Mass { at: sums.map(|sum: f32| sum / count), count };
    let reach = (width * width + height * height - TINY * TINY) / (ANGLE * ANGLE);
    cells[index] = Cell { mass, reach, first_point: first_point as u32, next: cells.len() as u32 };
    mass
}

/// Lists what acts on the points in a box: far cells, and near points one by one.
fn gather(cells: &[Cell], points: &[Point], [across, up]: [[f32; 2]; 2], masses: &mut Vec<Mass>) {
    masses.clear();
    let mut index = 0;
    while let Some(cell) = cells.get(index) {
        index += 1;
        let Mass { at: [x, y], count } = cell.mass;
        if squared_gap(x, across) + squared_gap(y, up) >= cell.reach {
            masses.push(cell.mass);
            index = cell.next as usize;
        } else if cell.next as usize == index {
            let near = &points[cell.first_point as usize..][..count as usize];
            masses.extend(near.iter().map(|point| Mass { at: point.at, count: 1.0 }));
        }
    }
}

/// For each point: the force across, the force up, and the sum of `q`.
#[inline(never)] // On its own, it is vectorised across the lanes.
fn push(points: &[Point], masses: &[Mass]) -> [[f32; LANES]; 3] {
    let [mut xs, mut ys, mut across, mut up, mut sums] = [[0.0; LANES]; 5];
    for (lane, point) in points.iter().enumerate() {
        [xs[lane], ys[lane]] = point.at;
    }
    for &Mass { at: [x, y], count } in masses {
        for lane in 0..LANES {
            let (dx, dy) = (xs[lane] - x, ys[lane] - y);
            let q = 1.0 / (1.0 + dx * dx + dy * dy);
            let weight = count * q;
            sums[lane] += weight;
            across[lane] += weight * q * dx;
            up[lane] += weight * q * dy;
        }
    }
    [across, up, sums]
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::vec;

    #[test]
    fn is_close_to_the_sum_over_every_pair() {
        let mut rng = plotlet_tests::Rng::with_seed(1);
        for (count, size) in [(5, 3.0), (700, 1e-3), (700, 1.0), (1500, 60.0)] {
            let positions = Vec::from_iter((0..count).map(|_| [0; 2].map(|_| rng.f32() * size)));
            let mut forces = vec![[0.0; 2]; count];
            let total = Repulsion::default().apply(&positions, &mut forces);
            let (mut exact_total, mut error, mut strength) = (-(count as f64), 0.0, 0.0);
            for ([x, y], force) in positions.iter().zip(forces) {
                let mut exact = [0.0; 2];
                for [dx, dy] in positions.iter().map(|other| [x - other[0], y - other[1]]) {
                    let q = 1.0 / (1.0 + dx * dx + dy * dy);
                    exact = [exact[0] + q * q * dx, exact[1] + q * q * dy];
                    exact_total += f64::from(q);
                }
                error += (force[0] - exact[0]).hypot(force[1] - exact[1]);
                strength += exact[0].hypot(exact[1]);
            }
            assert!(error < 0.02 * strength, "{count} in {size}: {error} of {strength}");
            assert!((f64::from(total) / exact_total - 1.0).abs() < 0.02);
        }
    }
}
