//! Checks the measuring rig against a firmware whose costs are known.

use plotlet_bench::{Baggage, Chip, Figure::*, Firmware, Mode, Picture, Program, Signal};
use std::ops::Range;

fn signal() -> Signal {
    Signal::from_samples((0..300).collect())
}

fn calibration(chip: Chip, mode: Mode) -> Firmware {
    Firmware::build(Program::Rig("calibrate"), chip, mode, &signal()).unwrap()
}

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn known_work_is_measured_rightly() {
    for &chip in Chip::ALL {
        let firmware = calibration(chip, Mode::Measure);
        let figures = firmware.measure(Firmware::empty_flash(chip, &signal()).unwrap()).unwrap();
        let within = |figure, range: Range<u64>| {
            assert!(range.contains(&figures.get(figure)), "{figure:?} in {figures:?}");
        };
        // Above the known work lie the driver's three windows and the rig's own loop.
        within(Instructions, 20_000..22_000);
        within(WorstInstructions, 100_000..105_000);
        within(Statics, 1_000..1_030);
        within(Stack, 2_000..3_000);
        within(Flash, 100..4_000);
        // A window takes 11 bytes in 6 writes, and then its pixels in writes of up to 512 bytes.
        let (bytes, writes) = (3 * 11 + 2 * (6 + 2 + 1), 3 * 7);
        assert_eq!([BusBytes, Writes].map(|figure| figures.get(figure)), [bytes, writes]);
        assert_eq!(figures.get(WorstBusBytes), bytes + 11 + 600);
        assert_eq!(figures.get(WorstWrites), writes + 6 + 2);
        assert_eq!(figures.get(BusTimeAt1), bytes.div_ceil(5) + writes);
        assert_eq!(figures.get(BusTimeAt10), bytes.div_ceil(5) + 10 * writes);
        for baggage in [Baggage::SoftFloat, Baggage::Panic] {
            assert_ne!(firmware.elf().unwrap().find(baggage), [""; 0]);
        }
    }
}

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn captured_pixels_land_where_they_were_drawn() {
    let run = calibration(Chip::M0, Mode::Capture).run().unwrap();
    assert_eq!(run.frames, 300 - 240);
    for (at, &pixel) in run.picture.pixels().iter().enumerate() {
        let expected = match (at % 320, at / 320) {
            (5..8, 7..=8) | (0..300, 10) => 0xf800,
            (0, 1) => 0x07e0,
            (0, 2) | (_, 10..19) => 0x001f,
            (0..300, 239) => 0xffff,
            _ => Picture::UNDRAWN,
        };
        assert_eq!(pixel, expected, "pixel {at}");
    }
}
