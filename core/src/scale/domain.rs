use crate::value::{Decimal, ROUNDING};

/// The values at the two ends of an axis. It runs backwards if `start` is the greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Domain {
    pub(crate) start: Decimal,
    pub(crate) end: Decimal,
}

impl Domain {
    /// Digits beyond which a difference between floats is rounding noise.
    const FLOAT_DIGITS: i16 = 14;

    pub(crate) const fn new(start: Decimal, end: Decimal) -> Self {
        Self { start, end }
    }

    pub(crate) fn ascending(self) -> Self {
        if self.start > self.end { Self::new(self.end, self.start) } else { self }
    }

    /// The distance between the ends.
    pub(crate) fn span(self) -> Decimal {
        let span = self.end.plus(-self.start);
        if span.mantissa() < 0 { -span } else { span }
    }

    /// The power of ten of the leading digit of the end further from zero.
    pub(crate) fn magnitude(self) -> i16 {
        self.start.magnitude().max(self.end.magnitude())
    }

    /// If the ends cannot be told apart, a domain with their value in the middle.
    pub(crate) fn widened(self, integers: bool) -> Option<Self> {
        let (span, magnitude) = (self.span(), self.magnitude());
        if !span.is_zero() && (integers || span.magnitude() >= magnitude - Self::FLOAT_DIGITS) {
            return None;
        }
        let power =
            if self.start.is_zero() || (integers && magnitude < 1) { 0 } else { magnitude - 1 };
        let reach = Decimal::new(1, power);
        Some(Self::new(self.start.plus(-reach), self.start.plus(reach)))
    }

    /// The pixel of a value inside the domain, on an axis from pixel 0 to pixel `length`.
    pub(crate) fn pixel(self, value: Decimal, length: i32) -> i32 {
        let (start, end, exponent) = self.start.align(self.end);
        let (mut distance, mut span) =
            (value.floor_at(exponent).unwrap_or(start).abs_diff(start), end.abs_diff(start));
        while span >= 1 << 40 {
            (distance, span) = (distance >> 1, span >> 1);
        }
        let fine = (distance.min(span) * 256 * length as u64).checked_div(span).unwrap_or(0);
        ((fine as u32 + ROUNDING) >> 8) as i32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn domain(start: i64, end: i64, exponent: i16) -> Domain {
        Domain::new(Decimal::new(start, exponent), Decimal::new(end, exponent))
    }

    #[test]
    fn flat_domains_widen_about_their_value() {
        assert_eq!(domain(75, 75, -1).widened(false), Some(domain(74, 76, -1)));
        assert_eq!(domain(3, 3, 15).widened(false), Some(domain(29, 31, 14)));
        assert_eq!(domain(0, 0, 0).widened(false), Some(domain(-1, 1, 0)));
        assert_eq!(domain(7, 7, 0).widened(true), Some(domain(6, 8, 0)));
        assert_eq!(
            domain(30000000000000000, 30000000000000004, -17).widened(false),
            Some(domain(29, 31, -2))
        );
        assert_eq!(domain(i64::MAX - 1, i64::MAX, 0).widened(true), None);
    }

    #[test]
    fn pixels_run_from_the_start() {
        assert_eq!(domain(-400, 400, 0).pixel(Decimal::ZERO, 199), 100);
        assert_eq!(domain(40, -10, 0).pixel(Decimal::new(3, 1), 100), 20);
        assert_eq!(domain(-i64::MAX, i64::MAX, 0).pixel(Decimal::new(i64::MAX, 0), 16_384), 16_384);
    }
}
