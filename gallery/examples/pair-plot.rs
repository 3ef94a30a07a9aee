//! Each measure of a penguin against each other one, with its histograms on the diagonal.

use crate::data::PENGUINS;
use plotlet::{chart::facet_grid, prelude::*};

const MEASURES: [&str; 4] =
    ["beak length (mm)", "beak depth (mm)", "flipper length (mm)", "body mass (g)"];
const BIN_WIDTHS: [f64; 4] = [2.0, 0.5, 4.0, 250.0];
/// The fewest come last, so that they show on a display that cannot blend.
const SPECIES: [&str; 3] = ["Gentoo", "Adelie", "Chinstrap"];

pub fn chart() -> impl Shape {
    let group = |name| SPECIES.iter().position(|species| species == name).unwrap();
    let groups: &[usize] = Vec::from_iter(PENGUINS.text("species").iter().map(group)).leak();
    let columns = MEASURES.map(|measure| PENGUINS.numbers(measure));
    let scale = Scale::auto().padded(0.05).tight();
    let cell = move |column: usize, row: usize| {
        let points = scatter((columns[column], columns[row])).groups(groups, &SPECIES).opacity(220);
        let histograms = SPECIES.iter().enumerate().map(move |(index, name)| {
            let rows = columns[column].iter().zip(groups).filter(move |row| *row.1 == index);
            let bins = Bins::Width(BIN_WIDTHS[column]);
            histogram(rows.map(|row| row.0)).name(name).bins(bins).opacity(150)
        });
        // Counts have a Y scale of their own.
        let counts = (column == row).then_some(overlay(histograms));
        (column != row).then_some(points).twin_y(counts).x_scale(scale).y_scale(scale)
    };
    facet_grid(&MEASURES, &MEASURES, cell)
        .with_axes(Axis::bottom().grid(Grid::None), Axis::left().grid(Grid::None))
        .legend()
        .title("Palmer penguins")
}
