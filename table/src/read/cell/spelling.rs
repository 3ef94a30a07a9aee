//! Back from values to text, for a column that turns out to be text.

use chrono::{DateTime, TimeDelta};

use super::builder::{ColumnBuilder, KEPT_ROWS, State};
use super::quote::{Quote, remember};
use super::{DecimalMark, epoch, texts::Texts};

impl ColumnBuilder {
    pub(super) fn become_text(&mut self, text: &str, line: u64) {
        remember(&mut self.firsts.present, true, text, line);
        self.firsts.misfit = Some((Quote { line, text: text.into() }, self.state));
        self.turn_to_text();
        self.texts.push(text, line);
    }

    /// Takes back all that was made of the cells so far.
    pub(super) fn turn_to_text(&mut self) {
        (self.texts, self.state) = (self.spell_all(), State::Text);
        (self.values, self.nanos, self.excess, self.kept) = Default::default();
        (self.doubtful_dates, self.doubtful_numbers) = Default::default();
    }

    /// The cells as text, if the column is so short that they are all at hand.
    pub(super) fn as_written(&self) -> Option<Texts> {
        (self.values.len() <= KEPT_ROWS).then(|| self.spell_all())
    }

    fn spell_all(&self) -> Texts {
        let (mut written, mut rows) = (self.kept.0.as_str(), self.kept.1.iter().peekable());
        let mut line = self.firsts.present.as_ref().map_or(0, |quote| quote.line);
        let mut texts = Texts::default();
        for (row, &value) in self.values.iter().enumerate() {
            if let Some(&(_, length, kept_line)) = rows.next_if(|kept| kept.0 == row) {
                let cell;
                ((cell, written), line) = (written.split_at(length), kept_line);
                texts.push(cell, line);
                continue;
            }
            let (text, mark) = match self.doubtful_numbers.get(row) {
                Some(&Some(mark)) => (format!("{:.3}", value / 1e3), Some(mark)),
                _ => (self.spell(row, value), self.settings.decimal),
            };
            let text = if mark == Some(DecimalMark::Comma) { text.replace('.', ",") } else { text };
            texts.push(&text, line);
        }
        texts
    }

    /// The `value` of a `row` as plain text, with all the digits that it had.
    fn spell(&self, row: usize, value: f64) -> String {
        match self.excess.get(row).filter(|excess| excess.is_finite() && value.is_finite()) {
            Some(&excess) => {
                let billionths = epoch::nanos(value, excess, 1_000_000_000).unsigned_abs();
                let (whole, places) = (billionths / 1_000_000_000, billionths % 1_000_000_000);
                let text = format!("{}{whole}.{places:09}", if value < 0.0 { "-" } else { "" });
                text.trim_end_matches('0').trim_end_matches('.').into()
            }
            None => spell(self.state, value, self.nanos.get(row).copied().unwrap_or(0)),
        }
    }
}

/// A date in ISO 8601, or a time that has no day, with all its digits.
pub(crate) fn spell_time(is_time_of_day: bool, millis: f64, nanos: u32) -> String {
    spell(if is_time_of_day { State::TimesOfDay } else { State::Dates }, millis, nanos)
}

pub(super) fn spell(state: State, value: f64, nanos: u32) -> String {
    let exact = |millis: f64| {
        let time = DateTime::from_timestamp_millis(millis as i64)?;
        time.checked_add_signed(TimeDelta::nanoseconds(nanos.into()))
    };
    match (state, exact(if state == State::TimesOfDay { value.abs() } else { value })) {
        _ if value.is_nan() => String::new(),
        (State::TimesOfDay, Some(time)) => {
            let (sign, hours) =
                (if value < 0.0 { "-" } else { "" }, value.abs() as u64 / 3_600_000);
            format!("{sign}{hours:02}{}", &time.time().to_string()[2..])
        }
        (State::DatesWithoutYear, Some(time)) => time.naive_utc().to_string()[5..].into(),
        (State::Dates, Some(time)) => {
            let text = time.naive_utc().to_string();
            text.strip_suffix(" 00:00:00").unwrap_or(&text).into()
        }
        _ => value.to_string(),
    }
}
