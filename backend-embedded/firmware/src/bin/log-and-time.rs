//! A line on logarithmic and calendar axes.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    plotlet_firmware::play(|_| plotlet_scenes::log_and_time()).finish()
}
