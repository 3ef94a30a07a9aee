//! A gauge with three zones: Seattle's windiest day of one month.

use crate::data::WEATHER;
use plotlet::prelude::*;

pub fn chart() -> impl Shape {
    const ZONES: &[Zone<i32>] = &[
        Zone::new(0, 5, Color::hex(0x009e73)),
        Zone::new(5, 8, Color::hex(0xe69500)),
        Zone::new(8, 10, Color::hex(0xc62f21)),
    ];
    let strongest = WEATHER.numbers("wind")[..31].iter().copied().fold(0.0, f64::max);
    gauge(strongest, 0..=10)
        .zones(ZONES)
        .format(Format::auto().unit(" m/s"))
        .title("Top daily wind, Jan 2015")
}
