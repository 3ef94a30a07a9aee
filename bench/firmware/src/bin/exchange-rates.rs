//! Two exchange rates.
#![no_std]
#![no_main]

plotlet_firmware::main!(|_| plotlet_scenes::exchange_rates());
