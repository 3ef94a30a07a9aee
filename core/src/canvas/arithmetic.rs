//! The little `f32` arithmetic that rectangles, text, markers and thin lines take.
//!
//! A chip with no floating-point unit does it in integers, and links no float routine. Its results
//! may then differ in the last bit, and stop at the largest finite number.

use crate::value::{
    div_rem,
    float::{HAS_FPU, binary_exponent, floor, from_fixed, to_fixed},
};

/// The nearest whole number, halves upwards, saturating. NaN gives 0.
pub(super) fn round(value: f32) -> i32 {
    if HAS_FPU { floor(value + 0.5) } else { integer_round(value) }
}

/// The first pixel whose centre is at or after `value`, saturating. NaN gives 0.
pub(super) fn first_center(value: f32) -> i32 {
    round(-value).saturating_neg()
}

pub(super) fn sum(a: f32, b: f32) -> f32 {
    if HAS_FPU { a + b } else { integer_sum(a, b) }
}

pub(super) fn product(a: f32, b: f32) -> f32 {
    if HAS_FPU { a * b } else { integer_product(a, b) }
}

pub(super) fn quotient(a: f32, b: f32) -> f32 {
    if HAS_FPU { a / b } else { integer_quotient(a, b) }
}

fn integer_round(value: f32) -> i32 {
    ((to_fixed(value, 1) + 1) >> 1).clamp(i32::MIN.into(), i32::MAX.into()) as i32
}

/// The 24 digits of a number, and the power of two of the last.
fn parts(value: f32) -> (i64, i32) {
    let power = binary_exponent(value) - 23;
    (to_fixed(value, -power), power)
}

fn integer_sum(a: f32, b: f32) -> f32 {
    let power = binary_exponent(a).max(binary_exponent(b)) - 29;
    from_fixed((to_fixed(a, -power) + to_fixed(b, -power)) as i32, power)
}

fn integer_product(a: f32, b: f32) -> f32 {
    let ((a, a_power), (b, b_power)) = (parts(a), parts(b));
    from_fixed(((a * b) >> 17) as i32, a_power + b_power + 17)
}

fn integer_quotient(a: f32, b: f32) -> f32 {
    let ((a, a_power), (b, b_power)) = (parts(a), parts(b));
    let size = div_rem(a.unsigned_abs() << 29, b.unsigned_abs()).0 as i32;
    from_fixed(if (a < 0) == (b < 0) { size } else { size.wrapping_neg() }, a_power - b_power - 29)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_give_what_floats_do() {
        let sizes =
            [0.0, 1e-9, 0.1, 0.5, 1.0, 1.5, 2.75, 3.0, 319.49, 32_500.5, 7e9, 1e30, f32::MAX];
        let numbers = || sizes.into_iter().flat_map(|size| [size, -size]);
        for a in numbers() {
            assert_eq!(integer_round(a), (f64::from(a) + 0.5).floor() as i32, "{a:e}");
            for b in numbers() {
                let check = |ours: f32, exact: f32| {
                    let exact = exact.clamp(f32::MIN, f32::MAX);
                    let slack = (exact.abs() * f32::EPSILON).max(f32::MIN_POSITIVE);
                    assert!((ours - exact).abs() <= slack, "{a:e} and {b:e} gave {ours:e}");
                };
                check(integer_sum(a, b), a + b);
                check(integer_product(a, b), a * b);
                if b != 0.0 {
                    check(integer_quotient(a, b), a / b);
                }
            }
        }
        assert_eq!(integer_round(f32::NAN), 0);
    }
}
