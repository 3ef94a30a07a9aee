//! Which encoding some bytes are in, if they are text at all.

use chardetng::EncodingDetector;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::ReadError;

pub(super) fn named(name: &str) -> Result<&'static Encoding, ReadError> {
    let label = match name.to_ascii_lowercase().as_str() {
        "cp932" => "shift_jis".into(),
        "cp936" => "gbk".into(),
        "cp949" => "euc-kr".into(),
        "cp950" => "big5".into(),
        "latin-1" => "latin1".into(),
        other => other.replace("utf16", "utf-16"),
    };
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        let flag = "--encoding with a name such as utf-8, utf-16le, windows-1252 or shift_jis";
        ReadError::ambiguous(None, format!("there is no encoding `{name}`"), flag)
    })
}

/// Digits and separators leave every other byte of UTF-16 zero.
pub(super) fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let is_plain = |byte: u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let is_common = |low: usize| {
        let plain = head.chunks_exact(2).filter(|pair| is_plain(pair[low]) && pair[1 - low] == 0);
        plain.count() * 6 > head.len()
    };
    [UTF_16LE, UTF_16BE].into_iter().zip(0..).find(|&(_, low)| is_common(low)).map(|pair| pair.0)
}

/// A control character that neither text nor a terminal has a use for.
pub(super) fn is_odd(byte: u8) -> bool {
    byte < 32 && !byte.is_ascii_whitespace() && !matches!(byte, 26 | 27)
}

fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    bytes.split_inclusive(|byte| b"\r\n".contains(byte))
}

pub(super) fn is_binary(head: &[u8]) -> bool {
    // A run of zeros counts once.
    let odd = head.windows(2).filter(|pair| is_odd(pair[1]) && pair != &[0, 0]).count();
    // A device sends noise as it starts, and then its readings.
    let is_log = || {
        let lines = lines(head).filter(|line| line.len() > 1);
        let is_reading = |line: &&[u8]| {
            !line.iter().any(|&byte| is_odd(byte)) && line.iter().any(u8::is_ascii_digit)
        };
        let readings = lines.clone().filter(is_reading).count();
        readings > 1 && 2 * readings >= lines.count()
    };
    head.starts_with(b"%PDF-")
        || (head.first() == Some(&0) || odd > 1 + head.len() / 100) && !is_log()
}

/// None if all is ASCII, apart from lines of noise.
pub(super) fn guess(bytes: &[u8], is_last: bool) -> Option<&'static Encoding> {
    let Err(error) = str::from_utf8(bytes) else { return Some(UTF_8) };
    let is_noise = |line: &[u8]| line.iter().any(|&byte| is_odd(byte) && byte != 0);
    let clean = lines(bytes).filter(|line| !is_noise(line));
    let bytes: Vec<u8> = clean.flatten().copied().collect();
    if bytes.is_ascii() {
        return None;
    }
    // Damaged UTF-8 is to be reported: in a code page all of its letters would come out wrong.
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        bad += chunk.invalid().len();
    }
    let telling = lines(&bytes).filter(|line| !line.is_ascii());
    let valid = telling.clone().filter(|line| str::from_utf8(line).is_ok()).count();
    if good > 4 * bad || 2 * valid > telling.count() || (error.error_len().is_none() && !is_last) {
        return Some(UTF_8);
    }
    // Lone signs of units and money are too little for the detector, and nearly always Western.
    let is_sign = |byte: &u8| byte.is_ascii() || b"\x80\xa0\xa3\xb0\xb1\xb2\xb3\xb5".contains(byte);
    if bytes.iter().all(is_sign) {
        return Some(encoding_rs::WINDOWS_1252);
    }
    let mut detector = EncodingDetector::new();
    detector.feed(&bytes, is_last);
    Some(detector.guess(None, false))
}
