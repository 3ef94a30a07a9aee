//! Twelve bars, of which each sample changes one.
#![no_std]
#![no_main]

plotlet_firmware::main!(|_| plotlet_scenes::Months::default());
