//! Reads the table in a file, and prints its columns and how long that took.

use std::{env, error::Error, fs::File, time::Instant};

use plotlet_catalog::read::{ReadOptions, read};
use plotlet_catalog::table::Cells;

fn main() -> Result<(), Box<dyn Error>> {
    let path = env::args_os().nth(1).ok_or("usage: read_table FILE")?;
    let start = Instant::now();
    let reading =
        read(File::open(path)?, &ReadOptions::new()).map_err(|error| error.to_string())?;
    eprintln!("{} rows in {:.2?}", reading.table.rows(), start.elapsed());
    reading.notes.iter().for_each(|note| eprintln!("note: {note}"));
    for column in reading.table.columns() {
        let summary = match column.cells() {
            Cells::Number(values) | Cells::Date(values) => {
                format!("sum {}", values.iter().filter(|value| !value.is_nan()).sum::<f64>())
            }
            Cells::Text { names, .. } => format!("{} different", names.len()),
            _ => String::new(),
        };
        let (name, kind, missing) = (column.name(), column.kind().name(), column.missing());
        println!("{name}: {kind}, {missing} of {} missing, {summary}", column.len());
    }
    Ok(())
}
