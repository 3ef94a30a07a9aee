//! Between floats and decimals, in integer arithmetic and with no tables.

use super::{Decimal, div_rem, float::from_fixed};

/// The shortest decimal that reads back as a float with these IEEE 754 fields.
pub(super) fn to_decimal(
    negative: bool,
    biased: i32,
    fraction: u64,
    fraction_bits: u32,
    bias: i32,
) -> Decimal {
    let significand = if biased == 0 { fraction } else { fraction | 1 << fraction_bits };
    if significand == 0 {
        return Decimal::ZERO;
    }
    let spare = significand.leading_zeros() - 2;
    let mut twos = biased.max(1) - bias - (fraction_bits + spare) as i32;
    let (mut digits, mut tens) = (significand << spare, 0);
    // Trade powers of two for powers of ten, keeping about 61 bits.
    while twos > 0 {
        (digits, tens) =
            if digits < 1 << 62 { (digits << 1, tens) } else { (fifth(digits), tens + 1) };
        twos -= 1;
    }
    while twos < 0 {
        (digits, tens) =
            if digits < (1 << 63) / 5 { (digits * 5, tens - 1) } else { (halve(digits), tens) };
        twos += 1;
    }

    // Half the way to the nearer neighbouring float, which is closer below a power of two.
    let tolerance = div_rem(digits, significand).0 >> if fraction == 0 { 2 } else { 1 };
    let (mut shortest, mut leading, mut unit) = (digits, digits, 1);
    while leading >= 10 {
        let dropped;
        ((leading, dropped), unit) = (div_rem(leading, 10), unit * 10);
        let rounded = leading + u64::from(dropped >= 5);
        if (rounded * unit).abs_diff(digits) >= tolerance {
            break;
        }
        (shortest, tens) = (rounded, tens + 1);
    }
    Decimal::new(if negative { -(shortest as i64) } else { shortest as i64 }, tens)
}

/// An integer and a power of two whose product is `value`, to about 58 bits.
pub(super) fn from_decimal(value: Decimal) -> (i64, i32) {
    let (mut digits, mut twos) = (value.mantissa().unsigned_abs(), i32::from(value.exponent()));
    if digits == 0 {
        return (0, 0);
    }
    for _ in 0..value.exponent() {
        while digits >= (1 << 63) / 5 {
            (digits, twos) = (halve(digits), twos + 1);
        }
        digits *= 5;
    }
    for _ in value.exponent()..0 {
        let spare = digits.leading_zeros() - 1;
        (digits, twos) = (fifth(digits << spare), twos - spare as i32);
    }
    (digits as i64 * value.mantissa().signum(), twos)
}

/// The finite `f32` that is nearest to an integer times a power of two.
pub(super) fn nearest_single((mut digits, mut twos): (i64, i32)) -> f32 {
    while i32::try_from(digits).is_err() {
        // A bit that is dropped is remembered in the last, so that halves still round the right way.
        (digits, twos) = (digits >> 1 | digits & 1, twos + 1);
    }
    from_fixed(digits as i32, twos)
}

/// The same for `f64`.
pub(super) fn nearest_double((digits, twos): (i64, i32)) -> f64 {
    libm::scalbn(digits as f64, twos).clamp(f64::MIN, f64::MAX)
}

fn fifth(digits: u64) -> u64 {
    div_rem(digits + 2, 5).0
}

/// Halves round to even, so that errors do not pile up on one side.
fn halve(digits: u64) -> u64 {
    (digits + (digits >> 1 & 1)) >> 1
}

#[cfg(test)]
mod tests {
    use crate::value::{Decimal, Number};

    #[test]
    fn floats_become_what_was_typed() {
        for (value, mantissa, exponent) in [
            (0.3, 3, -1),
            (-7.5, -75, -1),
            (0.1 + 0.2, 30000000000000004, -17),
            (3e15, 3, 15),
            (1e300, 1, 300),
            (1e-300, 1, -300),
            (5e-324, 5, -324),
            (f64::MAX, 17976931348623157, 292),
            (-0.0, 0, 0),
        ] {
            assert_eq!(value.to_decimal(), Decimal::new(mantissa, exponent), "{value}");
        }
        for (value, mantissa, exponent) in
            [(0.3f32, 3, -1), (21.4, 214, -1), (5e7, 5, 7), (f32::MAX, 34028235, 31)]
        {
            assert_eq!(value.to_decimal(), Decimal::new(mantissa, exponent), "{value}");
        }
    }

    #[test]
    fn floats_come_back() {
        let mut bits = 1u64;
        for _ in 0..20_000 {
            bits = bits.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            let (single, double) = (f32::from_bits((bits >> 32) as u32), f64::from_bits(bits));
            if single.is_normal() {
                assert_eq!(f32::from_decimal(single.to_decimal()), single);
            }
            if double.is_finite() {
                assert!(
                    f64::from_decimal(double.to_decimal()).to_bits().abs_diff(bits) <= 1,
                    "{double:e}"
                );
            }
        }
    }
}
