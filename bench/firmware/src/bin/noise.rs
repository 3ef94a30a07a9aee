//! The `noise` scene.
#![no_std]
#![no_main]

plotlet_firmware::main!(|area| plotlet_scenes::strip_scene!("noise", area));
