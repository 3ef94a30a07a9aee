//! Bars and a line on an OLED, on a Cortex-M0 with 64 KB of flash and 8 KB of RAM.

#[path = "../../../backend-embedded/tests/common/ssd1306.rs"]
mod ssd1306;

use anyhow::ensure;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use plotlet_bench::{Baggage, Chip, Firmware, Mode, Program, Signal, protocol::WARM_UP};
use plotlet_image::Screen;
use plotlet_scenes::examples::oled_charts::{Greenhouse, signal};

/// The linker holds it to the flash, and the rig fails a run whose stack overflows. The build that
/// captures the bus takes a kilobyte of that RAM for itself.
#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn it_fits_with_its_driver_and_draws_the_hosts_pixels() {
    let hours = Signal::from_samples(vec![0; WARM_UP as usize + 1]);
    let firmware = Firmware::build(Program::Small("oled-charts"), Chip::M0, Mode::Capture, &hours);
    let firmware = firmware.unwrap();
    let elf = firmware.elf().unwrap();
    println!("{} bytes of flash, {} of statics", elf.flash, elf.static_ram);
    assert!(elf.flash <= 64 * 1024);
    assert_eq!(elf.find(Baggage::SoftFloat), [""; 0]);

    let mut host = Screen::<BinaryColor>::new(Size::new(128, 64)).unwrap();
    let (mut oled, mut greenhouse, mut hour) =
        (ssd1306::Controller::new(), Greenhouse::default(), 0);
    let run = firmware.listen(|sent| {
        oled.obey(sent);
        let (moisture, degrees) = signal::readings(hour);
        greenhouse.record(moisture, degrees);
        if hour % 24 == 0 {
            greenhouse.update(&mut host)?;
        }
        let shown = (0..128 * 64).map(|at| BinaryColor::from(oled.is_lit(at % 128, at / 128)));
        ensure!(shown.eq(host.pixels().iter().copied()), "it differs from the host at hour {hour}");
        hour += 1;
        Ok(())
    });
    run.unwrap();
    assert_eq!(hour, WARM_UP + 1);

    // The beds are at 47, 61, 25 and 79 per cent, so the bars' pixels are in those proportions.
    assert_eq!(signal::readings(WARM_UP).0, [47, 61, 25, 79]);
    let is_solid = |x, y| oled.is_lit(x, y) && oled.is_lit(x + 1, y) && oled.is_lit(x, y + 1);
    let height = |x| (12..54).filter(|&y| is_solid(x, y)).count() as f32;
    let heights = [22, 33, 44, 55].map(height);
    for (height, percent) in heights.into_iter().zip([47.0, 61.0, 25.0, 79.0]) {
        assert!(height > 5.0 && (height - heights[3] * percent / 79.0).abs() < 2.0, "{heights:?}");
    }
}
