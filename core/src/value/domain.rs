use super::{Decimal, Number, ROUNDING, div_rem};

/// The values at the two ends of an axis, as counts of a power of ten. It runs backwards if `start`
/// is the greater.
///
/// The unit is the finest step that the samples can make, so no tick is ever a fraction of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Domain {
    pub(crate) start: i64,
    pub(crate) end: i64,
    pub(crate) exponent: i16,
}

impl Domain {
    pub(crate) const fn new(start: i64, end: i64, exponent: i16) -> Self {
        Self { start, end, exponent }
    }

    /// The least domain that holds two finite samples.
    pub(crate) fn of<T: Number>(start: T, end: T) -> Self {
        let (from, to) = (start.to_decimal(), end.to_decimal());
        if T::IS_INTEGER && size_of::<T>() <= 4 {
            return Self::new(from.mantissa(), to.mantissa(), 0);
        }
        Self::between(from, to, start > end, (!T::IS_INTEGER).then_some(T::RESOLUTION))
    }

    /// The least domain that holds two numbers. Its ends stay within `resolution` units, or without
    /// one, are integers.
    pub(crate) fn between(
        from: Decimal,
        to: Decimal,
        backwards: bool,
        resolution: Option<i64>,
    ) -> Self {
        let mut exponent = match (from.magnitude().max(to.magnitude()), resolution) {
            (_, None) => 0,
            // Both are zero.
            (..-1000, _) => -3,
            (magnitude, Some(resolution)) => magnitude - Decimal::of(resolution, 0).magnitude(),
        };
        let (low, high) = if backwards { (to, from) } else { (from, to) };
        loop {
            if let (Some(low), Some(high)) = (low.floor_at(exponent), (-high).floor_at(exponent))
                && low.abs().max(high.abs()) <= resolution.unwrap_or(i64::MAX)
            {
                let (start, end) = if backwards { (-high, low) } else { (low, -high) };
                return Self::new(start, end, exponent);
            }
            exponent += 1;
        }
    }

    /// The same domain in the finest units that leave room to calculate.
    pub(crate) fn refined(mut self) -> Self {
        while (1..100_000_000_000_000_000).contains(&self.start.abs().max(self.end.abs())) {
            self = Self::new(self.start * 10, self.end * 10, self.exponent - 1);
        }
        self
    }

    /// The number that a count of units stands for.
    pub(crate) const fn value(&self, units: i64) -> Decimal {
        Decimal::of(units, self.exponent)
    }

    /// The lesser end and the greater.
    pub(crate) fn bounds(&self) -> (i64, i64) {
        if self.start > self.end { (self.end, self.start) } else { (self.start, self.end) }
    }

    /// The distance between the ends.
    pub(crate) fn span(&self) -> u64 {
        self.end.abs_diff(self.start)
    }

    /// The power of ten of the leading digit of the end further from zero.
    pub(crate) fn magnitude(&self) -> i16 {
        self.value(self.start.abs().max(self.end.abs())).magnitude()
    }

    /// If the ends cannot be told apart, moves them so that their value is in the middle.
    pub(crate) fn widen_if_flat(&mut self, integers: bool) -> bool {
        if self.span() > u64::from(!integers) {
            return false;
        }
        // A unit of the second digit.
        let mut reach = if self.start == 0 && !integers { 1000 } else { 1 };
        while reach * 100 <= self.start.unsigned_abs() {
            reach *= 10;
        }
        self.end = self.start.saturating_add(reach as i64);
        self.start = self.start.max(reach as i64 - i64::MAX) - reach as i64;
        true
    }

    /// How many pixels a distance within the domain takes, when the whole takes `length`.
    pub(crate) fn pixels(&self, mut distance: u64, length: i32) -> i32 {
        let mut span = self.span();
        while span >= 1 << 40 {
            (distance, span) = (distance >> 1, span >> 1);
        }
        let fine = div_rem(distance.min(span) * u64::from(256 * length as u32), span).0;
        ((fine as u32).wrapping_add(ROUNDING) >> 8) as i32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ends(domain: Domain) -> [Decimal; 2] {
        [domain.value(domain.start), domain.value(domain.end)]
    }

    fn widened<T: Number>(start: T, end: T) -> [Decimal; 2] {
        let mut domain = Domain::of(start, end);
        domain.widen_if_flat(T::IS_INTEGER);
        ends(domain)
    }

    #[test]
    fn flat_domains_widen_about_their_value() {
        let pair = |start, end, exponent| ends(Domain::new(start, end, exponent));
        assert_eq!(widened(7.5f32, 7.5), pair(74, 76, -1));
        assert_eq!(widened(3e15, 3e15), pair(29, 31, 14));
        assert_eq!(widened(0.0, 0.0), pair(-1, 1, 0));
        assert_eq!(widened(7, 7), pair(6, 8, 0));
        assert_eq!(widened(0.3, 0.1 + 0.2), pair(29, 31, -2));
        assert_eq!(widened(i64::MAX - 1, i64::MAX), pair(i64::MAX - 1, i64::MAX, 0));
    }

    #[test]
    fn floats_keep_the_digits_that_they_have() {
        assert_eq!(Domain::of(0.15f32, -0.1), Domain::new(15_000_000, -10_000_000, -8));
        assert_eq!(Domain::of(1e-30f32, 3.0), Domain::new(0, 3_000_000, -6));
        assert_eq!(Domain::of(0, u64::MAX), Domain::new(0, 1_844_674_407_370_955_162, 1));
    }

    #[test]
    fn distances_become_pixels() {
        assert_eq!(Domain::new(-400, 400, 0).pixels(400, 199), 100);
        assert_eq!(Domain::new(40, -10, 0).pixels(10, 100), 20);
        assert_eq!(Domain::new(-i64::MAX, i64::MAX, 0).pixels(u64::MAX - 1, 16_384), 16_384);
    }
}
