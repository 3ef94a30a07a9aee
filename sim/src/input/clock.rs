//! Turns a time column into milliseconds that never run backwards.

const DAY: f64 = 86_400_000.0;
const U32_RANGE: f64 = 4_294_967_296.0;

/// The milliseconds in one `unit` of time.
pub(crate) fn millis_in(unit: &str) -> Option<f64> {
    Some(match unit.to_lowercase().as_str() {
        "ns" => 1e-6,
        "us" | "µs" | "μs" | "micros" | "microseconds" => 1e-3,
        "ms" | "msec" | "millis" | "milliseconds" => 1.0,
        "s" | "sec" | "secs" | "second" | "seconds" => 1e3,
        "min" | "minute" | "minutes" => 6e4,
        "h" | "hour" | "hours" => 3.6e6,
        _ => return None,
    })
}

#[derive(Clone, Copy)]
pub(super) struct Clock {
    /// Milliseconds in one unit of the column.
    unit: f64,
    /// The unit's name, if the header left it open.
    pub(super) assumed_unit: Option<&'static str>,
    previous: Option<f64>,
    last_step: f64,
    elapsed: f64,
}

impl Clock {
    pub(super) const MILLIS: Self =
        Self { unit: 1.0, assumed_unit: None, previous: None, last_step: 0.0, elapsed: 0.0 };

    /// The clock of a column called `Time (s)`, `t_ms`, `millis` or the like, which starts at `first`.
    pub(super) fn named(name: &str, unit: &str, first: f64) -> Option<Self> {
        const WORDS: [&str; 6] = ["t", "ts", "time", "timestamp", "elapsed", "uptime"];
        let name = name.to_lowercase();
        let (word, suffix) = name.split_once(['_', ' ']).unwrap_or((&name, ""));
        let (unit, assumed_unit) = match (WORDS.contains(&word), unit, suffix) {
            // As seconds, this would be a date thousands of years ahead.
            (true, "", "") if first > 1e11 => (1.0, Some("milliseconds")),
            (true, "", "") => (1e3, Some("seconds")),
            (true, "", unit) | (true, unit, _) => (millis_in(unit)?, None),
            (false, "", "") if !["s", "h", "min"].contains(&word) => (millis_in(word)?, None),
            _ => return None,
        };
        Some(Self { unit, assumed_unit, ..Self::MILLIS })
    }

    /// Moves on to `reading`. If that is earlier than the last and no wrap explains it, as when a
    /// device restarts, moves on by the last step and returns false.
    pub(super) fn advance(&mut self, reading: f64) -> bool {
        let previous = self.previous.replace(reading).unwrap_or(reading);
        let wrap = |period: f64| {
            let step = reading + period - previous;
            (previous < period && (0.0..period / 8.0).contains(&step)).then_some(step)
        };
        let step = if reading >= previous {
            Some(reading - previous)
        } else {
            wrap(U32_RANGE).or_else(|| wrap(DAY / self.unit))
        };
        let step =
            step.map(|step| step * self.unit).filter(|step| (step + self.elapsed).is_finite());
        self.last_step = step.unwrap_or(self.last_step);
        self.elapsed += self.last_step;
        step.is_some()
    }

    /// Milliseconds since the first reading.
    pub(super) fn elapsed(&self) -> f64 {
        self.elapsed
    }
}
