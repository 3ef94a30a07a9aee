//! Each industry's unemployment in January, with the rates written where they fit.

use plotlet::prelude::*;

use crate::data::UNEMPLOYMENT;

pub fn chart() -> impl Shape {
    let (dates, rates) = (UNEMPLOYMENT.text("date"), UNEMPLOYMENT.numbers("rate"));
    let rows = UNEMPLOYMENT.text("industry").iter().zip(dates).zip(rates);
    let januaries = rows.filter_map(|((industry, date), rate)| {
        Some((date.strip_suffix("-01-01")?, industry, rate))
    });
    color_bar(heatmap(januaries).value_labels(true).format(Format::auto().decimals(1)))
        .format(Format::auto().unit("%"))
        .axes()
        .title("US unemployment in January")
}
