//! Checks the measuring rig against a firmware whose costs are known.

use plotlet_mcu::{Baggage, Chip, Figure, Firmware, Mode, Picture, Program, Signal};

fn calibration(chip: Chip, mode: Mode) -> Firmware {
    let signal = Signal::from_samples((0..300).collect());
    Firmware::build(Program::Rig("calibrate"), chip, mode, &signal).unwrap()
}

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn known_work_is_measured_rightly() {
    for &chip in Chip::ALL {
        let firmware = calibration(chip, Mode::Measure);
        let figures = firmware.measure().unwrap();
        // Above the known work lie the three drawing calls and the rig's own loop and frames.
        assert!((20_000..20_200).contains(&figures.get(Figure::Instructions)), "{figures:?}");
        assert!((1_000..1_020).contains(&figures.statics), "{figures:?}");
        assert!((2_000..2_250).contains(&figures.stack), "{figures:?}");
        assert!((600..6_000).contains(&figures.get(Figure::Flash)), "{figures:?}");
        assert_eq!(figures.get(Figure::BusBytes), 3 * 11 + 2 * (6 + 2 + 1));
        assert_ne!(firmware.elf().unwrap().find(Baggage::SoftFloat), [""; 0]);
    }
}

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn captured_pixels_land_where_they_were_drawn() {
    let run = calibration(Chip::M0, Mode::Capture).run().unwrap();
    assert_eq!(run.frames, 300 - 240);
    for (at, &pixel) in run.picture.pixels().iter().enumerate() {
        let expected = match (at % 320, at / 320) {
            (5..8, 7..9) => 0xf800,
            (0, 1) => 0x07e0,
            (0, 2) => 0x001f,
            (0..300, 239) => 0xffff,
            _ => Picture::UNDRAWN,
        };
        assert_eq!(pixel, expected, "pixel {at}");
    }
}
