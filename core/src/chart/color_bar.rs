use crate::{
    Error, Setting,
    canvas::{Canvas, Position, Rect},
    forward_shape,
    scale::{Datum, Extent, Format, Mapping, Ticks, Value},
    shape::{Align, Caption, Detail, Frame, Room, Shape, Side},
    style::{Color, ColorScale},
};

/// From values to colours, for one frame.
#[derive(Clone, Debug)]
pub struct Shading<'a> {
    fractions: Mapping<'a>,
    colors: ColorScale<'a>,
    /// The fraction of a diverging scale's neutral value.
    center: Option<f32>,
}

/// Dithered. The low end has some dots, to tell it from nothing.
const INK_ON_WHITE: ColorScale = ColorScale::ramp(&[Color::hex(0xefefef), Color::BLACK]);
const INK_ON_BLACK: ColorScale = ColorScale::ramp(&[Color::hex(0x101010), Color::WHITE]);

impl<'a> Shading<'a> {
    /// Colours for the values of `extent`, on its scale. With a `center` they diverge from it, equally
    /// fast on both sides. Without `colors`, or on a patterned theme, they suit the frame's theme.
    ///
    /// # Errors
    ///
    /// If the scale has a bad setting, or no place for the centre.
    pub fn new(
        mut extent: Extent<'a>,
        colors: Option<ColorScale<'a>>,
        center: Option<f64>,
        frame: &Frame,
    ) -> Result<Self, Error> {
        let mut shading = Self::blank();
        shading.fit(&mut extent, colors, center.map(Datum::value), frame)?;
        Ok(shading)
    }

    pub(super) const fn blank() -> Self {
        Self { fractions: Mapping::BLANK, colors: INK_ON_WHITE, center: None }
    }

    /// [`new`](Self::new) in place, which spares a small stack a copy, and with a centre of any type.
    #[inline(never)] // Its locals would be on the stack while the values are gone through.
    pub(super) fn fit(
        &mut self,
        extent: &mut Extent<'a>,
        colors: Option<ColorScale<'a>>,
        center: Option<Value<'a>>,
        frame: &Frame,
    ) -> Result<(), Error> {
        let theme = frame.theme;
        extent.include(center);
        extent.settle(&mut self.fractions, (0.0, 1.0), 5)?;
        self.center = center.map(|center| self.fractions.place(center));
        self.colors = match (self.center, colors) {
            (Some(at), _) if at.is_nan() => return Err(Error::OutOfRange(Setting::Center)),
            _ if theme.is_patterned() && theme.is_dark() => INK_ON_BLACK,
            _ if theme.is_patterned() => INK_ON_WHITE,
            (_, Some(colors)) => colors,
            (Some(_), None) => ColorScale::diverging(theme),
            (None, None) => ColorScale::sequential(theme),
        };
        Ok(())
    }

    /// The colour of a value, unless the scale has no place for it. Past an end it is that end's.
    pub fn color(&self, value: impl Datum) -> Option<Color> {
        let fraction = self.fractions.place(value);
        (!fraction.is_nan()).then(|| self.at(fraction))
    }

    fn at(&self, fraction: f32) -> Color {
        let fraction = fraction.clamp(0.0, 1.0);
        let about = |center: f32| 0.5 + (fraction - center) / (2.0 * center.max(1.0 - center));
        self.colors.color(self.center.map_or(fraction, about))
    }
}

/// A shape that shows values as colours, and so can have a [`color_bar`].
pub trait Shaded: Shape {
    /// Its colours in this frame.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    fn shading(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Shading<'_>, Error>;
}

/// Adds a key to a shape's colours on its right, with labelled ticks. A small chart leaves it out.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = color_bar(heatmap_grid(&[1, 2, 3, 4], 2)).format(Format::auto().unit(" mm")).axes();
/// ```
pub const fn color_bar<'a, S: Shaded>(shape: S) -> ColorBar<'a, S> {
    ColorBar { shape, ticks: None, format: Format::auto(), is_shown: true }
}

/// Made by [`color_bar`].
#[derive(Clone, Debug)]
#[must_use]
pub struct ColorBar<'a, S> {
    shape: S,
    ticks: Option<Ticks<'a>>,
    format: Format<'a>,
    is_shown: bool,
}

impl<'a, S: Shaded> ColorBar<'a, S> {
    /// Where its ticks are.
    pub const fn ticks(mut self, ticks: Ticks<'a>) -> Self {
        self.ticks = Some(ticks);
        self
    }

    /// How its labels are written.
    pub const fn format(mut self, format: Format<'a>) -> Self {
        self.format = format;
        self
    }

    /// Whether it is there at all.
    pub const fn shown(mut self, is_shown: bool) -> Self {
        self.is_shown = is_shown;
        self
    }

    fn bar(
        &self,
        inner: &Room,
        frame: &Frame,
        canvas: &dyn Canvas,
    ) -> Result<Option<Bar<'_>>, Error> {
        let line = canvas.line_height();
        if !self.is_shown || frame.detail >= Detail::Untitled || frame.plot.height() < 2 * line {
            return Ok(None);
        }
        let near = inner.total(Side::Right) + line * 2 / 3;
        let mut area = Side::Right.strip(frame.plot, near, near + line);
        area.bottom = area.bottom.min(area.top + 20 * line);
        let shading = self.shape.shading(frame, canvas)?;
        Ok(Some(Bar { shading, area, ticks: self.ticks, format: self.format }))
    }
}

struct Bar<'a> {
    shading: Shading<'a>,
    area: Rect,
    ticks: Option<Ticks<'a>>,
    format: Format<'a>,
}

impl Bar<'_> {
    /// Calls `visit` with each tick's mark, label and anchor, leaving out any that would crowd.
    fn labels(
        &self,
        frame: &Frame,
        visit: &mut dyn FnMut(Rect, Caption, Position),
    ) -> Result<(), Error> {
        let Rect { top, right, bottom, .. } = self.area;
        let (line, mut last) = (self.area.width(), None);
        let intervals = (self.area.height() / (3 * line)).clamp(2, 6) as u32;
        let ticks = self.ticks.unwrap_or(Ticks::about(intervals));
        self.shading.fractions.ticks(&ticks, &self.format, &mut |tick| {
            let y = bottom - 1 - (tick.position() * (bottom - 1 - top) as f32 + 0.5) as i32;
            if tick.is_major() && last.is_none_or(|last: i32| (last - y).abs() > line) {
                last = Some(y);
                let (mark, label) = (Rect::sized(right, y, (line / 4).max(1), 1), tick.label());
                let caption = Caption::new(&label, frame.theme.muted());
                let anchor = Position::new((mark.right + 2) as f32, y as f32 + 0.5);
                visit(mark, caption.align(Align::Start, Align::Middle), anchor);
            }
        })
    }
}

impl<S: Shaded> Shape for ColorBar<'_, S> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let inner = self.shape.measure(frame, canvas)?;
        let Some(bar) = self.bar(&inner, frame, canvas)? else { return Ok(inner) };
        let mut all = bar.area;
        bar.labels(frame, &mut |_, label, at| all = all.union(label.measure(canvas).area(at)))?;
        Ok(inner.reaching(frame.plot, all).taking(Side::Right, all.right - frame.plot.right))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.shape.draw(frame, canvas)?;
        let bar = self.bar(&self.shape.measure(frame, canvas)?, frame, canvas)?;
        let Some(bar) = bar.filter(|bar| frame.bounds.holds(bar.area)) else { return Ok(()) };
        let (area, visible) = (bar.area, bar.area.intersection(canvas.clip()));
        for y in visible.top..visible.bottom {
            let fraction = (area.bottom - 1 - y) as f32 / (area.height() - 1) as f32;
            canvas
                .fill_rect(Rect { top: y, bottom: y + 1, ..area }, bar.shading.at(fraction).into());
        }
        bar.labels(frame, &mut |mark, label, at| {
            let label = label.measure(canvas);
            if frame.bounds.holds(label.area(at)) {
                canvas.fill_rect(mark, frame.theme.axis().into());
                label.draw(canvas, at);
            }
        })
    }

    forward_shape!(shape: extent, series, needs, inspect);
}
