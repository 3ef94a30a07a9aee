use super::Label;

const SECOND: u32 = 1000;
const MINUTE: u32 = 60 * SECOND;
const HOUR: u32 = 60 * MINUTE;
const DAY: u32 = 24 * HOUR;

/// A round number of milliseconds between ticks on a running clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ElapsedStep(pub(crate) u32);

impl ElapsedStep {
    /// Every step, from the finest up.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        const SIXTIETHS: &[u8] = &[1, 2, 5, 10, 15, 30];
        const UNITS: [(u32, &[u8]); 6] = [
            (1, &[1, 2, 5]),
            (10, &[1, 2, 5, 10, 20, 50]),
            (SECOND, SIXTIETHS),
            (MINUTE, SIXTIETHS),
            (HOUR, &[1, 2, 3, 6, 12]),
            (DAY, &[1, 2, 5, 10, 20, 40]),
        ];
        UNITS.iter().flat_map(|&(unit, counts)| {
            counts.iter().map(move |&count| Self(unit * u32::from(count)))
        })
    }

    /// A time whose label is as wide as any at this step.
    pub(crate) fn widest(self) -> u64 {
        if self.0 < DAY { u64::from(DAY - self.0) } else { 1000 * u64::from(DAY) }
    }

    /// `12.5s`, `3:20`, `5h30` or `2d`. Larger units show only where they turn over, so labels
    /// keep their width however long the clock runs.
    pub(crate) fn label(self, milliseconds: u64) -> Label {
        let (days, time) = (milliseconds / u64::from(DAY), (milliseconds % u64::from(DAY)) as u32);
        let shows = |unit: u32| milliseconds > 0 && time.is_multiple_of(unit);
        let mut label = Label::default();
        let mut field = |number: u32, width, decimals, suffix| {
            label.push_digits(number.into(), width, decimals);
            label.push(suffix);
        };
        if self.0 >= DAY || shows(DAY) {
            field(days as u32, 1, 0, "d");
        } else if self.0 >= MINUTE || shows(HOUR) {
            field(time / HOUR, 1, 0, "h");
            field(time % HOUR / MINUTE, 2, 0, "");
        } else if self.0 >= SECOND || shows(MINUTE) {
            field(time % HOUR / MINUTE, 1, 0, ":");
            field(time % MINUTE / SECOND, 2, 0, "");
        } else {
            let (unit, decimals) = match self.0 {
                100.. => (100, 1),
                10.. => (10, 2),
                _ => (1, 3),
            };
            field(time % MINUTE / unit, 1, decimals, "s");
        }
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
