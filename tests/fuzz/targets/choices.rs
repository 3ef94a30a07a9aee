//! Reads an input as a list of decisions, so that changing a byte changes about one of them.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use plotlet_tests::Rng;

#[rustfmt::skip]
const AWKWARD: [f64; 22] = [
    0.0, -0.0, f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, f64::MIN, f64::MIN_POSITIVE,
    5e-324, 1e-300, 1e-9, 0.1, 1.0 + f64::EPSILON, 1e9, 2_147_483_648.0, 1.7e12, 9e15, 9.3e18,
    -9.3e18, 3.4e38, 1e39, 1e300,
];

/// Past its end, every byte is 0.
pub(crate) struct Choices<'b>(pub(crate) &'b [u8]);

impl Choices<'_> {
    pub(crate) fn random(rng: &mut Rng) -> Vec<u8> {
        (0..600).map(|_| rng.u8(..)).collect()
    }

    pub(crate) fn byte(&mut self) -> u8 {
        self.0.split_off_first().copied().unwrap_or(0)
    }

    pub(crate) fn word(&mut self) -> u32 {
        u32::from_le_bytes([(); 4].map(|()| self.byte()))
    }

    pub(crate) fn below(&mut self, count: usize) -> usize {
        usize::from(self.byte()) % count
    }

    /// False once the input has run out.
    pub(crate) fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == count - 1
    }

    pub(crate) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Mostly small, but it can be any.
    pub(crate) fn number(&mut self) -> f64 {
        match self.byte() {
            small @ ..200 => f64::from(small % 25) + 1.0,
            200..215 => f64::from(self.byte().cast_signed()) / 4.0,
            215..250 => self.pick(&AWKWARD),
            _ => f64::from_bits(u64::from(self.word()) << 32 | u64::from(self.word())),
        }
    }

    /// Mostly on a small screen, but also tiny, partly off it, or far away.
    pub(crate) fn area(&mut self) -> Rectangle {
        let mut extent = || match self.byte() {
            ..200 => (self.below(12) as i32 - 3, u32::from(self.byte())),
            200..252 => (self.byte().cast_signed().into(), self.below(40) as u32),
            _ => (self.pick(&[-16_300, i32::MIN, i32::MAX - 9]), self.pick(&[9, 16_384, 16_385])),
        };
        let ((left, width), (top, height)) = (extent(), extent());
        Rectangle::new(Point::new(left, top), Size::new(width, height))
    }
}
