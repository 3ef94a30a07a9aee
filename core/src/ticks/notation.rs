use super::Label;
use crate::value::Decimal;

/// In place of a prefix: each number has its own power of ten.
const SCIENTIFIC: i16 = i16::MAX;

/// What the numbers of one axis share, each as a power of ten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Digits {
    /// That of the first digit of the greatest.
    pub(crate) magnitude: i16,
    /// That of the last digit that any needs.
    pub(crate) finest: i16,
    /// That of the least distance between two.
    pub(crate) closest: i16,
}

impl Digits {
    /// For numbers that need not be told from their neighbours.
    pub(crate) const fn new(magnitude: i16, finest: i16) -> Self {
        Self { magnitude, finest, closest: 1000 }
    }

    /// The last digit to show of numbers whose own is `exact`. Digits that never end, such as
    /// those of thirds, stop at the third that tells neighbours apart.
    pub(crate) const fn enough(exact: i16, closest: i16) -> i16 {
        if exact >= closest - 5 { exact } else { closest - 2 }
    }

    /// Those that one number needs.
    pub(crate) fn of(value: Decimal) -> Self {
        if value.is_zero() { Self::new(0, 0) } else { Self::new(value.magnitude(), value.finest()) }
    }
}

/// How all the numbers of one axis or readout are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Notation {
    /// The power of ten of the last digit shown.
    finest: i16,
    /// The power of ten that an SI prefix stands for, or [`SCIENTIFIC`].
    prefix: i16,
}

impl Notation {
    /// For numbers whose digits run from 10<sup>`magnitude`</sup> down to 10<sup>`finest`</sup>.
    /// `compact` takes a prefix wherever that is shorter.
    pub(crate) fn new(magnitude: i16, finest: i16, compact: bool) -> Self {
        let finest = finest.max(magnitude - 18);
        let thousands = magnitude.div_euclid(3) * 3;
        // A prefix costs a letter, and a point if digits follow it.
        let prefix_pays = finest >= thousands - 1 || finest >= 3;
        let prefix = match magnitude {
            5..=14 if prefix_pays => thousands,
            3..=4 | -12..=-3 if prefix_pays && compact => thousands,
            -4..=14 => 0,
            15..=18 if finest < 5 => 0,
            _ => SCIENTIFIC,
        };
        Self { finest, prefix }
    }

    /// Always with all the digits, as far as a label can hold them.
    pub(crate) fn plain(magnitude: i16, finest: i16) -> Self {
        let fits = magnitude.max(0) - finest.min(0) < 24;
        Self { finest: finest.max(magnitude - 18), prefix: if fits { 0 } else { SCIENTIFIC } }
    }

    /// Always with an SI prefix, as far as there is one.
    pub(crate) fn si(magnitude: i16, finest: i16) -> Self {
        let prefix =
            if (-12..15).contains(&magnitude) { magnitude.div_euclid(3) * 3 } else { SCIENTIFIC };
        Self { finest: finest.max(magnitude - 18), prefix }
    }

    pub(crate) fn scientific(magnitude: i16, finest: i16) -> Self {
        Self { finest: finest.max(magnitude - 18), prefix: SCIENTIFIC }
    }

    /// The most characters in a number in scientific notation, whose length does not follow its
    /// size; or 0 in any other notation.
    pub(crate) fn scientific_length(&self, magnitude: i16) -> i32 {
        if self.prefix != SCIENTIFIC {
            0
        } else {
            i32::from(magnitude - self.finest) + "-1.e-300".len() as i32
        }
    }

    /// The text of a measured value.
    pub(crate) fn rounded_label(&self, value: Decimal) -> Label {
        self.label(value.rounded(self.finest.min(self.prefix)))
    }

    /// The text of a value that has no digits past the finest.
    pub(crate) fn label(&self, value: Decimal) -> Label {
        let mut label = Label::default();
        let power = match self.prefix {
            _ if value.is_zero() => 0,
            SCIENTIFIC => value.magnitude(),
            prefix => prefix,
        };
        let decimals =
            if value.is_zero() && self.prefix != 0 { 0 } else { (power - self.finest).max(0) };
        label.push_number(value.mantissa(), (value.exponent() - power).into(), 1, decimals.into());
        if power != 0 && self.prefix != SCIENTIFIC {
            label.push_latin1(*b"pn\xb5m kMGT".get((power / 3 + 4) as usize).unwrap_or(&b'?'));
        } else if power != 0 {
            label.push_latin1(b'e');
            label.push_number(power.into(), 0, 1, 0);
        }
        label
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_show_what_the_step_needs() {
        for (magnitude, finest, compact, mantissa, exponent, expected) in [
            (-1, -1, false, 3, -1, "0.3"),
            (-1, -1, false, 0, 0, "0.0"),
            (-1, -1, false, -4, -2, "0.0"),
            (-2, -3, false, -5, -3, "-0.005"),
            (2, 2, false, -4, 2, "-400"),
            (1, -1, false, 21449, -3, "21.4"),
            (4, 3, false, 1, 4, "10000"),
            (4, 3, true, 1, 4, "10k"),
            (4, 3, true, 0, 0, "0"),
            (3, 1, true, 202, 1, "2020"),
            (6, 5, false, 15, 5, "1.5M"),
            (7, 6, false, 49, 6, "49M"),
            (6, 0, false, 1_000_001, 0, "1000001"),
            (-5, -5, true, 2, -5, "20µ"),
            (-5, -6, false, 25, -6, "2.5e-5"),
            (15, 13, false, 295, 13, "2.95e15"),
            (18, 0, false, -i64::MAX, 0, "-9223372036854775807"),
            (308, 307, false, -10, 307, "-1.0e308"),
        ] {
            let label = Notation::new(magnitude, finest, compact)
                .rounded_label(Decimal::new(mantissa, exponent));
            assert_eq!(label.as_str(), expected);
        }
    }
}
