//! Two lines with a legend, saved as `save.png` and `save.svg`.

use plotlet::prelude::*;

const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

fn main() -> Result<(), plotlet_image::Error> {
    let high = [6, 8, 12, 16, 20, 24, 27, 26, 22, 16, 10, 7];
    let low = [1, 1, 4, 6, 10, 13, 16, 15, 12, 8, 4, 2];
    let chart = overlay((line((&MONTHS, &high)).name("High"), line((&MONTHS, &low)).name("Low")))
        .y_range(0..=30)
        .axis(Axis::left().format(Format::auto().unit(" °C")))
        .axis(Axis::bottom())
        .legend()
        .title("A year in the greenhouse");

    // The extension picks the format.
    for file in ["save.png", "save.svg"] {
        plotlet_image::save(&chart, (800, 480), file)?;
        println!("Wrote {file}");
    }
    Ok(())
}
