//! Seats at two elections.
#![no_std]
#![no_main]

use plotlet_scenes::Scene;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut scene = plotlet_scenes::election();
    plotlet_rig::play(|index, sample, panel| scene.step(index, sample, panel)).finish()
}
