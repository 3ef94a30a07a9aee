//! A sweeping strip chart.
#![no_std]
#![no_main]

use plotlet_scenes::{Scene, Strip};

#[cortex_m_rt::entry]
fn main() -> ! {
    // `entry` turns this into a `&'static mut`.
    static mut SCENE: Strip = Strip::sweep();
    plotlet_rig::play(|index, sample, panel| SCENE.step(index, sample, panel)).finish()
}
