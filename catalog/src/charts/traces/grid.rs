//! Series on shared keys, for the charts that add them up or rank them.

use plotlet::{prelude::*, shape::prelude::*};

use super::{Trace, Traces, position};
use crate::{ChartOption, Input, charts::window::Window, table::Numbers};

/// For [`Grid::stacked`].
pub(in crate::charts) const FILL: ChartOption = ChartOption::choice(
    "fill",
    &["interpolate", "zero", "none"],
    "What a series has at a key that only others have",
);

/// The most cells, unless the table has about as many values.
const MOST_CELLS: usize = 100_000;
/// With this many keys left, no picture shows that some have gone.
const ENOUGH_KEYS: usize = 8_192;

/// A value or NaN for each series and key.
pub(in crate::charts) struct Grid {
    pub xs: Numbers,
    pub series: Vec<(String, Numbers)>,
    pub has_categories: bool,
    /// Whether keys were dropped to keep it small.
    pub is_thinned: bool,
    /// For each series, which of its values are the table's. Empty if all are.
    measured: Vec<Vec<bool>>,
}

/// A series at one key.
#[derive(Clone, Copy)]
struct Cell {
    value: f64,
    is_measured: bool,
    /// Whether the series comes from the key before without a gap.
    is_joined: bool,
}

/// A series at each of the keys, which ascend.
fn sample(trace: &Trace, keys: &[f64], fill: &str, holds: bool) -> Vec<Cell> {
    let (mut points, mut cells) = (trace.points().peekable(), Vec::with_capacity(keys.len()));
    let mut last = (f64::NAN, f64::NAN);
    for &key in keys {
        let mut is_joined = cells.last().is_some_and(|cell: &Cell| cell.value.is_finite());
        while let Some(point) = points.next_if(|(x, _)| *x <= key) {
            is_joined &= point.1.is_finite() || fill == "zero";
            last = point;
        }
        let ((from, start), (to, end)) = (last, points.peek().copied().unwrap_or((key, f64::NAN)));
        let value = match fill {
            _ if from == key && start.is_finite() => start,
            "zero" => 0.0,
            "interpolate" if start.is_finite() && end.is_finite() => {
                let fraction = if holds { 0.0 } else { (key - from) / (to - from) };
                start * (1.0 - fraction) + end * fraction
            }
            _ => f64::NAN,
        };
        let is_measured = from == key && start.is_finite();
        cells.push(Cell { value, is_measured, is_joined: is_joined && value.is_finite() });
    }
    cells
}

/// About `count` of the keys: the ends, and where the total is least and greatest in each stretch.
fn thin(traces: &[Trace], keys: &[f64], count: usize) -> Vec<f64> {
    // The total is straight between keys, so it follows from what changes at each.
    let mut changes = vec![[0.0; 3]; keys.len()];
    let (arrival, departure, bend) = (0, 1, 2);
    for trace in traces {
        let mut last: Option<(usize, f64)> = None;
        for (x, y) in trace.points().chain([(0.0, f64::NAN)]) {
            let at = keys.partition_point(|&key| key < x);
            let point = (y.is_finite() && keys.get(at) == Some(&x)).then_some((at, y));
            match (last, point) {
                (None, Some((at, y))) => changes[at][arrival] += y,
                (Some((at, y)), None) => changes[at][departure] += y,
                (Some((from, start)), Some((to, end))) => {
                    let slope = (end - start) / (keys[to] - keys[from]);
                    changes[from][bend] += slope;
                    changes[to][bend] -= slope;
                }
                (None, None) => {}
            }
            last = point;
        }
    }
    let (mut total, mut slope, mut totals) = (0.0, 0.0, Vec::with_capacity(keys.len()));
    for (at, change) in changes.into_iter().enumerate() {
        total += slope * (keys[at] - keys[at.saturating_sub(1)]) + change[arrival];
        totals.push(total);
        (total, slope) = (total - change[departure], slope + change[bend]);
    }
    let (mut kept, length) = (vec![keys[0]], (2 * keys.len()).div_ceil(count));
    for (keys, totals) in keys.chunks(length).zip(totals.chunks(length)) {
        let by_total = |a: &usize, b: &usize| totals[*a].total_cmp(&totals[*b]);
        let ends = [(0..keys.len()).min_by(by_total), (0..keys.len()).max_by(by_total)];
        let [low, high] = ends.map(Option::unwrap_or_default);
        kept.extend([keys[low.min(high)], keys[low.max(high)]]);
    }
    kept.extend(keys.last());
    kept.dedup();
    kept
}

impl Grid {
    /// For layers. Where one starts or stops, its key comes twice, so that its end stands upright.
    pub(in crate::charts) fn stacked(
        input: &Input,
        traces: &Traces,
        window: Option<Window>,
    ) -> Self {
        let fill = match input.text(FILL.name) {
            _ if traces.is_count => "zero",
            "interpolate" if traces.key.has_categories() => "none",
            fill => fill,
        };
        Self::new(input, traces, window, fill, true)
    }

    /// For ranks. A series has none at a key that it lacks, unless the series seldom share a key.
    pub(in crate::charts) fn ranked(
        input: &Input,
        traces: &Traces,
        window: Option<Window>,
    ) -> Self {
        let keys = traces.keys();
        let place = |x: Option<&f64>| keys.partition_point(|key| Some(key) < x);
        let spanned = |trace: &Trace| place(trace.xs.last()) - place(trace.xs.first()) + 1;
        let cells: usize = traces.list.iter().map(spanned).sum();
        let points: usize = traces.list.iter().map(|trace| trace.xs.len()).sum();
        let takes_turns = 3 * points <= 2 * cells && !traces.key.has_categories();
        let fill = match input.text(FILL.name) {
            _ if traces.is_count => "zero",
            "interpolate" if !takes_turns => "none",
            fill => fill,
        };
        Self::new(input, traces, window, fill, false)
    }

    fn keys(input: &Input, traces: &Traces, window: Option<Window>) -> (Numbers, bool) {
        let (keys, list) = (traces.keys(), &traces.list);
        let points: usize = list.iter().map(|trace| trace.xs.len()).sum();
        let most = MOST_CELLS.max(2 * points) / list.len();
        if keys.len() <= most {
            return (keys, false);
        }
        let shown = window.map_or(&*keys, |window| &keys[window.around(&keys)]);
        if shown.len() <= most {
            return (shown.to_vec().into(), false);
        }
        let kept = thin(list, shown, most);
        if kept.len() < ENOUGH_KEYS {
            input.note(format!(
                "{} series are drawn at {} of their {} keys, which keep the highs and lows of the total; `--x-range A..B` shows more of a part",
                list.len(),
                kept.len(),
                shown.len()
            ));
        }
        (kept.into(), true)
    }

    fn new(
        input: &Input,
        traces: &Traces,
        window: Option<Window>,
        fill: &str,
        has_walls: bool,
    ) -> Self {
        let ((keys, is_thinned), list) = (Self::keys(input, traces, window), &traces.list);
        let has_categories = traces.key.has_categories();
        let is_whole = |trace: &Trace| {
            trace.xs.len() == keys.len()
                && trace.breaks.is_empty()
                && trace.ys.iter().all(|y| y.is_finite())
        };
        if list.iter().all(|trace| is_whole(trace) && *trace.xs == *keys) {
            let series = list.iter().map(|trace| (trace.name.clone(), trace.ys.clone())).collect();
            return Self { xs: keys, series, has_categories, is_thinned, measured: Vec::new() };
        }
        // Each series is sampled twice, which spares a copy of the whole grid.
        let sampled = |trace| sample(trace, &keys, fill, traces.curve == Curve::StepAfter);
        let (mut starts, mut stops) = (vec![false; keys.len()], vec![false; keys.len()]);
        let (mut is_crossed, mut filled, mut absent) = (vec![false; keys.len()], 0, 0);
        for trace in list {
            let cells = sampled(trace);
            for (at, cell) in cells.iter().enumerate() {
                let is_known = cell.value.is_finite();
                starts[at] |= is_known && at > 0 && !cell.is_joined;
                stops[at] |= is_known && cells.get(at + 1).is_some_and(|next| !next.is_joined);
                is_crossed[at] |= cell.is_joined;
                filled += usize::from(is_known && !cell.is_measured);
                absent += usize::from(!is_known);
            }
        }
        note(input, traces, fill, (filled, if has_walls { absent } else { 0 }));

        // A row is a key, and a key that a series must be joined to for it to have its value there.
        let mut rows = Vec::with_capacity(keys.len());
        for at in 0..keys.len() as u32 {
            let index = at as usize;
            let is_outage = index > 0 && stops[index - 1] && !is_crossed[index];
            rows.extend((starts[index] && (has_walls || is_outage)).then_some((at, Some(at))));
            rows.push((at, None));
            rows.extend((stops[index] && has_walls).then_some((at, Some(at + 1))));
        }
        let (mut series, mut measured) = (Vec::new(), Vec::new());
        for trace in list {
            let cells = sampled(trace);
            let value = |&(at, joint): &(u32, Option<u32>)| match joint {
                Some(joint) if !cells[joint as usize].is_joined => f64::NAN,
                _ => cells[at as usize].value,
            };
            series.push((trace.name.clone(), Vec::from_iter(rows.iter().map(value)).into()));
            let is_measured = |&(at, joint): &(u32, Option<u32>)| {
                joint.is_none() && cells[at as usize].is_measured
            };
            measured.push(rows.iter().map(is_measured).collect());
        }
        let xs = Vec::from_iter(rows.iter().map(|&(at, _)| keys[at as usize])).into();
        Self { xs, series, has_categories, is_thinned, measured }
    }

    pub(in crate::charts) fn positions(&self) -> Vec<Value<'static>> {
        self.xs.iter().map(|&x| position(x, self.has_categories)).collect()
    }

    /// For [`Measured`].
    pub(in crate::charts) fn take_measured(&mut self) -> Vec<Vec<bool>> {
        std::mem::take(&mut self.measured)
    }
}

fn note(input: &Input, traces: &Traces, fill: &str, (filled, absent): (usize, usize)) {
    let name = traces.key.column.name();
    if filled > 0 && fill == "interpolate" {
        input.note(format!(
            "the series differ in `{name}`, so {filled} values are interpolated between a series' own rows; `--fill zero` counts them as zero"
        ));
    }
    if absent > 0 && traces.list.len() > 1 {
        input.note(format!(
            "not every series has values all along `{name}`, and the total lacks those that have none"
        ));
    }
}

/// A shape of a [`Grid`]'s series that does not report the values that were filled in.
pub(in crate::charts) struct Measured<S>(pub S, pub Vec<Vec<bool>>);

impl<S: Shape> Shape for Measured<S> {
    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), plotlet::Error> {
        struct Sieve<'s>(&'s mut dyn Inspector, &'s [Vec<bool>], usize);
        impl Inspector for Sieve<'_> {
            fn plot(&mut self, frame: &Frame) {
                self.0.plot(frame);
            }

            fn mark(&mut self, frame: &Frame, mark: &Mark) {
                if self.1.get(mark.series - self.2).is_none_or(|cells| cells[mark.row]) {
                    self.0.mark(frame, mark);
                }
            }
        }
        self.0.inspect(frame, canvas, &mut Sieve(inspector, &self.1, frame.series))
    }

    forward_shape!(0: extent, measure, draw, series);
}
