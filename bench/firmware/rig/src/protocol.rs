//! What the firmware and the host agree on. Both compile this file.
//!
//! The firmware's output is a run of records. Each is a tag and its fields, all little-endian `u32`.

/// Frames that are drawn before the means are taken.
pub const WARM_UP: u32 = 240;

/// A write of commands: a length, and then that many bytes.
pub const COMMAND: u32 = 1;
/// A write of data: a length, and then that many bytes.
pub const DATA: u32 = 2;
/// A sample has been drawn.
pub const FRAME: u32 = 3;
/// Where the program was at a timer interrupt: an address.
pub const PROGRAM_COUNTER: u32 = 4;
/// The last record: the frames after the warm-up, the stack's peak and the heap's peak. Then, for
/// each of timer ticks, bus bytes and writes: the low and the high word of those frames' sum, and
/// the most of any frame after the first.
pub const REPORT: u32 = 5;
