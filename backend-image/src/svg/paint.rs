//! Colours, hatches and line styles as attributes. Each string starts with a space.

use super::{
    data::Number,
    document::{Document, rectangle},
};
use plotlet::{
    canvas::{Fill, Rect, Stroke},
    style::{Color, Hatch},
};

pub(super) const CRISP: &str = " shape-rendering=\"crispEdges\"";

/// `property` is `fill` or `stroke`.
pub(super) fn color(property: &str, color: Color) -> String {
    let [red, green, blue] = color.channels();
    let opaque = format!(" {property}=\"#{red:02x}{green:02x}{blue:02x}\"");
    match color.alpha() {
        u8::MAX => opaque,
        alpha => format!("{opaque} {property}-opacity=\"{:.3}\"", f32::from(alpha) / 255.0),
    }
}

pub(super) fn fill(fill: Fill, document: &mut Document) -> String {
    const SIDE: i32 = Hatch::PERIOD;
    if fill.hatch == Hatch::Solid {
        return color("fill", fill.color);
    }
    let tile = match fill.hatch {
        // Bands through the pixels that a display inks, so that they stay straight when enlarged.
        Hatch::Rising => "M0 0h.6L0 .6zM3.4 0H4v.6L.6 4H0v-.6zM4 4h-.6L4 3.4z".into(),
        Hatch::Falling => "M4 0v.6L3.4 0zM0 0h.6L4 3.4V4h-.6L0 .6zM0 4v-.6L.6 4z".into(),
        hatch => (0..SIDE * SIDE)
            .map(|index| Rect::sized(index % SIDE, index / SIDE, 1, 1))
            .filter(|pixel| hatch.covers(pixel.left, pixel.top))
            .map(rectangle)
            .collect::<String>(),
    };
    let size = format!(" width=\"{SIDE}\" height=\"{SIDE}\" patternUnits=\"userSpaceOnUse\"");
    let content = format!("<path{} d=\"{tile}\"/>", color("fill", fill.color));
    format!(" fill=\"{}\"", document.define("pattern", &size, &content))
}

pub(super) fn stroke(stroke: Stroke) -> String {
    let (color, width) = (color("stroke", stroke.color), Number::new(stroke.width));
    let solid = format!(" fill=\"none\"{color} stroke-width=\"{width}\"");
    let length = |&widths| Number::new(f32::from(widths) * stroke.width.max(1.0)).to_string();
    match stroke.dash.lengths().iter().map(length).collect::<Vec<_>>().join(" ") {
        dashes if dashes.is_empty() => solid,
        dashes => format!("{solid} stroke-dasharray=\"{dashes}\""),
    }
}
