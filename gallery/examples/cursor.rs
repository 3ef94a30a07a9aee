//! A cursor reads out every series at one X. A pointer would place it with `Cursor::near`.

use plotlet::{
    interact::{Cursor, Nearest},
    prelude::*,
};

use crate::data::WEATHER;

pub fn chart() -> impl Shape {
    let daily = |column| line((WEATHER.dates("date"), WEATHER.numbers(column)));
    overlay((daily("high").name("High"), daily("low").name("Low")))
        .round_y()
        .axes()
        .title("Seattle in 2015")
        .cursor(Cursor::on_row(0, 290, Nearest::X))
        .formats(Format::auto(), Format::auto().decimals(1).unit(" °C"))
}
