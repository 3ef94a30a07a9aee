//! A made-up signal: nothing here was measured.

use super::screen::Plant;

/// A tank at 25 frames a second, which fills slowly and drains fast.
pub fn plant(frame: u32) -> Plant {
    let (phase, millis) = (frame % 100, frame.wrapping_mul(40));
    let is_filling = phase < 66;
    let level = 18 + if is_filling { phase } else { (100 - phase) * 66 / 34 };
    Plant { millis, level: level as u8, is_filling }
}
