//! Chooses an axis's ticks and labels for the room that it has.

use super::{
    Axis, Grid, LabelCache,
    labels::{Count, Footprint, Labelling, Placed},
};
use crate::{
    Error,
    canvas::{Canvas, Rect, TextRole},
    scale::{Text, Ticks},
    shape::{Align, Caption, Detail, Frame, Measured, Room, Side},
    style::Color,
    value::Fingerprint,
};

/// Everything about an axis that measuring and drawing must agree on.
pub(super) struct Plan<'a> {
    pub(super) grid: Grid,
    pub(super) has_line: bool,
    /// From the plot to the line.
    pub(super) offset: i32,
    pub(super) mark_length: i32,
    pub(super) labelling: Labelling<'a>,
    pub(super) survey: Survey,
    /// The title, and how far it is from the plot.
    pub(super) title: Option<(Measured<'a>, i32)>,
    /// The room of the axis and of all inside it.
    pub(super) room: Room,
}

/// What one labelling comes to.
#[derive(Clone, Copy, Default)]
pub(super) struct Survey {
    pub(super) count: u32,
    /// Around all the labels.
    pub(super) area: Rect,
    pub(super) widest: i32,
    pub(super) is_crowded: bool,
    pub(super) is_shortened: bool,
    /// The same whenever the labels and their places are.
    pub(super) key: Option<Fingerprint>,
}

/// An axis in a frame.
pub(super) struct Site<'s, 'f> {
    pub(super) axis: &'s Axis<'s>,
    pub(super) frame: &'f Frame<'f>,
    pub(super) line: i32,
}

// Labels are measured at the stack's deepest. The steps that are not inlined keep their locals off it.
impl<'s, 'f> Site<'s, 'f> {
    pub(super) fn new(axis: &'s Axis<'s>, frame: &'f Frame<'f>, canvas: &dyn Canvas) -> Self {
        Self { axis, frame, line: canvas.line_height() }
    }

    pub(super) fn text_color(&self) -> Color {
        self.axis.color.unwrap_or(self.frame.theme.muted())
    }

    fn length(&self) -> i32 {
        if self.axis.side.is_vertical() {
            self.frame.plot.height()
        } else {
            self.frame.plot.width()
        }
    }

    /// `inner` is the room of the shape that the axis is around.
    pub(super) fn plan(
        &self,
        inner: Room,
        is_drawn: bool,
        canvas: &dyn Canvas,
    ) -> Result<Plan<'s>, Error> {
        let Self { axis, frame, line } = *self;
        let (side, is_categorical) = (axis.side, axis.mapping(frame).category_count().is_some());
        let is_plain = !is_categorical && !frame.is_secondary && !axis.is_range_frame;
        let grid = axis.grid.unwrap_or(if is_plain { Grid::Under } else { Grid::None });
        let has_line = axis.line.unwrap_or(!side.is_vertical() || grid == Grid::None);
        let has_marks =
            axis.marks.unwrap_or(!is_categorical && (has_line || frame.theme.is_patterned()));
        let gap = (line / 4).max(1);
        let taken = inner.taken(side).max(frame.others.taken(side));
        let offset = if taken > 0 { taken + 2 * gap } else { gap * i32::from(axis.is_range_frame) };
        let mark_length = if has_marks { (line / 3).max(2) } else { 0 };
        let mut depth = offset + i32::from(has_line) + mark_length;

        // On the right, a mark that is too near would read as a minus sign.
        let is_wide = side == Side::Right || (side == Side::Left && !has_marks);
        let distance = depth + if is_wide { 2 * gap } else { gap };
        let mut labelling = Labelling {
            ticks: axis.ticks,
            count: Count::Given,
            format: axis.format,
            stride: 1,
            angle: axis.angle.unwrap_or(0),
            width: i32::MAX,
            lines: 1,
            distance,
            overhang: None,
        };
        labelling.format.adopt(axis.mapping(frame).wording);
        labelling.format.compact = frame.detail >= Detail::Compact;
        self.keep_clear_of_corners(&mut labelling, canvas);
        let mut survey = Survey::default();
        let mut room = inner;
        // The labels of numbers decide where the grid is.
        let is_fitted = !frame.is_plot_only || (is_drawn && grid != Grid::None && !is_categorical);
        if axis.labels && is_fitted {
            survey = LabelCache::fit(self, &mut labelling, canvas)?;
        } else if !(is_categorical && frame.is_plot_only) {
            // For its errors.
            axis.mapping(frame).ticks(&axis.ticks.minor(0), &labelling.format, &mut |_| {})?;
        }
        // Whether an outer axis stands off then does not depend on which labels fit.
        depth = depth.max(offset + i32::from(axis.labels));
        if survey.count > 0 {
            depth = side.distance(frame.plot, survey.area);
            room = side.ends().into_iter().fold(room, |room, end| {
                room.overhanging(end, end.distance(frame.plot, survey.area))
            });
        }

        let title = self.title(canvas).map(|title| (title, depth + 2 * gap - i32::from(line < 12)));
        if let Some((title, distance)) = &title {
            depth = distance + title.height();
        }
        room.lined[side as usize] |= has_line && offset == 0;
        let room = room.taking(side, if depth > offset { depth } else { 0 });
        Ok(Plan { grid, has_line, offset, mark_length, labelling, survey, title, room })
    }

    /// The end labels of an upright axis reach half a line past the plot. Other labels stay out of
    /// the corners that those take.
    fn keep_clear_of_corners(&self, labelling: &mut Labelling, canvas: &dyn Canvas) {
        let ascent = canvas.font_metrics(TextRole::Label).ascent;
        let corner = (self.line - ascent * 9 / 16).max(ascent * 9 / 16 + 1) - 1;
        if self.axis.side.is_vertical() {
            labelling.overhang = Some(corner);
        } else if labelling.distance < corner {
            let is_level =
                labelling.angle == 0 && self.axis.mapping(self.frame).category_count().is_none();
            if is_level { labelling.overhang = Some(0) } else { labelling.distance = corner }
        }
    }

    #[inline(never)]
    fn title(&self, canvas: &dyn Canvas) -> Option<Measured<'s>> {
        let Self { axis, frame, .. } = *self;
        if axis.title.is_empty() || frame.detail >= Detail::Untitled {
            return None;
        }
        let lines =
            3.max(axis.title.bytes().filter(|&byte| byte == b'\n').count().min(7) as i32 + 1);
        let caption = Caption::new(axis.title, axis.color.unwrap_or(frame.theme.text()));
        let caption = caption.angle(if axis.side.is_vertical() { 90 } else { 0 });
        let title =
            caption.align(Align::Middle, Align::Start).within(self.length(), lines).measure(canvas);
        Some(title).filter(|title| title.height() > 0)
    }

    /// The position and footprint of a range frame's first and last labels.
    #[inline(never)]
    fn ends(
        &self,
        labelling: &Labelling,
        canvas: &dyn Canvas,
    ) -> Result<[Option<(f32, Footprint)>; 2], Error> {
        let (axis, frame, mut ends) = (self.axis, self.frame, [None; 2]);
        if let Some(span) = axis.data_span(frame) {
            labelling.texts(
                axis,
                frame,
                &|position| span.contains(&position),
                &mut |text, position| {
                    let label = labelling.place(
                        axis.side,
                        frame.plot,
                        (text, self.text_color()),
                        position,
                        canvas,
                    );
                    ends[usize::from(position != span[0])] =
                        Some((position, label.footprint(axis.side)));
                },
            )?;
        }
        Ok(ends)
    }

    /// Calls `visit` with each label in its place. A range frame's ends push their neighbours out.
    pub(super) fn labels(
        &self,
        labelling: &Labelling,
        canvas: &mut Reach,
        visit: &mut dyn FnMut(&Placed, &mut Reach),
    ) -> Result<(), Error> {
        let (side, plot, color) = (self.axis.side, self.frame.plot, self.text_color());
        let ends = self.ends(labelling, canvas.text())?;
        labelling.texts(self.axis, self.frame, &|_| true, &mut |text, position| {
            let label = labelling.place(side, plot, (text, color), position, canvas.text());
            let is_clear = |&(at, end): &(f32, Footprint)| {
                at == position || labelling.are_apart(side, (end, label.footprint(side)), self.line)
            };
            // The greatest value's label stays if only one can.
            let rivals =
                if ends[1].is_some_and(|(at, _)| at == position) { &[] } else { &ends[..] };
            let is_blank = label.caption.width() == 0 && !label.caption.is_shortened();
            if !is_blank && rivals.iter().flatten().all(is_clear) {
                visit(&label, canvas);
            }
        })
    }

    fn survey(&self, labelling: &Labelling, canvas: &dyn Canvas) -> Result<Survey, Error> {
        let side = self.axis.side;
        let (mut survey, mut last, mut last_text) = (Survey::default(), None, Text::new());
        self.labels(labelling, &mut Reach::Measure(canvas), &mut |label, _| {
            survey.area =
                if survey.count == 0 { label.area } else { survey.area.union(label.area) };
            survey.count += 1;
            survey.widest = survey.widest.max(label.caption.width());
            survey.is_shortened |= label.caption.is_shortened();
            let is_near = last.is_some_and(|last| {
                !labelling.are_apart(side, (last, label.footprint(side)), self.line)
            });
            survey.is_crowded |=
                is_near || (labelling.width == i32::MAX && *last_text == *label.text);
            (last, last_text) = (Some(label.footprint(side)), Text::new());
            last_text.push(label.text);
        })?;
        Ok(survey)
    }

    /// Labels every so many ticks, so that none collide.
    fn thin(&self, labelling: &mut Labelling, canvas: &dyn Canvas) -> Result<Survey, Error> {
        loop {
            let survey = self.survey(labelling, canvas)?;
            if !survey.is_crowded || labelling.stride > u32::MAX / 4 {
                return Ok(if survey.is_crowded { Survey::default() } else { survey });
            }
            // No stride that leaves a label less than a line of room needs trying.
            let least = u64::from(labelling.stride) * u64::from(survey.count) * self.line as u64
                / (self.length() + self.line) as u64;
            labelling.stride =
                (labelling.stride + 1 + labelling.stride / 8).max(least.min(1 << 30) as u32);
        }
    }

    pub(super) fn ask_for(&self, count: Count, labelling: &mut Labelling<'s>) {
        labelling.count = count;
        labelling.ticks = match count {
            Count::Given => self.axis.ticks,
            Count::About(count) => self.axis.ticks.with_count(count),
            Count::Ends => Ticks::intervals(1),
        };
    }

    /// Chooses the labels.
    pub(super) fn fit(
        &self,
        labelling: &mut Labelling<'s>,
        canvas: &dyn Canvas,
    ) -> Result<Survey, Error> {
        match self.axis.mapping(self.frame).category_count() {
            Some(_) => self.fit_names(labelling, canvas),
            None => self.fit_numbers(labelling, canvas),
        }
    }

    #[inline(never)]
    fn fit_numbers(
        &self,
        labelling: &mut Labelling<'s>,
        canvas: &dyn Canvas,
    ) -> Result<Survey, Error> {
        let Some(wanted) = labelling.ticks.wanted(self.axis.mapping(self.frame)) else {
            return self.thin(labelling, canvas);
        };
        let mut attempt = |count: Count| {
            self.ask_for(count, labelling);
            self.survey(labelling, canvas)
        };
        let mut count = wanted;
        let mut survey = attempt(Count::About(count))?;
        while survey.is_crowded && count > 1 {
            count = count * 3 / 4;
            survey = attempt(Count::About(count))?;
        }
        if survey.count >= 2 && !survey.is_crowded {
            return Ok(survey);
        }
        // One label does not give the scale. Finer ticks may fit after all, or else the two ends.
        for count in [Count::About(wanted + 1), Count::About(2 * wanted + 1), Count::Ends] {
            let survey = attempt(count)?;
            if survey.count >= 2 && !survey.is_crowded {
                return Ok(survey);
            }
        }
        self.ask_for(Count::About(count.max(2)), labelling);
        self.thin(labelling, canvas)
    }

    /// Names stay level if they can, wrapped if need be. Otherwise they are turned, and then thinned.
    #[inline(never)]
    fn fit_names(&self, labelling: &mut Labelling, canvas: &dyn Canvas) -> Result<Survey, Error> {
        let Self { axis, frame, line } = *self;
        let count = axis.mapping(frame).category_count().unwrap_or(0).clamp(1, 1 << 24) as i32;
        let across =
            if axis.side.is_vertical() { frame.bounds.width() } else { frame.bounds.height() };
        let most = across * if frame.detail == Detail::Full { 2 } else { 1 } / 5 + line;
        let pitch = self.length() / count;
        if axis.side.is_vertical() || labelling.angle != 0 {
            labelling.width = most;
            labelling.lines = if labelling.angle == 0 && pitch > line * 5 / 2 { 2 } else { 1 };
            return self.thin(labelling, canvas);
        }
        // A long name may borrow room from short neighbours.
        for width in
            [pitch - (line * 2 / 3).max(3), pitch * 3 / 2].into_iter().filter(|_| pitch >= line / 2)
        {
            (labelling.width, labelling.lines) = (width, 2);
            let survey = self.survey(labelling, canvas)?;
            if !survey.is_crowded && !survey.is_shortened {
                return Ok(survey);
            }
        }
        (labelling.width, labelling.lines) = (frame.bounds.width() / 3, 1);
        let level = (self.thin(labelling, canvas)?, *labelling);
        let is_readable = level.0.count > 0 && !level.0.is_shortened;
        if axis.angle.is_some()
            || (is_readable && (level.1.stride == 1 || level.0.widest <= line * 3 / 2))
        {
            return Ok(level.0);
        }
        // Pixel fonts read badly on a slant.
        let angle = if canvas.is_smooth() && pitch > line * 3 / 2 { 45 } else { 90 };
        *labelling = Labelling { angle, width: most - line, stride: 1, ..level.1 };
        let turned = self.thin(labelling, canvas)?;
        // A long run of names, such as years, reads better thinned than turned and still thinned.
        let shows_more =
            turned.count > level.0.count && (labelling.stride == 1 || level.0.count < 4);
        // Names that are shortened either way stay level, unless turning shows more of them.
        let is_no_better =
            turned.is_shortened && level.0.count >= turned.count && level.0.widest >= turned.widest;
        if (shows_more || !is_readable) && !is_no_better && most > 3 * line {
            return Ok(turned);
        }
        *labelling = level.1;
        Ok(level.0)
    }
}

/// A canvas to measure with, or to draw on as well.
pub(super) enum Reach<'r> {
    Measure(&'r dyn Canvas),
    Draw(&'r mut dyn Canvas),
}

impl Reach<'_> {
    fn text(&self) -> &dyn Canvas {
        match self {
            Self::Measure(canvas) => *canvas,
            Self::Draw(canvas) => &**canvas,
        }
    }
}

/// The rectangle of `rect` between two pixels along a side.
pub(super) const fn along(side: Side, rect: Rect, from: i32, to: i32) -> Rect {
    if side.is_vertical() {
        Rect { top: from, bottom: to, ..rect }
    } else {
        Rect { left: from, right: to, ..rect }
    }
}
