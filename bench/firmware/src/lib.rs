//! What the firmware binaries share.
#![no_std]

mod sink;

pub use sink::Sink;

/// The `main` of a user's firmware: sets the driver up, builds a scene on the whole panel, and
/// feeds it the signal. It is a macro for the reason that `strip_scene!` is.
#[macro_export]
macro_rules! main {
    (|$area:pat_param| $scene:expr) => {
        #[cortex_m_rt::entry]
        fn main() -> ! {
            use {embedded_graphics::prelude::*, plotlet_scenes::Scene};
            let mut buffer = [0; plotlet_rig::BUFFER_BYTES];
            let mut lcd = plotlet_rig::connect(&mut buffer);
            let $area = lcd.bounding_box();
            let mut scene = $scene;
            plotlet_rig::play(|index, sample| scene.step(index, sample, &mut lcd)).finish()
        }
    };
}
