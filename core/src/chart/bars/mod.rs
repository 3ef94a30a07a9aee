//! Bars: one series, or several that are grouped, stacked or paired.

mod columns;
mod labels;
mod rows;
pub(super) mod slots;
mod sparse;

pub use columns::{Arrangement, BarColumns, grouped_bars, paired_bars, stacked_bars};
pub use labels::ValueLabels;
pub use rows::{BarRows, Order, bars};
use slots::{Painter, Slots};
pub use sparse::{BarCells, sparse_bars};

use super::choose;
use crate::{
    Compose, Error,
    canvas::{Canvas, Fill, Rect, TextRole},
    scale::{Extent, Format, Mapping, Scale, Text, Value},
    shape::{Frame, Inspector, Mark, Room, Series, Shape, Side},
    style::{Color, Hatch},
};

/// Made by [`bars()`], [`grouped_bars`], [`stacked_bars`] and [`paired_bars`].
#[derive(Clone)]
#[must_use]
pub struct Bars<'a, S> {
    source: S,
    is_sideways: bool,
    labels: ValueLabels,
    format: Option<Format<'a>>,
}

/// One bar, in data values.
pub struct Bar<'b> {
    index: usize,
    series: Series<'b>,
    /// Its own, instead of that of its series.
    color: Option<Color>,
    row: usize,
    position: Value<'b>,
    /// Which of how many bars side by side at its position.
    lane: (usize, usize),
    /// Where it starts, if it stands on another.
    base: Option<f64>,
    end: Value<'b>,
    /// What its label says.
    amount: Value<'b>,
}

/// Where bars come from. Other crates cannot name it.
pub trait Source {
    fn extent<'s>(&self, positions: &mut Extent<'s>, values: &mut Extent<'s>)
    where
        Self: 's;

    fn positions(&self) -> impl Iterator<Item = Value<'_>>;

    /// Row by row.
    fn bars(&self, visit: &mut dyn FnMut(&Bar));

    fn series(&self, visit: &mut dyn FnMut(&Series));

    fn arrangement(&self) -> Arrangement {
        Arrangement::Grouped
    }
}

impl<'a, S: Source> Bars<'a, S> {
    const fn new(source: S) -> Self {
        Self { source, is_sideways: false, labels: ValueLabels::Off, format: None }
    }

    /// Whether the bars run across, with their positions down the side.
    pub const fn sideways(mut self, is_sideways: bool) -> Self {
        self.is_sideways = is_sideways;
        self
    }

    /// Where each bar's value is written.
    pub const fn value_labels(mut self, labels: ValueLabels) -> Self {
        self.labels = labels;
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
            let line = canvas.font_metrics(TextRole::Label).height;
            let (count, widest) = (source.positions().filter_map(Value::to_category)).fold(
                (0_i32, 0),
                |(count, widest), (name, _)| {
                    (count.saturating_add(1), widest.max(canvas.text_width(name, TextRole::Label)))
                },
            );
            // The axis of values takes about four lines' width.
            let room = (area.width() - 4 * line) / count.max(1);
            count > 0 && widest + line / 2 > room && widest > line
        };
        choose(is_crowded, self.clone().sideways(true).axes(), self.axes())
    }

    fn text<'t>(&self, bar: &Bar<'t>, values: &Mapping<'t>) -> Text<'t> {
        let usual = match self.source.arrangement() {
            Arrangement::Shares => Format::percent().decimals(0),
            _ => Format::auto(),
        };
        values.label(bar.amount, &self.format.unwrap_or(usual))
    }

    /// The scales of positions and of values.
    const fn scales<'f>(&self, frame: &Frame<'f>) -> (&'f Mapping<'f>, &'f Mapping<'f>) {
        if self.is_sideways { (frame.y, frame.x) } else { (frame.x, frame.y) }
    }

    /// Every bar whose position and value can be shown.
    fn placed(&self, frame: &Frame, visit: &mut dyn FnMut(&Bar, &Placed)) {
        let (positions, values) = self.scales(frame);
        let (slots, baseline) = (Slots::new(positions, self.source.positions()), values.baseline());
        self.source.bars(&mut |bar| {
            let end = values.place(bar.end);
            let Some(lane) = slots.lane(bar.position, bar.lane).filter(|_| !end.is_nan()) else {
                return;
            };
            let start = bar.base.map_or(baseline, |base| values.place(base));
            let forward = if end == start {
                values.positions().1 > values.positions().0
            } else {
                end > start
            };
            let (tip, foot) = match (self.is_sideways, forward) {
                (true, true) => (Side::Right, Side::Left),
                (true, false) => (Side::Left, Side::Right),
                (false, true) => (Side::Bottom, Side::Top),
                (false, false) => (Side::Top, Side::Bottom),
            };
            let mut area = lane.rect(frame, (start, end), self.is_sideways);
            let is_zero = end == start && bar.amount.to_f64() == Some(0.0);
            if bar.base.is_some() || is_zero {
                // That pixel belongs to the bar beneath, or to none.
                area = foot.moved(area, -i32::from(values.spans(start)));
            }
            let style = frame.style(bar.index, &bar.series);
            let color = bar.color.filter(|_| !frame.theme.is_patterned()).unwrap_or(style.color);
            // Only the wider of these would have a pattern inside their outline.
            let hatch = if lane.is_packed && lane.room < 3 { Hatch::Solid } else { style.hatch };
            let fill = Fill::new(frame.tint(color, bar.index, Some(bar.row)), hatch);
            if fill.color != Color::TRANSPARENT {
                visit(
                    bar,
                    &Placed { area, fill, tip, foot, room: lane.room, is_cut: !values.spans(end) },
                );
            }
        });
    }
}

/// One bar, in pixels.
struct Placed {
    area: Rect,
    fill: Fill,
    tip: Side,
    foot: Side,
    /// How broad its label may be.
    room: i32,
    is_cut: bool,
}

impl<S: Source> Shape for Bars<'_, S> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        let (positions, values) = if self.is_sideways { (y, x) } else { (x, y) };
        self.source.extent(positions, values);
        slots::suggest_padding(positions, self.source.positions().count());
        values.include(0);
        let scale = Scale::auto().rounded();
        values.suggest_scale(match self.source.arrangement() {
            Arrangement::Shares => scale.format(const { &Format::percent() }),
            Arrangement::Paired => scale.format(const { &Format::auto().unsigned() }),
            _ => scale,
        });
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        Ok(Room::NONE.taking(self.open_side(), self.label_reach(frame, canvas)))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        frame.clipped(canvas, 0, |canvas| {
            let mut painter = Painter::new(canvas, self.is_sideways);
            self.placed(frame, &mut |_, placed| painter.add(placed.area, placed.fill));
            painter.finish();
        });
        self.draw_labels(frame, canvas);
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.source.series(visit);
    }

    fn inspect(
        &self,
        frame: &Frame,
        _: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        self.placed(frame, &mut |bar, placed| {
            let (x, y) = if self.is_sideways {
                (bar.amount, bar.position)
            } else {
                (bar.position, bar.amount)
            };
            let mut mark = Mark::new(frame, bar.index, bar.row, x, y).named(bar.series.name);
            mark.position = labels::beside(placed.area, placed.tip, 0);
            if frame.plot.grown(1).overlaps(placed.tip.strip(placed.area, -1, 1)) {
                inspector.mark(frame, &mark.covering(placed.area));
            }
        });
        Ok(())
    }
}
