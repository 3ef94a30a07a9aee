//! Numbers and words, with little of the standard library: its tables and searches are large.

/// What comes before and after the first `part` of a text. `part` is not empty.
pub(crate) fn split_once<'t>(text: &'t str, part: &str) -> Option<(&'t str, &'t str)> {
    let start = text.as_bytes().windows(part.len()).position(|bytes| bytes == part.as_bytes())?;
    Some((text.get(..start)?, text.get(start + part.len()..)?))
}

pub(crate) fn joined(texts: &[String], between: &str) -> String {
    Vec::from_iter(texts.iter().map(String::as_str)).join(between)
}

/// A whole number of any type, from one parser.
pub(crate) fn whole<T: TryFrom<i64>>(text: &str) -> Option<T> {
    text.parse::<i64>().ok()?.try_into().ok()
}

/// A finite number. Without the tables, one of over 15 digits or with an exponent past 22 may be
/// off in its last bits.
pub(crate) fn number(text: &str) -> Option<f64> {
    let text = text.trim();
    let value = if cfg!(feature = "lookup-tables") { text.parse().ok() } else { by_digits(text) };
    value.filter(|value| value.is_finite())
}

fn by_digits(text: &str) -> Option<f64> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (digits, power) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (mut power, mut whole, mut is_fraction) = (whole::<i32>(power)?, None, false);
    for digit in digits.bytes() {
        match digit {
            b'.' if !is_fraction => is_fraction = true,
            b'0'..=b'9' => {
                whole = Some(whole.unwrap_or(0.0) * 10.0 + f64::from(digit - b'0'));
                power = power.saturating_sub(is_fraction.into());
            }
            _ => return None,
        }
    }
    let scale: f64 = (0..power.unsigned_abs().min(400)).map(|_| 10.0).product();
    let size = if power < 0 { whole? / scale } else { whole? * scale };
    Some(if text.starts_with('-') { -size } else { size })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_give_what_the_standard_library_does() {
        for text in [
            "0",
            "-0",
            "+7",
            "0.1",
            "-.5",
            "5.",
            "1e3",
            "2.5E-7",
            "123456.789012345",
            "1e22",
            "",
            "-",
            ".",
            "e5",
            "1e",
            "1.2.3",
            "1,5",
            "--1",
            "0x10",
        ] {
            assert_eq!(by_digits(text), text.parse().ok(), "{text}");
        }
    }
}
