//! A made-up signal: nothing here was measured.

use super::screen::SAMPLES;
use crate::waves::{noise, wave};

/// A triggered capture in millivolts: a tone with a harmonic, and a square wave that rings.
pub fn capture(frame: u32) -> [[i16; 2]; SAMPLES] {
    core::array::from_fn(|row| {
        let (row, seed) = (row as u32, frame.wrapping_mul(512).wrapping_add(row as u32));
        let tone = 1200 + wave(row, 100, 1100 + wave(frame, 90, 150)) + wave(row, 20, 160);
        let since_edge = (row + 30) % 50;
        let swing = 600 + wave(since_edge, 7, 420 * 6 / (6 + since_edge * since_edge / 8) as i32);
        let square = if (row + 30) % 100 < 50 { swing } else { -swing } - 1500;
        [tone + noise(seed, 20), square + noise(!seed, 12)].map(|millivolts| millivolts as i16)
    })
}
