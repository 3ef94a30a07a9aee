//! `cargo xtask bench mcu --footprint`: the flash and RAM that each type of chart adds to a firmware.

use crate::report::{grouped, markdown};
use anyhow::Result;
use plotlet_bench::{Footprint, Mode, Program, Signal, protocol::WARM_UP};

/// Each chart's name in `footprint.rs` of the firmware, and its row's heading.
const CHARTS: &[(&str, &str)] = &[
    ("scroll", "Strip chart, as in `scroll`"),
    ("format", "Strip chart, as in `format`"),
    ("sparkline", "Sparkline"),
    ("line", "Line"),
    ("area", "Area"),
    ("bars", "Bars, with labels"),
    ("banded-bars", "The same through `Bands::update`"),
    ("histogram", "Histogram"),
    ("scatter", "Scatter"),
    ("heatmap", "Heatmap"),
    ("candlestick", "Candlestick"),
    ("pie", "Pie"),
    ("gauge", "Gauge"),
    ("all", "All of these but the strips"),
];

const HEADINGS: [&str; 7] = [
    "Chart",
    "Flash, `i16`",
    "Flash, `f32`",
    "RAM, `i16`",
    "RAM, `f32`",
    "Default profile adds",
    "Own stack",
];

/// Prints the table as docs/performance.md has it.
pub(crate) fn print_table() -> Result<()> {
    // The chart is drawn at the one sample that is measured.
    let signal = &Signal::from_samples(vec![0; WARM_UP as usize + 1]);
    let measure = Footprint::meter(Mode::Measure, signal)?;
    let measure_stock = Footprint::meter(Mode::Stock, signal)?;
    let mut lines = vec![HEADINGS.map(String::from).to_vec()];
    for &(name, heading) in CHARTS {
        eprintln!("Measuring {name}");
        let integers = measure(Program::Footprint(name))?;
        let floats = measure(Program::FloatFootprint(name))?;
        let stock = measure_stock(Program::Footprint(name))?;
        let growth = format!("{:.0}%", 100.0 * (stock.flash as f64 / integers.flash as f64 - 1.0));
        let bytes = [integers.flash, floats.flash, integers.ram, floats.ram].map(grouped);
        let stack = grouped(integers.stack.max(floats.stack));
        lines.push([heading.into()].into_iter().chain(bytes).chain([growth, stack]).collect());
    }
    print!("\n{}", markdown(&lines, 1));
    Ok(())
}
