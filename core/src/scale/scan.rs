//! Passes over columns of plain numbers, written in lanes so that the compiler uses vectors.

use core::ops::{Add, Mul};

use super::Extent;
use crate::value::Number;

/// A microcontroller has neither the vectors nor the data to repay the code.
pub(crate) const IS_WORTHWHILE: bool = !cfg!(target_os = "none");

const LANES: usize = 16;
/// Small enough that a second look at a block finds it in the cache.
const BLOCK: usize = 512;

pub(super) trait Lane: Number + Add<Output = Self> + Mul<Output = Self> {}

impl<T: Number + Add<Output = T> + Mul<Output = T>> Lane for T {}

#[inline(always)]
fn lesser<T: Lane>(value: T, least: T) -> T {
    if value < least { value } else { least }
}

#[inline(always)]
fn greater<T: Lane>(value: T, most: T) -> T {
    if value > most { value } else { most }
}

/// Folds each lane with `step`, and then the lanes with `merge`.
#[inline(always)]
fn fold<T: Lane>(block: &[T], start: T, step: impl Fn(T, T) -> T, merge: impl Fn(T, T) -> T) -> T {
    let (mut lanes, chunks) = ([start; LANES], block.chunks_exact(LANES));
    let rest = chunks.remainder().iter().fold(start, |lane, &value| step(value, lane));
    for chunk in chunks {
        for (lane, &value) in lanes.iter_mut().zip(chunk) {
            *lane = step(value, *lane);
        }
    }
    lanes.into_iter().fold(rest, merge)
}

/// The least and the greatest, which ignore NaN unless it comes first.
#[inline(always)]
fn bounds<T: Lane>(block: &[T]) -> Option<(T, T)> {
    let &first = block.first()?;
    let (least, most) = (fold(block, first, lesser, lesser), fold(block, first, greater, greater));
    (least.is_finite() && most.is_finite()).then_some((least, most))
}

/// The same as including each value in turn.
pub(super) fn include<T: Lane>(values: &[T], extent: &mut Extent) {
    for block in values.chunks(BLOCK) {
        let Some((least, most)) = bounds(block) else {
            block.iter().for_each(|&value| extent.include(value));
            continue;
        };
        extent.include(least);
        extent.include(most);
        // A logarithmic scale starts at the least positive value.
        if least <= T::ZERO && most > T::ZERO {
            let step = |value, least| lesser(if value > T::ZERO { value } else { most }, least);
            extent.include(fold(block, most, step, lesser));
        }
    }
}

/// The first rows that hold the least and the greatest value, unless there is a gap.
pub(super) fn extreme_rows<T: Lane>(values: &[T]) -> Option<[usize; 2]> {
    let &first = values.first()?;
    let (mut low, mut high) = ((first, 0), (first, 0));
    for (index, block) in values.chunks(BLOCK).enumerate() {
        let (least, most) = bounds(block)?;
        // Only a gap leaves anything when it is multiplied by zero.
        if !fold(block, T::ZERO, |value, sum| sum + value * T::ZERO, T::add).is_finite() {
            return None;
        }
        low = if least < low.0 { (least, index * BLOCK) } else { low };
        high = if most > high.0 { (most, index * BLOCK) } else { high };
    }
    let find = |(wanted, start): (T, usize)| {
        Some(start + values.get(start..)?.iter().position(|&value| value == wanted)?)
    };
    Some([find(low)?, find(high)?])
}

/// Whether no value is NaN or less than the one before it.
pub(super) fn ascends<T: PartialOrd>(values: &[T]) -> bool {
    let later = values.get(1..).unwrap_or_default();
    values.chunks(BLOCK).zip(later.chunks(BLOCK)).all(|(block, later)| {
        block.iter().zip(later).fold(true, |so_far, (value, next)| so_far & (value <= next))
    })
}
