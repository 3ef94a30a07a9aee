//! A line with axes and a title, printed on the terminal.

mod terminal;

use embedded_graphics::prelude::*;
use plotlet::prelude::*;
use terminal::Terminal;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut display = Terminal::new();
    let degrees = [(0, 11), (3, 9), (6, 10), (9, 16), (12, 22), (15, 24), (18, 19), (21, 14)];
    let chart = line(degrees).round_y().axes().title("°C by hour");
    chart.at(display.bounding_box()).draw(&mut display)?;
    print!("{display}");
    Ok(())
}
