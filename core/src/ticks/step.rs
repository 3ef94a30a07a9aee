use crate::{
    scale::Domain,
    value::{Decimal, floor_divide},
};

/// A round step: 1, 2 or 5 times a power of ten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    digit: u8,
    pub(crate) exponent: i16,
}

impl Step {
    const ONE: Self = Self { digit: 1, exponent: 0 };

    /// The step that comes closest, by ratio, to cutting `domain` into `count` intervals.
    pub(crate) fn near(domain: Domain, count: u32, integers: bool) -> Self {
        let span = domain.span();
        let mut exponent = span.magnitude();
        let mut leading = (span.floor_at(exponent - 8).unwrap_or(0) as u32 / count.max(1)).max(1);
        while leading < 100_000_000 {
            (leading, exponent) = (leading * 10, exponent - 1);
        }
        // The geometric means of neighbouring steps: √50, √10 and √2.
        let step = match leading {
            707_106_781.. => Self { digit: 1, exponent: exponent + 1 },
            316_227_766.. => Self { digit: 5, exponent },
            141_421_356.. => Self { digit: 2, exponent },
            _ => Self { digit: 1, exponent },
        };
        if integers && step.exponent < 0 { Self::ONE } else { step }
    }

    pub(crate) const fn coarser(self) -> Self {
        match self.digit {
            1 => Self { digit: 2, ..self },
            2 => Self { digit: 5, ..self },
            _ => Self { digit: 1, exponent: self.exponent + 1 },
        }
    }

    /// How many whole steps lie between zero and `value`, rounded down.
    fn floor(self, value: Decimal) -> Option<i64> {
        Some(floor_divide(value.floor_at(self.exponent)?, self.digit))
    }

    fn times(self, index: i64) -> Decimal {
        match index.unsigned_abs() {
            // Only rounding outward from the last few 64-bit integers gets here.
            size if size > i64::MAX as u64 / u64::from(self.digit).max(1) => {
                Decimal::new(index.signum() * i64::MAX, self.exponent)
            }
            _ => Decimal::new(index * i64::from(self.digit), self.exponent),
        }
    }

    /// An ascending domain grown outward to multiples of this step.
    fn round_outward(self, domain: Domain) -> Option<Domain> {
        Some(Domain::new(
            self.times(self.floor(domain.start)?),
            -self.times(self.floor(-domain.end)?),
        ))
    }
}

/// The multiples of a step that lie inside a domain, in ascending order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Multiples {
    first: i64,
    pub(crate) count: u32,
    pub(crate) step: Step,
}

impl Multiples {
    pub(crate) fn within(domain: Domain, step: Step) -> Self {
        let Domain { start, end } = domain.ascending();
        let (first, last) = match (step.floor(-start), step.floor(end)) {
            (Some(below), Some(last)) => (-below, last),
            _ => (1, 0),
        };
        Self {
            first,
            count: last.saturating_sub(first).saturating_add(1).clamp(0, u32::MAX.into()) as u32,
            step,
        }
    }

    pub(crate) fn get(&self, index: u32) -> Decimal {
        self.step.times(self.first.saturating_add(index.into()))
    }
}

/// The room that ticks have along an axis.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spacing {
    /// From the first pixel to the last.
    pub(crate) length: i32,
    /// The distance between ticks that looks best.
    pub(crate) preferred: i32,
    /// The distance below which labels would crowd.
    pub(crate) least: i32,
    /// Whether ticks must be whole numbers.
    pub(crate) integers: bool,
}

impl Spacing {
    fn intervals(&self) -> u32 {
        (self.length as u32 / (self.preferred as u32).max(1)).max(2)
    }

    /// An ascending domain grown outward until it starts and ends on a tick.
    pub(crate) fn round(&self, mut domain: Domain) -> Domain {
        // Growing can call for a coarser step, and that for more growth. It settles quickly.
        for _ in 0..4 {
            domain = Step::near(domain, self.intervals(), self.integers)
                .round_outward(domain)
                .unwrap_or(domain);
        }
        domain
    }

    /// Round ticks near the preferred distance, never closer than the least, and two if two fit.
    pub(crate) fn ticks(&self, domain: Domain) -> Multiples {
        let near = |count| Multiples::within(domain, Step::near(domain, count, self.integers));
        let mut ticks = near(self.intervals());
        if ticks.count < 2 {
            ticks = near(self.intervals() + 2);
        }
        while ticks.count >= 2 {
            let pitch =
                domain.pixel(ticks.get(1), self.length) - domain.pixel(ticks.get(0), self.length);
            // Rounding may bring other neighbours one pixel closer.
            if pitch.abs() > self.least {
                break;
            }
            ticks = Multiples::within(domain, ticks.step.coarser());
        }
        ticks
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn domain(start: i64, end: i64, exponent: i16) -> Domain {
        Domain::new(Decimal::new(start, exponent), Decimal::new(end, exponent))
    }

    const fn spacing(length: i32) -> Spacing {
        Spacing { length, preferred: 40, least: 12, integers: false }
    }

    #[test]
    fn ticks_are_round_and_fit() {
        for (start, end, length, expected) in [
            (-400, 400, 200, &[-400, -200, 0, 200, 400][..]),
            (40, -10, 200, &[-10, 0, 10, 20, 30, 40]),
            (3, 97, 80, &[20, 40, 60, 80]),
            (0, 100, 20, &[0, 100]),
            (-100, 100, 5, &[0]),
            (
                i64::MAX - 7,
                i64::MAX,
                160,
                &[i64::MAX - 7, i64::MAX - 5, i64::MAX - 3, i64::MAX - 1],
            ),
        ] {
            let ticks = spacing(length).ticks(domain(start, end, 0));
            let values: Vec<_> =
                (0..ticks.count).map(|index| ticks.get(index).floor_at(0).unwrap()).collect();
            assert_eq!(values, expected);
        }
    }

    #[test]
    fn domains_round_outward() {
        assert_eq!(spacing(200).round(domain(0, 365, 0)), domain(0, 400, 0));
        assert_eq!(spacing(200).round(domain(-42, -18, 0)), domain(-45, -15, 0));
        assert_eq!(spacing(200).round(domain(-17, 17, 307)), domain(-2, 2, 308));
    }
}
