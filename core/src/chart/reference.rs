//! Spans and lines across the whole plot, to read the data against.

use core::ops::{Bound, RangeBounds};

use crate::{
    Error,
    canvas::{Canvas, Needs, Position, Rect, Stroke, TextRole},
    scale::{Datum, Extent, Mapping, Value},
    shape::{Align, Caption, Detail, Frame, Shape},
    style::{Color, Dash},
    value::{Fixed, float::is_nan},
};

/// What an opaque colour's alpha becomes in a span.
const FAINT: u8 = 40;

/// A translucent span of X, as high as the plot. An open end reaches the plot's edge, and an opaque
/// colour is made faint.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = overlay((band_x(1..3, Color::hex(0x2f7ed8)), line([3, 1, 4, 1, 5])));
/// ```
pub fn band_x<'a, T: Datum + 'a>(range: impl RangeBounds<T>, color: Color) -> Span<'a> {
    // A range of categories covers whole bands.
    let end = |bound: Bound<&T>, included: f32, excluded: f32| match bound {
        Bound::Included(&value) => Some(value.value().at_fraction(included)),
        Bound::Excluded(&value) => Some(value.value().at_fraction(excluded)),
        Bound::Unbounded => None,
    };
    let color = if color.alpha() == u8::MAX { color.with_alpha(FAINT) } else { color };
    Span {
        ends: [end(range.start_bound(), 0.0, 1.0), end(range.end_bound(), 1.0, 0.0)],
        color,
        is_of_y: false,
    }
}

/// The same as [`band_x`] for a span of Y, as wide as the plot.
pub fn band_y<'a, T: Datum + 'a>(range: impl RangeBounds<T>, color: Color) -> Span<'a> {
    Span { is_of_y: true, ..band_x(range, color) }
}

/// Made by [`band_x`] and [`band_y`].
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Span<'a> {
    ends: [Option<Value<'a>>; 2],
    color: Color,
    is_of_y: bool,
}

fn scale<'f>(frame: &Frame<'f>, is_of_y: bool) -> &'f Mapping<'f> {
    if is_of_y { frame.y } else { frame.x }
}

/// The pixels between two positions on one scale, all the way across the other.
fn across(frame: &Frame, is_of_y: bool, from: f32, to: f32) -> Rect {
    let (near, far) = (f32::MIN, f32::MAX);
    match is_of_y {
        true => frame.rect(Position::new(near, from), Position::new(far, to)),
        false => frame.rect(Position::new(from, near), Position::new(to, far)),
    }
}

impl Shape for Span<'_> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        let extent = if self.is_of_y { y } else { x };
        self.ends.into_iter().for_each(|end| extent.include(end));
    }

    fn needs(&self) -> Needs {
        Needs::BASIC
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let scale = scale(frame, self.is_of_y);
        let place = |end: Option<Value>, edge: f32| match end.map(|end| (scale.place(end), end)) {
            // What is too low for a logarithmic scale reaches its end.
            Some((at, end)) if is_nan(at) && end.is_number() => scale.baseline(),
            Some((at, _)) => at,
            None => edge,
        };
        let (start, end) = scale.positions();
        let (low, high) = if scale.is_descending() { (end, start) } else { (start, end) };
        let area = across(frame, self.is_of_y, place(self.ends[0], low), place(self.ends[1], high));
        canvas.fill_rect(area, self.color.into());
        Ok(())
    }
}

/// An upright reference line at a value of X, which the scale grows to hold.
pub fn rule_x<'a>(at: impl Datum + 'a) -> Rule<'a> {
    Rule { at: at.value(), label: "", color: None, dash: Dash::Dashed, is_of_y: false }
}

/// A level reference line at a value of Y, which the scale grows to hold.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = overlay((line([61, 64, 70]), rule_y(75).label("Limit"))).axes();
/// ```
pub fn rule_y<'a>(at: impl Datum + 'a) -> Rule<'a> {
    Rule { is_of_y: true, ..rule_x(at) }
}

/// Made by [`rule_x`] and [`rule_y`].
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Rule<'a> {
    at: Value<'a>,
    label: &'a str,
    color: Option<Color>,
    dash: Dash,
    is_of_y: bool,
}

impl<'a> Rule<'a> {
    /// Text beside its top or left end, where that fits inside the plot.
    pub const fn label(mut self, label: &'a str) -> Self {
        self.label = label;
        self
    }

    /// The colour of the line and the label.
    pub const fn color(mut self, color: Color) -> Self {
        self.color = Some(color);
        self
    }

    /// Its pattern, instead of dashes.
    pub const fn dash(mut self, dash: Dash) -> Self {
        self.dash = dash;
        self
    }
}

impl Shape for Rule<'_> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        if self.is_of_y { y.include(self.at) } else { x.include(self.at) }
    }

    fn needs(&self) -> Needs {
        Needs::THIN_LINES
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let at = scale(frame, self.is_of_y).place(self.at);
        let cells = across(frame, self.is_of_y, at, at);
        if cells.is_empty() {
            return Ok(());
        }
        let color = self.color.unwrap_or(frame.theme.muted());
        let center =
            |x: i32, y: i32| Position::new(Fixed::center(x).to_f32(), Fixed::center(y).to_f32());
        let path = [center(cells.left, cells.top), center(cells.right - 1, cells.bottom - 1)];
        canvas.stroke_path(&path, Stroke::new(color, 1.0).dash(self.dash));

        let gap = canvas.font_metrics(TextRole::Label).height / 4 + 1;
        let Rect { left, top, right, bottom } = cells;
        let places = match self.is_of_y {
            true => [
                (left + gap, top - 1, Align::Start, Align::End),
                (left + gap, bottom + gap, Align::Start, Align::Start),
            ],
            false => [
                (right + gap, top + gap, Align::Start, Align::Start),
                (left - gap, top + gap, Align::End, Align::Start),
            ],
        };
        let placed = places.into_iter().find_map(|(x, y, along, down)| {
            let caption = Caption::new(self.label, color).align(along, down).measure(canvas);
            let anchor = Position::new(Fixed::whole(x).to_f32(), Fixed::whole(y).to_f32());
            frame.plot.holds(caption.area(anchor)).then_some((caption, anchor))
        });
        if let Some((caption, anchor)) = placed.filter(|_| frame.detail != Detail::Bare) {
            caption.draw(canvas, anchor);
        }
        Ok(())
    }
}
