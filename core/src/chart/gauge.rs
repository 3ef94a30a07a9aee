use core::ops::RangeInclusive;

use crate::{
    Error,
    canvas::{Canvas, Fill, Position, Rect, Stroke, TextRole, Wedge},
    scale::{Datum, Format, Mapping, Scale, Value},
    shape::{
        Align, Caption, Frame, Inspector, Mark, Room, Series, Shape, Symbol,
        series::series_builders,
    },
    style::Color,
};

/// Half a ring that fills up to a value, with a readout. Beyond its range the ring stops at the end
/// and the readout takes the theme's alert colour. A gap reads `-`.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = gauge(3.7, 3.0..=4.2).format(Format::plain().decimals(2).unit(" V"));
/// ```
pub fn gauge<'a, T: Datum + 'a>(value: impl Datum + 'a, range: RangeInclusive<T>) -> Gauge<'a, T> {
    Gauge {
        value: value.value(),
        ends: [*range.start(), *range.end()].map(|end| end.value()),
        zones: &[],
        format: Format::auto(),
        series: Series::new("", Symbol::Area),
    }
}

/// Made by [`gauge()`].
#[derive(Clone)]
#[must_use]
pub struct Gauge<'a, T> {
    value: Value<'a>,
    ends: [Value<'a>; 2],
    zones: &'a [Zone<T>],
    format: Format<'a>,
    series: Series<'a>,
}

/// A stretch of a gauge's range, in the same type as that.
#[derive(Clone, Copy, Debug)]
pub struct Zone<T> {
    from: T,
    to: T,
    color: Color,
}

impl<T> Zone<T> {
    /// Between two values.
    pub const fn new(from: T, to: T, color: Color) -> Self {
        Self { from, to, color }
    }
}

/// The angle at a share of the range.
fn turns(share: f32) -> f32 {
    share.clamp(0.0, 1.0) / 2.0 - 0.25
}

/// The centre and the radius, with a line of text beneath if there is room.
fn dial(plot: Rect, canvas: &dyn Canvas) -> (Position, f32) {
    let line = canvas.font_metrics(TextRole::Label).height;
    let foot = if plot.height() >= 4 * line { line + line / 4 } else { 0 };
    // Fonts do not grow, and a larger ring would dwarf its readout.
    let radius = ((plot.width() / 2).min(plot.height() - foot) - 1 - line / 4).min(24 * line);
    let y = plot.top + (plot.height() - foot + radius) / 2;
    (Position::new((plot.left + plot.width() / 2) as f32, y as f32), radius as f32)
}

impl<'a, T: Datum> Gauge<'a, T> {
    series_builders!(name, color);

    /// Stretches of the range, around the ring. The ring takes the colour
    /// of the last that holds the value. On a patterned theme they differ by hatch.
    pub const fn zones(mut self, zones: &'a [Zone<T>]) -> Self {
        self.zones = zones;
        self
    }

    /// How the readout and the ends are written.
    pub const fn format(mut self, format: Format<'a>) -> Self {
        self.format = format;
        self
    }

    /// From values to shares of the range.
    fn mapping(&self) -> Result<Mapping<'a>, Error> {
        Scale::auto().range(self.ends[0], self.ends[1]).onto(0.0, 1.0, 4)
    }

    fn draw_rings(&self, frame: &Frame, mapping: &Mapping, canvas: &mut dyn Canvas) {
        let ((center, radius), theme, share) =
            (dial(frame.plot, canvas), frame.theme, mapping.place(self.value));
        let (mut color, rim) = (frame.style(0, &self.series).color, (radius / 20.0).max(2.0));
        for (index, &Zone { from, to, color: own }) in self.zones.iter().enumerate() {
            let (from, to) = (turns(mapping.place(from)), turns(mapping.place(to)));
            let own = if theme.is_patterned() { color } else { own };
            if (to - from).abs() > 0.0 {
                let hatch = theme
                    .series(if theme.is_patterned() { self.zones.len() - 1 - index } else { 0 })
                    .hatch;
                canvas.fill_path(
                    &Wedge::new(center, (radius - rim, radius), (from, to)),
                    Fill::new(own, hatch),
                );
                if (from.min(to)..=from.max(to)).contains(&turns(share)) {
                    color = own;
                }
            }
        }
        let outer = if self.zones.is_empty() { radius } else { radius - rim * 1.5 - 0.5 };
        let ring = |share| Wedge::new(center, (radius * HOLE, outer), (turns(0.0), turns(share)));
        if theme.is_patterned() {
            canvas.stroke_path(&ring(1.0), Stroke::new(theme.axis(), 1.0));
        } else {
            canvas.fill_path(&ring(1.0), theme.grid().into());
        }
        if share > 0.0 {
            canvas.fill_path(&ring(share), frame.tint(color, 0, None).into());
        }
    }

    fn draw_text(&self, frame: &Frame, mapping: &Mapping, canvas: &mut dyn Canvas) {
        let ((center, radius), theme, share) =
            (dial(frame.plot, canvas), frame.theme, mapping.place(self.value));
        let is_beyond = share.is_finite() && !(0.0..=1.0).contains(&share);
        let text = mapping.label(self.value, &self.format);
        let caption = Caption::new(&text, if is_beyond { theme.alert() } else { theme.text() });
        for role in [TextRole::Title, TextRole::Label] {
            let readout = caption.role(role).align(Align::Middle, Align::End).measure(canvas);
            let lift = (radius * 0.25 - readout.height() as f32).max(0.0);
            let (across, up) = (readout.width() as f32 / 2.0, readout.height() as f32 + lift);
            if libm::sqrtf(across * across + up * up) <= radius * HOLE {
                readout.draw(canvas, Position::new(center.x, center.y - lift));
                break;
            }
        }
        let texts = self.ends.map(|end| mapping.label(end, &self.format));
        let labels = [0, 1].map(|end| {
            let label = Caption::new(&texts[end], theme.muted())
                .align(Align::Middle, Align::Start)
                .measure(canvas);
            let out = (radius * 0.83).min((frame.plot.width() - label.width()) as f32 / 2.0 - 1.0);
            (
                label,
                Position::new(center.x + [-out, out][end], center.y + (label.height() / 4) as f32),
            )
        });
        let [left, right] = labels.map(|(label, at)| label.area(at));
        if left.right + 2 < right.left && frame.plot.holds(left.union(right)) {
            labels.iter().for_each(|(label, at)| label.draw(canvas, *at));
        }
    }
}

/// The hole's share of the radius.
const HOLE: f32 = 0.7;

impl<T: Datum> Shape for Gauge<'_, T> {
    fn measure(&self, _frame: &Frame, _canvas: &dyn Canvas) -> Result<Room, Error> {
        self.mapping().map(|_| Room::NONE)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let mapping = self.mapping()?;
        if dial(frame.plot, canvas).1 >= 4.0 {
            frame.clipped(canvas, 0, |canvas| {
                self.draw_rings(frame, &mapping, canvas);
                self.draw_text(frame, &mapping, canvas);
            });
        }
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        visit(&self.series);
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        let ((center, radius), share) =
            (dial(frame.plot, canvas), self.mapping()?.place(self.value));
        if !share.is_nan() {
            let mut mark = Mark::new(frame, 0, 0, Value::GAP, self.value).named(self.series.name);
            mark.position = center.toward(turns(share), radius * HOLE.midpoint(1.0));
            inspector.mark(frame, &mark);
        }
        Ok(())
    }
}
