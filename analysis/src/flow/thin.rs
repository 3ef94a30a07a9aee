//! Chooses the lines of parallel coordinates that stand for very many.

use alloc::{collections::BTreeMap, vec, vec::Vec};

use crate::sample::scrambled;

/// Each axis has this many stretches and one for gaps. Every used way between two of them keeps a line.
const STRETCHES: usize = 16;
/// A series keeps this many lines, however rare it is.
const LEAST_OF_A_SERIES: usize = 3;

/// Of rows with their series, about `most` and those that stand apart, each with whether it is an
/// extreme among them. `place` says where a row meets an axis, from 0 to 1.
pub(super) fn thin(
    rows: &[(usize, usize)],
    most: usize,
    axes: usize,
    place: &dyn Fn(usize, usize) -> f32,
) -> Vec<(usize, usize, bool)> {
    if rows.len() <= most {
        return rows.iter().map(|&(row, series)| (row, series, false)).collect();
    }
    let threshold = (most as f64 / rows.len() as f64 * f64::from(u32::MAX)) as u32;
    let mut is_kept = Vec::from_iter(rows.iter().map(|&(row, _)| scrambled(row) < threshold));
    let mut is_used = vec![[[false; STRETCHES + 1]; STRETCHES + 1]; axes];
    let (mut extremes, mut counts) = (vec![[(f32::MIN, usize::MAX); 2]; axes], BTreeMap::new());
    let (sample, rest): (Vec<_>, Vec<_>) = (0..rows.len()).partition(|&index| is_kept[index]);
    for index in sample.into_iter().chain(rest) {
        let ((row, series), mut from) = (rows[index], STRETCHES);
        for axis in 0..axes {
            let at = place(row, axis);
            let stretch = ((at * STRETCHES as f32) as usize).min(STRETCHES - 1);
            let to = if at.is_nan() { STRETCHES } else { stretch };
            is_kept[index] |= !core::mem::replace(&mut is_used[axis][from][to], true);
            from = to;
            for (extreme, at) in extremes[axis].iter_mut().zip([-at, at]) {
                if at > extreme.0 {
                    *extreme = (at, index);
                }
            }
        }
        let count = counts.entry(series).or_insert(0);
        is_kept[index] |= *count < LEAST_OF_A_SERIES;
        *count += 1;
    }
    let mut extremes = Vec::from_iter(extremes.into_iter().flatten().map(|(_, index)| index));
    extremes.sort_unstable();
    let lines = rows.iter().enumerate().filter_map(|(index, &(row, series))| {
        let is_extreme = extremes.binary_search(&index).is_ok();
        (is_kept[index] || is_extreme).then_some((row, series, is_extreme))
    });
    lines.collect()
}
