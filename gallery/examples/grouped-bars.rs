//! Three series side by side, with their values.

use crate::data::ELECTRICITY;
use plotlet::prelude::*;

pub fn chart() -> impl Shape {
    let sources = ELECTRICITY.series("source", "GWh").iter();
    let sources = sources.map(|&(name, years)| (name, [0, 8, 16].map(|year| years[year] / 1000.0)));
    grouped_bars(&["2001", "2009", "2017"], sources)
        .value_labels(ValueLabels::Outside)
        .format(Format::plain().decimals(0))
        .axes()
        .legend()
        .title("Electricity made in Iowa (TWh)")
}
