//! The beaks of three species of penguin, as groups of one scatter plot.

use plotlet::prelude::*;

use crate::data::PENGUINS;

pub fn chart() -> impl Shape {
    let (species, indices) = PENGUINS.groups("species");
    scatter((PENGUINS.numbers("beak length (mm)"), PENGUINS.numbers("beak depth (mm)")))
        .groups(indices, species)
        .axis(Axis::left().title("Depth (mm)"))
        .axis(Axis::bottom().title("Length (mm)"))
        .legend()
        .title("Penguins' beaks")
}
