//! The bars of several series, without a cell for those that a key lacks.

use super::{
    traces::{Trace, Traces},
    window::Window,
};
use crate::table::Numbers;

/// The values that there are, key by key.
pub(super) struct Rows {
    pub keys: Numbers,
    /// The index of a series, and its value.
    pub cells: Vec<(usize, f64)>,
    /// Where the cells of each key start, and where the last ends.
    starts: Vec<u32>,
    /// The keys as they are shown.
    pub order: Vec<u32>,
}

impl Rows {
    pub(super) fn new(traces: &Traces) -> Self {
        let keys = traces.keys();
        let each = |visit: &mut dyn FnMut(usize, (usize, f64))| {
            for (series, trace) in traces.list.iter().enumerate().rev() {
                let is_whole = trace.xs.len() == keys.len();
                for (row, &y) in trace.ys.iter().enumerate().filter(|(_, y)| y.is_finite()) {
                    let find = || keys.partition_point(|&key| key < trace.xs[row]);
                    visit(if is_whole { row } else { find() }, (series, y));
                }
            }
        };
        let mut starts = vec![0_u32; keys.len() + 1];
        each(&mut |key, _| starts[key] += 1);
        (1..starts.len()).for_each(|key| starts[key] += starts[key - 1]);
        let mut cells = vec![(0, 0.0); starts[keys.len()] as usize];
        each(&mut |key, cell| {
            starts[key] -= 1;
            cells[starts[key] as usize] = cell;
        });
        Self { order: (0..keys.len() as u32).collect(), keys, cells, starts }
    }

    pub(super) fn cells(&self, key: u32) -> &[(usize, f64)] {
        &self.cells[self.starts[key as usize] as usize..self.starts[key as usize + 1] as usize]
    }

    /// For [`WithRanges`](super::bar_ranges::WithRanges).
    pub(super) fn ranges(
        &self,
        traces: &[Trace],
        is_paired: bool,
    ) -> Vec<((usize, usize), [f64; 2])> {
        let mut ranges = Vec::new();
        for (row, &key) in self.order.iter().enumerate() {
            for &(series, value) in self.cells(key) {
                let Some([xs, lows, highs]) = traces[series].ranges.first() else { continue };
                let at = xs.partition_point(|&x| x < self.keys[key as usize]);
                let sign = if is_paired && (series == 0) != (value < 0.0) { -1.0 } else { 1.0 };
                let ends = [sign * lows[at], sign * highs[at]];
                if lows[at] < highs[at] {
                    ranges.push(((row, series), ends));
                }
            }
        }
        ranges
    }

    pub(super) fn fit(&self, mut window: Window, traces: &[Trace], is_stacked: bool) -> Window {
        for (key, &x) in (0..).zip(self.keys.iter()) {
            let mut ends = [0.0; 2];
            for &(_, value) in self.cells(key) {
                let end = &mut ends[usize::from(value < 0.0)];
                *end = if is_stacked { *end + value } else { value };
                window.point(x, *end);
            }
        }
        if !is_stacked {
            traces.iter().for_each(|trace| window.spreads(trace));
        }
        window.with_zero()
    }
}
