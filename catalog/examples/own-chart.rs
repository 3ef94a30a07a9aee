//! A type of chart of your own in the catalogue, saved as `own-chart.png`.

use plotlet::prelude::*;
use plotlet_catalog::{
    Along, Axes, Catalog, ChartType, Description, Dimension, Drawing, Error, Input,
    read::{ReadOptions, read},
};

static RANKED: ChartType = ChartType::new("ranked", "Ranked values", prepare)
    .described("Every value of a column, from the least up")
    .with_dimensions(&[Dimension::required("y", Dimension::NUMBER, "The values")])
    .with_options(&[Axes::OPTIONS]);

/// Runs once. The drawing owns its data, and lends out a shape whenever one is wanted.
fn prepare(input: &Input) -> Result<Drawing, Error> {
    let column = input.column("y");
    input.note_missing(&[&column]);
    let mut values = column.values().to_vec();
    values.sort_by(f64::total_cmp);
    let axes = Axes::new(input, Along::numbers("rank"), Along::column(&column))?;
    Ok(Drawing::new(move |show| axes.show(&line(&values), show)))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let table = read(&include_bytes!("../data/weather.csv")[..], &ReadOptions::new())?.table;
    let description = Description::new("ranked")
        .column("y", "high")
        .option("title", "A year's days, from the coldest");
    let chart = Catalog::standard().with(&RANKED).prepare(&description, &table)?;
    chart.with_shape(|shape| plotlet_image::save(&shape, (800, 480), "own-chart.png"))?;
    println!("Wrote own-chart.png");
    Ok(())
}
