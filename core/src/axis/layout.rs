//! Where an axis's parts lie beside a plot, in whole pixels.

use crate::{canvas::Rect, shape::Side, ticks::Survey};

/// The distances of an axis's line, marks and labels from its plot.
#[derive(Clone, Copy, Debug)]
pub(crate) struct AxisLayout {
    pub(crate) side: Side,
    /// From the plot to the line.
    pub(crate) offset: i32,
    pub(crate) has_line: bool,
    /// 0 if there are none.
    pub(crate) mark_length: i32,
    /// From the plot to the labels.
    pub(crate) label_offset: i32,
    /// How far labels may reach past the ends of the plot before they are moved back.
    pub(crate) overhang: Option<i32>,
}

/// The least gap between the parts of an axis whose text is `line` pixels high.
pub(crate) fn gap(line: i32) -> i32 {
    (line / 4).max(1)
}

impl AxisLayout {
    /// In proportion to text that is `line` pixels high.
    pub(crate) fn new(side: Side, line: i32, offset: i32, has_line: bool, has_marks: bool) -> Self {
        let mark_length = if has_marks { (line / 3).max(2) } else { 0 };
        // On the right, a mark that is too near would read as a minus sign.
        let is_wide = side == Side::Right || (side == Side::Left && !has_marks);
        let depth = offset + i32::from(has_line) + mark_length;
        let label_offset = depth + gap(line) * (1 + i32::from(is_wide));
        Self { side, offset, has_line, mark_length, label_offset, overhang: None }
    }

    /// From the plot to where the marks start.
    pub(crate) const fn mark_offset(&self) -> i32 {
        self.offset + self.has_line as i32
    }

    /// The line, which is empty if it has none.
    pub(crate) const fn line(&self, plot: Rect) -> Rect {
        self.side.strip(plot, self.offset, self.mark_offset())
    }

    /// The mark of the tick in a pixel.
    pub(crate) const fn mark(&self, plot: Rect, pixel: i32, is_major: bool) -> Rect {
        let length = if is_major { self.mark_length } else { (self.mark_length + 1) / 2 };
        let start = self.mark_offset();
        self.between(self.side.strip(plot, start, start + length), pixel, pixel + 1)
    }

    /// The grid line of the tick in a pixel.
    pub(crate) fn grid_line(&self, plot: Rect, pixel: i32) -> Rect {
        self.between(plot, pixel, pixel + 1).intersection(plot)
    }

    /// Where a label goes that is in line with its tick at `area`: beside the plot, and clear of
    /// its corners.
    pub(crate) fn label(&self, plot: Rect, area: Rect) -> Rect {
        let ((start, end), (first, last)) = (self.span(area), self.span(plot));
        let beyond = |pixels: i32| self.overhang.map_or(0, |overhang| (pixels - overhang).max(0));
        let back = beyond(first - start) - beyond(end - last);
        self.beside(plot, self.depth(area), start + back, end + back)
    }

    /// Around all the labels of a survey.
    pub(crate) const fn labels(&self, plot: Rect, survey: &Survey) -> Rect {
        self.beside(plot, survey.depth, survey.start, survey.end)
    }

    const fn beside(&self, plot: Rect, depth: i32, start: i32, end: i32) -> Rect {
        self.between(
            self.side.strip(plot, self.label_offset, self.label_offset + depth),
            start,
            end,
        )
    }

    /// The first pixel of a rectangle along the axis, and one past its last.
    pub(crate) const fn span(&self, rect: Rect) -> (i32, i32) {
        if self.side.is_vertical() { (rect.top, rect.bottom) } else { (rect.left, rect.right) }
    }

    /// The size of a rectangle across the axis.
    pub(crate) const fn depth(&self, rect: Rect) -> i32 {
        if self.side.is_vertical() { rect.right - rect.left } else { rect.bottom - rect.top }
    }

    /// A rectangle with another span along the axis.
    pub(crate) const fn between(&self, rect: Rect, start: i32, end: i32) -> Rect {
        match self.side.is_vertical() {
            true => Rect { top: start, bottom: end, ..rect },
            false => Rect { left: start, right: end, ..rect },
        }
    }
}
