//! Sorted bars that lie sideways, with their values.

use crate::data::UNEMPLOYMENT;
use plotlet::prelude::*;

pub fn chart() -> impl Shape {
    let industries = UNEMPLOYMENT.series("industry", "rate").iter();
    bars(industries.map(|&(name, rates)| (name, rates.last())))
        .sorted(Order::Descending)
        .value_labels(ValueLabels::Outside)
        .format(Format::plain().decimals(1))
        .sideways(true)
        .axes()
        .title("US unemployment, 2010 (%)")
}
