//! Reads characters at compile time.

/// The character that starts at byte `at`, and where the next one starts.
pub(super) const fn decode(text: &[u8], at: usize) -> (u16, usize) {
    let lead = text[at] as u16;
    match lead {
        ..0x80 => (lead, at + 1),
        0x80..0xe0 => ((lead & 31) << 6 | text[at + 1] as u16 & 63, at + 2),
        _ => (lead << 12 | (text[at + 1] as u16 & 63) << 6 | text[at + 2] as u16 & 63, at + 3),
    }
}

pub(super) const fn characters<const N: usize>(text: &str) -> [u16; N] {
    let (mut codes, mut count, mut at) = ([0; N], 0, 0);
    while count < N {
        (codes[count], at) = decode(text.as_bytes(), at);
        count += 1;
    }
    assert!(at == text.len(), "more characters than the array holds");
    codes
}

pub(super) const fn position(codes: &[u16], code: u16) -> Option<usize> {
    let mut index = 0;
    while index < codes.len() {
        if codes[index] == code {
            return Some(index);
        }
        index += 1;
    }
    None
}
