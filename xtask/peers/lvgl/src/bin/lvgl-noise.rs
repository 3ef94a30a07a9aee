//! The `hardware-scroll` scene's noise in LVGL, which scrolls it in software.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    lvgl_peer::run_noise()
}
