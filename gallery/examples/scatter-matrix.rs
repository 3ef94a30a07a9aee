//! Every pair of four measurements, with the selected cell shown large.

use plotlet::prelude::*;

use crate::data::PENGUINS;

const COLUMNS: [&str; 4] =
    ["beak length (mm)", "beak depth (mm)", "flipper length (mm)", "body mass (g)"];

pub fn chart() -> impl Shape {
    let (names, species) = PENGUINS.groups("species");
    scatter_matrix(COLUMNS.map(|name| (name, PENGUINS.numbers(name))))
        .groups(species, names)
        .histograms(true)
        .selected(Some((0, 2)))
        .legend()
}
