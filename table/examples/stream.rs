//! Reads a firmware's log row by row, as it would come from a serial port.

use plotlet_table::read::{Cell, Event, ReadOptions, Stream};

/// Any `Read` will do in its place, such as `std::io::stdin()` or an open port.
const PORT: &[u8] = b"\
booting
volts:3.30 load:12
volts:3.28 load:31
volts:3.21 load:74
volts:3.29 load:18
";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for event in Stream::new(PORT, &ReadOptions::new()) {
        match event? {
            Event::Row(row) => {
                if let [Cell::Number(volts), Cell::Number(load)] = row.cells() {
                    println!("{volts:.2} V {}", "#".repeat(*load as usize / 2));
                }
            }
            Event::Note { text, .. } => println!("note: {text}"),
            _ => {}
        }
    }
    Ok(())
}
