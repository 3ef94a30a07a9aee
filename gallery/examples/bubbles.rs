//! Income and life expectancy, with each country's area in proportion to its population.

use plotlet::prelude::*;

use crate::data::COUNTRIES;

pub fn chart() -> impl Shape {
    let (regions, indices) = COUNTRIES.groups("region");
    let points = (COUNTRIES.numbers("income"), COUNTRIES.numbers("life expectancy"));
    bubbles(points, COUNTRIES.numbers("population"))
        .groups(indices, regions)
        .size_key(true)
        .format(Format::si())
        .x_scale(Scale::log(10.0))
        .axis_left()
        .axis(Axis::bottom().title("Income per person ($)"))
        .legend()
        .title("Life expectancy and income")
}
