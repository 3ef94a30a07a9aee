//! The words in dates.

use chrono::{DateTime, Datelike, Month};

/// Whether `word` is `name`, or three or more of its first letters.
fn abbreviates(word: &str, name: &str) -> bool {
    let mut name = name.chars();
    word.len() >= 3 && word.chars().flat_map(char::to_lowercase).all(|at| name.next() == Some(at))
}

/// The month in English, German, French, Spanish, Italian, Portuguese or Dutch.
pub(super) fn month(word: &str) -> Option<u32> {
    const MONTHS: [&[&str]; 12] = [
        &["january", "janvier", "enero", "gennaio", "janeiro", "januari"],
        &["february", "février", "febrero", "febbraio", "fevereiro", "februari"],
        &["march", "märz", "mrz", "mars", "marzo", "março", "maart", "mrt"],
        &["april", "avril", "abril", "aprile"],
        &["mayo", "maio", "maggio", "mei"],
        &["june", "junio", "juin", "giugno", "junho"],
        &["july", "julio", "juillet", "luglio", "julho"],
        &["augustus", "août", "agosto"],
        &["september", "septembre", "septiembre", "settembre", "setembro"],
        &["october", "oktober", "octobre", "octubre", "ottobre", "outubro"],
        &["november", "novembre", "noviembre", "novembro"],
        &["december", "dezember", "décembre", "diciembre", "dicembre", "dezembro"],
    ];
    let index = MONTHS.iter().position(|names| names.iter().any(|name| abbreviates(word, name)))?;
    Some(index as u32 + 1)
}

pub(super) fn is_filler(word: &str) -> bool {
    const DAYS: [&str; 7] =
        ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
    const SMALL: [&str; 10] = ["t", "m", "st", "nd", "rd", "th", "of", "at", "the", "de"];
    SMALL.iter().any(|small| small.eq_ignore_ascii_case(word))
        || DAYS.iter().any(|day| abbreviates(word, day))
}

/// `31 December`, for milliseconds since 1970.
pub(super) fn day_and_month(millis: f64) -> String {
    let date = DateTime::from_timestamp_millis(millis as i64).unwrap_or_default();
    format!(
        "{} {}",
        date.day(),
        Month::try_from(date.month() as u8).map_or("", |month| month.name())
    )
}
