//! A whole chart inside another, with its own scales and the outer one's focus and series numbers.

use crate::{
    Error,
    canvas::{Canvas, Rect},
    shape::{Drawn, Frame, Inspector, Layout, Shape},
};

pub(super) fn draw_whole<'s>(
    chart: &Drawn<'_, 's>,
    area: Rect,
    outer: &Frame<'s>,
    canvas: &mut dyn Canvas,
) -> Result<(), Error> {
    let mut layout = Layout::blank(outer.theme);
    layout.fit_drawn(chart, area, canvas)?;
    chart.draw(&layout.frame_in(outer), canvas)
}

pub(super) fn inspect_whole(
    chart: &dyn Shape,
    area: Rect,
    outer: &Frame,
    canvas: &dyn Canvas,
    inspector: &mut dyn Inspector,
) -> Result<(), Error> {
    let mut layout = Layout::blank(outer.theme);
    layout.fit(chart, area, canvas)?;
    chart.inspect(&layout.frame_in(outer), canvas, inspector)
}
