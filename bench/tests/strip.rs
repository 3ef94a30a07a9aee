//! The strip chart as firmware, on the project's sample signal.

mod common;

use common::{assert_equals_host, screen, signal};
use embedded_graphics::prelude::*;
use plotlet_bench::{Baggage, CASES, Chip, Elf, Firmware, Mode, Program, Selection, Signal};
use plotlet_scenes::{PANEL, Scene, strip, strip_scene};

/// Long enough for every chart to fill and move on.
fn short_signal() -> Signal {
    let rows = Some(0..strip::SAMPLES + 40);
    Signal::load(&Selection { rows, ..Selection::default() }, 3).unwrap()
}

fn linked(binary: &'static str, chip: Chip) -> Elf {
    let firmware = Firmware::build(Program::Plotlet(binary), chip, Mode::Measure, &signal());
    firmware.unwrap().elf().unwrap()
}

#[test]
fn the_scrolling_plot_is_no_smaller_than_the_peers() {
    let mut chart = strip_scene!("scroll", PANEL);
    chart.step(0, [0], &mut screen()).unwrap();
    let size = chart.plot_area().unwrap().size;
    assert!(size.width >= 280 && size.height >= 200, "{size}");
}

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn every_scene_draws_the_hosts_pixels() {
    assert_equals_host("every-strip", &short_signal(), |host| strip::visit_scenes(host));
}

#[test]
#[ignore = "needs a Cortex-M toolchain: run `cargo xtask test`"]
fn integer_charts_link_no_allocator_no_float_code_and_no_panic() {
    for &chip in Chip::ALL {
        let elf = linked("integers", chip);
        assert!(elf.symbol_names().any(|name| name.contains("plotlet::")), "no symbols");
        for baggage in Baggage::ALL {
            assert_eq!(elf.find(baggage), [""; 0], "on the {}", chip.name);
        }
    }
}

#[test]
#[ignore = "needs a Cortex-M toolchain: run `cargo xtask test`"]
fn a_logarithmic_chart_of_floats_links_no_panic() {
    let elf = linked("scaled", Chip::M4);
    assert!(elf.symbol_names().any(|name| name.contains("plotlet::scale::log")), "no logarithm");
    assert_eq!(elf.find(Baggage::Panic), [""; 0]);
}

/// The counts are exact under QEMU, so this does not depend on the machine's load.
#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn every_figure_is_within_its_limit() {
    let (signal, mut missed) = (signal(), Vec::new());
    let empty_flash = Firmware::empty_flash(Chip::M4, &signal).unwrap();
    for case in CASES.iter().filter(|case| !case.goals(Chip::M4).is_empty()) {
        let firmware = Firmware::build(case.program, Chip::M4, Mode::Measure, &signal).unwrap();
        let figures = firmware.measure(empty_flash).unwrap();
        for goal in case.goals(Chip::M4) {
            let (value, limit) = (figures.get(goal.figure), goal.limit_on_sample);
            if value > limit {
                missed.push(format!("{} {}: {value} > {limit}", case.scene, goal.figure.name()));
            }
        }
    }
    assert!(missed.is_empty(), "{missed:#?}");
}

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn hardware_scroll_shows_the_software_plot() {
    let (signal, program) = (signal(), Program::Plotlet("hardware-scroll"));
    let firmware = Firmware::build(program, Chip::M4, Mode::Capture, &signal).unwrap();
    let (mut chart, mut host, mut index) = (strip_scene!("hardware-scroll", PANEL).0, screen(), 0);
    let run = firmware.watch(|picture| {
        chart.step(index, [strip::white_noise(index)], &mut host)?;
        index += 1;
        let plot = chart.plot_area().expect("it has been drawn");
        let above_x_labels = PANEL.size.width as usize * plot.rows().end as usize;
        let expected = host.pixels()[..above_x_labels].iter().map(|color| color.into_storage());
        anyhow::ensure!(expected.eq(picture.pixels()[..above_x_labels].iter().copied()), "{index}");
        Ok(())
    });
    run.unwrap();
    assert_eq!(index as usize, signal.rows::<1>().count());
}
