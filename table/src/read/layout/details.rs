//! Settings above or beside a table that say something about its columns.

use super::Hints;
use super::units::{is_unit, symbol};
use crate::read::line::{is_among, uncommented};
use crate::read::row::Row;

// Keys are in lower case, and have only their letters and digits.
const STARTS: &str = "start x0 t0 xstart tstart xorg xorigin xzero starttime timestart";
/// Steps that are in seconds unless the file says otherwise.
const TIME_STEPS: &str = "deltax increment tinc xinc xincr xincrement";
const STEPS: &str = "dt deltat timestep timeincrement timeinterval sampleinterval samplinginterval \
    sampleperiod samplingperiod";
/// These are the step of X only beside a start.
const WEAK_STEPS: &str = "step interval delta dx xstep";
const RATES: &str = "samplerate samplingrate samplefrequency samplingfrequency fs";
const X_UNITS: &str = "horizontalunits horizontalunit xunits xunit xunitlabel";
const Y_UNITS: &str = "verticalunits verticalunit yunits yunit yunitlabel";

/// A number, and its unit without a prefix.
#[derive(Clone)]
pub(super) struct Amount {
    pub(super) value: f64,
    /// What the prefix multiplies by.
    pub(super) scale: f64,
    pub(super) unit: Option<String>,
}

#[derive(Clone)]
pub(super) struct Step {
    pub(super) amount: Amount,
    pub(super) line: u64,
    pub(super) is_time: bool,
    pub(super) is_weak: bool,
}

#[derive(Clone, Default)]
pub(super) struct Details {
    pub(super) start: Option<Amount>,
    pub(super) step: Option<Step>,
    /// Empty if X is known not to be the time, and no more.
    pub(super) x_unit: Option<String>,
    /// Each Y's unit, by its column.
    pub(super) y_units: Vec<String>,
    /// What a line such as `Channels (2/8): D0, D1` lists.
    pub(super) channels: Vec<String>,
}

/// Whether a line gives the step or the rate of the samples.
pub(in crate::read) fn gives_step(text: &str) -> bool {
    let mut details = Details::default();
    details.add_text(text, 0);
    details.step.is_some_and(|step| !step.is_weak)
}

/// The key without any unit in brackets, and that unit.
pub(super) fn plain_key(key: &str) -> (String, &str) {
    let (name, unit) = key.split_once(['(', '[']).unwrap_or((key, ""));
    let letters = name.chars().filter(|letter| letter.is_alphanumeric());
    (letters.flat_map(char::to_lowercase).collect(), unit.trim_end_matches([')', ']', ' ']))
}

impl Details {
    pub(super) fn add_row(&mut self, row: &Row, hints: &Hints) {
        self.add_text(&hints.text(row), row.line);
        if is_among(Y_UNITS, &plain_key(row.cell(0)).0) {
            let unit = |cell: &str| if is_unit(cell) { symbol(cell) } else { String::new() };
            self.y_units = row.cells().map(unit).collect();
        }
    }

    pub(super) fn add_text(&mut self, text: &str, line: u64) {
        let text = uncommented(text);
        if text.matches('=').count() > 1 {
            let parts: Vec<_> = text.split('=').map(str::trim).collect();
            for pair in parts.windows(2) {
                let key = pair[0].rsplit([' ', '\t', ',', ';']).next().unwrap_or_default();
                self.add(key, pair[1], line);
            }
            return;
        }
        let before_digit = text.match_indices(' ').map(|(at, _)| at).find(|&at| {
            text[at + 1..].starts_with(|first: char| first.is_ascii_digit() || first == '-')
        });
        if let Some(end) = text.find([':', '=', ',', ';', '\t']).or(before_digit) {
            self.add(
                &text[..end],
                text[end..].trim_start_matches([':', '=', ',', ';', '\t', ' ']),
                line,
            );
        }
    }

    pub(super) fn add(&mut self, key: &str, value: &str, line: u64) {
        let (key, unit) = plain_key(key);
        let word = value.split(['\t', ',', ';']).next().unwrap_or_default().trim();
        let is = |keys| is_among(keys, &key);
        let step = |amount: Amount| {
            let is_valid = amount.value.is_normal() && (amount.value > 0.0 || is(WEAK_STEPS));
            is_valid.then(|| Step {
                amount,
                line,
                is_time: is(TIME_STEPS),
                is_weak: is(WEAK_STEPS),
            })
        };
        match amount(value, unit) {
            Some(start) if is(STARTS) => self.start = Some(start),
            Some(rate) if is(RATES) && rate.unit.as_deref().is_none_or(|unit| unit == "Hz") => {
                let value = 1.0 / (rate.value * rate.scale);
                self.step = step(Amount { value, scale: 1.0, unit: Some("s".into()) });
            }
            Some(amount) if is(TIME_STEPS) || is(STEPS) || is(RATES) => self.step = step(amount),
            Some(amount) if is(WEAK_STEPS) && self.step.is_none() => self.step = step(amount),
            None if is(X_UNITS) && is_unit(word) => {
                self.x_unit = Some(if word == "S" { "s".into() } else { symbol(word) });
            }
            None if is("xdimension") && self.x_unit.is_none() && !is_among("time", word) => {
                self.x_unit = Some(if is_among("frequency", word) { "Hz" } else { "" }.into());
            }
            _ if is("channels") => {
                self.channels = value.split([',', '\t']).map(|name| name.trim().into()).collect();
            }
            _ => {}
        }
    }

    /// The unit in a setting beside the data, if it is that of the Y.
    pub(super) fn y_unit(key: &str, value: &str) -> Option<String> {
        (is_among(Y_UNITS, &plain_key(key).0) && is_unit(value)).then(|| symbol(value))
    }
}

/// The number that `text` starts with, in the unit that follows it or else in `given`.
fn amount(text: &str, given: &str) -> Option<Amount> {
    let digit_at = |at: usize| text[at..].starts_with(|next: char| next.is_ascii_digit());
    let is_part = |(at, letter): (usize, char)| match letter {
        ',' => digit_at(at + 1) && !text[..at].contains(['.', ',']),
        'e' | 'E' => digit_at(at + 1) || text[at + 1..].starts_with(['+', '-']),
        _ => letter.is_ascii_digit() || ".+-".contains(letter),
    };
    let end = text.char_indices().find(|&pair| !is_part(pair)).map_or(text.len(), |pair| pair.0);
    let value: f64 = text[..end].replace(',', ".").parse().ok()?;
    // A date or a time of day is no amount.
    (value.is_finite() && !text[end..].starts_with([':', '/'])).then_some(())?;
    let word = text[end..].split([' ', '\t', ',', ';']).find(|word| !word.is_empty());
    let unit = symbol(word.filter(|word| word.starts_with(char::is_alphabetic)).unwrap_or(given));
    #[rustfmt::skip]
    const PREFIXES: [(&str, f64); 11] = [
        ("", 1.0), ("p", 1e-12), ("n", 1e-9), ("u", 1e-6), ("µ", 1e-6), ("μ", 1e-6), ("m", 1e-3),
        ("k", 1e3), ("K", 1e3), ("M", 1e6), ("G", 1e9),
    ];
    let metric = PREFIXES.iter().find_map(|&(prefix, scale)| match unit.strip_prefix(prefix)? {
        rest if is_among("s sec", rest) => Some((scale, "s")),
        rest if is_among("hz sa/s s/s sps samples/s", rest) => Some((scale, "Hz")),
        _ => None,
    });
    Some(match metric {
        Some((scale, unit)) => Amount { value, scale, unit: Some(unit.into()) },
        None => Amount { value, scale: 1.0, unit: is_unit(&unit).then_some(unit) },
    })
}
