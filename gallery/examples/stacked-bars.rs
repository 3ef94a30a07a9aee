//! Three series on one another, with years as positions.

use crate::data::ELECTRICITY;
use plotlet::prelude::*;

pub fn chart() -> impl Shape {
    let years = ELECTRICITY.only("source", "Renewables").numbers("year");
    stacked_bars(years, ELECTRICITY.series("source", "GWh").iter().copied())
        .axes()
        .legend()
        .title("Electricity made in Iowa (GWh)")
}
