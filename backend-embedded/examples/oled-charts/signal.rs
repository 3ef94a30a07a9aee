//! A made-up signal: nothing here was measured.

use crate::waves::{noise, wave};

/// The moisture of four beds that dry out and are watered in turn, and the temperature.
pub fn readings(hour: u32) -> ([i16; 4], i16) {
    let moisture = [0, 29, 11, 20].map(|start| 95 - 2 * ((hour + start) % 36) as i16);
    (moisture, (22 + wave(hour + 16, 24, 10) + noise(hour, 1)) as i16)
}
