//! Draws an axis around a shape.

use super::{
    Axis, AxisLayout, Grid,
    labels::CanvasRef,
    plan::{AxisPlan, Pass},
};
use crate::{
    Error,
    canvas::{Canvas, Needs, Rect},
    forward_shape,
    shape::{Detail, Drawn, Frame, Room, Shape},
    style::Color,
    ticks::{Labelling, Survey},
    value::{Fingerprint, float::floor},
};

/// A shape with an axis. Made by [`Compose::axis`](crate::Compose::axis) and its kin.
#[derive(Clone, Debug)]
#[must_use]
pub struct WithAxis<'a, S> {
    pub(crate) shape: S,
    pub(crate) axis: Axis<'a>,
}

impl<S: Shape> Shape for WithAxis<'_, S> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        measure(&self.axis, self.shape.measure(frame, canvas)?, frame, canvas)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        draw(&self.axis, &self.shape, frame, canvas)
    }

    fn needs(&self) -> Needs {
        self.shape.needs().and(*self.axis.needs)
    }

    forward_shape!(shape: extent, series, inspect);
}

fn measure(axis: &Axis, mut room: Room, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
    if frame.detail == Detail::Bare {
        (if axis.side.is_vertical() { frame.y } else { frame.x }).check(&axis.ticks)?;
    } else {
        let mut plan = AxisPlan::new(axis, frame, room.taken(axis.side), canvas);
        let pass = Pass { is_drawn: false, is_plot_only: frame.is_plot_only };
        plan.fit((axis, frame), &mut room, pass, canvas)?;
    }
    Ok(room)
}

/// What is kept of a plan while the shape inside is drawn. Axes nest, so it is on the stack once for
/// each; the rest is quick to work out again, and each step has a frame of its own.
struct Kept {
    taken: i32,
    lined: [bool; 4],
    labelling: Labelling,
    survey: Survey,
    key: Option<Fingerprint>,
    title_offset: Option<i32>,
}

fn draw(axis: &Axis, shape: &Drawn, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
    if frame.detail == Detail::Bare || frame.plot.is_empty() {
        return shape.draw(frame, canvas);
    }
    match &begin(axis, shape, frame, canvas) {
        Ok(kept) => {
            draw_inside(shape, frame, kept.lined, canvas)?;
            draw_over(axis, kept, frame, canvas);
            Ok(())
        }
        Err(error) => Err(*error),
    }
}

#[inline(never)] // See `Kept`.
fn begin(
    axis: &Axis,
    shape: &Drawn,
    frame: &Frame,
    canvas: &mut dyn Canvas,
) -> Result<Kept, Error> {
    let is_plot_only = frame.plot.holds(canvas.clip());
    let mut room = measure_inside(shape, frame, is_plot_only, canvas)?;
    draw_under(axis, frame, &mut room, is_plot_only, canvas)
}

#[inline(never)] // See `Kept`.
fn measure_inside(
    shape: &Drawn,
    frame: &Frame,
    is_plot_only: bool,
    canvas: &dyn Canvas,
) -> Result<Room, Error> {
    shape.measure(&Frame { is_plot_only, ..*frame }, canvas)
}

#[inline(never)] // See `Kept`.
fn draw_under(
    axis: &Axis,
    frame: &Frame,
    room: &mut Room,
    is_plot_only: bool,
    canvas: &mut dyn Canvas,
) -> Result<Kept, Error> {
    let taken = room.taken(axis.side);
    let mut plan = AxisPlan::new(axis, frame, taken, canvas);
    plan.fit((axis, frame), room, Pass { is_drawn: true, is_plot_only }, canvas)?;
    let lined = core::array::from_fn(|side| frame.others.lined[side] | room.lined[side]);
    let painter = AxisPainter { axis, frame, lined, plan: &plan, layout: &plan.labels.layout };
    painter.grid(Grid::Under, canvas);
    let AxisPlan { labelling, survey, key, title_offset, .. } = plan;
    Ok(Kept { taken, lined, labelling, survey, key, title_offset })
}

#[inline(never)] // See `Kept`.
fn draw_inside(
    shape: &Drawn,
    frame: &Frame,
    lined: [bool; 4],
    canvas: &mut dyn Canvas,
) -> Result<(), Error> {
    let mut inner = *frame;
    inner.others.lined = lined;
    shape.draw(&inner, canvas)
}

#[inline(never)] // See `Kept`.
fn draw_over(axis: &Axis, kept: &Kept, frame: &Frame, canvas: &mut dyn Canvas) {
    let mut plan = AxisPlan::new(axis, frame, kept.taken, canvas);
    (plan.labelling, plan.survey) = (kept.labelling, kept.survey);
    (plan.key, plan.title_offset) = (kept.key, kept.title_offset);
    let (lined, layout) = (kept.lined, &plan.labels.layout);
    let painter = AxisPainter { axis, frame, lined, plan: &plan, layout };
    painter.grid(Grid::Over, canvas);
    painter.line_and_marks(canvas);
    painter.text(canvas);
}

struct AxisPainter<'p> {
    axis: &'p Axis<'p>,
    frame: &'p Frame<'p>,
    /// Which sides of the plot have an axis line, this one's too.
    lined: [bool; 4],
    plan: &'p AxisPlan<'p>,
    layout: &'p AxisLayout,
}

impl AxisPainter<'_> {
    /// Calls `visit` with each tick's pixel, and whether it is major. The minor ones come first, so
    /// that a canvas gets lines that look alike together.
    fn ticks(&self, with_minor: bool, visit: &mut dyn FnMut(i32, bool)) {
        let (labels, mut last) = (&self.plan.labels, i32::MIN);
        let passes: &[bool] =
            if with_minor && labels.ticks.has_minor() { &[false, true] } else { &[true] };
        for &is_major in passes {
            labels.mapping.raw_ticks(&labels.query(&self.plan.labelling, !is_major), &mut |tick| {
                let pixel = floor(tick.position);
                // Minor ones that have no room would run together.
                if tick.is_major || pixel.abs_diff(last) > 1 {
                    last = pixel;
                    if tick.is_major == is_major {
                        visit(pixel, is_major);
                    }
                }
            });
        }
    }

    /// Whether the sides of the plot at its start and at its end have an axis line.
    fn lined_ends(&self) -> (bool, bool) {
        let ([before, after], lined) = (self.layout.side.ends(), self.lined);
        (lined[before as usize], lined[after as usize])
    }

    /// The step from a pixel to the axis line that is next to it, or else 0.
    fn step_to_line(&self, pixel: i32) -> i32 {
        let ((start, end), (before, after)) =
            (self.layout.span(self.frame.plot), self.lined_ends());
        if before && pixel == start { -1 } else { i32::from(after && pixel + 1 == end) }
    }

    fn grid(&self, layer: Grid, canvas: &mut dyn Canvas) {
        let (Frame { plot, theme, .. }, clip) = (*self.frame, canvas.clip());
        if self.plan.grid != layer || !plot.overlaps(clip) {
            return;
        }
        let is_dotted = layer == Grid::Under && theme.is_patterned();
        self.ticks(layer == Grid::Under && !is_dotted, &mut |pixel, is_major| {
            let line = self.layout.grid_line(plot, pixel);
            let color = match (layer, is_major) {
                _ if !line.overlaps(clip) || self.step_to_line(pixel) != 0 => return,
                (Grid::Over, _) => theme.background(),
                (_, true) => theme.grid(),
                (_, false) => theme.grid().with_alpha(110),
            };
            if is_dotted { dot(line, color, canvas) } else { canvas.fill_rect(line, color.into()) }
        });
    }

    #[inline(never)] // Its locals must be off the stack while labels are drawn.
    fn line_and_marks(&self, canvas: &mut dyn Canvas) {
        let (&Self { axis, frame, plan, layout, .. }, plot) = (self, self.frame.plot);
        let color = axis.color.unwrap_or(frame.theme.axis());
        let reach = layout.mark_offset() + layout.mark_length;
        // Padding can move a tick past the end of the axis, where it has no mark.
        let whole = layout
            .side
            .strip(plot.grown(1), layout.offset - 1, reach - 1)
            .intersection(frame.bounds);
        if !whole.overlaps(canvas.clip()) {
            return;
        }
        // On the plot's edge, it reaches the lines at its ends.
        let (is_on_edge, (before, after)) = (layout.offset == 0, self.lined_ends());
        let (start, end) = layout.span(plot);
        let (mut start, mut end) =
            (start - i32::from(is_on_edge && before), end + i32::from(is_on_edge && after));
        let data = axis.range_frame.and_then(|frame| (frame.span)(plan.labels.mapping));
        if let Some([from, to]) = data {
            (start, end) = (floor(from).min(floor(to)), floor(from).max(floor(to)) + 1);
        }
        canvas.fill_rect(
            layout.between(layout.line(plot), start, end).intersection(whole),
            color.into(),
        );

        let look = u32::from_le_bytes([
            before.into(),
            after.into(),
            layout.has_line.into(),
            layout.offset as u8,
        ]);
        if layout.mark_length == 0 || self.is_skipped(whole, color, look, canvas) {
            return;
        }
        let mut mark = |pixel: i32, is_major: bool| {
            if data.is_none() || (start..end).contains(&pixel) {
                // A mark at the very end continues the other axis's line.
                let pixel = pixel + if is_on_edge { self.step_to_line(pixel) } else { 0 };
                canvas.fill_rect(
                    layout.mark(plot, pixel, is_major).intersection(whole),
                    color.into(),
                );
            }
        };
        if data.is_some() {
            mark(start, true);
            mark(end - 1, true);
        }
        self.ticks(true, &mut mark);
    }

    /// Offers the canvas to leave out what follows from the labels, a colour and a `look`.
    fn is_skipped(&self, area: Rect, color: Color, look: u32, canvas: &mut dyn Canvas) -> bool {
        self.plan.key.is_some_and(|key| canvas.skip(area, key.and(color).with(look)))
    }

    fn text(&self, canvas: &mut dyn Canvas) {
        let Self { axis, frame, plan, layout, .. } = *self;
        let area = layout.labels(frame.plot, &plan.survey);
        // Some labels without the others would mislead, but one at an end can be spared.
        if plan.survey.count > 0
            && layout.side.distance(area, frame.bounds) >= 0
            && area.overlaps(canvas.clip())
            && !self.is_skipped(
                area.intersection(frame.bounds),
                plan.labels.color,
                u32::MAX,
                canvas,
            )
        {
            plan.labels.draw(&plan.labelling, frame.bounds, canvas);
        }
        if let Some((title, offset)) = axis.title.zip(plan.title_offset) {
            title.set((layout.side, offset), axis.color, frame, &mut CanvasRef::Draw(canvas));
        }
    }
}

/// Draws a grid line that leaves a 1-bit picture's data readable.
fn dot(line: Rect, color: Color, canvas: &mut dyn Canvas) {
    const PITCH: i32 = 5;
    let (mut x, mut y) = (line.left, line.top);
    while line.contains(x, y) {
        canvas.fill_rect(Rect::new(x, y, x + 1, y + 1), color.into());
        *if line.right - line.left > 1 { &mut x } else { &mut y } += PITCH;
    }
}
