//! A scrolling strip chart.
#![no_std]
#![no_main]

use plotlet_scenes::{Scene, Strip};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut scene = Strip::scroll();
    plotlet_rig::play(|index, sample, panel| scene.step(index, sample, panel)).finish()
}
