//! Firmware against the host.

use anyhow::ensure;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet_embedded::BusMeter;
use plotlet_image::Screen;
use plotlet_mcu::{Chip, Firmware, Mode, Picture, Program, Selection, Signal, protocol::WARM_UP};
use plotlet_scenes::{PANEL, Scene};

pub(crate) fn signal() -> Signal {
    Signal::load(&Selection::default(), 3).unwrap()
}

pub(crate) fn screen() -> Screen<Rgb565> {
    let mut screen = Screen::new(PANEL.size).unwrap();
    screen.clear(Rgb565::MAGENTA).unwrap();
    screen
}

/// Plays the scene on each chip and on the host in step, comparing every frame.
pub(crate) fn assert_equals_host<const N: usize, S: Scene<N>>(
    name: &'static str,
    new_scene: fn() -> S,
) {
    let signal = signal();
    for &chip in Chip::ALL {
        let (mut scene, mut host) = (new_scene(), BusMeter::new(screen()));
        let mut samples = (0..).zip(signal.rows::<N>());
        let firmware = Firmware::build(Program::Plotlet(name), chip, Mode::Capture, &signal);
        let run = firmware.unwrap().watch(|picture| {
            let (index, sample) = samples.next().expect("one frame a sample");
            if index == WARM_UP {
                host.take_traffic();
            }
            scene.step(index, sample, &mut host)?;
            let expected = host.inner().pixels().iter().map(|color| color.into_storage());
            let wrong = expected.zip(picture.pixels()).filter(|(a, b)| a != *b).count();
            ensure!(wrong == 0, "{wrong} pixels differ from the host's after sample {index}");
            Ok(())
        });
        let run = run.unwrap();
        assert_eq!(samples.next(), None, "the firmware left samples undrawn");
        assert!(!run.picture.pixels().contains(&Picture::UNDRAWN), "the panel is not covered");
        assert_eq!(u64::from(run.bus_bytes), host.traffic().bytes);
    }
}
