//! Three traces with an automatic range, a legend and a time axis.
#![no_std]
#![no_main]

use plotlet_scenes::{Dashboard, Scene};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut scene = Dashboard::empty();
    plotlet_rig::play(|index, sample, panel| scene.step(index, sample, panel)).finish()
}
