//! A donut with shares on its slices, a legend, and text in its hole.

use crate::data::ELECTRICITY;
use plotlet::prelude::*;

pub fn chart() -> impl Shape {
    donut(ELECTRICITY.series("source", "GWh").iter().map(|&(name, years)| (name, years[16])))
        .labels(SliceLabels::Shares)
        .center_text("2017")
        .legend()
        .title("Electricity made in Iowa")
}
