//! A line chart, sent whole for each sample.
#![no_std]
#![no_main]

use plotlet_scenes::{Banded, Full};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut scene = Full::default();
    plotlet_rig::play(|index, [sample], panel| {
        scene.frame(index, sample, &mut |area, pixels| panel.send_pixels(area, pixels))
    })
    .finish()
}
