//! A line chart, sent whole for each sample.
#![no_std]
#![no_main]

plotlet_firmware::main!(|_| plotlet_scenes::Full::default());
