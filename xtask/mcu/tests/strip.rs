//! The strip chart as firmware, on the project's sample signal.

mod common;

use common::{assert_equals_host, screen, signal};
use embedded_graphics::prelude::*;
use plotlet_mcu::{
    Baggage, CASES, Case, Chip, Firmware, Mode, Program,
    protocol::{WARM_UP, noise},
};
use plotlet_scenes::{Dashboard, PANEL, PLOT, Scene, Strip};

fn our_cases() -> impl Iterator<Item = &'static Case> {
    CASES.iter().filter(|case| case.library == "plotlet")
}

#[test]
fn every_plot_has_the_benchmarks_size() {
    assert_eq!(PLOT.size, Size::new(240, 200));
    for mut strip in [Strip::scroll(), Strip::sweep()] {
        strip.step(0, [0], &mut screen()).unwrap();
        assert_eq!(strip.0.plot_area(), Some(PLOT));
    }
    let mut dashboard = Dashboard::empty();
    dashboard.step(0, [0; 3], &mut screen()).unwrap();
    assert_eq!(dashboard.0.plot_area(), Some(PLOT));
}

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn scroll_draws_the_hosts_pixels() {
    assert_equals_host("scroll", Strip::scroll);
}

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn sweep_draws_the_hosts_pixels() {
    assert_equals_host("sweep", Strip::sweep);
}

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn dashboard_draws_the_hosts_pixels() {
    assert_equals_host("dashboard", Dashboard::empty);
}

#[test]
#[ignore = "needs a Cortex-M toolchain: run `cargo xtask test`"]
fn integer_charts_link_no_allocator_no_float_code_and_no_panic() {
    // Composed charts place their values with floats.
    for case in our_cases().filter(|case| !["bars", "full"].contains(&case.scene)) {
        for &chip in case.chips {
            let firmware = Firmware::build(case.program, chip, Mode::Measure, &signal()).unwrap();
            let elf = firmware.elf().unwrap();
            assert!(elf.symbol_names().any(|name| name.contains("plotlet::")), "no symbols");
            for baggage in Baggage::ALL {
                assert_eq!(elf.find(baggage), [""; 0], "{} on {}", case.scene, chip.name);
            }
        }
    }
}

#[test]
#[ignore = "needs a Cortex-M toolchain: run `cargo xtask test`"]
fn a_logarithmic_chart_of_floats_links_no_panic() {
    let firmware = Firmware::build(Program::Plotlet("scaled"), Chip::M4, Mode::Measure, &signal());
    let elf = firmware.unwrap().elf().unwrap();
    assert!(elf.symbol_names().any(|name| name.contains("plotlet::scale::log")), "no logarithm");
    assert_eq!(elf.find(Baggage::Panic), [""; 0]);
}

/// The counts are exact under QEMU, so this does not depend on the machine's load.
#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn every_figure_is_within_its_limit() {
    let mut missed = Vec::new();
    for case in our_cases() {
        let firmware = Firmware::build(case.program, Chip::M4, Mode::Measure, &signal()).unwrap();
        let figures = firmware.measure().unwrap();
        for goal in case.goals(Chip::M4) {
            let (name, value) = (goal.figure.name(), figures.get(goal.figure));
            if value > goal.limit_on_sample {
                missed.push(format!(
                    "{} {name}: {value} is over {}",
                    case.scene, goal.limit_on_sample
                ));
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
    let (mut strip, mut host, mut index) = (Strip::scroll(), screen(), 0);
    let run = firmware.watch(|picture| {
        strip.step(index, [noise(index)], &mut host)?;
        index += 1;
        let above_x_labels = PANEL.size.width as usize * PLOT.rows().end as usize;
        let expected = host.pixels()[..above_x_labels].iter().map(|color| color.into_storage());
        anyhow::ensure!(expected.eq(picture.pixels()[..above_x_labels].iter().copied()), "{index}");
        Ok(())
    });
    assert_eq!(run.unwrap().frames + WARM_UP, index);
}
