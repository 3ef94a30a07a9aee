//! A brush on one chart lights the same penguins in the other.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use plotlet::{
    interact::{Brush, Selection},
    prelude::*,
};

use crate::data::PENGUINS;

pub fn chart() -> impl Shape {
    let (names, species) = PENGUINS.groups("species");
    let pair = |x, y| {
        let points = scatter((PENGUINS.numbers(x), PENGUINS.numbers(y))).groups(species, names);
        points.axis(Axis::left().title(y)).axis(Axis::bottom().title(x))
    };
    let beaks = pair("beak length (mm)", "beak depth (mm)");
    let charts = columns((beaks, pair("flipper length (mm)", "body mass (g)"))).same_series(true);

    let brush = Brush::between((44.0, 15.5), (53.0, 20.5));
    let mut selection = Selection::new([0; 43]);
    let placed = (&charts).at::<Rgb888>(Rectangle::new(Point::zero(), Size::new(800, 480)));
    placed.probe(|probe| probe.select(&brush, &mut selection)).expect("a bit for each penguin");
    charts.legend().brushed(brush).focused(selection)
}
