use core::ops::{Add, Div, Mul, Neg, Sub};

use super::float::{HAS_FPU, floor, from_fixed, to_fixed};

/// A position or a length in pixels, in fixed point: what layouts calculate in.
///
/// Conversions stop at 65,536 pixels either way, far outside any chart, which leaves room for sums.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fixed(pub(crate) i32);

impl Fixed {
    /// The bits of fraction.
    pub(crate) const BITS: i32 = 12;
    /// No distance.
    pub const ZERO: Self = Self(0);
    pub(crate) const HALF: Self = Self(1 << (Self::BITS - 1));
    /// One pixel.
    pub const ONE: Self = Self(1 << Self::BITS);
    /// 65,536 pixels.
    pub const LIMIT: Self = Self(1 << 28);

    /// So many pixels.
    pub fn whole(pixels: i32) -> Self {
        let most = Self::LIMIT.floor();
        Self(pixels.clamp(-most, most - 1) << Self::BITS)
    }

    /// The middle of a pixel.
    pub fn center(pixel: i32) -> Self {
        Self::whole(pixel) + Self::HALF
    }

    /// Rounded down. NaN gives 0.
    pub fn from_f32(value: f32) -> Self {
        let most = Self::LIMIT.0;
        Self(match HAS_FPU {
            true => floor(value * Self::ONE.0 as f32).clamp(-most, most - 1),
            false => to_fixed(value, Self::BITS).clamp((-most).into(), (most - 1).into()) as i32,
        })
    }

    /// The nearest `f32`.
    pub fn to_f32(self) -> f32 {
        from_fixed(self.0, -Self::BITS)
    }

    /// The pixel that holds it.
    pub const fn floor(self) -> i32 {
        self.0 >> Self::BITS
    }

    /// The first pixel whose centre is at it or after it.
    pub(crate) const fn first_center(self) -> i32 {
        (self.0 + Self::HALF.0 - 1) >> Self::BITS
    }

    pub(crate) const fn abs(self) -> Self {
        Self(self.0.abs())
    }
}

impl Add for Fixed {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Fixed {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Neg for Fixed {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Mul for Fixed {
    type Output = Self;

    /// The product must be within a few limits.
    fn mul(self, other: Self) -> Self {
        Self(((i64::from(self.0) * i64::from(other.0)) >> Self::BITS) as i32)
    }
}

impl Div<i32> for Fixed {
    type Output = Self;

    /// Dividing by less than 1 changes nothing.
    fn div(self, parts: i32) -> Self {
        Self(self.0 / parts.max(1))
    }
}
