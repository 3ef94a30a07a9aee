//! Seats at two elections.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    plotlet_firmware::play(|_| plotlet_scenes::election()).finish()
}
