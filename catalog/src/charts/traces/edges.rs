//! Signals that jump from one level to another, and are logged only where they do.

use super::{steps::Steps, trace::Trace};
use crate::Input;

/// The lower and the higher of its values, if there are at most two.
fn levels(ys: &[f64]) -> Option<[f64; 2]> {
    let mut known = ys.iter().filter(|y| y.is_finite());
    let first = *known.next()?;
    let second = known.find(|&&y| y != first).map_or(first, |&y| y);
    known.all(|&y| y == first || y == second).then_some([first.min(second), first.max(second)])
}

/// Whether all of these are signals of two levels, with a row for each change and not for each
/// tick of a clock.
pub(super) fn are_edges(input: &Input, traces: &[Trace]) -> bool {
    let mut all = Vec::new();
    for trace in traces {
        let Some(levels) = levels(&trace.ys) else { return false };
        all.push(levels);
    }
    let moving = || traces.iter().zip(&all).filter(|(_, [low, high])| low < high);
    // A row of a logic analyser's may be for a channel that is not drawn.
    let others = Vec::from_iter(input.other_columns().filter_map(|column| {
        Some(column.values()).filter(|values| matches!(levels(values), Some([0.0, 1.0])))
    }));
    let is_logged = |(trace, &[low, high]): (&Trace, &[f64; 2])| {
        let (rows, is_logic) = (trace.ys.len(), low == 0.0 || low == -high);
        let channels = traces.iter().map(|it| &it.ys).chain(&others).filter(|ys| ys.len() == rows);
        let changes = |&row: &usize| channels.clone().any(|ys| ys[row] != ys[row - 1]);
        // The last row may only mark the end of the capture, and a bit's second row its trigger.
        // A switch's state is also logged again now and then.
        let is_bit = [low, high] == [0.0, 1.0];
        let always_changes = |from: usize, spare: usize| {
            (from..rows - 1).filter(|row| !changes(row)).nth(spare).is_none()
                && (1..rows).filter(changes).nth(1).is_some()
        };
        let steps = Steps::of(&trace.xs);
        let is_even =
            |pair: &[f64]| (pair[1] - pair[0] - steps.usual()).abs() < steps.usual() / 4.0;
        match (trace.xs.windows(2).all(is_even), is_bit) {
            (true, _) => is_bit && rows > 3 && always_changes(1, 0),
            (false, true) => always_changes(2, rows / 10),
            (false, false) => rows > 3 && (is_logic || !steps.are_steady()) && always_changes(1, 0),
        }
    };
    moving().take(16).any(is_logged)
}

/// Whether keys repeat only to give both corners of an upright edge.
pub(super) fn are_corners(xs: &[f64], ys: &[f64]) -> bool {
    let is_corner = |row: usize| {
        let holds = |from: usize| {
            from + 1 < xs.len() && xs[from] < xs[from + 1] && ys[from] == ys[from + 1]
        };
        row > 1 && ys[row] != ys[row - 1] && holds(row - 2) && (row + 1 == xs.len() || holds(row))
    };
    (1..xs.len()).all(|row| xs[row - 1] < xs[row] || (xs[row - 1] == xs[row] && is_corner(row)))
}

/// Carries each level up to the row that first has none, where its gap starts.
pub(super) fn hold_until_gaps(trace: &mut Trace) {
    if trace.ys.iter().all(|y| y.is_finite()) {
        return;
    }
    let (mut xs, mut ys) = (Vec::<f64>::new(), Vec::<f64>::new());
    for (&x, &y) in trace.xs.iter().zip(trace.ys.iter()) {
        if let Some(&level) = ys.last().filter(|level| level.is_finite() && !y.is_finite()) {
            xs.push(x.next_down());
            ys.push(level);
        }
        xs.push(x);
        ys.push(y);
    }
    (trace.xs, trace.ys) = (xs.into(), ys.into());
}
