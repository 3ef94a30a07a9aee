//! Numbers as people write them.

use super::DecimalMark::{self, Comma, Point};

/// An `f64` holds every whole number up to this.
const EXACT: u64 = 1 << 53;

#[derive(Clone, Copy, Default)]
pub(super) struct Number {
    pub(super) value: f64,
    /// The decimal mark that this spelling proves.
    pub(super) proves: Option<DecimalMark>,
    /// The mark in a number like `1,234`. `value` takes it for a thousands mark.
    pub(super) doubt: Option<DecimalMark>,
    /// A currency or percent sign.
    pub(super) sign: Option<&'static str>,
    /// Whether it is digits with a leading zero, as a postcode is. `07` is a month or an hour.
    pub(super) is_code: bool,
    pub(super) is_rounded: bool,
    /// Whether parentheses made it negative.
    pub(super) is_bracketed: bool,
    /// What was written less `value`, if it has the size of an epoch time and digits to spare.
    pub(super) excess: Option<f32>,
}

/// Reads trimmed `text`, with the decimal `mark` if that is known.
#[inline]
pub(super) fn parse(text: &str, mark: Option<DecimalMark>) -> Option<Number> {
    plain(text.as_bytes(), mark).or_else(|| long_whole(text)).or_else(|| decorated(text, mark))
}

/// More digits than [`plain`] takes, as a log's microseconds or nanoseconds have.
fn long_whole(text: &str) -> Option<Number> {
    let whole: i64 = text.parse().ok().filter(|_| matches!(text.as_bytes(), [b'1'..=b'9', ..]))?;
    let value = whole as f64;
    let excess = Some((i128::from(whole) - i128::from(value as u64)) as f32);
    Some(Number { value, excess, is_rounded: value >= EXACT as f64, ..Number::default() })
}

/// Up to 15 digits and one mark, which one exact division turns into the nearest `f64`.
#[inline]
pub(super) fn plain(text: &[u8], known: Option<DecimalMark>) -> Option<Number> {
    const TENS: [f64; 16] =
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
    let digits = text.strip_prefix(b"-").unwrap_or(text);
    if digits.len() > 15 || !digits.first()?.is_ascii_digit() {
        return None;
    }
    let (mut whole, mut found) = (0_i64, None);
    for (at, &byte) in digits.iter().enumerate() {
        match byte {
            b'0'..=b'9' => whole = whole * 10 + i64::from(byte - b'0'),
            b'.' if found.is_none() => found = Some((at, Point)),
            b',' if found.is_none() => found = Some((at, Comma)),
            _ => return None,
        }
    }
    let is_negative = digits.len() < text.len();
    let value = if is_negative { -whole } else { whole } as f64;
    let mut number = Number { value, ..Number::default() };
    let Some((at, mark)) = found else {
        number.is_code = !is_negative && digits.len() > 2 && digits[0] == b'0';
        return Some(number);
    };
    let places = digits.len() - at - 1;
    let could_group = places == 3 && at <= 3 && digits[0] != b'0';
    match known {
        Some(known) if known != mark => return could_group.then_some(number),
        None if could_group => number.doubt = Some(mark),
        _ => (number.value, number.proves) = (value / TENS[places], Some(mark)),
    }
    Some(number)
}

fn decorated(text: &str, known: Option<DecimalMark>) -> Option<Number> {
    // East Asian keyboards type a full-width copy of ASCII.
    let narrow =
        |wide: char| matches!(wide, '！'..='～').then(|| char::from((wide as u32 - 0xfee0) as u8));
    if text.chars().any(|letter| narrow(letter).is_some()) {
        let text: String = text.chars().map(|letter| narrow(letter).unwrap_or(letter)).collect();
        return parse(&text, known);
    }
    let (body, is_negative, sign) = undress(text)?;
    let mut number = if ["inf", "infinity", "∞"].iter().any(|word| word.eq_ignore_ascii_case(body))
    {
        Number { value: f64::INFINITY, ..Number::default() }
    } else if !body.starts_with(|first: char| first.is_ascii_digit() || ".,".contains(first)) {
        return None;
    } else {
        plain(body.as_bytes(), known).or_else(|| grouped(body, known))?
    };
    number.is_code &= body.len() == text.len();
    number.sign = sign;
    if is_negative {
        number.value = -number.value;
        number.excess = number.excess.map(|excess| -excess);
        number.is_bracketed = text.ends_with(')');
    }
    Some(number)
}

/// Takes off a plus, a minus or accounting parentheses, and a currency or percent sign.
fn undress(mut text: &str) -> Option<(&str, bool, Option<&'static str>)> {
    #[rustfmt::skip]
    const SIGNS: [&str; 26] = [
        "%", "‰", "US$", "R$", "A$", "C$", "$", "€", "£", "¥", "￥", "₹", "₩", "₽", "₺", "₪", "₫",
        "฿", "¢", "zł", "Kč", "kr", "CHF", "EUR", "USD", "GBP",
    ];
    let (mut is_negative, mut sign) = (None, None);
    loop {
        let is_digit = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_digit);
        if is_digit(text.as_bytes().first()) && is_digit(text.as_bytes().last()) {
            break;
        }
        let negated = (text.strip_prefix(['-', '−', '–']))
            .or_else(|| text.strip_suffix('-').filter(|rest| rest.contains(['.', ','])))
            .or_else(|| text.strip_prefix('(')?.strip_suffix(')'));
        let without = |sign: &'static str| {
            // `EUR27` is a name.
            let is_word = sign.ends_with(char::is_alphabetic);
            let after = text.strip_prefix(sign);
            let after = after.filter(|rest| !is_word || rest.starts_with(char::is_whitespace));
            Some((after.or_else(|| text.strip_suffix(sign))?, sign))
        };
        if let Some(rest) = negated.or_else(|| text.strip_prefix('+')) {
            is_negative.replace(negated.is_some()).is_none().then_some(())?;
            text = rest.trim();
        } else if let Some((rest, found)) = SIGNS.into_iter().find_map(without) {
            sign.replace(found).is_none().then_some(())?;
            text = rest.trim();
        } else {
            break;
        }
    }
    Some((text, is_negative == Some(true), sign))
}

/// An unsigned number with any of thousands marks, an exponent and many digits.
fn grouped(text: &str, known: Option<DecimalMark>) -> Option<Number> {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let read = |mark: DecimalMark| {
        let (decimal, other) = if mark == Point { ('.', ',') } else { (',', '.') };
        let value = match text.parse() {
            Ok(value) if mark == Point => value,
            _ => {
                let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
                let (whole, fraction) = digits.split_once(decimal).unwrap_or((digits, ""));
                (is_digits(fraction) && (is_digits(whole) || is_grouped(whole, other)))
                    .then_some(())?;
                let mut clean: String = whole.chars().filter(char::is_ascii_digit).collect();
                clean.extend([".", fraction, "e", &exponent.replace('−', "-")]);
                clean.parse().ok()?
            }
        };
        let proves = text.contains(['.', ',']).then_some(mark);
        let is_whole = !text.contains([decimal, 'e', 'E']);
        let is_rounded = is_whole && value >= EXACT as f64;
        let is_code = text.starts_with('0') && is_digits(text);
        let excess = excess(text, value, decimal);
        Some(Number { value, proves, is_rounded, is_code, excess, ..Number::default() })
    };
    known.map_or_else(|| read(Point).or_else(|| read(Comma)), read)
}

/// What unsigned `text` has that `value`, its nearest `f64`, lacks.
pub(super) fn excess(text: &str, value: f64, decimal: char) -> Option<f32> {
    (text.len() > 15 && (1e8..1e19).contains(&value)).then_some(())?;
    let (whole, places) = text.split_once(decimal).unwrap_or((text, "0"));
    let whole = whole.parse::<u64>().ok()?.wrapping_sub(value as u64) as i64;
    places.bytes().all(|byte| byte.is_ascii_digit()).then_some(())?;
    let fraction = f64::from(super::clock::fraction(places.as_bytes())?) / 1e9;
    Some((whole as f64 + (fraction - value.fract())) as f32)
}

/// Whether `whole` is digits in threes, or in the Indian way, with one kind of mark between them.
fn is_grouped(whole: &str, punctuation: char) -> bool {
    const MARKS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
    let Some(mark) = whole.chars().find(|mark| !mark.is_ascii_digit()) else { return false };
    let mut groups = whole.split(mark).map(str::len);
    let (first, last) = (groups.next().unwrap_or(0), groups.next_back());
    (mark == punctuation || MARKS.contains(&mark))
        && whole.chars().all(|each| each == mark || each.is_ascii_digit())
        && !whole.starts_with('0')
        && last == Some(3)
        && ((1..=3).contains(&first) && groups.clone().all(|length| length == 3)
            || mark == ',' && (1..=2).contains(&first) && groups.all(|length| length == 2))
}
