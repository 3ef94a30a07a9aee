use super::Label;
use crate::value::Decimal;

/// How all the numbers of one axis or readout are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Notation {
    /// The power of ten of the last digit shown.
    finest: i16,
    /// The power of ten that an SI prefix stands for, or `None` for scientific notation.
    prefix: Option<i16>,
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
            5..=14 if prefix_pays => Some(thousands),
            3..=4 | -12..=-3 if prefix_pays && compact => Some(thousands),
            -4..=14 => Some(0),
            15..=18 if finest < 5 => Some(0),
            _ => None,
        };
        Self { finest, prefix }
    }

    /// The most characters in a number in scientific notation, whose length does not follow its
    /// size; or 0 in any other notation.
    pub(crate) fn scientific_length(&self, magnitude: i16) -> i32 {
        if self.prefix.is_some() {
            0
        } else {
            i32::from(magnitude - self.finest) + "-1.e-300".len() as i32
        }
    }

    pub(crate) fn label(&self, value: Decimal) -> Label {
        let mut label = Label::default();
        let last = self.prefix.map_or(self.finest, |prefix| self.finest.min(prefix));
        let rounded = value.round_at(last);
        match (self.prefix, rounded) {
            (Some(0), Some(count)) => label.push_signed(count, -last),
            (_, Some(0)) => label.push("0"),
            (Some(prefix), Some(count)) => {
                label.push_signed(count, prefix - last);
                const PREFIXES: [&str; 9] = ["p", "n", "µ", "m", "", "k", "M", "G", "T"];
                label.push(PREFIXES.get((prefix / 3 + 4) as usize).unwrap_or(&""));
            }
            _ => {
                let value = rounded.map_or(value, |count| Decimal::new(count, last)).trimmed();
                label.push_signed(value.mantissa(), value.magnitude() - value.exponent());
                label.push("e");
                label.push_signed(value.magnitude().into(), 0);
            }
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
            (308, 307, false, -10, 307, "-1e308"),
        ] {
            let label =
                Notation::new(magnitude, finest, compact).label(Decimal::new(mantissa, exponent));
            assert_eq!(label.as_str(), expected);
        }
    }
}
