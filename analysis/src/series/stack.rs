//! Byron and Wattenberg's stacks: "Stacked Graphs: Geometry & Aesthetics", 2008.

use alloc::{collections::VecDeque, vec, vec::Vec};

use super::sheet::Sheet;

/// Where the bottom of a stack is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum StackOffset {
    /// Wherever the layers slope least, weighted by their thickness. Its lowest point is at zero.
    #[default]
    Wiggle,
    /// As far below zero as the top is above.
    Silhouette,
    /// At zero.
    Zero,
    /// At zero, with the top at 1: layers are shares of the total.
    Expand,
}

/// The order of a stack's layers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum StackOrder {
    /// Those that peak first are in the middle, and later ones go to the lighter side.
    #[default]
    InsideOut,
    /// The first is at the bottom.
    Given,
    /// The greatest total is at the bottom.
    Descending,
}

/// The series from the bottom up.
fn arrange(sheet: &Sheet, order: StackOrder) -> Vec<usize> {
    let (mut indices, rows) = (Vec::from_iter(0..sheet.names.len()), 0..sheet.xs.len());
    let sum = |index| rows.clone().map(|row| sheet.size(index, row)).sum::<f64>();
    let sums = Vec::from_iter(indices.iter().copied().map(sum));
    match order {
        StackOrder::Given => indices,
        StackOrder::Descending => {
            indices.sort_by(|&a, &b| sums[b].total_cmp(&sums[a]).then(b.cmp(&a)));
            indices
        }
        StackOrder::InsideOut => {
            indices.sort_by_cached_key(|&index| {
                let size = |row| sheet.size(index, row);
                rows.clone().reduce(|peak, row| if size(row) > size(peak) { row } else { peak })
            });
            let (mut stack, mut above, mut below) = (VecDeque::new(), 0.0, 0.0);
            for index in indices {
                if above < below {
                    above += sums[index];
                    stack.push_back(index);
                } else {
                    below += sums[index];
                    stack.push_front(index);
                }
            }
            stack.into()
        }
    }
}

/// How far the layers' middles rise from the row before over a level bottom, on weighted average.
fn drift(sheet: &Sheet, order: &[usize], row: usize) -> f64 {
    let (total, mut beneath, mut drift) = (sheet.total(row), 0.0, 0.0);
    for &index in order.iter().filter(|_| row > 0 && total > 0.0) {
        let size = sheet.size(index, row);
        let growth = size - sheet.size(index, row - 1);
        drift += (beneath + growth / 2.0) * (size / total);
        beneath += growth;
    }
    drift
}

/// The bottom and the top of each series in each row.
pub(super) fn stack(sheet: &Sheet, offset: StackOffset, order: StackOrder) -> Vec<Vec<[f64; 2]>> {
    let (order, mut wiggle) = (arrange(sheet, order), 0.0);
    let bottoms = Vec::from_iter((0..sheet.xs.len()).map(|row| match offset {
        StackOffset::Wiggle => {
            wiggle -= drift(sheet, &order, row);
            wiggle
        }
        StackOffset::Silhouette => -sheet.total(row) / 2.0,
        StackOffset::Zero | StackOffset::Expand => 0.0,
    }));
    let lowest = bottoms.iter().copied().fold(0.0, f64::min);
    let lift = if offset == StackOffset::Wiggle { -lowest } else { 0.0 };
    let mut layers = vec![Vec::with_capacity(bottoms.len()); order.len()];
    for (row, bottom) in bottoms.into_iter().enumerate() {
        let total = sheet.total(row);
        let unit = if offset == StackOffset::Expand && total > 0.0 { total } else { 1.0 };
        let mut level = bottom + lift;
        for &index in &order {
            let top = level + sheet.size(index, row);
            layers[index].push([level / unit, top / unit]);
            level = top;
        }
    }
    layers
}
