//! A made-up signal: nothing here was measured.

use crate::waves::{noise, wave};

/// The kilowatt-hours that a roof makes and a house uses in an hour.
pub fn solar(hour: u32) -> (f32, f32) {
    let sun = wave(hour + 25 - hour / 24 * 24, 30, 36).max(0) * (92 + noise(hour, 10)) / 100;
    let meal = |at: u32, height: i32| height / (1 + (hour % 24).abs_diff(at).pow(2) as i32);
    (sun as f32 / 10.0, (4 + meal(7, 13) + meal(12, 6) + meal(19, 23)) as f32 / 10.0)
}
