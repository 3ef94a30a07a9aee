//! The same passes as simple loops, for builds that would not turn lanes into vectors.

use super::lane::{Lane, greater, lesser};

pub(super) fn bounds<T: Lane>(block: &[T]) -> Option<(T, T)> {
    let (&first, mut values) = block.split_first()?;
    let (mut least, mut most, mut sum) = (first, first, first);
    while let &[value, ref rest @ ..] = values {
        (least, most, values) = (lesser(least, value), greater(most, value), rest);
        if !T::IS_INTEGER {
            sum = sum + value;
        }
    }
    (sum.is_finite() || block.iter().all(|value| value.is_finite())).then_some((least, most))
}

pub(super) fn least_of<T: Lane>(mut values: &[T], pick: impl Fn(T) -> T) -> T {
    let mut least = T::GREATEST;
    while let &[value, ref rest @ ..] = values {
        (least, values) = (lesser(least, pick(value)), rest);
    }
    least
}

pub(super) fn position<T: Lane>(values: &[T], wanted: T) -> Option<usize> {
    let mut row = 0;
    while *values.get(row)? != wanted {
        row += 1;
    }
    Some(row)
}

pub(super) fn ascends<T: PartialOrd>(values: &[T]) -> bool {
    let mut row = 1;
    while row < values.len() && values[row - 1] <= values[row] {
        row += 1;
    }
    row >= values.len()
}
