//! Division of 64-bit integers that spares a 32-bit chip the compiler's routine, a kilobyte long.

/// The quotient and the remainder. Dividing by zero gives nonsense, but no panic.
#[inline(never)]
pub(crate) fn div_rem(value: u64, divisor: u64) -> (u64, u64) {
    if cfg!(target_pointer_width = "64") || cfg!(target_family = "wasm") {
        let divisor = divisor.max(1);
        (value / divisor, value % divisor)
    } else if (value | divisor) >> 32 == 0 {
        let (value, divisor) = (value as u32, (divisor as u32).max(1));
        ((value / divisor).into(), (value % divisor).into())
    } else if divisor >> 16 == 0 {
        short_division(value, (divisor as u32).max(1))
    } else {
        long_division(value, divisor)
    }
}

/// By 16 bits at a time, each of which is one 32-bit division.
fn short_division(mut value: u64, divisor: u32) -> (u64, u64) {
    let mut remainder = 0;
    for _ in 0..4 {
        let part = remainder << 16 | (value >> 48) as u32;
        (value, remainder) = (value << 16 | u64::from(part / divisor), part % divisor);
    }
    (value, remainder.into())
}

fn long_division(value: u64, divisor: u64) -> (u64, u64) {
    // The quotient has only as many bits as the value has more than the divisor.
    let steps = (divisor.leading_zeros().saturating_sub(value.leading_zeros()) + 1).min(64);
    let (mut remainder, mut value) = (value >> 1 >> (steps - 1), value << (64 - steps));
    for _ in 0..steps {
        remainder = remainder << 1 | value >> 63;
        value <<= 1;
        if remainder >= divisor {
            (remainder, value) = (remainder - divisor, value | 1);
        }
    }
    (value, remainder)
}

/// The quotient rounded down, and what that leaves.
#[inline(never)]
pub(crate) fn floor_div_rem(value: i64, divisor: u64) -> (i64, u64) {
    let sign = value >> 63;
    let (quotient, remainder) = div_rem((value ^ sign) as u64, divisor);
    (quotient as i64 ^ sign, if sign < 0 { divisor.wrapping_sub(remainder + 1) } else { remainder })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_compiler() {
        let sizes = [
            1,
            2,
            10,
            999,
            65_534,
            1 << 32,
            86_400_000_007,
            i64::MAX as u64,
            u64::MAX - 1,
            u64::MAX,
        ];
        for (value, divisor) in sizes.iter().flat_map(|&value| sizes.map(|size| (value, size))) {
            assert_eq!(long_division(value, divisor), (value / divisor, value % divisor));
            let small = divisor % 0xffff + 1;
            assert_eq!(short_division(value, small as u32), (value / small, value % small));
            let (signed, wide) = (value as i64, i128::from(divisor));
            assert_eq!(
                floor_div_rem(signed, divisor),
                (
                    i128::from(signed).div_euclid(wide) as i64,
                    i128::from(signed).rem_euclid(wide) as u64
                )
            );
        }
    }
}
