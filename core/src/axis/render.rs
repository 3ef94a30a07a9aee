//! Draws an axis around a shape.

use super::{
    Axis, Grid,
    plan::{Plan, Reach, Site, along},
};
use crate::{
    Error,
    canvas::{Canvas, Position, Rect, floor},
    forward_shape,
    shape::{Detail, Frame, Room, Shape, Side},
    style::Color,
    value::Fingerprint,
};

/// A shape with an axis. Made by [`Compose::axis`](crate::Compose::axis) and its kin.
#[derive(Clone)]
#[must_use]
pub struct WithAxis<'a, S> {
    pub(crate) shape: S,
    pub(crate) axis: Axis<'a>,
}

impl<S: Shape> Shape for WithAxis<'_, S> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let inner = self.shape.measure(frame, canvas)?;
        let room = Site::new(&self.axis, frame, canvas).plan(inner, false, canvas)?.room;
        Ok(if frame.detail == Detail::Bare { inner } else { room })
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        draw(&self.axis, &self.shape, frame, canvas)
    }

    forward_shape!(shape: extent, series, inspect);
}

fn draw(
    axis: &Axis,
    shape: &dyn Shape,
    frame: &Frame,
    canvas: &mut dyn Canvas,
) -> Result<(), Error> {
    if frame.detail == Detail::Bare || frame.plot.is_empty() {
        return shape.draw(frame, canvas);
    }
    let mut inner = Frame { is_plot_only: frame.plot.holds(canvas.clip()), ..*frame };
    // By reference, since each move would be another copy on a small stack.
    let plan = Site::new(axis, &inner, canvas).plan(shape.measure(&inner, canvas)?, true, canvas);
    let plan = plan.as_ref().map_err(|&error| error)?;
    inner.is_plot_only = frame.is_plot_only;
    inner.others.lined = [0, 1, 2, 3].map(|side| frame.others.lined[side] || plan.room.lined[side]);
    let painter = Painter { site: Site::new(axis, frame, canvas), plan, lined: inner.others.lined };
    painter.grid(Grid::Under, canvas)?;
    shape.draw(&inner, canvas)?;
    painter.grid(Grid::Over, canvas)?;
    painter.line_and_marks(canvas)?;
    painter.labels(canvas)?;
    painter.title(canvas);
    Ok(())
}

struct Painter<'p> {
    site: Site<'p, 'p>,
    plan: &'p Plan<'p>,
    /// The sides of the plot that have an axis line.
    lined: [bool; 4],
}

impl Painter<'_> {
    /// Calls `visit` with each tick's pixel, and whether it is major. The minor ones come first, so
    /// that a canvas gets lines that look alike together.
    fn ticks(&self, with_minor: bool, visit: &mut dyn FnMut(i32, bool)) -> Result<(), Error> {
        let (Site { axis, frame, .. }, labelling) = (&self.site, &self.plan.labelling);
        let (mapping, mut last) = (axis.mapping(frame), None);
        if with_minor && labelling.ticks.has_minor() {
            mapping.ticks(&labelling.ticks, &labelling.format, &mut |tick| {
                let pixel = floor(tick.position());
                if tick.is_major() {
                    last = Some(pixel);
                } else if last.is_none_or(|last: i32| (pixel - last).abs() > 1) {
                    // Those that have no room would run together.
                    visit(pixel, false);
                    last = Some(pixel);
                }
            })?;
        }
        mapping.ticks(&labelling.ticks.minor(0), &labelling.format, &mut |tick| {
            visit(floor(tick.position()), true);
        })
    }

    /// The side whose axis line is next to this pixel, which is then the plot's first or last.
    fn line_beside(&self, pixel: i32) -> Option<Side> {
        let (side, plot) = (self.site.axis.side, self.site.frame.plot);
        let [before, after] = side.ends();
        let (start, end) =
            if side.is_vertical() { (plot.top, plot.bottom) } else { (plot.left, plot.right) };
        let is_lined = |side: Side| self.lined[side as usize].then_some(side);
        is_lined(before).filter(|_| pixel == start).or(is_lined(after).filter(|_| pixel + 1 == end))
    }

    fn grid(&self, layer: Grid, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (side, Frame { plot, theme, .. }) = (self.site.axis.side, *self.site.frame);
        if self.plan.grid != layer || !plot.overlaps(canvas.clip()) {
            return Ok(());
        }
        let clip = canvas.clip();
        self.ticks(layer == Grid::Under && !theme.is_patterned(), &mut |pixel, is_major| {
            let line = along(side, plot, pixel, pixel + 1).intersection(plot);
            if !line.overlaps(clip) || self.line_beside(pixel).is_some() {
                return;
            }
            match (layer, is_major) {
                (Grid::Over, _) => canvas.fill_rect(line, theme.background().into()),
                _ if theme.is_patterned() => dotted(line, theme.grid(), canvas),
                (_, true) => canvas.fill_rect(line, theme.grid().into()),
                (_, false) => canvas.fill_rect(line, theme.grid().with_alpha(110).into()),
            }
        })
    }

    fn line_and_marks(&self, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (Site { axis, frame, .. }, plan) = (&self.site, self.plan);
        let (side, color) = (axis.side, axis.color.unwrap_or(frame.theme.axis()));
        let start = plan.offset + i32::from(plan.has_line);
        let whole = side.strip(frame.plot.grown(1), plan.offset - 1, start + plan.mark_length - 1);
        // Padding can move a tick past the end of the axis, where it has no mark.
        let whole = whole.intersection(frame.bounds);
        if !whole.overlaps(canvas.clip()) {
            return Ok(());
        }
        let fill = |rect: Rect, canvas: &mut dyn Canvas| {
            canvas.fill_rect(rect.intersection(whole), color.into());
        };
        let span = axis.data_span(frame).map(|span| span.map(floor));
        let span = span.map(|[from, to]| from.min(to)..=from.max(to));
        let mut line = side.strip(frame.plot, plan.offset, start);
        for end in
            side.ends().into_iter().filter(|&end| self.lined[end as usize] && plan.offset == 0)
        {
            line = end.moved(line, 1);
        }
        let spanned = span.as_ref().map(|span| along(side, line, *span.start(), span.end() + 1));
        fill(spanned.unwrap_or(line), canvas);
        let marks = side.strip(frame.plot.grown(1), start - 1, start + plan.mark_length - 1);
        let lined = u32::from_le_bytes(self.lined.map(u8::from));
        let look = |key: Fingerprint| {
            key.and(color).with(lined).with(plan.offset as u32).with(start as u32)
        };
        if plan.mark_length == 0 || plan.survey.key.is_some_and(|key| canvas.skip(marks, look(key)))
        {
            return Ok(());
        }
        let mut mark = |pixel: i32, is_major: bool| {
            let length = if is_major { plan.mark_length } else { (plan.mark_length + 1) / 2 };
            // A mark at the very end continues the other axis's line.
            let pixel = match self.line_beside(pixel).filter(|_| plan.offset == 0) {
                Some(Side::Left | Side::Top) => pixel - 1,
                Some(_) => pixel + 1,
                None => pixel,
            };
            let strip = side.strip(frame.plot, start, start + length);
            fill(along(side, strip, pixel, pixel + 1), canvas);
        };
        if let Some(span) = &span {
            [*span.start(), *span.end()].into_iter().for_each(|end| mark(end, true));
        }
        self.ticks(true, &mut |pixel, is_major| {
            if span.as_ref().is_none_or(|span| span.contains(&pixel)) {
                mark(pixel, is_major);
            }
        })
    }

    fn labels(&self, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (Site { axis, frame, .. }, Plan { labelling, survey, .. }) = (&self.site, self.plan);
        // Some labels without the others would mislead, but one at an end can be spared.
        if survey.count == 0
            || axis.side.distance(survey.area, frame.bounds) < 0
            || !survey.area.overlaps(canvas.clip())
            || survey
                .key
                .is_some_and(|key| canvas.skip(survey.area, key.and(self.site.text_color())))
        {
            return Ok(());
        }
        self.site.labels(labelling, &mut Reach::Draw(canvas), &mut |label, canvas| {
            if let (Reach::Draw(canvas), true) = (canvas, frame.bounds.holds(label.area)) {
                label.caption.draw(*canvas, label.anchor);
            }
        })
    }

    fn title(&self, canvas: &mut dyn Canvas) {
        let Some((title, distance)) = &self.plan.title else { return };
        let Site { axis, frame, .. } = self.site;
        let strip = axis.side.strip(frame.plot, *distance, distance + title.height());
        let anchor = match axis.side.is_vertical() {
            true => Position::new(strip.left as f32, (strip.top + strip.bottom) as f32 / 2.0),
            false => Position::new((strip.left + strip.right) as f32 / 2.0, strip.top as f32),
        };
        if frame.bounds.holds(title.area(anchor)) {
            title.draw(canvas, anchor);
        }
    }
}

/// A grid line that leaves a 1-bit picture's data readable.
fn dotted(line: Rect, color: Color, canvas: &mut dyn Canvas) {
    const PITCH: usize = 5;
    for y in (line.top..line.bottom).step_by(PITCH) {
        for x in (line.left..line.right).step_by(PITCH) {
            canvas.fill_rect(Rect::sized(x, y, 1, 1), color.into());
        }
    }
}
