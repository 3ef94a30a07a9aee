//! What made-up signals are built from. Integer arithmetic makes them alike on every chip.

/// Close to a sine, between `-height` and `height`.
pub(crate) fn wave(time: u32, period: u32, height: i32) -> i32 {
    let phase = (time % period * 2048 / period) as i32;
    let arch = (phase % 1024) * (1024 - phase % 1024) / 256;
    (if phase < 1024 { arch } else { -arch }) * height / 1024
}

/// Scattered between `-height` and `height`.
pub(crate) fn noise(time: u32, height: i32) -> i32 {
    let mixed = time.wrapping_mul(0x9e37_79b9);
    let mixed = (mixed ^ (mixed >> 15)).wrapping_mul(0x85eb_ca6b) >> 16;
    mixed as i32 % (2 * height + 1) - height
}
