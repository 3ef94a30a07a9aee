//! Charts with no heap and no frame buffer, for any embedded-graphics `DrawTarget`.
#![cfg_attr(not(test), no_std)]
#![forbid(unsafe_code)]

pub mod canvas;
pub mod style;
