//! A made-up signal: nothing here was measured.

use crate::waves::noise;

/// CO2 in parts per million, in a room that is aired every 70 minutes.
pub fn carbon_dioxide(minute: u32) -> u16 {
    let since = (minute % 70) as i32;
    let rise = if since < 58 { since * (150 - since) / 8 } else { (70 - since).pow(2) * 667 / 144 };
    (580 + rise + noise(minute, 8)) as u16
}
