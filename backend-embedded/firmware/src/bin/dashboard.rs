//! Three traces with an automatic range, a legend and a time axis.
#![no_std]
#![no_main]

use plotlet_scenes::{Dashboard, Scene};

#[cortex_m_rt::entry]
fn main() -> ! {
    // `entry` turns this into a `&'static mut`.
    static mut SCENE: Dashboard = Dashboard::EMPTY;
    plotlet_rig::play(|index, sample, panel| SCENE.step(index, sample, panel)).finish()
}
