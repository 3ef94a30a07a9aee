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
