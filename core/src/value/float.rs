//! Reads and makes `f32`s without calculating in them.
//!
//! Positions are `f32`s wherever they cross the public API. A chip with no floating-point unit works
//! on their bits here, so that a chart of integers links none of its float routines.

/// Whether `f32` arithmetic is an instruction, or else linked in any case.
pub(crate) const HAS_FPU: bool = cfg!(any(not(target_os = "none"), target_abi = "eabihf"));

const FRACTION_BITS: u32 = f32::MANTISSA_DIGITS - 1;
const BIAS: i32 = f32::MAX_EXP - 1;

/// Where [`to_fixed`] stops, so that the difference of two results cannot overflow.
const LIMIT: i64 = (1 << 62) - 1;

/// The power of two of the leading bit. It is -127 for zero, and 128 unless the number is finite.
pub(crate) const fn binary_exponent(value: f32) -> i32 {
    (value.to_bits() >> FRACTION_BITS & 0xff) as i32 - BIAS
}

/// `value` × 2<sup>`power`</sup>, rounded down and held within ±2<sup>62</sup>. NaN gives 0.
pub(crate) fn to_fixed(value: f32, power: i32) -> i64 {
    let exponent = binary_exponent(value);
    let leading_bit = u32::from(exponent > -BIAS) << FRACTION_BITS;
    let size = i64::from(value.to_bits() & ((1 << FRACTION_BITS) - 1) | leading_bit);
    let digits = if value.is_sign_negative() { -size } else { size };
    match exponent.max(1 - BIAS) - FRACTION_BITS as i32 + power {
        _ if is_nan(value) => 0,
        left @ 0..39 => digits << left,
        39.. => digits.signum() * LIMIT,
        left => digits >> (-left).min(63),
    }
}

/// The finite `f32` that is nearest to `digits` × 2<sup>`power`</sup>.
pub(crate) fn from_fixed(digits: i32, power: i32) -> f32 {
    if HAS_FPU && (-90..90).contains(&power) {
        return digits as f32 * f32::from_bits(((power + BIAS) as u32) << FRACTION_BITS);
    }
    from_parts(digits, power)
}

fn from_parts(digits: i32, power: i32) -> f32 {
    let size = digits.unsigned_abs();
    let biased = power + 31 - size.leading_zeros() as i32 + BIAS;
    if size == 0 || biased < -23 {
        return 0.0;
    }
    // The tiniest numbers keep fewer bits, and have no leading one.
    let (aligned, fewer) = (size << size.leading_zeros(), (1 - biased).max(0) as u32);
    let (kept, dropped) = (aligned >> 8 >> fewer, aligned << (24 - fewer));
    // Halves go to even. The leading bit, and any carry, add to the exponent.
    let is_raised = dropped | kept & 1 > 1 << 31;
    let bits = ((biased.clamp(1, 256) as u32 - 1) << FRACTION_BITS) + kept + u32::from(is_raised);
    f32::from_bits(bits.min(f32::MAX.to_bits()) | u32::from(digits < 0) << 31)
}

/// The greatest integer up to `value`, saturating. NaN gives 0.
pub(crate) fn floor(value: f32) -> i32 {
    if !HAS_FPU {
        return saturated(to_fixed(value, 0));
    }
    let whole = value as i32;
    if whole as f32 > value { whole.saturating_sub(1) } else { whole }
}

/// The [`floor`] of a position times a pixel density.
pub(crate) fn floor_product(position: f32, density: f32) -> i32 {
    if HAS_FPU {
        return floor(position * density);
    }
    let [position, density] = [to_fixed(position, 8), to_fixed(density, 16)].map(saturated);
    saturated((i64::from(position) * i64::from(density)) >> 24)
}

/// Twice a number that is neither tiny nor huge.
pub(crate) const fn doubled(value: f32) -> f32 {
    f32::from_bits(value.to_bits().wrapping_add(1 << FRACTION_BITS))
}

/// `a < b`, for numbers that are not NaN.
pub(crate) fn is_less(a: f32, b: f32) -> bool {
    if HAS_FPU { a < b } else { rank(a) < rank(b) }
}

/// An integer that is ordered as the number is. Both zeros give 0.
pub(crate) const fn rank(value: f32) -> i32 {
    let size = (value.to_bits() & !(1 << 31)) as i32;
    if value.is_sign_negative() { -size } else { size }
}

/// [`f32::is_nan`], which would call a routine.
pub(crate) const fn is_nan(value: f32) -> bool {
    value.to_bits() << 1 > f32::INFINITY.to_bits() << 1
}

/// Whether it can be a width or a size: finite, and not negative.
pub(crate) const fn is_length(value: f32) -> bool {
    rank(value) as u32 <= f32::MAX.to_bits()
}

fn saturated(value: i64) -> i32 {
    value.clamp(i32::MIN.into(), i32::MAX.into()) as i32
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Spread over every sign and size, with the edges of each power of two.
    fn floats() -> impl Iterator<Item = f32> + Clone {
        let spread = (0..=u32::MAX).step_by(1_000_003);
        let edges = (0..512).flat_map(|top| [0, 1, (1 << 23) - 1].map(|low| top << 23 | low));
        spread.chain(edges).map(f32::from_bits)
    }

    #[test]
    fn bits_are_read_as_arithmetic_would() {
        for value in floats() {
            for power in [-40, 0, 12, 100] {
                let exact = (f64::from(value) * 2_f64.powi(power)).floor() as i64;
                if !value.is_infinite() {
                    assert_eq!(to_fixed(value, power), exact.clamp(-LIMIT, LIMIT), "{value:e}");
                }
            }
            assert_eq!(saturated(to_fixed(value, 0)), value.floor() as i32, "{value:e}");
            assert_eq!(is_nan(value), value.is_nan());
            assert_eq!(is_length(value), (0.0..=f32::MAX).contains(&value), "{value:e}");
        }
    }

    #[test]
    fn ranks_are_ordered_as_their_numbers() {
        let numbers = floats().filter(|value| !value.is_nan());
        for (a, b) in numbers.clone().zip(numbers.skip(7)).chain([(0.0, -0.0)]) {
            assert_eq!(Some(rank(a).cmp(&rank(b))), a.partial_cmp(&b), "{a:e} and {b:e}");
        }
    }

    #[test]
    fn bits_are_made_as_arithmetic_would() {
        let near_halves = (0..300).map(|low| (1 << 30) + low);
        for digits in (i32::MIN..=i32::MAX).step_by(999_983).chain(-3..3).chain(near_halves) {
            for power in [-400, -180, -165, -150, -100, -12, 0, 97, 400] {
                let exact = (f64::from(digits) * 2_f64.powi(power)) as f32;
                assert_eq!(from_parts(digits, power), exact.clamp(f32::MIN, f32::MAX), "{digits}");
            }
        }
    }
}
