//! Each chart pays only for what it uses.

use crate::common::signal;
use plotlet_bench::{Baggage, Chip, Elf, Firmware, Footprint, Mode, Program};

/// The most flash for `i16` data, and whether `f32` data is tried too. The two that are not take
/// the same code for it as the chart above them.
const FLASH: [(&str, u64, bool); 7] = [
    ("scroll", 22_000, true),
    ("format", 34_000, false),
    ("sparkline", 22_000, true),
    ("line", 36_000, true),
    ("bars", 40_000, true),
    ("banded-bars", 52_000, false),
    ("gauge", 28_000, true),
];
const FLOATS_ADD: u64 = 4_000;
const STACK: u64 = 4_096;
/// `Bands::update` misses that: it has a second hash for each of 300 tiles while it compares frames.
const TRACKED_STACK: u64 = 6_144;
/// Those with no limit on flash. Several share a firmware, whose stack is that of the deepest.
const OTHERS: [&str; 2] = ["area,histogram,scatter,candlestick,pie", "heatmap"];

/// Parts of the names of what thin lines and rectangles have no use for.
const UNASKED: [&str; 5] = [
    "raster::polygon::",
    "raster::thick::",
    "raster::pattern::hatched",
    "raster::slanted::",
    "Shape>::inspect",
];

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn every_chart_is_within_its_flash_and_stack() {
    let signal = signal();
    let measure = Footprint::meter(Mode::Measure, &signal).unwrap();
    let mut missed = Vec::new();
    let mut hold = |program, most_flash| {
        let footprint = measure(program).unwrap();
        println!("{program:?}: {footprint:?}");
        let is_tracked = matches!(program, Program::Footprint("banded-bars"));
        let most_stack = if is_tracked { TRACKED_STACK } else { STACK };
        for (name, bytes, most) in
            [("flash", footprint.flash, most_flash), ("stack", footprint.stack, most_stack)]
        {
            if bytes > most {
                missed.push(format!("{program:?} {name}: {bytes} > {most}"));
            }
        }
        footprint.flash
    };
    for (chart, most, with_floats) in FLASH {
        let flash = hold(Program::Footprint(chart), most);
        if with_floats {
            hold(Program::FloatFootprint(chart), flash + FLOATS_ADD);
        }
    }
    for charts in OTHERS {
        hold(Program::Footprint(charts), u64::MAX);
    }
    assert!(missed.is_empty(), "{missed:#?}");
}

#[test]
#[ignore = "needs a Cortex-M toolchain: run `cargo xtask test`"]
fn plain_charts_of_integers_link_nothing_that_they_do_not_draw() {
    let link = |charts| {
        let firmware =
            Firmware::build(Program::Footprint(charts), Chip::M0, Mode::Measure, &signal());
        firmware.unwrap().elf().unwrap()
    };
    let (plain, laden) = (link("line,bars,sparkline,banded-bars"), link("baggage"));
    assert!(plain.symbol_names().any(|name| name.contains("raster::thin::")), "it draws no line");
    // This covers 128-bit routines too: a Cortex-M has only those that convert to and from floats.
    assert_ne!(laden.find(Baggage::SoftFloat), [""; 0]);
    assert_eq!(plain.find(Baggage::SoftFloat), [""; 0]);
    for part in UNASKED {
        assert_ne!(named(&laden, part), [""; 0], "`{part}` has another name");
        assert_eq!(named(&plain, part), [""; 0]);
    }
    // A rule keeps a value whose type is not known when it is drawn.
    assert_ne!(named(&plain, "scale::categorical::"), [""; 0]);
    assert_eq!(named(&link("ruled-line"), "scale::categorical::"), [""; 0]);
}

fn named<'e>(elf: &'e Elf, part: &str) -> Vec<&'e str> {
    elf.symbol_names().filter(|name| name.contains(part)).collect()
}
