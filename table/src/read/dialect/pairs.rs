//! The labels and values in a line such as `Temp: 21.5 C, Hum: 48%`.

use crate::read::layout::is_unit;
use crate::read::line::{MARKS, is_among};
use crate::read::terminal::is_clock;

/// The longest line that is searched for labels.
const LONGEST: usize = 1 << 13;
const LEVELS: &str = "trace debug info warn warning";
/// What is between pairs, apart from the marks.
const GAPS: [char; 5] = [' ', '{', '}', '(', ')'];

#[derive(Clone, Copy, Default)]
pub(super) struct Pair<'t> {
    /// That of the pair before, for a value that has none of its own.
    pub(super) label: &'t str,
    pub(super) value: &'t str,
    pub(super) unit: &'t str,
    pub(super) is_number: bool,
    pub(super) is_bare: bool,
}

#[derive(Default)]
pub(super) struct Pairs<'t> {
    /// What the labels belong to, as in `gyro: x=1 y=2`.
    pub(super) group: &'t str,
    pub(super) time: &'t str,
    pub(super) pairs: Vec<Pair<'t>>,
}

fn is_gap(letter: char) -> bool {
    MARKS.contains(&letter) || GAPS.contains(&letter)
}

/// Up to the next gap, and the rest.
fn word(text: &str) -> (&str, &str) {
    text.split_at(text.find(is_gap).unwrap_or(text.len()))
}

/// Up to the next mark.
fn part(text: &str) -> &str {
    &text[..text.find(MARKS).unwrap_or(text.len())]
}

/// A date with its time, or a time alone, and the rest.
fn clock(text: &str) -> Option<(&str, &str)> {
    text.starts_with(|first: char| first.is_ascii_digit()).then_some(())?;
    let (first, rest) = word(text);
    let two = rest.strip_prefix(' ').map(|rest| first.len() + 1 + word(rest).0.len());
    // Python's logging has a comma before the milliseconds.
    let with_millis = two.filter(|&end| {
        matches!(text.as_bytes()[end..], [b',', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', b' ', ..])
    });
    let ends = [with_millis.map(|end| end + 4), two, Some(first.len())];
    ends.into_iter().flatten().map(|end| text.split_at(end)).find(|(time, _)| is_clock(time))
}

/// The number that `text` starts with, its unit, and the rest.
fn quantity(text: &str, has_comma: bool) -> Option<(&str, &str, &str)> {
    let (first, rest) = word(text);
    let (value, rest) = if is_among("nan -nan inf -inf ovf", first) {
        (first, rest)
    } else {
        number(text, has_comma)?
    };
    let (suffix, after) = word(rest);
    if suffix.contains([':', '=']) {
        return suffix.starts_with(char::is_alphabetic).then_some((value, "", rest));
    }
    if !suffix.is_empty() {
        let is_code =
            suffix.contains(|letter: char| letter.is_ascii_digit()) && !suffix.contains(['^', '/']);
        let is_hexadecimal = value == "0" && suffix.starts_with('x');
        let is_unit = !(is_code || is_hexadecimal || suffix.starts_with(['/', '.', '-']));
        // InfluxDB marks whole numbers so.
        return is_unit.then_some((
            value,
            if matches!(suffix, "i" | "u" | "\"") { "" } else { suffix },
            after,
        ));
    }
    let (next, after) = word(rest.trim_start_matches(' '));
    let is_last = part(after).trim().is_empty();
    let is_label = next.contains([':', '=']) || after.trim_start().starts_with([':', '=']);
    let is_word = next.starts_with(|first: char| !first.is_ascii_digit() && !"+-.".contains(first));
    let has_unit = is_word && !is_label && (is_last || is_unit(next.trim_start_matches('*')));
    Some(if has_unit { (value, next, after) } else { (value, "", rest) })
}

fn number(text: &str, has_comma: bool) -> Option<(&str, &str)> {
    let digits = |from: usize| from + text[from..].bytes().take_while(u8::is_ascii_digit).count();
    let signed = |from: usize| from + usize::from(text[from..].starts_with(['+', '-']));
    let mut end = digits(signed(0));
    if text[end..].starts_with('.') {
        end = digits(end + 1);
    } else if text[end..].starts_with(',') && digits(end + 1) > end + 1 {
        // A unit after it shows `21,5` to be one number.
        let next = word(text[digits(end + 1)..].trim_start_matches(' ')).0;
        end = if has_comma || is_unit(next) && next != "-" { digits(end + 1) } else { end };
    }
    text[..end].contains(|letter: char| letter.is_ascii_digit()).then_some(())?;
    if text[end..].starts_with(['e', 'E']) && digits(signed(end + 1)) > signed(end + 1) {
        end = digits(signed(end + 1));
    }
    Some(text.split_at(end))
}

/// The label that `text` starts with, and what follows its `:` or `=`.
fn label(text: &str) -> Option<(&str, &str)> {
    let end = part(text).find([':', '='])?;
    let (name, rest) = (text[..end].trim_matches([' ', '"', '\'', '-', '>']), &text[end + 1..]);
    // `John 3:16` and `Mon 10:30` have none.
    let last = name.rsplit(' ').next().unwrap_or_default();
    let is_digit = |letter: char| letter.is_ascii_digit();
    let is_time = last.starts_with(is_digit)
        && last.ends_with(is_digit)
        && rest.starts_with(is_digit)
        && text[end..].starts_with(':');
    let is_label =
        name.contains(char::is_alphabetic) && name.len() <= 60 && name.split(' ').count() <= 6;
    (is_label && !is_time).then_some((name, rest))
}

/// None unless the line is mostly labelled values, of which some are numbers. With `has_comma`,
/// `21,5` is one of them.
pub(super) fn parse(text: &str, has_comma: bool) -> Option<Pairs<'_>> {
    (text.len() <= LONGEST && text.contains([':', '='])).then_some(())?;
    let (mut found, mut rest, mut strays) = (Pairs::default(), text.trim(), 0);
    let has_comma = has_comma || text.contains(';');
    if let Some((time, after)) = clock(rest) {
        (found.time, rest) = (time, after.trim_start_matches(is_gap));
    }
    let (first, after) = word(rest);
    if is_among(LEVELS, first.trim_matches(['[', ']', ':'])) && after.contains([':', '=']) {
        rest = after;
    }
    loop {
        rest = rest.trim_start_matches(is_gap);
        if rest.is_empty() {
            break;
        }
        let bare = quantity(rest, has_comma).filter(|(_, unit, after)| {
            unit.is_empty() && !after.starts_with(char::is_alphabetic)
                || unit.starts_with(['°', '*', '%'])
                || !part(rest).contains([':', '='])
        });
        if let Some((value, unit, after)) = bare {
            let label = found.pairs.last().map_or("", |pair| pair.label);
            found.pairs.push(Pair { label, value, unit, is_number: true, is_bare: true });
            rest = after;
        } else if let Some((label, after)) = label(rest) {
            rest = found.take_value(label, after, has_comma);
        } else {
            strays += part(rest).split_whitespace().count();
            if found.pairs.is_empty() && found.group.is_empty() {
                found.group = part(rest).trim();
            }
            rest = &rest[part(rest).len()..];
        }
    }
    let numbers = found.pairs.iter().filter(|pair| pair.is_number && !pair.is_bare).count();
    // A boot loader lists addresses, line after line.
    let has_address =
        found.pairs.iter().any(|pair| pair.value.starts_with("0x") && pair.value.len() == 10);
    (numbers > 0 && strays <= numbers && !(has_address && numbers == 1)).then(|| found.tidy())
}

impl Pair<'_> {
    /// Its value times ten to a `power`. An exponent keeps the digits and the decimal mark.
    pub(super) fn scaled(&self, power: i32) -> String {
        if power == 0 || !self.value.contains(|letter: char| letter.is_ascii_digit()) {
            return self.value.into();
        }
        let (digits, exponent) = self.value.split_once(['e', 'E']).unwrap_or((self.value, "0"));
        let spell = |exponent: i32| format!("{digits}e{}", exponent.saturating_add(power));
        exponent.parse().map_or_else(|_| self.value.into(), spell)
    }
}

impl<'t> Pairs<'t> {
    /// Takes what follows a label, and returns the rest.
    fn take_value(&mut self, label: &'t str, after: &'t str, has_comma: bool) -> &'t str {
        let text = after.trim_start_matches([' ', '\t']);
        let listed = text.strip_prefix(['[', '(']).filter(|list| number(list, false).is_some());
        let mut pair = Pair { label, ..Pair::default() };
        let rest;
        if let Some((time, after)) = clock(text) {
            (pair.value, rest) = (time, after);
        } else if let Some((value, unit, after)) = quantity(listed.unwrap_or(text), has_comma) {
            (pair.value, pair.unit, pair.is_number, rest) = (value, unit, true, after);
        } else if let Some((value, after)) =
            text.strip_prefix('"').and_then(|text| text.split_once('"'))
        {
            (pair.value, rest) = (value, after);
        } else if part(text).contains([':', '=']) {
            let (first, later) = word(text);
            let is_state = first.len() > 1
                && !first.contains([':', '='])
                && !first.contains(char::is_lowercase);
            if self.pairs.is_empty() && text.len() < after.len() && !is_state {
                self.group = label;
                return text;
            }
            (pair.value, rest) =
                if first.ends_with([':', '=']) { ("", text) } else { (first, later) };
        } else {
            (pair.value, rest) = (part(text).trim(), &text[part(text).len()..]);
        }
        self.pairs.push(pair);
        rest
    }

    fn tidy(mut self) -> Self {
        for pair in &mut self.pairs {
            pair.unit = match pair.unit.trim_end_matches([']', '.']) {
                "*C" => "°C",
                "*F" => "°F",
                unit => unit,
            };
        }
        // InfluxDB's line protocol ends with the time.
        if let Some(time) = self.pairs.pop_if(|last| {
            last.is_bare && last.value.len() >= 10 && last.value.parse::<u64>().is_ok()
        }) {
            self.time = time.value;
        }
        // In `Accel X: 1, Y: 2`, the first word is for both.
        if let [first, second, ..] = &mut self.pairs[..]
            && let Some((group, axis)) = first.label.rsplit_once(' ')
            && axis.len() == 1
            && second.label.len() == 1
        {
            (self.group, first.label) = (group, axis);
        }
        self
    }
}

/// Teleplot's `>name:value§unit|flags`, where points may be `time:value`, with `;` between them.
pub(super) fn parse_points(text: &str) -> Option<Vec<Pairs<'_>>> {
    let (label, rest) = text.strip_prefix('>')?.split_once(':')?;
    let (rest, flags) = rest.split_once('|').unwrap_or((rest, ""));
    let (points, unit) = rest.split_once('§').unwrap_or((rest, ""));
    // After a comma comes the name of a widget.
    let label = label.split(',').next().map(str::trim).filter(|label| !label.is_empty())?;
    let is_number = |part: &str| quantity(part, false).is_some_and(|found| found.0 == part);
    let pair = |label, value| Pair {
        label,
        value: str::trim(value),
        unit: unit.trim(),
        is_number: true,
        is_bare: false,
    };
    let read = |text| {
        str::split(text, ':').map(str::trim).all(is_number).then_some(())?;
        let (group, time, pairs) =
            match (&Vec::from_iter(str::split(text, ':'))[..], flags.contains("xy")) {
                (&[value], false) => ("", "", vec![pair(label, value)]),
                (&[time, value], false) => ("", time, vec![pair(label, value)]),
                (&[x, y], true) => (label, "", vec![pair("x", x), pair("y", y)]),
                (&[x, y, time], true) => (label, time, vec![pair("x", x), pair("y", y)]),
                _ => return None,
            };
        Some(Pairs { group, time, pairs })
    };
    points
        .split(';')
        .filter(|point| !point.trim().is_empty())
        .map(read)
        .collect::<Option<Vec<_>>>()
        .filter(|points| !points.is_empty())
}
