//! Plays a signal through any chart library under QEMU and reports what it cost.
//!
//! The plain build is the one measured. The `capture` and `profile` features stream more to the
//! host, which spoils the figures of that build.
#![no_std]

mod clock;
mod host;
mod panel;
pub mod protocol;
mod signal;
mod stack;

pub use panel::Panel;
pub use protocol::noise;

use clock::Clock;
use protocol::{FRAME, REPORT, WARM_UP};
use signal::Signal;

/// Calls `step` with each sample's number and values, and measures the calls after the warm-up.
/// An error ends the run as a failure.
pub fn play<const SIGNALS: usize, E>(
    mut step: impl FnMut(u32, [i16; SIGNALS], &mut Panel) -> Result<(), E>,
) -> Report {
    let signal = Signal::<SIGNALS>::new();
    let mut panel = Panel::new();
    let mut clock = Clock::start();
    let mut report = Report::default();
    for index in 0..signal.len() {
        if index == WARM_UP {
            clock.start_sampling();
        }
        if step(index, signal.sample(index), &mut panel).is_err() {
            host::fail(c"the chart returned an error\n");
        }
        let (ticks, bus_bytes) = (clock.lap(), panel.take_bus_bytes());
        if index >= WARM_UP {
            report.frames += 1;
            report.ticks += ticks;
            report.slowest_ticks = report.slowest_ticks.max(ticks);
            report.bus_bytes += bus_bytes;
        }
        host::capture(&[FRAME]);
    }
    clock.stop();
    report.stack_peak = stack::peak();
    report
}

/// The totals of a run.
#[derive(Default)]
#[must_use]
// So that clearing it links no routine beyond the one that clears a chart.
#[repr(align(8))]
pub struct Report {
    frames: u32,
    ticks: u32,
    slowest_ticks: u32,
    bus_bytes: u32,
    stack_peak: u32,
    heap_peak: u32,
}

impl Report {
    /// For a library with a heap. Keep its pool in `.uninit`, which does not count as RAM.
    pub fn with_heap_peak(self, bytes: usize) -> Self {
        Self { heap_peak: bytes as u32, ..self }
    }

    /// Sends the totals to the host and stops the emulator.
    pub fn finish(self) -> ! {
        let Self { frames, ticks, slowest_ticks, bus_bytes, stack_peak, heap_peak } = self;
        host::finish(&[REPORT, frames, ticks, slowest_ticks, bus_bytes, stack_peak, heap_peak])
    }
}

/// Stops the emulator with a failure.
pub fn fail(reason: &core::ffi::CStr) -> ! {
    host::fail(reason)
}

#[panic_handler]
fn panic(_info: &core::panic::PanicInfo) -> ! {
    // Reading the location would link every file name, so only the unmeasured build does.
    #[cfg(feature = "capture")]
    if let Some(location) = _info.location() {
        cortex_m_semihosting::heprintln!("{}: {}", location, _info.message());
    }
    host::fail(c"the firmware panicked\n")
}

#[cortex_m_rt::exception(trampoline = false)]
unsafe fn HardFault() -> ! {
    host::fail(c"hard fault\n")
}
