//! Times of day, and their zones.

pub(crate) const DAY: f64 = 86_400_000.0;

#[derive(Clone, Copy, Default)]
pub(super) struct Clock {
    /// Whole ones since midnight in UTC, so it may be negative.
    pub(super) millis: f64,
    /// Past the millisecond.
    pub(super) nanos: u32,
    /// Its zone's minutes ahead of UTC, if it names one.
    pub(super) offset: Option<i16>,
}

/// The value of `digits`, of which there are at most nine.
#[inline]
pub(super) fn value(digits: &[u8]) -> Option<u32> {
    let add = |sum, digit: &u8| digit.is_ascii_digit().then(|| sum * 10 + u32::from(digit - b'0'));
    (1..=9).contains(&digits.len()).then(|| digits.iter().try_fold(0, add))?
}

/// Splits `text` after its leading digits.
#[inline]
pub(super) fn digits(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count())
}

/// The nanoseconds that the digits after a second's decimal mark stand for.
#[inline]
pub(super) fn fraction(places: &[u8]) -> Option<u32> {
    let places = &places[..places.len().min(9)];
    Some(value(places)? * 10_u32.pow(9 - places.len() as u32))
}

/// Takes `word` off the start of `text`, in any letter case, unless more letters follow.
fn strip_word<'t>(text: &'t [u8], word: &str) -> Option<&'t [u8]> {
    let (start, rest) = text.split_at_checked(word.len())?;
    let ends = !rest.first().is_some_and(u8::is_ascii_alphabetic);
    (ends && start.eq_ignore_ascii_case(word.as_bytes())).then_some(rest)
}

/// The hours that a leading AM or PM adds, and what follows it.
pub(super) fn half_day(text: &[u8]) -> Option<(u32, &[u8])> {
    let text = text.strip_prefix("\u{202f}".as_bytes()).unwrap_or(text).trim_ascii_start();
    let halves = [("am", 0), ("pm", 12), ("a.m.", 0), ("p.m.", 12)];
    halves.into_iter().find_map(|(word, hours)| Some((hours, strip_word(text, word)?)))
}

/// The time that `text` starts with, and what follows. After a date, `101500` and `10.15.00` count.
#[inline]
pub(super) fn parse(text: &[u8]) -> Option<(Clock, &[u8])> {
    let (first, mut rest) = digits(text);
    let mut parts = [0; 3];
    let mut count = 1;
    if let 4 | 6 = first.len() {
        count = first.len() / 2;
        for (part, pair) in parts.iter_mut().zip(first.chunks(2)) {
            *part = value(pair)?;
        }
    } else {
        parts[0] = value(first)?;
        let mark = rest.first().filter(|mark| matches!(mark, b':' | b'.' | b'-'));
        while count < 3 && mark.is_some() && rest.first() == mark {
            let part;
            (part, rest) = digits(&rest[1..]);
            // Unpadded, `1:2` is a ratio, but `9:5:7` is a logger's time.
            let is_short = part.len() == 1 && (count == 2 || rest.first() == mark);
            parts[count] = value(part).filter(|_| part.len() == 2 || is_short)?;
            count += 1;
        }
    }
    let [mut hour, minute, second] = parts;
    let mut nanos = 0;
    if let (3, [b'.' | b',' | b':', after @ ..]) = (count, rest)
        && let (places @ [_, ..], after) = digits(after)
    {
        (nanos, rest) = (fraction(places)?, after);
    }
    let mut offset = None;
    if !matches!(rest, [] | [b'Z']) {
        if let Some((hours, after)) = half_day(rest) {
            (hour, rest, count) = ((hour <= 12).then_some(hour % 12 + hours)?, after, 3);
        }
        if let Some((minutes, after)) = zone(rest) {
            (offset, rest) = (Some(minutes as i16), after);
        }
    } else {
        rest = &[];
    }
    let is_valid = count > 1 && minute < 60 && second <= 60;
    (is_valid && (hour < 24 || (hour, minute, second) == (24, 0, 0))).then(|| {
        let local = f64::from((hour * 3600 + minute * 60 + second) * 1000 + nanos / 1_000_000);
        let millis = local - f64::from(offset.unwrap_or(0)) * 60e3;
        (Clock { millis, nanos: nanos % 1_000_000, offset }, rest)
    })
}

/// The minutes ahead of UTC of the zone that `text` starts with, and what follows it.
fn zone(text: &[u8]) -> Option<(i32, &[u8])> {
    #[rustfmt::skip]
    const ZONES: [(&str, i32); 29] = [
        ("Z", 0), ("UTC", 0), ("GMT", 0), ("BST", 1), ("CET", 1), ("CEST", 2), ("EET", 2),
        ("EEST", 3), ("JST", 9), ("AEST", 10), ("AEDT", 11), ("EST", -5), ("EDT", -4), ("CST", -6),
        ("CDT", -5), ("MST", -7), ("MDT", -6), ("PST", -8), ("PDT", -7), ("AKST", -9),
        ("AKDT", -8), ("HST", -10), ("WET", 0), ("WEST", 1), ("MEZ", 1), ("MESZ", 2), ("KST", 9),
        ("NZST", 12), ("NZDT", 13),
    ];
    let text = text.trim_ascii_start();
    let named = ZONES.iter().find_map(|&(name, hours)| Some((hours * 60, strip_word(text, name)?)));
    let [sign @ (b'+' | b'-'), rest @ ..] = named.map_or(text, |(_, rest)| rest) else {
        return named;
    };
    let (hours, minutes, rest) = match digits(rest) {
        (both @ [_, _, _, _], rest) => (value(&both[..2])?, value(&both[2..])?, rest),
        (hours, [b':', tens, ones, rest @ ..]) => (value(hours)?, value(&[*tens, *ones])?, rest),
        (hours, rest) => (value(hours)?, 0, rest),
    };
    let minutes = (hours <= 14 && minutes < 60).then(|| hours * 60 + minutes)? as i32;
    Some((if *sign == b'-' { -minutes } else { minutes }, without_zone_name(rest)))
}

/// Drops what repeats an offset: Java's `[Asia/Tokyo]`, or Go's `CST` or `+08` and its monotonic
/// clock, `m=+0.25`.
fn without_zone_name(text: &[u8]) -> &[u8] {
    let is_name = |word: &[u8]| match word {
        [b'[', .., b']'] | [b'm', b'=', b'+' | b'-', ..] => true,
        [b'+' | b'-', offset @ ..] => matches!(offset.len(), 2 | 4) && value(offset).is_some(),
        _ => (3..=5).contains(&word.len()) && word.iter().all(u8::is_ascii_uppercase),
    };
    let mut words = text.split(|&byte| byte == b' ').filter(|word| !word.is_empty());
    if words.all(is_name) { &[] } else { text }
}
