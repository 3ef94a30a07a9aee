//! The neighbours of a position among many, in constant memory and without sorting them.

use crate::scale::Mapping;

/// An axis is cut into 32 times as many parts, which are finer than its pixels.
const WORDS: usize = if cfg!(any(target_os = "none", target_os = "espidf")) { 32 } else { 512 };
const PARTS: usize = 32 * WORDS;

pub(super) struct Neighbors {
    /// A bit for each part of the axis that holds a position.
    taken: [u32; WORDS],
    start: f32,
    /// The length of a part.
    part: f32,
    /// The nearest positions off each end, or NaN.
    outside: [f32; 2],
}

impl Neighbors {
    /// With no positions yet.
    pub(super) fn along(mapping: &Mapping) -> Self {
        let ((from, to), part) = (mapping.positions(), (mapping.length() + 1.0) / PARTS as f32);
        Self { taken: [0; WORDS], start: from.min(to) - 0.5, part, outside: [f32::NAN; 2] }
    }

    /// The part that holds a position, or else the end that it is off.
    fn find(&self, at: f32) -> Result<usize, usize> {
        let part = (at - self.start) / self.part;
        if part < 0.0 { Err(0) } else { Some(part as usize).filter(|&it| it < PARTS).ok_or(1) }
    }

    pub(super) fn add(&mut self, at: f32) {
        match self.find(at) {
            Ok(part) => self.taken[part / 32] |= 1 << (part % 32),
            Err(0) => self.outside[0] = self.outside[0].max(at),
            Err(_) => self.outside[1] = self.outside[1].min(at),
        }
    }

    fn middle(&self, part: usize) -> f32 {
        self.start + (part as f32 + 0.5) * self.part
    }

    /// The last position before a part.
    fn before(&self, end: usize) -> f32 {
        let last = (0..end.div_ceil(32)).rev().find_map(|word| {
            let beyond = (32 * word + 32).saturating_sub(end);
            Some(32 * word + (self.taken[word] & u32::MAX >> beyond).checked_ilog2()? as usize)
        });
        last.map_or(self.outside[0], |part| self.middle(part))
    }

    /// The first position from a part on.
    fn onward(&self, start: usize) -> f32 {
        let first = (start / 32..WORDS).find_map(|word| {
            let bits = self.taken[word] & u32::MAX << start.saturating_sub(32 * word);
            (bits != 0).then(|| 32 * word + bits.trailing_zeros() as usize)
        });
        first.map_or(self.outside[1], |part| self.middle(part))
    }

    /// The position before one that was added, that one as its neighbours see it, and the next.
    /// A neighbour that is not known is NaN. `None` if another lies between it and the axis.
    pub(super) fn around(&self, at: f32) -> Option<[f32; 3]> {
        match self.find(at) {
            Ok(part) => Some([self.before(part), self.middle(part), self.onward(part + 1)]),
            Err(end) if at != self.outside[end] => None,
            Err(0) => Some([f32::NAN, at, self.onward(0)]),
            Err(_) => Some([self.before(PARTS), at, f32::NAN]),
        }
    }
}
