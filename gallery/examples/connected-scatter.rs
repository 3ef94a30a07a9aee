//! Two sources of Iowa's electricity against each other, year by year.

use plotlet::prelude::*;

use crate::data::ELECTRICITY;

pub fn chart() -> impl Shape {
    let [fossil, renewable] =
        ["Fossil Fuels", "Renewables"].map(|name| ELECTRICITY.only("source", name));
    connected_scatter((renewable.numbers("GWh"), fossil.numbers("GWh")))
        .labels(fossil.text("year"))
        .axis(Axis::left().title("Fossil fuels"))
        .axis(Axis::bottom().title("Renewables"))
        .title("Iowa's electricity (GWh)")
}
