//! The `hardware-scroll` scene's noise in LVGL, which scrolls it in software.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    plotlet_peers::lvgl::run_noise()
}
