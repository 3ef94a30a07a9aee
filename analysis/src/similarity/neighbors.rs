//! The exact nearest neighbours of each row, in memory that grows with the rows alone.
//!
//! Rows that lie together are kept in blocks. A block is skipped if its box is too far away, and
//! otherwise compared with the row in one vectorised pass.

use alloc::{vec, vec::Vec};

use super::Measurements;

const BLOCK: usize = 32;
/// Rows that search together, so that a block is fetched from memory once for them all.
const BATCH: usize = 16;
/// About how many cells one step compares at worst, and the most batches that it takes.
const STEP_CELLS: usize = 20_000_000;
const STEP_BATCHES: usize = 8;

/// One column of a block.
type Lanes = [f32; BLOCK];

#[derive(Clone, Copy, Debug)]
pub(super) struct Neighbor {
    pub(super) row: u32,
    pub(super) squared_distance: f32,
}

/// One row's search.
struct Query {
    row: u32,
    point: Vec<f32>,
    gaps: Vec<f32>,
    /// A row at this squared distance is no longer among the nearest.
    limit: f32,
    nearest: Vec<Neighbor>,
}

#[derive(Clone)]
pub(super) struct Search {
    /// The rows, block by block.
    order: Vec<u32>,
    width: usize,
    /// Each block's columns. Lanes past the last row are infinitely far.
    cells: Vec<Lanes>,
    /// For each column, the least and the greatest value in each block.
    boxes: Vec<Vec<[f32; 2]>>,
    wanted: usize,
    done: usize,
}

impl Search {
    /// For `wanted` neighbours, from 1 to all of the other rows. `rows` must be centred.
    pub(super) fn new(rows: &Measurements, wanted: usize) -> Self {
        let (order, width) = (block_order(rows), rows.width);
        let (mut cells, mut boxes) = (Vec::new(), vec![Vec::new(); width]);
        for block in order.chunks(BLOCK) {
            for (column, boxes) in boxes.iter_mut().enumerate() {
                let mut lanes = [f32::INFINITY; BLOCK];
                for (lane, &row) in lanes.iter_mut().zip(block) {
                    *lane = rows.row(row as usize)[column] as f32;
                }
                boxes.push(range(lanes[..block.len()].iter().copied()));
                cells.push(lanes);
            }
        }
        Self { order, width, cells, boxes, wanted, done: 0 }
    }

    pub(super) fn progress(&self) -> f32 {
        self.done as f32 / self.order.len() as f32
    }

    /// Tells `found` the neighbours of a few more rows, in the order of their rows. False after the last.
    pub(super) fn step(&mut self, mut found: impl FnMut(usize, &[Neighbor])) -> bool {
        let batches = STEP_CELLS / (BATCH * BLOCK) / self.cells.len();
        let end = (self.done + batches.clamp(1, STEP_BATCHES) * BATCH).min(self.order.len());
        for first in (self.done..end).step_by(BATCH) {
            let mut batch =
                Vec::from_iter((first..end.min(first + BATCH)).map(|at| self.query(at)));
            self.find(first / BLOCK, &mut batch);
            for mut query in batch {
                self.trim(&mut query.nearest);
                // A selection's order differs between builds of Rust, and the map must not.
                query.nearest.sort_unstable_by_key(|neighbor| neighbor.row);
                found(query.row as usize, &query.nearest);
            }
        }
        self.done = end;
        end < self.order.len()
    }

    fn block(&self, index: usize) -> &[Lanes] {
        &self.cells[index * self.width..][..self.width]
    }

    fn query(&self, place: usize) -> Query {
        let point =
            Vec::from_iter(self.block(place / BLOCK).iter().map(|lanes| lanes[place % BLOCK]));
        let (row, gaps) = (self.order[place], self.gaps(&point));
        Query { row, point, gaps, limit: f32::INFINITY, nearest: Vec::new() }
    }

    fn find(&self, home: usize, batch: &mut [Query]) {
        let blocks = self.cells.len() / self.width;
        // Outward from their own block, so that the limits fall early.
        let outward = (0..blocks).flat_map(|by| [home + by, home.wrapping_sub(by + 1)]);
        for index in outward.filter(|&index| index < blocks) {
            let (block, rows) = (self.block(index), &self.order[index * BLOCK..]);
            for query in batch.iter_mut().filter(|query| query.gaps[index] < query.limit) {
                let Some(distances) = squared_distances(query, block) else { continue };
                for (&row, squared_distance) in rows.iter().zip(distances) {
                    if squared_distance < query.limit && row != query.row {
                        query.nearest.push(Neighbor { row, squared_distance });
                    }
                }
                if query.nearest.len() >= 2 * self.wanted {
                    query.limit = self.trim(&mut query.nearest);
                }
            }
        }
    }

    /// The squared distance to each block's box.
    fn gaps(&self, point: &[f32]) -> Vec<f32> {
        let mut gaps = vec![0.0; self.cells.len() / self.width];
        for (&value, boxes) in point.iter().zip(&self.boxes) {
            for (sum, &range) in gaps.iter_mut().zip(boxes) {
                *sum += squared_gap(value, range);
            }
        }
        gaps
    }

    /// Keeps as many as are wanted, and returns the squared distance of the farthest.
    fn trim(&self, nearest: &mut Vec<Neighbor>) -> f32 {
        // The bits of floats that are not negative are in the same order as the floats.
        let key = |one: &Neighbor| {
            u64::from(one.squared_distance.to_bits()) << u32::BITS | u64::from(one.row)
        };
        let limit = nearest.select_nth_unstable_by_key(self.wanted - 1, key).1.squared_distance;
        nearest.truncate(self.wanted);
        limit
    }
}

/// None as soon as the whole block is beyond the limit.
#[inline(never)] // On its own, it is vectorised across the lanes.
fn squared_distances(query: &Query, block: &[Lanes]) -> Option<Lanes> {
    const STRETCH: usize = 16;
    let mut sums = [0.0; BLOCK];
    for (values, columns) in query.point.chunks(STRETCH).zip(block.chunks(STRETCH)) {
        for (value, lanes) in values.iter().zip(columns) {
            for (sum, other) in sums.iter_mut().zip(lanes) {
                *sum += (other - value) * (other - value);
            }
        }
        // Without a branch for each lane.
        if !sums.iter().fold(false, |is_near, &sum| is_near | (sum < query.limit)) {
            return None;
        }
    }
    Some(sums)
}

/// The square of how far a value lies outside a range.
pub(super) fn squared_gap(value: f32, [low, high]: [f32; 2]) -> f32 {
    let raised = if value < low { low } else { value };
    let gap = value - if raised > high { high } else { raised };
    gap * gap
}

/// The least and the greatest.
pub(super) fn range(values: impl Iterator<Item = f32>) -> [f32; 2] {
    values.fold([f32::INFINITY, f32::NEG_INFINITY], |[low, high], value| {
        [if value < low { value } else { low }, if value > high { value } else { high }]
    })
}

/// The rows, halved again and again along the column that varies most among a sample of them.
fn block_order(rows: &Measurements) -> Vec<u32> {
    let mut order = Vec::from_iter(0..rows.len() as u32);
    let cell = |row: u32, column: usize| rows.row(row as usize)[column];
    let mut parts = vec![&mut order[..]];
    while let Some(part) = parts.pop() {
        if part.len() > BLOCK {
            let spread = |column| {
                let sample = part.iter().step_by(part.len() / BLOCK);
                let [low, high] = range(sample.map(|&row| cell(row, column) as f32));
                (high - low).to_bits()
            };
            let column = (0..rows.width).max_by_key(|&column| spread(column)).unwrap_or(0);
            part.sort_by(|&a, &b| cell(a, column).total_cmp(&cell(b, column)));
            let (first, second) = part.split_at_mut((part.len() / 2).next_multiple_of(BLOCK));
            parts.extend([first, second]);
        }
    }
    order
}

#[cfg(test)]
mod tests {
    use super::{super::measurements::squared_distance, *};

    #[test]
    fn finds_what_comparing_every_pair_finds() {
        plotlet_tests::for_each_seed(12, |rng| {
            let (count, levels) = (rng.usize(8..300), rng.choice([3, 1000]).unwrap());
            let columns = Vec::from_iter(
                (0..rng.usize(1..6).pow(2))
                    .map(|_| Vec::from_iter((0..count).map(|_| f64::from(rng.u32(..levels))))),
            );
            let columns = Vec::from_iter(columns.iter().map(Vec::as_slice));
            let (rows, wanted) =
                (Measurements::new(&columns).unwrap().centered(), rng.usize(1..count));
            let (mut search, mut seen) = (Search::new(&rows, wanted), vec![0; count]);
            while search.step(|row, nearest| {
                let sorted = |others: &mut dyn Iterator<Item = usize>| {
                    let distance = |other| squared_distance(rows.row(row), rows.row(other));
                    let mut distances = Vec::from_iter(others.map(distance));
                    distances.sort_by(f64::total_cmp);
                    distances
                };
                let all = sorted(&mut (0..count).filter(|&other| other != row));
                let found = sorted(&mut nearest.iter().map(|one| one.row as usize));
                assert_eq!(found.len(), wanted);
                assert!(found.iter().zip(all).all(|(found, best)| (found - best).abs() < 1e-5));
                seen[row] += 1;
            }) {}
            assert_eq!(seen, vec![1; count]);
        });
    }
}
