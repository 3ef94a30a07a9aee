use core::hash::{Hash, Hasher};

/// A hash of 32 bits, in which every bit of each word reaches every bit of the result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Fingerprint(pub u32);

impl Fingerprint {
    /// With one more word.
    // There are about a hundred calls, and a copy at each would take kilobytes.
    #[inline(never)]
    pub const fn with(self, word: u32) -> Self {
        let mixed = (self.0 ^ word).wrapping_mul(0x9e37_79b1);
        let mixed = (mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b);
        Self((mixed ^ mixed >> 13).wrapping_add(0x6b43_a9b5))
    }

    /// With a run of bytes, and its length.
    pub fn with_bytes(self, bytes: &[u8]) -> Self {
        let (words, rest) = bytes.as_chunks();
        let last = rest.iter().fold(1, |word, &byte| word << 8 | u32::from(byte));
        let start = if words.is_empty() { self } else { self.with(!(words.len() as u32)) };
        words.iter().fold(start, |print, &word| print.with(u32::from_le_bytes(word))).with(last)
    }

    /// With any other value.
    pub fn and(mut self, value: impl Hash) -> Self {
        value.hash(&mut self);
        self
    }
}

impl Hasher for Fingerprint {
    fn write(&mut self, bytes: &[u8]) {
        *self = self.with_bytes(bytes);
    }

    fn write_u8(&mut self, byte: u8) {
        self.write_u32(byte.into());
    }

    fn write_u16(&mut self, half: u16) {
        self.write_u32(half.into());
    }

    fn write_u32(&mut self, word: u32) {
        *self = self.with(word);
    }

    fn write_u64(&mut self, long: u64) {
        *self = self.with(long as u32).with((long >> 32) as u32);
    }

    fn write_usize(&mut self, size: usize) {
        if usize::BITS > 32 { self.write_u64(size as u64) } else { self.write_u32(size as u32) }
    }

    fn finish(&self) -> u64 {
        self.0.into()
    }
}
