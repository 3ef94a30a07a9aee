//! Two exchange rates.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    plotlet_firmware::play(|_| plotlet_scenes::exchange_rates()).finish()
}
