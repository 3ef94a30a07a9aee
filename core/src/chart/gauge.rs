use core::{cmp::Ordering, ops::RangeInclusive};

use crate::{
    Error,
    canvas::{Canvas, Fill, Needs, Position, Rect, TextRole, Wedge},
    scale::{Datum, Extent, Format, Mapping, Value},
    shape::{
        Align, Caption, Frame, Inspector, Mark, Room, Series, Shape, Symbol, debug_without_data,
        series::series_builders,
    },
    style::{Color, Theme},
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
        ends: [*range.start(), *range.end()],
        zones: &[],
        draw_zones: None,
        // The readout is in the titles' font.
        needs: Needs::POLYGONS.and(Needs::TITLES),
        format: Format::auto(),
        series: Series::new("", Symbol::Area),
    }
}

/// Made by [`gauge()`].
#[derive(Clone)]
#[must_use]
pub struct Gauge<'a, T> {
    value: Value<'a>,
    ends: [T; 2],
    zones: &'a [Zone<T>],
    draw_zones: Option<DrawZones>,
    needs: Needs,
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

/// The hole's fraction of the radius.
const HOLE: f32 = 0.7;

/// The angle at a fraction of the range.
fn turns(fraction: f32) -> f32 {
    fraction.clamp(0.0, 1.0) / 2.0 - 0.25
}

/// A gauge in pixels.
struct Dial {
    center: Position,
    radius: f32,
    /// How far along the range the value is.
    fraction: f32,
}

/// The inner ring: its outer radius and the colour of what is filled.
type Ring = (f32, Color);
/// How many zones there are, and each with its ends as fractions of the range.
type Zones<'z> = (usize, &'z dyn Fn(usize) -> Option<Zone<f32>>);
type DrawZones = fn(&Dial, Zones, &mut Ring, &Theme, &mut dyn Canvas);

impl Dial {
    /// With a line of text beneath if there is room.
    fn new(plot: Rect, fraction: f32, canvas: &dyn Canvas) -> Self {
        let line = canvas.line_height();
        let foot = if plot.height() >= 4 * line { line + line / 4 } else { 0 };
        // Fonts do not grow, and a larger ring would dwarf its readout.
        let radius = ((plot.width() / 2).min(plot.height() - foot) - 1 - line / 4).min(24 * line);
        let y = plot.top + (plot.height() - foot + radius) / 2;
        let center = Position::new((plot.left + plot.width() / 2) as f32, y as f32);
        Self { center, radius: radius as f32, fraction }
    }

    /// Draws them on the rim, which the ring makes way for.
    fn draw_zones(
        &self,
        (count, zone): Zones,
        (outer, color): &mut Ring,
        theme: &Theme,
        canvas: &mut dyn Canvas,
    ) {
        let Self { center, radius, fraction } = *self;
        let rim = (radius / 20.0).max(2.0);
        for (index, zone) in (0..count).map_while(zone).enumerate() {
            *outer = radius - rim * 1.5 - 0.5;
            let (from, to) = (turns(zone.from), turns(zone.to));
            let fill = match theme.is_patterned() {
                true => Fill::new(*color, theme.series(count - 1 - index).hatch),
                false => zone.color.into(),
            };
            if (to - from).abs() > 0.0 {
                canvas.fill_path(&Wedge::new(center, (radius - rim, radius), (from, to)), fill);
                if (from.min(to)..=from.max(to)).contains(&turns(fraction)) {
                    *color = fill.color;
                }
            }
        }
    }

    fn draw_ring(&self, (outer, color): Ring, theme: &Theme, canvas: &mut dyn Canvas) {
        let ring =
            |to| Wedge::new(self.center, (self.radius * HOLE, outer), (turns(0.0), turns(to)));
        if theme.is_patterned() {
            self.outline_ring(outer, theme.axis(), canvas);
        } else {
            canvas.fill_path(&ring(1.0), theme.grid().into());
        }
        if self.fraction > 0.0 {
            canvas.fill_path(&ring(self.fraction), color.into());
        }
    }

    /// Of fills, so that a gauge links no code for lines.
    fn outline_ring(&self, outer: f32, color: Color, canvas: &mut dyn Canvas) {
        let (inner, x, y) = (self.radius * HOLE, self.center.x as i32, self.center.y as i32);
        for radii in [(inner, inner + 1.0), (outer - 1.0, outer)] {
            canvas
                .fill_path(&Wedge::new(self.center, radii, (turns(0.0), turns(1.0))), color.into());
        }
        let (near, far) = ((inner + 0.5) as i32, (outer + 0.5) as i32);
        for left in [x - far, x + near] {
            canvas.fill_rect(Rect::new(left, y - 1, left + far - near, y), color.into());
        }
    }

    /// In the larger font that fits the hole.
    fn draw_readout(&self, text: &str, theme: &Theme, canvas: &mut dyn Canvas) {
        let Self { center, radius, fraction } = *self;
        let is_beyond = fraction.is_finite() && !(0.0..=1.0).contains(&fraction);
        let caption = Caption::new(text, if is_beyond { theme.alert() } else { theme.text() });
        for role in [TextRole::Title, TextRole::Label] {
            let readout = caption.role(role).align(Align::Middle, Align::End).measure(canvas);
            let lift = (radius * 0.25 - readout.height() as f32).max(0.0);
            let (across, up) = (readout.width() as f32 / 2.0, readout.height() as f32 + lift);
            if across * across + up * up <= (radius * HOLE) * (radius * HOLE) {
                return readout.draw(canvas, Position::new(center.x, center.y - lift));
            }
        }
    }

    /// Both or neither.
    fn draw_ends(&self, first: &str, last: &str, frame: &Frame, canvas: &mut dyn Canvas) {
        let site = |text, sign: f32| {
            let caption = Caption::new(text, frame.theme.muted());
            let label = caption.align(Align::Middle, Align::Start).measure(canvas);
            let spare = (frame.plot.width() - label.width()) as f32 / 2.0 - 1.0;
            let (out, down) = ((self.radius * 0.83).min(spare), (label.height() / 4) as f32);
            (label, Position::new(self.center.x + sign * out, self.center.y + down))
        };
        let ((first, first_at), (last, last_at)) = (site(first, -1.0), site(last, 1.0));
        let (left, right) = (first.area(first_at), last.area(last_at));
        if left.right + 2 < right.left && frame.plot.holds(left.union(right)) {
            first.draw(canvas, first_at);
            last.draw(canvas, last_at);
        }
    }
}

impl<'a, T: Datum> Gauge<'a, T> {
    series_builders!(name, color);

    /// Stretches of the range, around the ring. The ring takes the colour
    /// of the last that holds the value. On a patterned theme they differ by hatch.
    pub const fn zones(mut self, zones: &'a [Zone<T>]) -> Self {
        self.zones = zones;
        self.draw_zones = Some(Dial::draw_zones);
        self.needs = self.needs.and(Needs::HATCHES);
        self
    }

    /// How the readout and the ends are written.
    pub const fn format(mut self, format: Format<'a>) -> Self {
        self.format = format;
        self
    }

    /// Maps the range onto 0 to 1. In place and apart, so that the extent is soon off the stack.
    #[inline(never)]
    fn settle<'s>(&self, mapping: &mut Mapping<'s>) -> Result<(), Error>
    where
        T: 's,
    {
        let ([start, end], mut extent) = (self.ends, Extent::new());
        extent.include(start);
        extent.include(end);
        let is_backwards = start.value().compare(end.value()).is_some_and(Ordering::is_gt);
        extent.settle(mapping, if is_backwards { (1.0, 0.0) } else { (0.0, 1.0) }, 4)
    }
}

impl<T: Datum> Shape for Gauge<'_, T> {
    fn measure(&self, _frame: &Frame, _canvas: &dyn Canvas) -> Result<Room, Error> {
        // What the scale would find, with no room for one on the stack during layout.
        match self.ends.map(Datum::value) {
            [start, end] if start.is_gap() || end.is_gap() => Err(Error::RangeNotFinite),
            [start, end] if start.is_category() || end.is_category() => {
                Err(Error::CategoriesMixedWithNumbers)
            }
            [start, end] if start.is_time() != end.is_time() => Err(Error::TimesMixedWithNumbers),
            _ => Ok(Room::NONE),
        }
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let mut mapping = Mapping::BLANK;
        self.settle(&mut mapping)?;
        let dial = Dial::new(frame.plot, mapping.place(self.value), canvas);
        if dial.radius < 4.0 {
            return Ok(());
        }
        frame.clipped(canvas, 0, |canvas| {
            let mut ring = (dial.radius, frame.style(0, &self.series).color);
            if let Some(draw_zones) = self.draw_zones {
                let zone = |index: usize| {
                    let &Zone { from, to, color } = self.zones.get(index)?;
                    Some(Zone::new(mapping.place(from), mapping.place(to), color))
                };
                draw_zones(&dial, (self.zones.len(), &zone), &mut ring, frame.theme, canvas);
            }
            dial.draw_ring((ring.0, frame.tint(ring.1, 0, None)), frame.theme, canvas);
            let label = |value| mapping.label(value, &self.format);
            dial.draw_readout(&label(self.value), frame.theme, canvas);
            dial.draw_ends(
                &label(self.ends[0].value()),
                &label(self.ends[1].value()),
                frame,
                canvas,
            );
        });
        Ok(())
    }

    fn needs(&self) -> Needs {
        self.needs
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
        let mut mapping = Mapping::BLANK;
        self.settle(&mut mapping)?;
        let Dial { center, radius, fraction } =
            Dial::new(frame.plot, mapping.place(self.value), canvas);
        if !fraction.is_nan() {
            let mut mark = Mark::new(frame, 0, 0, Value::GAP, self.value).named(self.series.name);
            mark.position = center.toward(turns(fraction), radius * HOLE.midpoint(1.0));
            inspector.mark(frame, &mark);
        }
        Ok(())
    }
}

debug_without_data!(Gauge<'a, T>: value, series);
