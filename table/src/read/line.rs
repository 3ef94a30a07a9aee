//! A line of text, and what can be told from it alone.

use super::cell::looks_like;
use super::row::has_comment_mark;
use crate::Kind;

/// What separates cells, apart from spaces.
pub(super) const MARKS: [char; 4] = ['\t', ';', '|', ','];

#[derive(Clone, Copy, Default)]
pub(super) struct Line<'t> {
    /// From 1.
    pub(super) number: u64,
    pub(super) text: &'t str,
    /// The time that a terminal or a logging library put before it.
    pub(super) stamp: &'t str,
    /// Whether the input ended before the line did.
    pub(super) is_unended: bool,
    /// Whether it may have control characters or invalid bytes.
    pub(super) is_suspect: bool,
    /// The encoding, if `U+FFFD` may stand for bytes that are not valid in it.
    pub(super) invalid_in: Option<&'static str>,
}

/// Whether it is a number or a date.
pub(super) fn is_value(cell: &str) -> bool {
    matches!(looks_like(cell), Some(Kind::Number | Kind::Date))
}

/// Whether `word`, in any letter case, is one of `words`, which have spaces between them.
pub(super) fn is_among(words: &str, word: &str) -> bool {
    let lower = (!word.is_ascii()).then(|| word.to_lowercase());
    words.split(' ').any(|known| known.eq_ignore_ascii_case(lower.as_deref().unwrap_or(word)))
}

/// The likeliest separator of this line alone, and how often it occurs.
pub(super) fn shape(text: &str) -> (char, usize) {
    match MARKS.into_iter().find(|&mark| text.contains(mark)) {
        Some(mark) => (mark, text.matches(mark).count()),
        None => (' ', text.split_whitespace().count().saturating_sub(1)),
    }
}

/// The first cells that are not empty, by that separator.
pub(super) fn rough_cells(text: &str) -> impl Iterator<Item = &str> + Clone {
    let cells = text.split(shape(text).0).map(|cell| cell.trim_matches([' ', '"', '\u{feff}']));
    cells.filter(|cell| !cell.is_empty()).take(50)
}

pub(super) fn starts_with_value(text: &str) -> bool {
    rough_cells(text).find_map(looks_like).is_some_and(|kind| kind != Kind::Text)
}

/// `; ` starts a comment too, unless it separates cells.
pub(super) fn is_comment(text: &str) -> bool {
    has_comment_mark(text) && !(text.starts_with(';') && text[1..].contains(';'))
}

/// Without its comment mark.
pub(super) fn uncommented(text: &str) -> &str {
    text.trim_start_matches(['#', '/', '%', '!', ';', '*', ' ', '\t']).trim_end()
}

/// A line drawn across the page.
pub(super) fn is_rule(text: &str) -> bool {
    text.trim().len() > 2 && text.chars().all(|letter| "-=:+_| \t".contains(letter))
}

/// What firmware prints as it starts.
pub(super) fn is_greeting(text: &str) -> bool {
    const WORDS: &str = "boot booting booted ready starting started setup init initializing \
        initialising initialized initialised hello connected connecting calibrating";
    let mut words = text.split(|letter: char| !letter.is_alphanumeric());
    !text.contains(MARKS)
        && (text.trim_end().ends_with("...")
            || words.clone().count() <= 5 && words.any(|word| is_among(WORDS, word)))
}
