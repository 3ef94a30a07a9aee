//! The numbers that a pass keeps in its lanes.

use core::ops::Add;

use crate::value::Number;

pub(in crate::scale) trait Lane: Number + Add<Output = Self> {}

impl<T: Number + Add<Output = T>> Lane for T {}

pub(super) fn lesser<T: Lane>(least: T, value: T) -> T {
    if least < value { least } else { value }
}

pub(super) fn greater<T: Lane>(most: T, value: T) -> T {
    if most > value { most } else { value }
}
