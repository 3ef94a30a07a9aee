//! What people and instruments write where there is no reading.

use super::name::is_among;
use super::quote::Quote;

/// Markers that, spelt just so, mean nothing else even among words.
#[rustfmt::skip]
pub(super) const MARKERS: [&str; 19] = [
    "", "NA", "N/A", "n/a", "<NA>", "NaN", "nan", "NaT", "null", "NULL", "\\N", "#N/A", "#DIV/0!",
    "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#NV",
];

/// Whether `text` is so usual a marker among numbers or dates that it needs no note.
pub(super) fn is_usual(text: &str) -> bool {
    MARKERS.iter().any(|marker| marker.eq_ignore_ascii_case(text))
        || is_among("none nil missing undefined n.a. n.d. n/d -nan +nan (null)", text)
        || text.chars().all(|mark| matches!(mark, '-' | '–' | '—' | '.' | '…' | '?'))
}

/// Whether `text` stands for a missing value among numbers or dates, however often it occurs.
pub(super) fn is_missing(text: &str) -> bool {
    // The C library of Windows: `1.#QNAN`, `-1.#IND00`, `-nan(ind)`.
    let unsigned = text.trim_start_matches(['-', '+']);
    is_usual(text)
        || is_among("unavailable unknown ovf", text)
        || ["1.#", "1,#", "nan("].iter().any(|start| unsigned.starts_with(start))
        || text.len() > 1 && text.chars().all(|mark| "-.,:*#_ ".contains(mark))
}

/// Whether `word` says that a reading failed. Unlike a marker, it may also name a column or a state.
fn is_fault(word: &str) -> bool {
    let faults = "err bad open short over under ovl ovld ol o.l -ol nc n/c lost busy wait init";
    let stems = "error fail fault invalid timeout offline overflow overload ofrange overrange underrange nodata disconnect";
    let word = word.replace([' ', '_'], "").to_lowercase();
    is_among(faults, &word) || stems.split(' ').any(|stem| word.contains(stem))
}

/// Whether `text` cannot be a slip for a number, as `1O.5` or `<0.1` may be.
pub(super) fn is_word(text: &str) -> bool {
    let letters = text.chars().take_while(|letter| letter.is_alphabetic()).count();
    let is_lookalike = text.chars().all(|letter| "OolI.,".contains(letter)) && !is_fault(text);
    let has_code = text.get(..letters).is_some_and(is_fault);
    is_missing(text)
        || text.len() <= 32 && !is_lookalike && (has_code || !text.contains(char::is_numeric))
}

/// The values that SCPI instruments send for an overload, and for no number.
pub(super) fn is_overload(value: f64) -> bool {
    value.abs() == 9.9e37 || value == 9.91e37
}

/// The few different words in a column of numbers, and how often each occurs.
#[derive(Default)]
pub(super) struct Words(Vec<(Quote, usize)>);

impl Words {
    /// A column with more different words than this is text.
    const MOST: usize = 8;

    /// Counts `text`, unless it is no word or one too many.
    pub(super) fn add(&mut self, text: &str, line: u64) -> bool {
        self.add_many(text, line, 1)
    }

    pub(super) fn add_many(&mut self, text: &str, line: u64, times: usize) -> bool {
        if let Some((_, count)) = self.0.iter_mut().find(|(word, _)| word.text == text) {
            *count += times;
        } else if self.0.len() < Self::MOST && is_word(text) {
            self.0.push((Quote { line, text: text.into() }, times));
        } else {
            return false;
        }
        true
    }

    /// The first word that is a value in its own right beside this many `readings`, as `Ace` is
    /// among cards. Readings must outnumber words that are not known to mean a fault by far.
    pub(super) fn first_value(&self, readings: usize) -> Option<&Quote> {
        let (mut faults, mut others, mut kinds) = (0, 0, 0);
        let mut unlisted = self.0.iter().filter(|(word, _)| !is_missing(&word.text));
        for (word, count) in unlisted.clone() {
            if is_fault(&word.text) {
                faults += count;
            } else {
                (others, kinds) = (others + count, kinds + 1);
            }
        }
        // A few stray letters, once, are as likely a slip.
        let is_stray = |(word, count): &&(Quote, usize)| {
            let is_small = word.text.chars().any(char::is_lowercase);
            *count == 1 && word.text.len() < 5 && is_small && !is_fault(&word.text)
        };
        if let Some((word, _)) = unlisted.clone().find(is_stray) {
            return Some(word);
        }
        let has = |state| self.0.iter().any(|(word, _)| is_among(state, &word.text));
        let has_switch = has("on") && has("off");
        let are_gaps = readings * 4 >= faults && readings >= 2 * others * kinds && !has_switch;
        unlisted.next().filter(|_| !are_gaps).map(|(word, _)| word)
    }

    /// Whether all of them mean a missing value wherever they are.
    pub(super) fn are_markers(&self) -> bool {
        self.0.iter().all(|(word, _)| is_missing(&word.text))
    }

    pub(super) fn note(&self) -> Option<String> {
        let spell = |(word, count): &(Quote, usize)| match count {
            1 => word.to_string(),
            _ => format!("{word} and {} more like it", count - 1),
        };
        let words: Vec<_> = self.0.iter().map(spell).collect();
        (!words.is_empty()).then(|| {
            format!(
                "took {} as no reading, except where the cells serve as labels",
                words.join(", ")
            )
        })
    }
}
