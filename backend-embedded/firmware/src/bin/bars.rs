//! Twelve bars, of which each sample changes one.
#![no_std]
#![no_main]

use plotlet_scenes::{Banded, Months};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut scene = Months::default();
    plotlet_rig::play(|index, [sample], panel| {
        scene.frame(index, sample, &mut |area, pixels| panel.send_pixels(area, pixels))
    })
    .finish()
}
