//! Each measure of a penguin against each other one, with its histograms on the diagonal.

use crate::data::PENGUINS;
use plotlet::{chart::facet_grid, prelude::*};

const MEASURES: [&str; 4] =
    ["beak length (mm)", "beak depth (mm)", "flipper length (mm)", "body mass (g)"];
const BIN_WIDTHS: [f64; 4] = [2.0, 0.5, 4.0, 250.0];

pub fn chart() -> impl Shape {
    let (species, groups) = PENGUINS.groups("species");
    let all = MEASURES.map(|measure| PENGUINS.numbers(measure));
    let by_species = MEASURES.map(|measure| PENGUINS.series("species", measure));
    let scale = Scale::auto().padded(0.05).tight();
    let cell = move |column: usize, row: usize| {
        let points = scatter((all[column], all[row])).groups(groups, species).opacity(220);
        let histograms = by_species[column].iter().map(move |&(name, values)| {
            histogram(values).name(name).bins(Bins::Width(BIN_WIDTHS[column])).opacity(150)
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
