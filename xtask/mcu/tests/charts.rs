//! What a chart's scales link into firmware.

use plotlet_mcu::{Baggage, Chip, Firmware, Mode, Program, Selection, Signal};

const ONLY_IF_ASKED_FOR: [&str; 3] =
    ["plotlet::scale::log::", "plotlet::scale::calendar", "libm::math::log"];

fn linked(name: &'static str) -> Vec<&'static str> {
    let signal = Signal::load(&Selection::default(), 3).unwrap();
    let firmware =
        Firmware::build(Program::Plotlet(name), Chip::M4, Mode::Measure, &signal).unwrap();
    firmware.measure().expect("it runs to the end");
    let elf = firmware.elf().unwrap();
    for baggage in [Baggage::Allocator, Baggage::FloatFormatting] {
        assert_eq!(elf.find(baggage), [""; 0], "{name}");
    }
    ONLY_IF_ASKED_FOR
        .into_iter()
        .filter(|part| elf.symbol_names().any(|symbol| symbol.contains(part)))
        .collect()
}

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn linear_axes_link_no_logarithm_and_no_calendar() {
    assert_eq!(linked("linear-axes"), [""; 0]);
    assert_eq!(linked("log-and-time-axes"), ONLY_IF_ASKED_FOR);
}
