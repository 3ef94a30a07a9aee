//! What the peers' binaries share.
#![no_std]

pub mod lvgl;
