//! A line chart nested in each bar: the bar is a source's total, and the line how it went year by year.

use crate::data::ELECTRICITY;
use plotlet::prelude::*;

pub fn chart() -> impl Shape {
    let sources = ELECTRICITY.series("source", "GWh").iter();
    let totals = sources.map(|&(source, years)| (source, years, years.iter().sum::<f64>() / 1e3));
    let trends = totals.clone().map(|(source, years, total)| {
        let (left, right) = (Value::category(source, 0.1), Value::category(source, 0.9));
        line(years)
            .color(Color::WHITE)
            .dash(Dash::Solid)
            .nest_x(left, right)
            .nest_y(total * 0.2, total * 0.8)
    });
    overlay((bars(totals.map(|(source, _, total)| (source, total))), overlay(trends)))
        .axis(Axis::left().title("TWh, 2001 to 2017"))
        .axis_bottom()
        .title("Electricity made in Iowa")
}
