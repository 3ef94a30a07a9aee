//! Users' text as XML content.

/// One line that XML can hold: control characters are spaces, as they are in an image.
pub(super) fn printable(text: &str) -> String {
    let replace = |character: char| match character {
        '\u{fffe}' | '\u{ffff}' => char::REPLACEMENT_CHARACTER,
        _ if character.is_control() => ' ',
        _ => character,
    };
    text.chars().map(replace).collect()
}

/// For content, or for an attribute in double quotes.
pub(super) fn escaped(text: &str) -> String {
    let escape = |text: String, (plain, entity)| text.replace(plain, entity);
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;")];
    entities.into_iter().fold(printable(text), escape)
}

/// Whether a viewer would drop some of its spaces unless it is told not to.
pub(super) fn has_loose_spaces(text: &str) -> bool {
    text.starts_with(' ') || text.ends_with(' ') || text.contains("  ")
}
