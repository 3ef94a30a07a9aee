//! Rows of several measurements as a map that puts similar ones together, saved as `similarity.png`.

use plotlet::prelude::*;
use plotlet_analysis::similarity::{Measurements, Method, similarity_map};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Made-up motors in three states: a typical value for each, and some scatter.
    let states = Vec::from_iter((0..150).map(|row| row % 3));
    let column = |typical: [f64; 3], spread: f64| {
        let scatter = |row: usize| spread * (spread * (row * row) as f64).sin();
        Vec::from_iter(states.iter().enumerate().map(|(row, &state)| typical[state] + scatter(row)))
    };
    let amperes = column([2.0, 2.4, 3.5], 0.4);
    let degrees = column([45.0, 52.0, 70.0], 7.0);
    let vibration = column([1.0, 4.0, 1.5], 0.9);

    let rows = Measurements::new(&[&amperes, &degrees, &vibration])?.standardized();
    let mut map =
        similarity_map(&rows, Method::tsne())?.groups(&states, &["Healthy", "Worn", "Overloaded"]);
    map.settle();
    let chart = map.legend().title("Motors");
    plotlet_image::save(&chart, (800, 480), "similarity.png")?;
    println!("Wrote similarity.png");
    Ok(())
}
