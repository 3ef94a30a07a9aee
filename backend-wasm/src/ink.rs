//! Colours and hatches as the browser takes them.

use plotlet::{
    canvas::Fill,
    style::{Color, Hatch},
};
use wasm_bindgen::JsCast;
use web_sys::{
    CanvasPattern, CanvasRenderingContext2d as Context, OffscreenCanvas,
    OffscreenCanvasRenderingContext2d,
};

/// `#rrggbbaa`
pub(crate) fn css(color: Color) -> String {
    let [red, green, blue] = color.channels();
    format!("#{:08x}", u32::from_be_bytes([red, green, blue, color.alpha()]))
}

pub(crate) fn set_fill(context: &Context, fill: Fill, density: f32) {
    match pattern(context, fill, density) {
        Some(pattern) => context.set_fill_style_canvas_pattern(&pattern),
        None => context.set_fill_style_str(&css(fill.color)),
    }
}

/// Each of the hatch's pixels is a whole number of the canvas's, so that it stays sharp.
fn pattern(
    context: &Context,
    Fill { color, hatch, .. }: Fill,
    density: f32,
) -> Option<CanvasPattern> {
    if hatch == Hatch::Solid {
        return None;
    }
    let cell = ((density + 0.5) as i32).max(1);
    let side = (Hatch::PERIOD * cell) as u32;
    let tile = OffscreenCanvas::new(side, side).ok()?;
    let pen: OffscreenCanvasRenderingContext2d = tile.get_context("2d").ok()??.unchecked_into();
    pen.set_fill_style_str(&css(color));
    for index in 0..Hatch::PERIOD * Hatch::PERIOD {
        let (x, y) = (index % Hatch::PERIOD, index / Hatch::PERIOD);
        if hatch.covers(x, y) {
            pen.fill_rect((x * cell).into(), (y * cell).into(), cell.into(), cell.into());
        }
    }
    context.create_pattern_with_offscreen_canvas(&tile, "repeat").ok()?
}
