//! Made-up signals: nothing here was measured. Integer arithmetic makes them alike on every chip.

use super::{oscilloscope::SAMPLES, process::Plant, weather_station::Weather};

/// Close to a sine, between `-height` and `height`.
fn wave(time: u32, period: u32, height: i32) -> i32 {
    let phase = (time % period * 2048 / period) as i32;
    let arch = (phase % 1024) * (1024 - phase % 1024) / 256;
    (if phase < 1024 { arch } else { -arch }) * height / 1024
}

/// Scattered between `-height` and `height`.
fn noise(time: u32, height: i32) -> i32 {
    let mixed = time.wrapping_mul(0x9e37_79b9);
    let mixed = (mixed ^ (mixed >> 15)).wrapping_mul(0x85eb_ca6b) >> 16;
    mixed as i32 % (2 * height + 1) - height
}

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

/// CO2 in parts per million, in a room that is aired every 70 minutes.
pub fn carbon_dioxide(minute: u32) -> u16 {
    let since = (minute % 70) as i32;
    let rise = if since < 58 { since * (150 - since) / 8 } else { (70 - since).pow(2) * 667 / 144 };
    (580 + rise + noise(minute, 8)) as u16
}

/// The kilowatt-hours that a roof makes and a house uses in an hour.
pub fn solar(hour: u32) -> (f32, f32) {
    let sun = wave(hour + 25 - hour / 24 * 24, 30, 36).max(0) * (92 + noise(hour, 10)) / 100;
    let meal = |at: u32, height: i32| height / (1 + (hour % 24).abs_diff(at).pow(2) as i32);
    (sun as f32 / 10.0, (4 + meal(7, 13) + meal(12, 6) + meal(19, 23)) as f32 / 10.0)
}

/// A tank at 25 frames a second, which fills slowly and drains fast.
pub fn plant(frame: u32) -> Plant {
    let (phase, millis) = (frame % 100, frame.wrapping_mul(40));
    let is_filling = phase < 66;
    let level = 18 + if is_filling { phase } else { (100 - phase) * 66 / 34 };
    Plant { millis, level: level as u8, is_filling }
}
