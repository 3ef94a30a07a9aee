//! What the firmware and the host agree on. Both compile this file.
//!
//! The firmware's output is a run of records. Each is a tag and its fields, all little-endian `u32`.

/// The panel's width in pixels.
pub const WIDTH: u32 = 320;
/// The panel's height in pixels.
pub const HEIGHT: u32 = 240;
/// Samples that fill the chart before measuring starts.
pub const WARM_UP: u32 = 240;

/// Opens a window: x, y, width, height.
pub const WINDOW: u32 = 1;
/// Fills the window: a colour.
pub const FILL: u32 = 2;
/// The window's next pixel: a colour.
pub const PIXEL: u32 = 3;
/// All the window's pixels follow, as little-endian `u16`.
pub const BUFFER: u32 = 4;
/// A sample has been drawn.
pub const FRAME: u32 = 5;
/// Where the program was at a timer interrupt: an address.
pub const PROGRAM_COUNTER: u32 = 6;
/// The last record: frames measured, their timer ticks, the slowest one's ticks, their bus bytes,
/// the stack's peak and the heap's peak.
pub const REPORT: u32 = 7;
/// Sets the columns that do not scroll: how many on the left, how many on the right.
pub const SCROLL_AREA: u32 = 8;
/// Scrolls: the column of memory that shows first after the fixed ones.
pub const SCROLL_OFFSET: u32 = 9;

/// Sample number `index` of white noise, spread evenly over ±400 and the same in every run.
pub fn noise(index: u32) -> i16 {
    const SEED: u32 = 1;
    let stir = |bits: u32| (bits ^ bits >> 15).wrapping_mul(0x9e37_79b1);
    let bits = stir(stir(stir(index.wrapping_add(SEED))));
    (((bits >> 16) * 801) >> 16) as i16 - 400
}
