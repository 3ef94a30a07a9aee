//! A histogram with round edges that it chose itself.

use crate::data::PENGUINS;
use plotlet::prelude::*;

pub fn chart() -> impl Shape {
    histogram(PENGUINS.numbers("flipper length (mm)"))
        .axes()
        .title("Penguins by flipper length (mm)")
}
