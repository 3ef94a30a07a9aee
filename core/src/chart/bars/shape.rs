use super::{
    labels::{BarLabels, Labeller, ValueLabels},
    layout::{BarLayout, beside},
    source::Source,
};
use crate::{
    Compose, Error,
    canvas::{Canvas, Needs, Rect, TextRole},
    chart::{choose, slots::suggest_padding},
    scale::{Extent, Format, Scale},
    shape::{Frame, Inspector, Mark, Room, Series, Shape, debug_without_data},
};

/// Made by [`bars()`](super::bars), [`grouped_bars`](super::grouped_bars),
/// [`stacked_bars`](super::stacked_bars) and [`paired_bars`](super::paired_bars).
#[derive(Clone)]
#[must_use]
pub struct Bars<'a, S> {
    pub(super) source: S,
    is_sideways: bool,
    labels: ValueLabels,
    labeller: Option<Labeller>,
    format: Option<Format<'a>>,
}

debug_without_data!(Bars<'a, S>: is_sideways, labels);

impl<'a, S: Source> Bars<'a, S> {
    pub(super) const fn new(source: S) -> Self {
        Self { source, is_sideways: false, labels: ValueLabels::Off, labeller: None, format: None }
    }

    /// Whether the bars run across, with their positions down the side.
    pub const fn sideways(mut self, is_sideways: bool) -> Self {
        self.is_sideways = is_sideways;
        self
    }

    /// Where each bar's value is written.
    pub const fn value_labels(mut self, labels: ValueLabels) -> Self {
        (self.labels, self.labeller) = (labels, Some(Labeller::NEW));
        self
    }

    /// How the value labels are written.
    pub const fn format(mut self, format: Format<'a>) -> Self {
        self.format = Some(format);
        self
    }

    /// Adds axes, and turns sideways wherever the names have no room to
    /// stand level. The result is a whole chart, which scales set from outside do not reach.
    pub fn axes_flipping(self) -> impl Shape
    where
        S: Clone,
    {
        let source = self.source.clone();
        let is_crowded = move |area: Rect, canvas: &dyn Canvas| {
            let (line, mut count, mut widest) = (canvas.line_height(), 0_i32, 0);
            source.positions(&mut |position| {
                if let Some((name, _)) = position.to_category() {
                    count = count.saturating_add(1);
                    widest = widest.max(canvas.text_width(name, TextRole::Label));
                }
            });
            // The axis of values takes about four lines' width.
            let room = (area.width() - 4 * line) / count.max(1);
            count > 0 && widest + line / 2 > room && widest > line
        };
        choose(is_crowded, self.clone().sideways(true).axes(), self.axes())
    }

    fn layout(&self) -> BarLayout<'_> {
        BarLayout { source: &self.source, is_sideways: self.is_sideways }
    }

    fn labels(&self) -> BarLabels<'_> {
        BarLabels { bars: self.layout(), place: self.labels, format: self.format.as_ref() }
    }
}

impl<S: Source> Shape for Bars<'_, S> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        let (positions, values) = if self.is_sideways { (y, x) } else { (x, y) };
        self.source.extent(positions, values);
        suggest_padding::<S::Position>(positions, || {
            let mut count = 0;
            self.source.positions(&mut |_| count += 1);
            count
        });
        values.include(0);
        values.suggest_scale(Scale::auto().rounded());
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        Ok(self.labeller.map_or(Room::NONE, |it| (it.measure)(&self.labels(), frame, canvas)))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.layout().draw(frame, canvas);
        if let Some(labeller) = self.labeller {
            (labeller.draw)(&self.labels(), frame, canvas);
        }
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.source.series(visit);
    }

    fn needs(&self) -> Needs {
        self.source.needs()
    }

    fn inspect(
        &self,
        frame: &Frame,
        _: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        self.layout().each(frame, &mut |bar, rect| {
            let (x, y) = match self.is_sideways {
                true => (bar.amount, bar.position),
                false => (bar.position, bar.amount),
            };
            let mut mark = Mark::new(frame, bar.index, bar.row, x, y).named(bar.series.name);
            mark.position = beside(rect.area, rect.tip, 0);
            if frame.plot.grown(1).overlaps(rect.tip.strip(rect.area, -1, 1)) {
                inspector.mark(frame, &mark.covering(rect.area));
            }
        });
        Ok(())
    }
}
