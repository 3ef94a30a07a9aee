//! `cargo xtask bench mcu --footprint`: the flash and RAM that each type of chart adds to a firmware.

use anyhow::{Result, ensure};
use plotlet_mcu::{Chip, Figure, Firmware, Mode, Program, Signal, protocol::WARM_UP};

/// Each chart's name in `footprint.rs` of the firmware, and its row's heading.
const CHARTS: &[(&str, &str)] = &[
    ("strip", "Strip chart of 240 columns"),
    ("sparkline", "Sparkline"),
    ("line", "Line"),
    ("area", "Area"),
    ("bars", "Bars"),
    ("histogram", "Histogram"),
    ("scatter", "Scatter"),
    ("heatmap", "Heatmap"),
    ("candlestick", "Candlestick"),
    ("pie", "Pie"),
    ("gauge", "Gauge"),
    ("banded-line", "Line, smooth, in bands of 4 rows with 300 tracked tiles"),
    ("all", "All of these, one after another"),
];

pub(crate) fn print_table() -> Result<()> {
    // The chart is drawn at the one sample that is measured.
    let signal = &Signal::from_samples(vec![0; WARM_UP as usize + 1]);
    let measure = |program| Firmware::build(program, Chip::M4, Mode::Measure, signal)?.measure(0);
    let empty = measure(Program::Plotlet("empty"))?;
    println!("| Chart | Flash | RAM |\n|---|--:|--:|");
    for (name, heading) in CHARTS {
        let figures = measure(Program::Footprint(name))?;
        ensure!(figures.get(Figure::BusBytes) > 0, "the firmware drew nothing for `{name}`");
        let added = |figure| crate::report::grouped(figures.get(figure) - empty.get(figure));
        println!("| {heading} | {} | {} |", added(Figure::Flash), added(Figure::Ram));
    }
    Ok(())
}
