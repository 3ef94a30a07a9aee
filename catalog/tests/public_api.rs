//! The charts, compiled as another crate's would be, so that none can reach past the public API.
//! Checking them is enough, which spares the tests a second build of every chart.
#![cfg(clippy)]

use plotlet_catalog::*;

#[allow(unused, unreachable_pub, reason = "they are only checked")]
#[path = "../src/charts/mod.rs"]
mod charts;
