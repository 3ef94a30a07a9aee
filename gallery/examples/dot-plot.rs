//! A dot for each penguin, spread out so that equal masses show.

use plotlet::prelude::*;

use crate::data::PENGUINS;

pub fn chart() -> impl Shape {
    dots((PENGUINS.text("species"), PENGUINS.numbers("body mass (g)")))
        .jitter(true)
        .axes()
        .title("Body mass of penguins (g)")
}
