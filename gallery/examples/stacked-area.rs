//! Parts of a total, each on top of the one before.

use plotlet::prelude::*;

use crate::data::ELECTRICITY;

pub fn chart() -> impl Shape {
    let sources = ELECTRICITY.series("source", "GWh");
    let years = ELECTRICITY.only("source", sources[0].0).numbers("year");
    stacked_area(years, sources.iter().copied())
        .curve(Curve::Monotone)
        .axes()
        .legend()
        .title("Iowa's electricity, GWh")
}
