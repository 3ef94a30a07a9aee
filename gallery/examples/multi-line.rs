//! Several lines on one X, each of which may have a look of its own.

use plotlet::prelude::*;

use crate::data::UNEMPLOYMENT;

const STYLES: [LineStyle; 1] = [LineStyle::new().width(2.0)];

pub fn chart() -> impl Shape {
    let industry = |name| UNEMPLOYMENT.only("industry", name);
    let series = ["Construction", "Manufacturing", "Finance"]
        .map(|name| (name, industry(name).numbers("rate")));
    lines(industry("Construction").dates("date"), series)
        .styles(&STYLES)
        .axis(Axis::left().format(Format::auto().unit("%")))
        .axis_bottom()
        .legend()
        .title("US unemployment")
}
