//! Charts to put on panels.

use plotlet::prelude::*;

const FIVE: [(&str, [i32; 6]); 5] = [
    ("A", [82, 90, 86, 97, 92, 99]),
    ("B", [60, 68, 75, 70, 58, 52]),
    ("C", [48, 42, 50, 56, 72, 78]),
    ("D", [22, 30, 26, 36, 32, 38]),
    ("E", [8, 4, 14, 10, 18, 12]),
];

pub(crate) fn five_lines() -> impl Shape {
    lines(&[0, 1, 2, 3, 4, 5], FIVE).axes().legend()
}

pub(crate) fn five_bars() -> impl Shape {
    grouped_bars(&["am", "pm"], FIVE.map(|(name, row)| (name, [row[0] + 20, row[5] + 20])))
        .axes()
        .legend()
}

/// A tint, a line, an alert and text. `last` moves only the end of the line.
pub(crate) fn day(last: i32) -> impl Shape {
    let degrees = area([11, 9, 10, 14, 19, 23, 21, 16, last]);
    let frost = band_x(1..=2, Color::hex(0xff0000));
    let limit = rule_y(25).label("Hot").color(Color::hex(0xff0000));
    overlay((frost, degrees, limit)).y_range(0..=30).axes().title("Today")
}
