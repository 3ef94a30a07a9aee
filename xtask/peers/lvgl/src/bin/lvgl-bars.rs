//! The `bars` scene in LVGL.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    lvgl_peer::run_bars()
}
