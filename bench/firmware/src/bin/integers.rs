//! Every strip scene of integers with no driver, so that a test can look at what they link.
//! It is never run.
#![no_std]
#![no_main]

use embedded_graphics::primitives::Rectangle;
use plotlet_firmware::Sink;
use plotlet_scenes::{
    PANEL, Scene,
    strip::{self, Visitor},
    strip_scene,
};

struct Player;

impl Visitor for Player {
    fn visit<const N: usize, S: Scene<N>>(&mut self, _: &str, new: impl FnOnce(Rectangle) -> S) {
        let mut scene = new(core::hint::black_box(PANEL));
        let _ = plotlet_rig::play(|index, sample| scene.step(index, sample, &mut Sink));
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    strip::visit_integer_scenes(&mut Player);
    Player.visit("noise", |area| strip_scene!("noise", area));
    let mut scene = strip_scene!("hardware-scroll", PANEL);
    plotlet_rig::play(|index, []| scene.step(index, &mut Sink, |_, command| Sink::take(command)))
        .finish()
}
