//! Seats at two elections.
#![no_std]
#![no_main]

plotlet_firmware::main!(|_| plotlet_scenes::election());
