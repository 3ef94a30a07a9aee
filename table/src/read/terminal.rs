//! What terminals and logging libraries add to a device's lines: colours, noise and times.

use std::borrow::Cow;

use super::cell::looks_like;
use super::encoding::is_odd;
use super::line::{Line, MARKS, starts_with_value};
use crate::Kind;

/// Without the escape sequences that set colours and move the cursor.
pub(super) fn without_escapes(text: &str) -> Cow<'_, str> {
    let mut parts = text.split('\x1b');
    let mut plain = Cow::Borrowed(parts.next().unwrap_or_default());
    for part in parts {
        let sequence = part.strip_prefix('[').and_then(|rest| {
            let end = rest.find(|letter| !matches!(letter, ' '..='?'))?;
            rest[end..].starts_with(|last| matches!(last, '@'..='~')).then(|| rest.split_at(end))
        });
        let plain = plain.to_mut();
        match sequence {
            Some((count, rest)) => {
                // A shell takes back its prompt before it prints a message.
                let back = if rest.starts_with('D') { count.parse().unwrap_or(1) } else { 0 };
                (0..plain.len().min(back)).for_each(|_| _ = plain.pop());
                plain.push_str(&rest[1..]);
            }
            None => plain.extend(["\x01", part]),
        }
    }
    plain
}

/// How much of a line is bytes that mean nothing.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Damage {
    None,
    /// A few, in what may be a row.
    Some,
    Noise,
}

pub(super) fn damage(line: &Line<'_>, separator: Option<char>) -> Damage {
    let text = line.text;
    let is_control = |&byte: &u8| is_odd(byte) && Some(char::from(byte)) != separator;
    let controls = text.bytes().filter(is_control).count();
    let odd = controls + line.invalid_in.map_or(0, |_| text.matches('\u{fffd}').count());
    // Words in another encoding have no control characters, and have separators between them.
    let may_be_row = starts_with_value(text) || controls == 0 && text.contains(MARKS);
    match odd {
        0 => Damage::None,
        _ if may_be_row || odd < 3 && 4 * odd < text.chars().count() => Damage::Some,
        _ => Damage::Noise,
    }
}

/// The line with which PuTTY or `script` opens a session.
pub(super) fn is_banner(text: &str) -> bool {
    text.trim_start_matches('\u{feff}').starts_with("=~=~") || text.starts_with("Script started on")
}

/// The time before a line.
#[derive(Clone, Copy)]
pub(super) struct Prefix<'t> {
    pub(super) stamp: &'t str,
    /// Empty for dates and times of day.
    pub(super) unit: &'static str,
    pub(super) rest: &'t str,
}

/// Splits `12:00:01.123 -> `, `[12:00:01.123] `, `[ 1.250] ` or `I (1250) ` off a line.
pub(super) fn prefix(text: &str) -> Option<Prefix<'_>> {
    let (stamp, unit, rest) = match text.as_bytes() {
        [b'0'..=b'9', ..] => {
            let (stamp, rest) = text.split_once('>')?;
            let stamp = stamp.strip_suffix(" -").or(stamp.strip_suffix(' '))?;
            (is_clock(stamp).then_some(stamp)?, "", rest)
        }
        [b'E' | b'W' | b'I' | b'D' | b'V', b' ', b'(', ..] => {
            let (stamp, rest) = text[3..].split_once(") ")?;
            (
                stamp,
                if is_clock(stamp) { "" } else { stamp.parse::<u64>().ok().map(|_| "ms")? },
                rest,
            )
        }
        [b'[', ..] => bracketed(&text[1..])?,
        _ => return None,
    };
    Some(Prefix { stamp, unit, rest: rest.strip_prefix(' ').unwrap_or(rest) })
}

fn bracketed(text: &str) -> Option<(&str, &'static str, &str)> {
    let (stamp, mut rest) = text.split_once(']')?;
    let stamp = stamp.trim();
    // Zephyr puts a comma between milliseconds and microseconds.
    let unit = if is_clock(stamp.split_once(',').map_or(stamp, |(start, _)| start)) {
        ""
    } else if stamp.contains('.') {
        stamp.parse::<f64>().ok().map(|_| "s")?
    } else {
        stamp.parse::<u64>().ok().filter(|_| rest.starts_with('[') || rest.starts_with(" <"))?;
        if rest.starts_with('[') { "ms" } else { "ticks" }
    };
    if !(rest.is_empty() || rest.starts_with([' ', '['])) {
        return None;
    }
    // The message's level and its place in the source.
    while let Some((_, after)) = (rest.strip_prefix('[').and_then(|tag| tag.split_once(']')))
        .or_else(|| rest.strip_prefix(" <")?.split_once('>'))
    {
        rest = after;
    }
    Some((stamp, unit, rest))
}

pub(super) fn is_clock(text: &str) -> bool {
    text.contains(':') && looks_like(text) == Some(Kind::Date)
}

/// As a cell: `00:00:01.250,300` is `00:00:01.250300`.
pub(super) fn stamp_cell(stamp: &str) -> Cow<'_, str> {
    if stamp.contains('.') && stamp.contains(',') {
        stamp.replace(',', "").into()
    } else {
        stamp.into()
    }
}
