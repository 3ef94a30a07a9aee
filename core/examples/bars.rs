//! Labelled bars and a goal on the same axes, printed on the terminal.

mod terminal;

use embedded_graphics::prelude::*;
use plotlet::prelude::*;
use terminal::Terminal;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut display = Terminal::new();
    let rain = bars([("Apr", 8), ("May", 12), ("Jun", 26), ("Jul", 17)]);
    let chart = overlay((rain, rule_y(20).label("Goal"))).y_range(0..=30).axes();
    chart.at(display.bounding_box()).draw(&mut display)?;
    print!("{display}");
    Ok(())
}
