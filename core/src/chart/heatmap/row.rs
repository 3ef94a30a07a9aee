use crate::scale::{Datum, Value};

/// One row of a [`heatmap`](super::heatmap): `(x, y, value)`, or a reference to that.
pub trait HeatmapRow {
    /// The greater [`Datum::SIGNIFICANT_BITS`] of its two coordinates.
    #[doc(hidden)]
    const SIGNIFICANT_BITS: u32 = u64::BITS;

    /// Its column, its row and its value.
    fn values<'s>(self) -> [Value<'s>; 3]
    where
        Self: 's;
}

impl<X: Datum, Y: Datum, V: Datum> HeatmapRow for (X, Y, V) {
    const SIGNIFICANT_BITS: u32 = if X::SIGNIFICANT_BITS > Y::SIGNIFICANT_BITS {
        X::SIGNIFICANT_BITS
    } else {
        Y::SIGNIFICANT_BITS
    };

    fn values<'s>(self) -> [Value<'s>; 3]
    where
        Self: 's,
    {
        [self.0.value(), self.1.value(), self.2.value()]
    }
}

impl<R: HeatmapRow + Copy> HeatmapRow for &R {
    const SIGNIFICANT_BITS: u32 = R::SIGNIFICANT_BITS;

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
    const SIGNIFICANT_BITS: u32 = 0;

    fn values<'s>(self) -> [Value<'s>; 3]
    where
        Self: 's,
    {
        [Value::band(self.0, 0.5), Value::band(self.1, 0.5), self.2.value()]
    }
}
