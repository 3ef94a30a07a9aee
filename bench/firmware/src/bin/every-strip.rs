//! Each strip scene in turn, so that one build lets a test compare them all with the host's.
#![no_std]
#![no_main]

use embedded_graphics::primitives::Rectangle;
use plotlet_rig::Report;
use plotlet_scenes::{PANEL, Scene, strip};

/// Keeps the last scene's report.
struct Player(Option<Report>);

impl strip::Visitor for Player {
    #[inline(never)] // The M0 has room for one chart at a time.
    fn visit<const N: usize, S: Scene<N>>(&mut self, _: &str, new: impl FnOnce(Rectangle) -> S) {
        let mut buffer = [0; plotlet_rig::BUFFER_BYTES];
        let mut lcd = plotlet_rig::connect(&mut buffer);
        let mut scene = new(PANEL);
        self.0 = Some(plotlet_rig::play(|index, sample| scene.step(index, sample, &mut lcd)));
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut player = Player(None);
    strip::visit_scenes(&mut player);
    player.0.expect("there are scenes").finish()
}
