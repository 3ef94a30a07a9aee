//! Works out an axis's parts for the room that it has.

use super::{
    Axis, AxisLayout, Grid, LabelCache,
    labels::{AxisLabels, CanvasRef},
    layout::gap,
};
use crate::{
    Error,
    canvas::{Canvas, TextRole},
    shape::{Detail, Frame, Room},
    ticks::{Labelling, Space, Survey},
    value::{Fingerprint, Turn},
};

/// Everything about an axis that measuring and drawing must agree on.
pub(super) struct AxisPlan<'p> {
    pub(super) grid: Grid,
    pub(super) labels: AxisLabels<'p>,
    pub(super) labelling: Labelling,
    pub(super) survey: Survey,
    /// The same whenever the labels and their places are.
    pub(super) key: Option<Fingerprint>,
    /// From the plot to the title, if one shows.
    pub(super) title_offset: Option<i32>,
}

/// What an axis is fitted for.
#[derive(Clone, Copy)]
pub(super) struct Pass {
    pub(super) is_drawn: bool,
    /// Whether nothing outside the plot shows.
    pub(super) is_plot_only: bool,
}

impl<'p> AxisPlan<'p> {
    /// With no labels yet. `taken` is the room that the shape inside takes on the axis's side.
    pub(super) fn new(axis: &'p Axis, frame: &Frame<'p>, taken: i32, canvas: &dyn Canvas) -> Self {
        let Frame { plot, bounds, theme, detail, .. } = *frame;
        let (side, line) = (axis.side, canvas.line_height());
        let is_vertical = side.is_vertical();
        let mapping = if is_vertical { frame.y } else { frame.x };
        let (is_categorical, is_range_frame) =
            (mapping.category_count().is_some(), axis.range_frame.is_some());
        let is_plain = !is_categorical && !frame.is_secondary && !is_range_frame;
        let grid = axis.grid.unwrap_or(if is_plain { Grid::Under } else { Grid::None });
        let has_line = axis.line.unwrap_or(!is_vertical || grid == Grid::None);
        let has_marks = axis.marks.unwrap_or(!is_categorical && (has_line || theme.is_patterned()));
        let offset = match taken.max(frame.others.taken(side)) {
            0 => gap(line) * i32::from(is_range_frame),
            taken => taken + 2 * gap(line),
        };
        let mut layout = AxisLayout::new(side, line, offset, has_line, has_marks);
        let turn = axis.turn.unwrap_or(Turn::LEVEL);

        // The end labels of an upright axis reach half a line past the plot. Other labels stay out of
        // the corners that those take.
        let middle = canvas.font_metrics(TextRole::Label).ascent * 9 / 16;
        let corner = (line - middle - 1).max(middle);
        if is_vertical {
            layout.overhang = Some(corner);
        } else if layout.label_offset < corner && turn.is_level() && !is_categorical {
            layout.overhang = Some(0);
        } else {
            layout.label_offset = layout.label_offset.max(corner);
        }

        let (start, end) = layout.span(plot);
        let fifths = if detail == Detail::Full { 2 } else { 1 };
        let space = Space {
            length: (end - start).max(0),
            line,
            is_vertical,
            deepest: layout.depth(bounds).max(0) * fifths / 5 + line,
            widest: bounds.width() / 3,
            is_smooth: canvas.is_smooth(),
            is_turn_given: axis.turn.is_some(),
        };
        let mut format = mapping.format(axis.format);
        format.compact = detail >= Detail::Compact;
        let (ticks, color) = (&axis.ticks, axis.color.unwrap_or(theme.muted()));
        let walk = axis.range_frame.map(|frame| frame.walk);
        Self {
            grid,
            labels: AxisLabels { layout, space, plot, mapping, ticks, format, color, walk },
            labelling: Labelling::given(turn),
            survey: Survey::default(),
            key: None,
            title_offset: None,
        }
    }

    /// Chooses the labels, places the title, and adds the room that all of it takes to `room`.
    pub(super) fn fit(
        &mut self,
        (axis, frame): (&Axis, &Frame),
        room: &mut Room,
        pass: Pass,
        canvas: &dyn Canvas,
    ) -> Result<(), Error> {
        let mapping = self.labels.mapping;
        mapping.check(&axis.ticks)?;
        // The labels of numbers decide where the grid is.
        let has_grid =
            pass.is_drawn && self.grid != Grid::None && mapping.category_count().is_none();
        if axis.labels && (has_grid || !pass.is_plot_only) {
            (self.survey, self.key) = LabelCache::fit(&self.labels, &mut self.labelling, canvas);
        }
        self.take_room(axis, frame, room, canvas);
        Ok(())
    }

    #[inline(never)] // Its locals must be off the stack while labels are chosen.
    fn take_room(&mut self, axis: &Axis, frame: &Frame, room: &mut Room, canvas: &dyn Canvas) {
        let AxisLabels { ref layout, space: Space { line, .. }, plot, .. } = self.labels;
        // Whether an outer axis stands off then does not depend on which labels fit.
        let least = layout.offset + i32::from(axis.labels);
        let mut depth = least.max(layout.mark_offset() + layout.mark_length);
        if self.survey.count > 0 {
            depth = layout.label_offset + self.survey.depth;
            let ([before, after], (start, end)) = (layout.side.ends(), layout.span(plot));
            *room = room.overhanging(before, start - self.survey.start);
            *room = room.overhanging(after, self.survey.end - end);
        }
        if let Some(title) = axis.title.filter(|_| frame.detail < Detail::Untitled) {
            let offset = depth + 2 * gap(line) - i32::from(line < 12);
            let height =
                title.set((layout.side, offset), None, frame, &mut CanvasRef::Measure(canvas));
            if height > 0 {
                (self.title_offset, depth) = (Some(offset), offset + height);
            }
        }
        room.lined[layout.side as usize] |= layout.has_line && layout.offset == 0;
        *room = room.taking(layout.side, if depth > layout.offset { depth } else { 0 });
    }
}
