//! A made-up signal: nothing here was measured.

use super::screen::Weather;
use crate::waves::{noise, wave};

/// The weather at every tenth minute.
pub fn weather(step: u32) -> Weather {
    let warmth = wave(step + 90, 144, 62) + wave(step, 530, 22) + wave(step, 31, 5);
    let shower = wave(step, 97, 10) + wave(step + 40, 410, 6) - 5;
    Weather {
        minute: step.wrapping_mul(10),
        outdoors: (128 + warmth + noise(step, 1)) as i16,
        indoors: (212 + wave(step + 72, 144, 11)) as i16,
        humidity: (66 - warmth / 4) as u8,
        pressure: (1012 + wave(step, 410, 9)) as u16,
        wind: (85 + wave(step, 120, 55) + wave(step, 23, 18)) as f32 / 10.0,
        rain: shower.max(0) as f32 / 40.0,
    }
}
