//! Where a strip chart's parts go, from its size and measured text.

use super::{
    header::Header,
    settings::Settings,
    x_axis::{LABEL_GAP, XAxis},
    y_axis::YAxis,
};
use crate::canvas::{Margins, Rect};

#[derive(Clone, Debug)]
pub(crate) struct StripLayout {
    /// The whole chart.
    pub(crate) area: Rect,
    pub(crate) plot: Rect,
    pub(crate) header: Header,
    pub(crate) y: YAxis,
    pub(crate) x: XAxis,
}

impl StripLayout {
    pub(crate) const NONE: Self = Self {
        area: Rect::new(0, 0, 0, 0),
        plot: Rect::new(0, 0, 0, 0),
        header: Header::NONE,
        y: YAxis::NONE,
        x: XAxis::NONE,
    };
}

/// The sizes that follow from a chart's own and from its font's.
pub(crate) struct Gaps {
    pub(crate) width: i32,
    pub(crate) height: i32,
    pub(crate) line: i32,
    pub(crate) has_axes: bool,
    /// The gap around the chart, where the screen can spare one.
    pub(crate) edge: i32,
    /// The halves of a Y label.
    above: i32,
    below: i32,
}

impl Gaps {
    pub(crate) fn new(settings: &Settings) -> Self {
        let (width, height) = (settings.area.size.width, settings.area.size.height);
        let metrics = settings.font.metrics();
        let line = metrics.height.max(1);
        let has_axes = !settings.bare && height as i32 >= 2 * line && width as i32 >= 4 * line;
        let (edge, above, below) = match has_axes {
            true => {
                let edge = ((height / 4).min(width / 6) / line as u32).min(line as u32 / 2);
                (edge as i32, metrics.ascent / 2, line - metrics.ascent / 2)
            }
            false => (0, 0, 0),
        };
        Self { width: width as i32, height: height as i32, line, has_axes, edge, above, below }
    }

    /// The most that the header may take.
    pub(crate) fn header_room(&self) -> Rect {
        let Self { width, height, line, edge, .. } = *self;
        Rect::new(
            edge,
            edge,
            width - edge,
            (height as u32 / 3).max((line as u32).min(height as u32 / 2)) as i32,
        )
    }

    /// The plot below a header, before the Y labels have their room.
    pub(crate) fn plot_below(&self, header: &Header) -> Rect {
        let Self { width, height, line, edge, above, below, .. } = *self;
        let (top, x_labels) = (header.bottom.max(edge) + above + edge, LABEL_GAP + line);
        let is_roomy = self.has_axes && height - top >= 3 * line + x_labels;
        let footer = if is_roomy { x_labels + (edge >> 1) } else { (below - 1).max(0) + edge };
        Rect::new(0, top, width, height - footer)
    }
}

/// The user's margins, with the code for them.
#[derive(Clone, Copy)]
pub(crate) struct FixedMargins {
    pub(crate) margins: Margins,
    /// Gives the plot, and the room for up to so many rows of header.
    pub(crate) divide: fn(&Margins, &Gaps, i32) -> (Rect, Rect),
}

impl FixedMargins {
    pub(crate) const fn new(margins: Margins) -> Self {
        Self { margins, divide }
    }
}

/// The header gives up the gap at the edge for a row, and then the gutter, where a Y label may reach
/// above the plot.
fn divide(margins: &Margins, gaps: &Gaps, most: i32) -> (Rect, Rect) {
    let Gaps { width, height, line, edge, above, .. } = *gaps;
    let plot = margins.inside(Rect::new(0, 0, width, height));
    let rows = ((plot.top + 1) as u32).checked_div(line as u32 + 1).unwrap_or(0) as i32;
    let height = rows.min(most) * (line + 1) - 1;
    let (left, bottom) =
        if height + above <= plot.top { (edge, plot.top - above) } else { (plot.left, plot.top) };
    let top = edge.min((plot.top - height) / 2).min(bottom - height);
    (plot, Rect::new(left, top, plot.right, bottom))
}
