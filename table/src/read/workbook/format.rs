//! What a cell's number format says that its number is.

use calamine::{DataRef, ExcelDateTime, Style};

use crate::read::cell::{DAY, Native, known_unit, midnight};

#[derive(Clone, Copy, Default)]
pub(super) struct NumberFormat {
    /// A currency or a unit that it shows beside the number.
    unit: Option<&'static str>,
    /// Whether it shows a hundred times the number.
    is_percent: bool,
    has_day: bool,
    /// Whether it shows minutes and seconds alone, as a stopwatch does.
    is_stopwatch: bool,
}

impl NumberFormat {
    pub(super) fn new(style: &Style) -> Self {
        let code = style.number_format.as_ref().map_or("", |format| &format.format_code);
        let (mut symbols, mut literal) = (String::new(), String::new());
        // The first section is for positive numbers.
        let mut letters = code.chars();
        while let Some(letter) = letters.next().filter(|&letter| letter != ';') {
            match letter {
                '"' => literal.extend(letters.by_ref().take_while(|&letter| letter != '"')),
                '\\' => literal.extend(letters.next()),
                '_' | '*' => _ = letters.next(),
                '$' | '€' | '£' | '¥' => literal.push(letter),
                // A colour, a condition, or a currency and its locale: `[$€-407]`.
                '[' => {
                    let inside: String =
                        letters.by_ref().take_while(|&letter| letter != ']').collect();
                    literal
                        .extend(inside.strip_prefix('$').and_then(|rest| rest.split('-').next()));
                }
                _ => symbols.push(letter.to_ascii_lowercase()),
            }
        }
        let is_percent = symbols.contains('%');
        // A comma after the digits shows thousands, so the unit is not that of the number.
        let is_scaled = symbols.trim_end().ends_with(',');
        Self {
            unit: known_unit(literal.trim()).filter(|_| !is_scaled),
            is_percent,
            has_day: symbols.contains(['y', 'd']) || !symbols.contains(['h', 's']),
            is_stopwatch: symbols.contains('s') && !symbols.contains(['y', 'd', 'h']),
        }
    }

    /// The value of a cell that holds a number.
    pub(super) fn apply(self, value: &DataRef<'_>) -> Option<Native> {
        let number = match value {
            DataRef::Int(value) => *value as f64,
            DataRef::Float(value) => *value,
            DataRef::DateTime(time) => return Some(self.moment(time)),
            _ => return None,
        };
        Some(match self.unit {
            _ if self.is_percent => Native::Percent(number),
            Some(unit) => Native::Quantity(number, unit),
            None => Native::Number(number),
        })
    }

    /// A cell that is formatted as a date, a time of day or a duration.
    fn moment(self, time: &ExcelDateTime) -> Native {
        /// The first day of the year 10000.
        const END: f64 = 2_958_466.0;
        let days = time.as_f64();
        if time.is_duration() || self.is_stopwatch && days < 1.0 / 24.0 {
            return Native::Duration((days * DAY).round());
        }
        // Times that were filled down past midnight are in the first days of 1900.
        if (0.0..if self.has_day { 1.0 } else { 366.0 }).contains(&days) {
            return Native::Time((days * DAY).round());
        }
        let date = (1.0..END).contains(&days).then(|| {
            let (year, month, day, hour, minute, second, milli) = time.to_ymd_hms_milli();
            let seconds = f64::from(hour) * 3600.0 + f64::from(minute) * 60.0 + f64::from(second);
            Some(
                midnight(year.into(), month.into(), day.into())? + seconds * 1e3 + f64::from(milli),
            )
        });
        date.flatten().map_or(Native::Number(days), Native::Date)
    }
}
