//! The `styled` scene.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    plotlet_firmware::play(plotlet_scenes::strip::styled).finish()
}
