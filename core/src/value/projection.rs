//! From samples to whole pixels: integers with no floating point, floats in their own width.

/// Projections stop this many pixels from the axis's start, so that later sums cannot overflow.
const FAR: i32 = 1 << 20;

/// What is added to a position before its fraction is dropped, in 256ths of a pixel. Just over a
/// half, so that a sample and a tick that both fall between two pixels pick the same one.
pub(crate) const ROUNDING: u32 = 129;

/// A linear map from integers of up to 16 bits, in one 32-bit multiplication. It is true to one
/// part in 8,000.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NarrowProjection {
    /// Pixels for each unit, with `shift` bits of fraction.
    factor: i32,
    offset: i32,
    shift: u32,
}

impl NarrowProjection {
    /// The ends may lie somewhat outside the samples' type, as a rounded range's do.
    pub(super) fn new(start: i32, end: i32, length: i32) -> Self {
        let span = end.abs_diff(start).max(1);
        // Distances take 17 bits, which leaves 14 for the factor.
        let (mut scaled, mut shift) = (length as u32, 0);
        while scaled < span << 13 && shift < 28 {
            (scaled, shift) = (scaled << 1, shift + 1);
        }
        let size = scaled.div_ceil(span) as i32;
        let factor = if end < start { -size } else { size };
        Self {
            factor,
            offset: (1i32 << shift >> 1).wrapping_sub(start.wrapping_mul(factor)),
            shift,
        }
    }

    pub(super) fn project(&self, value: i32) -> i32 {
        value.wrapping_mul(self.factor).wrapping_add(self.offset) >> self.shift
    }
}

/// A linear map from wider integers, whose differences fit in `W`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IntegerProjection<W> {
    pub(super) origin: W,
    /// The furthest distance from the origin that is followed.
    pub(super) limit: W,
    /// Low bits dropped from a distance so that it fits 32 bits.
    pub(super) shift: u32,
    /// Pixels for each remaining unit, with 32 bits of fraction.
    pub(super) factor: i64,
}

/// A linear map from floats of type `F`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FloatProjection<F> {
    /// Brings huge or tiny values to where differences neither overflow nor vanish.
    pub(super) prescale: F,
    pub(super) origin: F,
    pub(super) factor: F,
}

macro_rules! integer_projection {
    ($($wide:ty),*) => {$(
        impl IntegerProjection<$wide> {
            pub(super) fn new(start: $wide, end: $wide, length: i32) -> Self {
                let span = end.abs_diff(start).max(1);
                let shift = span.ilog2().saturating_sub(19);
                let pixels = length.max(1) as u32;
                let factor = super::div_rem((length as u64) << 32, (span >> shift) as u64).0;
                let limit = ((span >> shift) as u64 * u64::from(FAR as u32 / pixels)).min(1 << 30);
                let factor = if end < start { -(factor as i64) } else { factor as i64 };
                Self { origin: start, limit: limit as $wide, shift, factor }
            }

            pub(super) fn project(&self, value: $wide) -> i32 {
                let distance = (value - self.origin) >> self.shift;
                let distance = distance.max(-self.limit).min(self.limit) as i32;
                ((i64::from(distance) * self.factor + (i64::from(ROUNDING) << 24)) >> 32) as i32
            }
        }
    )*};
}

integer_projection!(i64, i128);

macro_rules! float_projection {
    ($($float:ty),*) => {$(
        impl FloatProjection<$float> {
            pub(super) fn project(&self, value: $float) -> i32 {
                let position = (value * self.prescale - self.origin) * self.factor + ROUNDING as $float / 256.0;
                let whole = (position as i32).clamp(-FAR, FAR);
                whole - i32::from(position < 0.0)
            }
        }
    )*};
}

float_projection!(f32, f64);

#[cfg(test)]
mod tests {
    use crate::value::Number;

    fn pixel<T: Number>(start: T, end: T, length: i32, value: T) -> i32 {
        value.project(&T::projection(start.to_decimal(), end.to_decimal(), length))
    }

    #[test]
    fn every_type_lands_on_the_right_pixel() {
        assert_eq!(pixel(-2_000_000_000, 2_000_000_000, 100, 0), 50);
        assert_eq!(pixel(0, 18_000_000_000_000_000_000u64, 64, 9_000_000_000_000_000_000), 32);
        assert_eq!(pixel(i64::MAX - 10, i64::MAX, 100, i64::MAX - 3), 70);
        assert_eq!(pixel(i16::MIN, i16::MAX, 4_000, i16::MAX), 4_000);
        assert_eq!(pixel(40i8, -10, 100, 30), 20);
        assert_eq!(pixel(0u8, 50, 100, 63), 126);
        assert_eq!(pixel(f32::MIN, f32::MAX, 100, 0.0), 50);
        assert_eq!(pixel(f64::MIN, f64::MAX, 100, f64::MAX), 100);
        assert_eq!(pixel(0.0, 1e-40f32, 100, 0.25e-40), 25);
        assert_eq!(pixel(0.0, 1e-310, 100, 0.25e-310), 25);
        assert_eq!(pixel(0.0, 1.0f32, 100, -0.01), -1);
    }

    #[test]
    fn far_values_stay_far_and_on_their_side() {
        assert!((100_000..=super::FAR).contains(&pixel(0, 1, 100, i64::MAX)));
        assert!((-super::FAR..-100_000).contains(&pixel(0, 1, 100, i32::MIN)));
        assert_eq!(pixel(0.0, 1e-30, 100, f32::MAX), super::FAR);
    }
}
