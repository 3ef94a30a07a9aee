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
    let all = Option::<Vec<_>>::from_iter(traces.iter().map(|trace| levels(&trace.ys)));
    let Some(all) = all else { return false };
    let moving = || traces.iter().zip(&all).filter(|(_, [low, high])| low < high);
    // A row of a logic analyser's may be for a channel that is not drawn.
    let others = Vec::from_iter(input.other_columns().filter_map(|column| {
        Some(column.values()).filter(|values| matches!(levels(values), Some([0.0, 1.0])))
    }));
    let is_logged = |(trace, &[low, high]): (&Trace, &[f64; 2])| {
        let (rows, is_logic) = (trace.ys.len(), low == 0.0 || low == -high);
        let channels = traces.iter().map(|it| &it.ys).chain(&others).filter(|ys| ys.len() == rows);
        let changes = (1..rows).filter(|&row| channels.clone().any(|ys| ys[row] != ys[row - 1]));
        // The last row may only mark the end of the capture.
        let always_changes = || rows > 3 && changes.count() + 2 >= rows;
        let steps = Steps::of(&trace.xs);
        let is_even =
            |pair: &[f64]| (pair[1] - pair[0] - steps.usual()).abs() < steps.usual() / 4.0;
        let is_irregular = !steps.are_steady() && !trace.xs.windows(2).all(is_even);
        match is_logic {
            true => rows > 2 && (is_irregular || always_changes()),
            false => is_irregular && always_changes(),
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
