//! Plays a signal through any chart library under QEMU and reports what it cost.
//!
//! The plain build is the one measured. The `capture` and `profile` features stream more to the
//! host, which spoils the figures of that build.
#![no_std]

mod bus;
mod clock;
mod host;
mod panel;
pub mod protocol;
mod signal;
mod stack;

pub use bus::{DataPin, Spi};
pub use panel::{BUFFER_BYTES, Panel, connect};

use clock::Clock;
use protocol::{FRAME, REPORT, WARM_UP};
use signal::Signal;

/// Calls `step` with each sample's number and values, and measures the calls. An error ends the
/// run as a failure.
pub fn play<const SIGNALS: usize, E>(
    mut step: impl FnMut(u32, [i16; SIGNALS]) -> Result<(), E>,
) -> Report {
    let signal = Signal::new();
    let mut clock = Clock::start();
    let mut report = Report::default();
    for index in 0..signal.len() {
        if index == WARM_UP {
            clock.start_sampling();
        }
        if step(index, signal.sample(index)).is_err() {
            host::fail(c"the chart returned an error\n");
        }
        let (ticks, [bus_bytes, writes]) = (clock.lap(), bus::take_counts());
        report.frames += u32::from(index >= WARM_UP);
        report.ticks.add(index, ticks);
        report.bus_bytes.add(index, bus_bytes);
        report.writes.add(index, writes);
        if cfg!(feature = "capture") {
            host::send(&[FRAME]);
        }
    }
    clock.stop();
    report.stack_peak = stack::peak();
    report
}

/// One cost over a run.
#[derive(Default)]
struct Tally {
    sum: u64,
    worst: u32,
}

impl Tally {
    fn add(&mut self, frame: u32, cost: u32) {
        if frame >= WARM_UP {
            self.sum += u64::from(cost);
        }
        if frame > 0 {
            self.worst = self.worst.max(cost);
        }
    }
}

/// The totals of a run.
#[derive(Default)]
#[must_use]
pub struct Report {
    frames: u32,
    stack_peak: u32,
    heap_peak: u32,
    ticks: Tally,
    bus_bytes: Tally,
    writes: Tally,
}

impl Report {
    /// For a library with a heap. Keep its pool in `.uninit`, which does not count as RAM.
    pub fn with_heap_peak(self, bytes: usize) -> Self {
        Self { heap_peak: bytes as u32, ..self }
    }

    /// Sends the totals to the host and stops the emulator.
    pub fn finish(self) -> ! {
        host::send(&[REPORT, self.frames, self.stack_peak, self.heap_peak]);
        for Tally { sum, worst } in [&self.ticks, &self.bus_bytes, &self.writes] {
            host::send(&[*sum as u32, (sum >> 32) as u32, *worst]);
        }
        host::finish()
    }
}

/// Stops the emulator with a failure.
pub fn fail(reason: &core::ffi::CStr) -> ! {
    host::fail(reason)
}

#[panic_handler]
fn panic(_info: &core::panic::PanicInfo) -> ! {
    // Reading the location would link every file name, so only a build whose size does not count does.
    #[cfg(all(feature = "capture", not(feature = "small-chip")))]
    if let Some(location) = _info.location() {
        cortex_m_semihosting::heprintln!("{}: {}", location, _info.message());
    }
    host::fail(c"the firmware panicked\n")
}

#[cortex_m_rt::exception]
unsafe fn HardFault(_: &cortex_m_rt::ExceptionFrame) -> ! {
    host::fail(c"hard fault\n")
}
