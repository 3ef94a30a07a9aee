//! Firmware against the host.

use anyhow::{Context, Result, ensure};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet_bench::{Chip, Firmware, Mode, Picture, Program, Selection, Signal, protocol::WARM_UP};
use plotlet_embedded::BusMeter;
use plotlet_image::Screen;
use plotlet_scenes::{PANEL, Scene, strip::Visitor};

type Display = BusMeter<Screen<Rgb565>>;
type Step<'s> = Box<dyn FnMut(u32, &mut Display) -> Result<()> + 's>;

pub(crate) fn signal() -> Signal {
    Signal::load(&Selection::default(), 3).unwrap()
}

pub(crate) fn screen() -> Screen<Rgb565> {
    let mut screen = Screen::new(PANEL.size).unwrap();
    screen.clear(Rgb565::MAGENTA).unwrap();
    screen
}

/// The scenes that a firmware plays one after another, to be played on the host.
pub(crate) struct Host<'s> {
    signal: &'s Signal,
    scenes: Vec<(&'static str, Step<'s>)>,
}

impl<'s> Host<'s> {
    pub(crate) fn add<const N: usize>(
        &mut self,
        name: &'static str,
        mut scene: impl Scene<N> + 's,
    ) {
        let rows: Vec<[i16; N]> = self.signal.rows().collect();
        let step = move |index: u32, display: &mut Display| {
            Ok(scene.step(index, rows[index as usize], display)?)
        };
        self.scenes.push((name, Box::new(step)));
    }
}

impl Visitor for Host<'_> {
    fn visit<const N: usize, S: Scene<N> + 'static>(
        &mut self,
        name: &'static str,
        new: impl FnOnce(Rectangle) -> S,
    ) {
        self.add(name, new(PANEL));
    }
}

/// Plays a firmware on each chip and its scenes on the host in step, comparing every frame.
pub(crate) fn assert_equals_host(binary: &'static str, signal: &Signal, add: fn(&mut Host)) {
    let length = signal.rows::<1>().count() as u32;
    for &chip in Chip::ALL {
        let mut host = Host { signal, scenes: Vec::new() };
        add(&mut host);
        let mut frames = (0..host.scenes.len()).flat_map(|at| (0..length).map(move |n| (at, n)));
        let mut display = BusMeter::new(screen());
        let firmware = Firmware::build(Program::Plotlet(binary), chip, Mode::Capture, signal);
        let run = firmware.unwrap().watch(|picture| {
            let (scene, index) = frames.next().context("it drew too many frames")?;
            let (name, step) = &mut host.scenes[scene];
            if index == WARM_UP {
                display.take_traffic();
            }
            step(index, &mut display)?;
            let expected = display.inner().pixels().iter().map(|color| color.into_storage());
            let wrong = expected.zip(picture.pixels()).filter(|(a, b)| a != b).count();
            ensure!(wrong == 0, "{name}: {wrong} pixels differ from the host's at sample {index}");
            Ok(())
        });
        let run = run.unwrap();
        assert_eq!(frames.next(), None, "the firmware left samples undrawn");
        assert!(!run.picture.pixels().contains(&Picture::UNDRAWN), "the panel is not covered");
        let traffic = display.traffic();
        assert_eq!((run.bus_bytes.sum, run.writes.sum), (traffic.bytes, traffic.writes));
    }
}
