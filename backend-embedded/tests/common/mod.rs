//! What the tests share.
#![allow(dead_code, reason = "each test uses a part")]

pub(crate) mod bus;
pub(crate) mod charts;
pub(crate) mod controller;
pub(crate) mod picture;
pub(crate) mod ssd1306;
pub(crate) mod st7789;
