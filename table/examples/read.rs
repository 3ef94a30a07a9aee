//! Reads a table, and prints its columns and what the reader assumed.
//!
//! Name a file to read that: `cargo run --example read -- FILE`.

use plotlet_table::read::{ReadOptions, read};
use std::{env, fs::File};

const SAMPLE: &str = "\
Greenhouse 2
day;time;heat;vent
;;°C;
24.03.2025;08:00;12,5;shut
24.03.2025;09:00;;shut
24.03.2025;10:00;19,0;open
";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let options = ReadOptions::new();
    let reading = match env::args_os().nth(1) {
        Some(path) => read(File::open(path)?, &options)?,
        None => read(SAMPLE.as_bytes(), &options)?,
    };
    for column in reading.table.columns() {
        let (title, kind) = (column.title(), column.kind().name());
        println!("{title}: {kind}, {} of {} missing", column.missing(), column.len());
    }
    for note in &reading.notes {
        println!("note: {note}");
    }
    Ok(())
}
