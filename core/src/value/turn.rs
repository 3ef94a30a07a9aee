use super::Fixed;

/// An angle anticlockwise, with its sine and cosine in fixed point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Turn {
    pub(crate) degrees: i16,
    sine: i16,
    cosine: i16,
}

impl Turn {
    pub(crate) const LEVEL: Self = Self::new(0);
    pub(crate) const SLANTED: Self = Self::new(45);
    pub(crate) const UPRIGHT: Self = Self::new(90);

    pub(crate) const fn new(degrees: i16) -> Self {
        let within = degrees.rem_euclid(360) as i32;
        Self { degrees, sine: sine(within), cosine: sine(within + 90) }
    }

    pub(crate) const fn is_level(self) -> bool {
        self.degrees == 0
    }

    /// Whether it is no multiple of a right angle.
    pub(crate) const fn is_slanted(self) -> bool {
        self.sine != 0 && self.cosine != 0
    }

    /// How far right and down a step along and across turned text goes.
    pub(crate) fn apply(self, along: Fixed, across: Fixed) -> (Fixed, Fixed) {
        let (sine, cosine) = (Fixed(self.sine.into()), Fixed(self.cosine.into()));
        (along * cosine + across * sine, across * cosine - along * sine)
    }
}

/// For angles from 0 up, by the Taylor series.
const fn sine(degrees: i32) -> i16 {
    const ONE: i32 = 1 << 14;
    let folded = 90 - (degrees % 180 - 90).abs();
    let radians = (folded * 51_472 + 90) / 180;
    let square = radians * radians / ONE;
    let (mut sum, mut order) = (ONE, 8);
    while order > 0 {
        (sum, order) = (ONE - square * sum / (order * (order + 1) * ONE), order - 2);
    }
    let size = (radians * sum + (1 << (27 - Fixed::BITS))) >> (28 - Fixed::BITS);
    (if degrees % 360 < 180 { size } else { -size }) as i16
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sines_are_true_to_a_step_and_exact_at_right_angles() {
        for degrees in -400..=400 {
            let (turn, (sine, cosine)) =
                (Turn::new(degrees), f64::from(degrees).to_radians().sin_cos());
            let most = if degrees % 90 == 0 { 1e-9 } else { 1.0 };
            assert!((f64::from(turn.sine) - 4096.0 * sine).abs() < most, "{degrees}");
            assert!((f64::from(turn.cosine) - 4096.0 * cosine).abs() < most, "{degrees}");
        }
    }
}
