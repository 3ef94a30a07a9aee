//! What the charts share: series, fills and marks.

use alloc::borrow::Cow;

use plotlet::{
    canvas::{Canvas, Fill, Path, Position, Rect, Stroke},
    scale::Value,
    shape::{Emphasis, Frame, Mark, Series, Symbol},
    style::{Color, Hatch, SeriesStyle},
};

use super::tree::{Node, Tree};

/// How a node's area is filled.
#[derive(Clone, Copy)]
pub(super) struct Paint {
    /// Solid, and perhaps translucent.
    ground: Color,
    pattern: Option<Fill>,
    /// For an edge.
    pub outline: Color,
    /// The opaque colour under its label.
    pub beneath: Color,
    /// For its label.
    pub text: Color,
}

impl Paint {
    /// Whether a label needs a plate to be read on it.
    pub(super) const fn is_patterned(&self) -> bool {
        self.pattern.is_some()
    }

    fn layers(&self) -> impl Iterator<Item = Fill> {
        Some(Fill::from(self.ground)).into_iter().chain(self.pattern)
    }

    pub(super) fn fill_rect(&self, canvas: &mut dyn Canvas, area: Rect) {
        self.layers().for_each(|fill| canvas.fill_rect(area, fill));
    }

    pub(super) fn fill_path(&self, canvas: &mut dyn Canvas, path: &dyn Path) {
        self.layers().for_each(|fill| canvas.fill_path(path, fill));
    }

    pub(super) fn stroke(&self, canvas: &mut dyn Canvas, path: &dyn Path) {
        canvas.stroke_path(path, Stroke::new(self.outline, 1.0));
    }
}

/// `color` with a fraction of its opacity.
pub(super) fn faded(color: Color, strength: f32) -> Color {
    color.with_alpha((f32::from(color.alpha()) * strength) as u8)
}

impl Tree {
    fn series_at(&self, index: usize, symbol: Symbol) -> Series<'_> {
        let mut series = Series::new(self.series.get(index).map_or("", |name| name), symbol);
        if series.name.is_empty() {
            // A pattern is of no use without a legend.
            (series.hatch, series.dash) = (Some(Hatch::Solid), Some(plotlet::style::Dash::Solid));
        }
        series
    }

    /// The last series has no name, and holds the nodes that have no colour.
    pub(super) fn list_series(&self, symbol: Symbol, visit: &mut dyn FnMut(&Series)) {
        (0..=self.series.len()).for_each(|index| visit(&self.series_at(index, symbol)));
    }

    fn series_of(&self, node: &Node) -> usize {
        node.series.unwrap_or(self.series.len())
    }

    /// Itself, or a copy without the hidden series.
    pub(super) fn shown(&self, frame: &Frame) -> Cow<'_, Self> {
        let is_hidden =
            |node: &Node| frame.emphasis(self.series_of(node), Some(node.row)) == Emphasis::Hidden;
        match self.descendants().any(|(_, node)| node.is_leaf() && is_hidden(node)) {
            true => Cow::Owned(self.without(is_hidden)),
            false => Cow::Borrowed(self),
        }
    }

    /// `color` as the node's emphasis shows it.
    pub(super) fn tint(&self, frame: &Frame, node: &Node, color: Color) -> Color {
        frame.tint(color, self.series_of(node), Some(node.row))
    }

    pub(super) fn style(&self, frame: &Frame, node: &Node) -> SeriesStyle {
        let index = self.series_of(node);
        let mut style = frame.style(index, &self.series_at(index, Symbol::Area));
        let color = if node.series.is_some() { style.color } else { frame.theme.axis() };
        style.color = self.tint(frame, node, color);
        style
    }

    /// A node's fill, with `strength` from 0 to 1. A weak one is a wash with no pattern.
    pub(super) fn paint(&self, frame: &Frame, node: &Node, strength: f32) -> Paint {
        let (style, theme) = (self.style(frame, node), frame.theme);
        let has_pattern = style.hatch != Hatch::Solid && strength > 0.5;
        let strength = match (theme.is_patterned(), has_pattern) {
            (true, false) if strength > 0.5 => 1.0,
            (true, _) => 0.0,
            (false, true) => strength * 0.45,
            (false, false) => strength,
        };
        let ground = faded(style.color, strength);
        let beneath = ground.over(theme.background());
        let pattern = has_pattern.then_some(Fill::new(style.color, style.hatch));
        Paint { ground, pattern, outline: style.color, beneath, text: beneath.readable_text() }
    }

    pub(super) fn mark<'t>(&self, frame: &Frame, node: &'t Node, at: Position) -> Mark<'t> {
        let mut mark = Mark::new(frame, self.series_of(node), node.row, Value::GAP, node.total);
        mark.position = at;
        mark.named(&node.name)
    }
}
