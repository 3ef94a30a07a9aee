//! Small multiples share their scales, and take as many columns as fit.

use plotlet::prelude::*;

use crate::data::UNEMPLOYMENT;

pub fn chart() -> impl Shape {
    let months = UNEMPLOYMENT.only("industry", "Construction").dates("date");
    let industries = UNEMPLOYMENT.series("industry", "rate").iter().take(6);
    small_multiples(industries.map(move |&(name, rates)| (name, line((months, rates)).round_y())))
        .title("US unemployment (%)")
}
