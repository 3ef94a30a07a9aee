use crate::scale::{Datum, Value};

/// One row of a [`heatmap`](super::heatmap): `(x, y, value)`, or a reference to that.
pub trait HeatmapRow {
    /// The greater [`Datum::SIGNIFICANT_BITS`] of its two coordinates. A constant would rule out
    /// `dyn HeatmapRow`.
    #[doc(hidden)]
    fn significant_bits() -> u32
    where
        Self: Sized,
    {
        u64::BITS
    }

    /// Its column, its row and its value.
    fn values<'s>(self) -> [Value<'s>; 3]
    where
        Self: 's;
}

impl<X: Datum, Y: Datum, V: Datum> HeatmapRow for (X, Y, V) {
    fn significant_bits() -> u32 {
        X::SIGNIFICANT_BITS.max(Y::SIGNIFICANT_BITS)
    }

    fn values<'s>(self) -> [Value<'s>; 3]
    where
        Self: 's,
    {
        [self.0.value(), self.1.value(), self.2.value()]
    }
}

impl<R: HeatmapRow + Copy> HeatmapRow for &R {
    fn significant_bits() -> u32 {
        R::significant_bits()
    }

    fn values<'s>(self) -> [Value<'s>; 3]
    where
        Self: 's,
    {
        (*self).values()
    }
}

/// A value in the bands of a column and a row.
pub(super) struct GridCell<T>(pub(super) usize, pub(super) usize, pub(super) T);

impl<T: Datum> HeatmapRow for GridCell<T> {
    fn significant_bits() -> u32 {
        0
    }

    fn values<'s>(self) -> [Value<'s>; 3]
    where
        Self: 's,
    {
        [Value::band(self.0, 0.5), Value::band(self.1, 0.5), self.2.value()]
    }
}
