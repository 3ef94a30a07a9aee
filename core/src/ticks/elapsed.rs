use super::{Label, Step, nearest};
use crate::value::div_rem;

const SECOND: u32 = 1000;
const MINUTE: u32 = 60 * SECOND;
const HOUR: u32 = 60 * MINUTE;
const DAY: u32 = 24 * HOUR;

/// A round number of milliseconds between ticks on a running clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ElapsedStep(pub(crate) u32);

impl ElapsedStep {
    /// The step of at most a day that comes closest, by ratio, to cutting `span` into `count`
    /// intervals; or none if that would be longer.
    pub(crate) fn near(span: u64, count: u32) -> Option<Self> {
        #[rustfmt::skip]
        static STEPS: [u32; 27] = [
            1, 2, 5, 10, 20, 50, 100, 200, 500,
            SECOND, 2 * SECOND, 5 * SECOND, 10 * SECOND, 15 * SECOND, 30 * SECOND,
            MINUTE, 2 * MINUTE, 5 * MINUTE, 10 * MINUTE, 15 * MINUTE, 30 * MINUTE,
            HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY,
        ];
        nearest(STEPS.iter().map(|&step| step.into()), span, count).map(|step| Self(step as u32))
    }

    /// The same in a round number of days.
    pub(crate) fn days_near(span: u64, count: u32) -> u64 {
        let thousandths = div_rem(span, (DAY / 1000).into()).0;
        div_rem(Step::near(thousandths, count).size(), 1000).0.max(1)
    }

    /// Either, up to 40 days, which still fit 32 bits.
    pub(crate) fn near_or_days(span: u64, count: u32) -> Self {
        Self::near(span, count)
            .unwrap_or_else(|| Self(Self::days_near(span, count).min(40) as u32 * DAY))
    }

    /// A time whose label is as wide as any at this step.
    pub(crate) fn widest(self) -> u64 {
        if self.0 < DAY { u64::from(DAY - self.0) } else { 1000 * u64::from(DAY) }
    }

    /// A [`duration`](Self::duration) whose label is as wide as any up to `window`.
    pub(crate) fn widest_within(self, window: u32) -> u64 {
        if self.0 < 10 * MINUTE { window.into() } else { self.widest() }
    }

    /// `0.5s`, `20s`, `1:30` or `0h30`: the time since a start that is about ten steps ago at most.
    pub(crate) fn duration(self, milliseconds: u64) -> Label {
        if self.0 >= 30 * SECOND {
            return if self.0 < 10 * MINUTE { Self(SECOND) } else { self }.label(milliseconds);
        }
        let decimals =
            i32::from(self.0 < SECOND) + i32::from(self.0 < 100) + i32::from(self.0 < 10);
        let mut label = Label::default();
        label.push_number(milliseconds as i64, -3, 1, decimals);
        label.push_latin1(b's');
        label
    }

    /// `12.5s`, `3:20`, `5h30` or `2d`. Larger units show only where they turn over, so labels
    /// keep their width however long the clock runs.
    pub(crate) fn label(self, milliseconds: u64) -> Label {
        // The unit of a number, the mark after it, and the unit of two more digits.
        static FORMS: [(u32, u8, u32); 3] =
            [(DAY, b'd', 0), (HOUR, b'h', MINUTE), (MINUTE, b':', SECOND)];
        let (mut label, mut time) = (Label::default(), milliseconds);
        for &(unit, mark, lesser) in &FORMS {
            let (count, rest) = div_rem(time, unit.into());
            let step = if lesser == 0 { unit } else { lesser };
            if self.0 >= step || (rest == 0 && milliseconds > 0) {
                label.push_number(count as i64, 0, 1, 0);
                label.push_latin1(mark);
                if let Some(count) = (rest as u32).checked_div(lesser) {
                    label.push_number(count.into(), 0, 2, 0);
                }
                return label;
            }
            time = rest;
        }
        label.push_number(time as i64, -3, 1, 1 + i32::from(self.0 < 100) + i32::from(self.0 < 10));
        label.push_latin1(b's');
        label
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_read_like_a_clock() {
        for (step, time, expected) in [
            (500, 0, "0.0s"),
            (500, 72_500, "12.5s"),
            (500, 120_000, "2:00"),
            (5, 1_005, "1.005s"),
            (10 * SECOND, 200_000, "3:20"),
            (10 * SECOND, 7_200_000, "2h00"),
            (30 * MINUTE, 19_800_000, "5h30"),
            (6 * HOUR, 172_800_000, "2d"),
            (DAY, 60 * 86_400_000, "60d"),
        ] {
            assert_eq!(ElapsedStep(step).label(time).as_str(), expected);
        }
    }
}
