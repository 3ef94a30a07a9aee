//! `cargo xtask bench mcu --footprint`: the flash and RAM that each type of chart adds to a firmware.

use crate::report::{grouped, markdown};
use anyhow::{Result, ensure};
use plotlet_bench::{
    Chip, Figure, Figures, Firmware, Mode,
    Program::{self, FloatFootprint, Footprint},
    Signal,
    protocol::WARM_UP,
};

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

const HEADINGS: [&str; 6] =
    ["Chart", "Flash, `i16`", "Flash, `f32`", "RAM, `i16`", "RAM, `f32`", "Default profile adds"];

/// Prints the table as docs/performance.md has it.
pub(crate) fn print_table() -> Result<()> {
    // The chart is drawn at the one sample that is measured.
    let signal = &Signal::from_samples(vec![0; WARM_UP as usize + 1]);
    let measure = |program, mode| -> Result<Figures> {
        let figures = Firmware::build(program, Chip::M4, mode, signal)?.measure(0)?;
        ensure!(figures.get(Figure::BusBytes) > 0, "{program:?} drew nothing");
        Ok(figures)
    };
    let empty = measure(Program::Plotlet("empty"), Mode::Measure)?;
    let stock_empty = measure(Program::Plotlet("empty"), Mode::Stock)?;
    let mut lines = vec![HEADINGS.map(String::from).to_vec()];
    for &(name, heading) in CHARTS {
        eprintln!("Measuring {name}");
        let integers = measure(Footprint(name), Mode::Measure)?;
        let floats = measure(FloatFootprint(name), Mode::Measure)?;
        let stock = measure(Footprint(name), Mode::Stock)?;
        let added = |figure| [&integers, &floats].map(|ours| ours.get(figure) - empty.get(figure));
        let (flash, ram) = (added(Figure::Flash), added(Figure::Ram));
        let stock_flash = stock.get(Figure::Flash) - stock_empty.get(Figure::Flash);
        let growth = format!("{:.0}%", 100.0 * (stock_flash as f64 / flash[0] as f64 - 1.0));
        let bytes = flash.into_iter().chain(ram).map(grouped);
        lines.push([heading.into()].into_iter().chain(bytes).chain([growth]).collect());
    }
    print!("\n{}", markdown(&lines, 1));
    Ok(())
}
