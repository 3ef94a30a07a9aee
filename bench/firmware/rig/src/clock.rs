//! SysTick, which counts instructions when QEMU runs with `-icount`.

use cortex_m::peripheral::{SYST, syst::SystClkSource};

const COUNTER_MASK: u32 = 0x00ff_ffff;
/// Ticks between samples of the program counter; a prime, so as not to keep step with a loop.
const SAMPLING_PERIOD: u32 = 13;

pub(crate) struct Clock {
    timer: SYST,
    last: u32,
}

impl Clock {
    pub(crate) fn start() -> Self {
        // SAFETY: nothing else in the firmware uses a core peripheral.
        let mut timer = unsafe { cortex_m::Peripherals::steal() }.SYST;
        timer.set_clock_source(SystClkSource::Core);
        timer.set_reload(COUNTER_MASK);
        timer.clear_current();
        timer.enable_counter();
        Self { timer, last: 0 }
    }

    /// Ticks since the last lap. Laps abut, so their rounding does not add up.
    pub(crate) fn lap(&mut self) -> u32 {
        let now = SYST::get_current();
        core::mem::replace(&mut self.last, now).wrapping_sub(now) & COUNTER_MASK
    }

    pub(crate) fn start_sampling(&mut self) {
        if cfg!(feature = "profile") {
            self.timer.set_reload(SAMPLING_PERIOD - 1);
            self.timer.clear_current();
            self.timer.enable_interrupt();
        }
    }

    pub(crate) fn stop(&mut self) {
        self.timer.disable_counter();
    }
}

/// Hands on the interrupted address, which the core has pushed as the seventh word of its frame.
#[cfg(feature = "profile")]
#[unsafe(naked)]
#[unsafe(export_name = "SysTick")]
extern "C" fn sample_program_counter() {
    extern "C" fn record(address: u32) {
        crate::host::send(&[crate::protocol::PROGRAM_COUNTER, address]);
    }
    core::arch::naked_asm!("ldr r0, [sp, #24]", "ldr r1, ={}", "bx r1", ".ltorg", sym record)
}
