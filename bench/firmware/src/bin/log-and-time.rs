//! A line on logarithmic and calendar axes.
#![no_std]
#![no_main]

plotlet_firmware::main!(|_| plotlet_scenes::log_and_time());
