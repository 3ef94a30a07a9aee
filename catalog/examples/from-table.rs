//! From a CSV file to `from-table.png`, as the command does it.

use plotlet_catalog::{
    Catalog, Description, Look,
    read::{ReadOptions, read},
};

const PENGUINS: &[u8] = include_bytes!("../data/penguins.csv");

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let table = read(PENGUINS, &ReadOptions::new())?.table;
    let description = Description::new("scatter")
        .column("x", "flipper length (mm)")
        .column("y", "body mass (g)")
        .column("color", "species")
        .option("title", "Penguins");
    let chart = Catalog::standard().prepare(&description, &table)?;

    let (png, notes) = Look::new(&description)?.draw_png(&chart)?;
    std::fs::write("from-table.png", png)?;

    // The notes say what was left out, merged or guessed.
    for note in chart.notes().iter().chain(&notes) {
        println!("note: {note}");
    }
    println!("Wrote from-table.png");
    Ok(())
}
