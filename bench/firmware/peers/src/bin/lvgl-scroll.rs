//! The `scroll` scene in LVGL.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    plotlet_peers::lvgl::run(false)
}
