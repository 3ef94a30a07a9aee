use core::fmt;

use super::{Digits, Label, Notation};
use crate::value::{Decimal, Fingerprint, Number};

/// Your own way to write a number, for [`Format::custom`].
pub type Formatter<'a> = &'a (dyn Fn(f64, &mut dyn fmt::Write) -> fmt::Result + Sync);

/// How numbers are written. On an axis they get as many decimals as the ticks need, and no more.
///
/// ```
/// use plotlet::scale::Format;
///
/// assert_eq!(&*Format::si().unit(" Hz").label(2_500), "2.5 kHz");
/// assert_eq!(&*Format::percent().decimal_comma().label(0.125), "12,5%");
/// assert_eq!(&*Format::plain().prefix("£").decimals(2).label(-3), "-£3.00");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Format<'a> {
    /// Set with the first setting, so that plain numbers link no code for any.
    writer: Option<Writer>,
    style: Style,
    decimals: Option<u8>,
    prefix: &'a str,
    unit: &'a str,
    comma: bool,
    unsigned: bool,
    /// Whether an axis is short of room.
    pub(crate) compact: bool,
    custom: Option<Formatter<'a>>,
}

type Writer = fn(&Format, Decimal, Digits) -> Label;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Style {
    Auto,
    Plain,
    Si,
    Percent,
    Scientific,
}

impl<'a> Format<'a> {
    const fn with_style(style: Style) -> Self {
        Self { style, ..Self::auto() }.styled()
    }

    const fn styled(mut self) -> Self {
        if self.custom.is_none() {
            self.writer = Some(write_styled);
        }
        self
    }

    /// Plain digits, with SI prefixes from 100k up or where room is short, and powers of ten for
    /// the very large and the very small. This is the default.
    pub const fn auto() -> Self {
        Self {
            writer: None,
            style: Style::Auto,
            decimals: None,
            prefix: "",
            unit: "",
            comma: false,
            unsigned: false,
            compact: false,
            custom: None,
        }
    }

    /// Every digit: `1500000`.
    pub const fn plain() -> Self {
        Self::with_style(Style::Plain)
    }

    /// With an SI prefix from `p` to `T`: `1.5M`, `20µ`.
    pub const fn si() -> Self {
        Self::with_style(Style::Si)
    }

    /// Fractions as percentages: 0.25 reads `25%`.
    pub const fn percent() -> Self {
        Self::with_style(Style::Percent)
    }

    /// With a power of ten: `1.5e6`.
    pub const fn scientific() -> Self {
        Self::with_style(Style::Scientific)
    }

    /// Written by your function. On a time scale it gets milliseconds since 1970. A label that fails,
    /// or takes more than 60 bytes, is left out; so is one that repeats its neighbour.
    pub const fn custom(formatter: Formatter<'a>) -> Self {
        Self { writer: Some(write_custom), custom: Some(formatter), ..Self::auto() }
    }

    /// Exactly this many decimals in plain numbers and percentages, unless an axis needs more to tell
    /// its ticks apart.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = Some(decimals);
        self.styled()
    }

    /// Text before the digits and after any sign, such as `$`.
    pub const fn prefix(mut self, prefix: &'a str) -> Self {
        self.prefix = prefix;
        self.styled()
    }

    /// Text after the number. If it starts with a space, an SI prefix goes after that space.
    pub const fn unit(mut self, unit: &'a str) -> Self {
        self.unit = unit;
        self.styled()
    }

    /// Writes `3,27` for `3.27`.
    pub const fn decimal_comma(mut self) -> Self {
        self.comma = true;
        self.styled()
    }

    /// Leaves out minus signs, for an axis that counts up both ways from zero.
    pub const fn unsigned(mut self) -> Self {
        self.unsigned = true;
        self.styled()
    }

    /// Takes what it leaves open from a scale's format. A style, a unit or a function of its own
    /// leaves only the smaller settings open.
    pub(crate) fn fill_from(&mut self, other: &Self) {
        if self.style == Style::Auto && self.unit.is_empty() && self.custom.is_none() {
            (self.style, self.unit, self.custom) = (other.style, other.unit, other.custom);
            self.writer = other.writer.or(self.writer);
            self.decimals = self.decimals.or(other.decimals);
            if self.prefix.is_empty() {
                self.prefix = other.prefix;
            }
        }
        self.comma |= other.comma;
        self.unsigned |= other.unsigned;
    }

    /// The text of a number with the digits that it needs itself.
    pub(crate) fn alone(&self, value: Decimal) -> Label {
        self.write(value, Digits::of(value))
    }

    /// The text of one of several numbers that share these digits.
    pub(crate) fn write(&self, value: Decimal, digits: Digits) -> Label {
        match self.writer {
            Some(writer) => writer(self, value, digits),
            None => {
                Notation::new(digits.magnitude, digits.finest, self.compact).rounded_label(value)
            }
        }
    }

    /// Without a fixed number of decimals if that is too few for numbers 10<sup>`closest`</sup> apart.
    pub(crate) fn telling_apart(mut self, closest: i16) -> Self {
        let closest = closest + if self.style == Style::Percent { 2 } else { 0 };
        self.decimals =
            self.decimals.filter(|&count| closest < -1000 || -i16::from(count) <= closest);
        self
    }

    /// A user's function has none, since it may write anything.
    pub(crate) fn fingerprint(&self, print: Fingerprint) -> Option<Fingerprint> {
        let Self { writer: _, style, decimals, prefix, unit, comma, unsigned, compact, custom } =
            *self;
        let flags =
            u32::from_le_bytes([style as u8, comma.into(), unsigned.into(), compact.into()]);
        let print = print.with(flags).with(decimals.map_or(u32::MAX, u32::from));
        custom.is_none().then(|| print.with_bytes(prefix.as_bytes()).with_bytes(unit.as_bytes()))
    }

    pub(crate) const fn is_custom(&self) -> bool {
        self.custom.is_some()
    }

    pub(crate) const fn point(&self) -> &'static str {
        if self.comma { "," } else { "." }
    }

    pub(crate) const fn minus(&self) -> &'static str {
        if self.unsigned { "" } else { "-" }
    }

    /// What the user's formatter writes for a time, if there is one.
    pub(crate) fn by_user(&self, millis: i64) -> Option<Label> {
        self.is_custom().then(|| self.alone(Decimal::new(millis, 0)))
    }

    /// Adds the sign, the prefix and the unit to a number, and sets its point.
    fn dress(&self, number: &str) -> Label {
        let (mut label, mut unit, mut bytes) = (Label::default(), self.unit, number.as_bytes());
        if let [b'-', size @ ..] = bytes {
            label.push(self.minus());
            bytes = size;
        }
        // Either is dropped before it could crowd out a digit.
        label.push(if self.prefix.len() <= 12 { self.prefix } else { "" });
        for &byte in bytes {
            match byte {
                b'.' if self.comma => label.push_latin1(b','),
                b'0'..=b'9' | b'.' | b'e' | b'-' => label.push_latin1(byte),
                // The first byte of `µ`, whose second is its Latin-1 code.
                0xc2 => {}
                si_prefix => {
                    if unit.as_bytes().first() == Some(&b' ') {
                        label.push(" ");
                        unit = unit.get(1..).unwrap_or("");
                    }
                    label.push_latin1(si_prefix);
                }
            }
        }
        label.push(if self.style == Style::Percent { "%" } else { "" });
        label.push(unit);
        label
    }
}

fn write_styled(format: &Format, value: Decimal, digits: Digits) -> Label {
    let shift = if format.style == Style::Percent { 2 } else { 0 };
    let (magnitude, finest) = (digits.magnitude + shift, digits.finest + shift);
    let notation = match (format.style, format.telling_apart(digits.closest).decimals) {
        (Style::Si, _) => Notation::si(magnitude, finest),
        (Style::Scientific, _) => Notation::scientific(magnitude, finest),
        (_, Some(decimals)) => Notation::plain(magnitude.max(0), -i16::from(decimals)),
        (Style::Auto, _) => Notation::new(magnitude, finest, format.compact),
        _ => Notation::plain(magnitude, finest),
    };
    format.dress(notation.rounded_label(value.shifted(shift)).as_str())
}

fn write_custom(format: &Format, value: Decimal, _: Digits) -> Label {
    let mut label = Label::default();
    match format.custom.map(|formatter| formatter(f64::from_decimal(value), &mut label)) {
        Some(Ok(())) => label,
        _ => Label::default(),
    }
}

impl fmt::Write for Label {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.push(text) { Ok(()) } else { Err(fmt::Error) }
    }
}

impl Default for Format<'_> {
    fn default() -> Self {
        Self::auto()
    }
}

impl fmt::Debug for Format<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Format").field("style", &self.style).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_as_asked() {
        let hours: Formatter = &|value, text| write!(text, "{value} h");
        for (format, value, expected) in [
            (Format::auto(), 0.1 + 0.2, "0.3"),
            (Format::auto(), -0.0, "0"),
            (Format::auto(), 1234.56789, "1234.57"),
            (Format::auto(), 2e6, "2M"),
            (Format::auto(), 999_999.9, "1M"),
            (Format::auto(), f64::NAN, "-"),
            (Format::plain(), 2e6, "2000000"),
            (Format::plain(), 1e300, "1e300"),
            (Format::plain().decimals(1), -0.04, "0.0"),
            (Format::si().unit(" A"), 2e-5, "20 µA"),
            (Format::si().unit(" A"), 0.0, "0 A"),
            (Format::si().unit("Ω"), 4700.0, "4.7kΩ"),
            (Format::scientific(), 1500.0, "1.5e3"),
            (Format::percent(), -0.07, "-7%"),
            (Format::auto().unit("°C").decimal_comma(), 21.4, "21,4°C"),
            (Format::auto().unsigned(), -12.0, "12"),
            (Format::custom(hours), 1.5, "1.5 h"),
        ] {
            assert_eq!(&*format.label(value), expected);
        }
        assert_eq!(&*Format::auto().label(i64::MAX), "9223372036854775807");
    }
}
