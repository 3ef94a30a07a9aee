//! Passes over columns of plain numbers, written in lanes so that the compiler uses vectors.

mod lane;
mod plain;

use lane::{Lane, greater, lesser};

/// A microcontroller has neither the vectors nor the data to repay the code.
pub(crate) const IS_WORTHWHILE: bool = !cfg!(target_os = "none");

/// A browser's build is optimised for size, which neither unrolls lanes nor inlines iterators.
const IS_PLAIN: bool = cfg!(target_arch = "wasm32");

const LANES: usize = 16;
/// Small enough that a second look at a block finds it in the cache.
const BLOCK: usize = 4096;
/// An extreme's row is searched for in the stretch that holds it, so this is shorter.
const STRETCH: usize = 512;

/// Merges lanes by halves, which keeps them in vectors.
#[inline(always)]
fn merged<T: Lane>(mut lanes: [T; LANES], merge: impl Fn(T, T) -> T) -> T {
    for half in [LANES / 2, LANES / 4, LANES / 8, 1] {
        for lane in 0..half {
            lanes[lane] = merge(lanes[lane], lanes[lane + half]);
        }
    }
    lanes[0]
}

/// The least, the greatest and, for floats, the sum of each lane. Inlined beside the merging of the
/// lanes, the loop would be shuffled to suit that.
#[inline(never)]
fn lanes<T: Lane>(start: &[T; LANES], chunks: &[[T; LANES]]) -> [[T; LANES]; 3] {
    let (mut least, mut most, mut sum) = (*start, *start, *start);
    for chunk in chunks {
        for (lane, &value) in chunk.iter().enumerate() {
            least[lane] = lesser(least[lane], value);
            most[lane] = greater(most[lane], value);
            if !T::IS_INTEGER {
                sum[lane] = sum[lane] + value;
            }
        }
    }
    [least, most, sum]
}

/// The least and the greatest in one pass, unless there is a gap.
#[inline(always)]
fn bounds<T: Lane>(block: &[T]) -> Option<(T, T)> {
    if IS_PLAIN {
        return plain::bounds(block);
    }
    let is_whole = || block.iter().all(|value| value.is_finite());
    let Some(last) = block.last_chunk() else {
        let values = || block.iter().copied();
        return values().reduce(lesser).zip(values().reduce(greater)).filter(|_| is_whole());
    };
    // The last chunk covers what is left over; a value that is seen twice does no harm.
    let [least, most, sum] = lanes(last, block.as_chunks().0);
    // A gap spoils the sum, but so can an overflow.
    (T::IS_INTEGER || merged(sum, T::add).is_finite() || is_whole())
        .then(|| (merged(least, lesser), merged(most, greater)))
}

/// The least of what `pick` makes of each value. It must make no NaN.
#[inline(never)]
fn least_of<T: Lane>(block: &[T], pick: impl Fn(T) -> T) -> T {
    if IS_PLAIN {
        return plain::least_of(block, pick);
    }
    let (mut least, (chunks, rest)) = ([T::GREATEST; LANES], block.as_chunks::<LANES>());
    for chunk in chunks {
        for (least, &value) in least.iter_mut().zip(chunk) {
            *least = lesser(*least, pick(value));
        }
    }
    least.into_iter().chain(rest.iter().map(|&value| pick(value))).fold(T::GREATEST, lesser)
}

/// Calls `include` with few values that have the same extent as all.
pub(super) fn summarize<T: Lane>(values: &[T], mut include: impl FnMut(T)) {
    for block in values.chunks(BLOCK) {
        let Some((least, most)) = bounds(block) else {
            block.iter().for_each(|&value| include(value));
            continue;
        };
        include(least);
        include(most);
        // A logarithmic scale starts at the least positive value.
        if least <= T::ZERO && most > T::ZERO {
            include(least_of(block, |value| if value > T::ZERO { value } else { most }));
        }
    }
}

/// The first rows that hold the least and the greatest value, unless there is a gap.
pub(super) fn extreme_rows<T: Lane>(values: &[T]) -> Option<[usize; 2]> {
    let &first = values.first()?;
    let (mut low, mut high) = ((first, 0), (first, 0));
    for (index, stretch) in values.chunks(STRETCH).enumerate() {
        let (least, most) = bounds(stretch)?;
        low = if least < low.0 { (least, index * STRETCH) } else { low };
        high = if most > high.0 { (most, index * STRETCH) } else { high };
    }
    let row = |(wanted, start): (T, usize)| Some(start + position(values.get(start..)?, wanted)?);
    Some([row(low)?, row(high)?])
}

fn position<T: Lane>(values: &[T], wanted: T) -> Option<usize> {
    if IS_PLAIN {
        return plain::position(values, wanted);
    }
    let lacks = |chunk: &&[T; LANES]| chunk.iter().fold(true, |all, &one| all & (one != wanted));
    let start = values.as_chunks().0.iter().take_while(lacks).count() * LANES;
    Some(start + values.get(start..)?.iter().position(|&value| value == wanted)?)
}

/// Whether no value is NaN or less than the one before it.
pub(super) fn ascends<T: PartialOrd>(values: &[T]) -> bool {
    if IS_PLAIN {
        return plain::ascends(values);
    }
    let later = values.get(1..).unwrap_or_default();
    values.chunks(BLOCK).zip(later.chunks(BLOCK)).all(|(block, later)| {
        block.iter().zip(later).fold(true, |so_far, (value, next)| so_far & (value <= next))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn extremes_and_gaps_are_found_in_every_row() {
        for length in [2, 15, 16, 17, 511, 512, 513, 600, 1050] {
            for row in 0..length {
                let (mut values, other) = (std::vec![1.0_f32; length], (row + length / 2) % length);
                (values[row], values[other]) = (-2.0, 3.0);
                assert_eq!(extreme_rows(&values), Some([row, other]));
                for gap in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY] {
                    values[row] = gap;
                    assert_eq!(extreme_rows(&values), None);
                }
            }
        }
    }

    #[test]
    fn plain_loops_agree_with_lanes() {
        let rising = std::vec::Vec::from_iter((0..41).map(f64::from));
        for (length, row) in (0..=41).flat_map(|length| (0..length).map(move |row| (length, row))) {
            for odd in [-1.0, 7.0, 99.0, f64::NAN, f64::INFINITY] {
                let mut values = rising[..length].to_vec();
                values[row] = odd;
                assert_eq!(plain::bounds(&values), bounds(&values));
                assert_eq!(plain::position(&values, 7.0), position(&values, 7.0));
                assert_eq!(plain::ascends(&values), ascends(&values));
                let pick = |value: f64| if value > 0.0 { value } else { 50.0 };
                assert_eq!(plain::least_of(&values, pick), least_of(&values, pick));
            }
        }
    }

    #[test]
    fn values_whose_sum_overflows_are_no_gap() {
        assert_eq!(extreme_rows(&[f32::MAX; 100]), Some([0, 0]));
        assert_eq!(extreme_rows(&[i8::MAX; 100]), Some([0, 0]));
    }
}
