//! The pound before and after the referendum of 23 June 2016: two charts on one X scale, each with
//! its own Y axes, over two translucent bands. The rates are the US Federal Reserve's.

use plotlet::prelude::*;

const DAYS: [u8; 16] = [9, 10, 13, 14, 15, 16, 17, 20, 21, 22, 23, 24, 27, 28, 29, 30];
#[rustfmt::skip]
const RATES: [[f32; 16]; 2] = [
    [1.447, 1.434, 1.422, 1.413, 1.418, 1.408, 1.429, 1.469, 1.467, 1.468, 1.480, 1.364, 1.322, 1.329, 1.351, 1.324],
    [1.277, 1.271, 1.261, 1.261, 1.262, 1.261, 1.269, 1.298, 1.302, 1.301, 1.301, 1.226, 1.199, 1.203, 1.215, 1.200],
];

pub fn chart() -> impl Shape {
    let period = |from, to, color| {
        polygon([(from, 0), (from, 100), (to, 100), (to, 0)])
            .color(Color::hex(color).with_alpha(36))
    };
    let rate = |name, rates| {
        let right = Axis::right().grid(Grid::None).line(false);
        line((&DAYS, rates)).name(name).width(2.0).round_y().axis_left().axis(right)
    };
    overlay((
        period(9, 23, 0x2f7ed8),
        period(23, 30, 0xd62728),
        rate("US dollars", &RATES[0]).nest_y(52, 100),
        rate("Euros", &RATES[1]).nest_y(0, 48),
    ))
    .axis(Axis::bottom().title("June 2016").grid(Grid::None))
    .legend()
    .title("What a pound bought")
}
