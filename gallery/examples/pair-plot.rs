//! Each measure of a penguin against each other one, from `nest_x` and `nest_y` alone.

use crate::data::PENGUINS;
use plotlet::prelude::*;

const MEASURES: [(&str, &str); 3] =
    [("Beak", "beak length (mm)"), ("Flipper", "flipper length (mm)"), ("Mass", "body mass (g)")];

pub fn chart() -> impl Shape {
    let columns = MEASURES.map(|(name, column)| (name, PENGUINS.numbers(column)));
    let pairs = columns.into_iter().flat_map(move |x| columns.map(|y| (x, y)));
    let cells = pairs.map(|((x_name, xs), (y_name, ys))| {
        let (from, to) = (|name| Value::category(name, 0.06), |name| Value::category(name, 0.94));
        let dots = scatter((xs, ys)).color(Color::hex(0x3a8fd6)).marker(Marker::Circle);
        dots.nest_x(from(x_name), to(x_name)).nest_y(from(y_name), to(y_name))
    });
    overlay(cells).axes().title("Palmer penguins")
}
