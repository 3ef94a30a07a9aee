//! Drawing steps that the charts of series and of flows share.

use alloc::vec::Vec;

use plotlet::{
    canvas::{Canvas, Fill, Path, Position, Rect, Segment},
    scale::{Format, Text},
    shape::{Caption, Curve, Emphasis, Frame, Measured},
    style::{Hatch, SeriesStyle},
};

/// The theme's look for a series, as the focus shows it.
pub(crate) fn look(frame: &Frame, index: usize, row: Option<usize>) -> SeriesStyle {
    let mut style = frame.theme.series(frame.series + index);
    style.color = frame.tint(style.color, index, row);
    style
}

pub(crate) fn is_hidden(frame: &Frame, index: usize, row: Option<usize>) -> bool {
    frame.emphasis(index, row) == Emphasis::Hidden
}

/// A number to three digits, or whole if it has more.
pub(crate) fn brief(value: f64) -> Text<'static> {
    let decimals = 2.0 - libm::floor(libm::log10(value.abs()));
    let unit = libm::pow(10.0, decimals.max(0.0));
    Format::auto().label(if unit.is_finite() { libm::round(value * unit) / unit } else { value })
}

/// Fills an area. In a theme with colours, a hatch lies on a wash so that the area reads as one.
pub(crate) fn fill_area(
    frame: &Frame,
    canvas: &mut dyn Canvas,
    path: &dyn Path,
    style: SeriesStyle,
) {
    if style.hatch != Hatch::Solid {
        let alpha = if frame.theme.is_patterned() { 0 } else { style.color.alpha() / 2 };
        canvas.fill_path(path, style.color.with_alpha(alpha).over(frame.theme.background()).into());
    }
    canvas.fill_path(path, Fill::new(style.color, style.hatch));
}

/// Writes on an area that [`fill_area`] has filled, in a colour that reads there.
pub(crate) fn write_on(
    frame: &Frame,
    canvas: &mut dyn Canvas,
    caption: Caption,
    at: Position,
    style: SeriesStyle,
) {
    let (background, is_solid) = (frame.theme.background(), style.hatch == Hatch::Solid);
    let beneath = match is_solid {
        true => style.color.over(background),
        false if frame.theme.is_patterned() => background,
        false => style.color.with_alpha(style.color.alpha() / 2).over(background),
    };
    let label = caption.color(beneath.readable_text()).measure(canvas);
    if !is_solid {
        let area = label.area(at);
        canvas
            .fill_rect(Rect { left: area.left - 2, right: area.right + 2, ..area }, beneath.into());
    }
    canvas.set_backdrop(beneath);
    label.draw(canvas, at);
    canvas.set_backdrop(background);
}

/// A curve that leaves `from` and reaches `to` level.
pub(crate) fn bend(from: Position, to: Position) -> Segment {
    let middle = from.x.midpoint(to.x);
    Segment::Curve(Position::new(middle, from.y), Position::new(middle, to.y), to)
}

/// Traces the area between the two edges of a run of rows. A lone row is given a little width.
pub(crate) fn trace_between(
    edges: &[[Position; 2]],
    curve: Curve,
    (plot, density): (Rect, f32),
    pen: &mut dyn FnMut(Segment),
) {
    if let [[low, high]] = *edges {
        let corners = [(-1.5, low), (-1.5, high), (1.5, high), (1.5, low)];
        return corners.map(|(step, at)| Position::new(at.x + step, at.y)).trace(pen);
    }
    curve.trace(edges.iter().map(|edge| edge[1]), plot, density, pen);
    let back = edges.iter().rev().map(|edge| edge[0]);
    curve.reversed().trace(back, plot, density, &mut |segment| match segment {
        Segment::Move(at) => pen(Segment::Line(at)),
        _ => pen(segment),
    });
}

/// The stretches that have no gap.
pub(crate) fn runs(edges: &[[Position; 2]]) -> impl Iterator<Item = &[[Position; 2]]> {
    edges.split(|[low, high]| !low.is_finite() || !high.is_finite()).filter(|run| !run.is_empty())
}

/// The places that labels must keep off.
pub(crate) struct Taken {
    bounds: Rect,
    areas: Vec<Rect>,
    /// How far boxes may reach into each other: a smooth font's box has space above and below.
    slack: i32,
}

impl Taken {
    pub(crate) fn new(bounds: Rect, canvas: &dyn Canvas) -> Self {
        let slack = if canvas.is_smooth() { canvas.line_height() / 7 } else { 0 };
        Self { bounds, areas: Vec::new(), slack }
    }

    pub(crate) fn block(&mut self, area: Rect) {
        self.areas.push(area);
    }

    /// Takes the place of a label, if it is free.
    pub(crate) fn claim(&mut self, label: &Measured, at: Position) -> bool {
        let area = label.area(at);
        let ink = Rect::new(area.left - 1, area.top + self.slack, area.right + 1, area.bottom);
        let is_free = !area.is_empty()
            && at.is_finite()
            && self.bounds.holds(area)
            && !self.areas.iter().any(|other| other.overlaps(ink));
        self.areas.extend(is_free.then_some(ink));
        is_free
    }
}
