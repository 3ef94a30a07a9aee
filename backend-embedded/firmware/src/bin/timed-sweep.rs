//! The `timed-sweep` scene.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    plotlet_firmware::play(plotlet_scenes::strip::timed_sweep).finish()
}
