use crate::{
    scale::Sample,
    style::{Color, Dash, Marker, Theme},
};

/// The furthest that a thick line or a marker reaches sideways from its sample, in pixels.
pub(super) const MAX_REACH: usize = 4;

/// The look of one signal on a strip chart. What is not set comes from the theme.
#[derive(Clone, Copy, Debug, Default)]
pub struct Trace<'a> {
    pub(super) name: &'a str,
    pub(super) color: Option<Color>,
    pub(super) dash: Option<Dash>,
    /// Pixels of width beyond the first.
    pub(super) thickening: u8,
    pub(super) marker: Option<(Marker, u8)>,
    pub(super) stepped: bool,
    pub(super) filled: bool,
}

impl<'a> Trace<'a> {
    /// A line one pixel wide.
    pub const fn new() -> Self {
        Self {
            name: "",
            color: None,
            dash: None,
            thickening: 0,
            marker: None,
            stepped: false,
            filled: false,
        }
    }

    /// Its name in the legend.
    #[must_use]
    pub const fn name(mut self, name: &'a str) -> Self {
        self.name = name;
        self
    }

    /// Its colour. A 1-bit panel ignores it.
    #[must_use]
    pub const fn color(mut self, color: Color) -> Self {
        self.color = Some(color);
        self
    }

    /// Its pattern, which travels with the data. A patterned trace costs more to update.
    #[must_use]
    pub const fn dash(mut self, dash: Dash) -> Self {
        self.dash = Some(dash);
        self
    }

    /// Its thickness, held to between 1 and 9 pixels.
    #[must_use]
    pub const fn width(mut self, pixels: u8) -> Self {
        self.thickening = within_reach(pixels) - 1;
        self
    }

    /// Marks each sample with a symbol, held to between 1 and 9 pixels across.
    #[must_use]
    pub const fn marker(mut self, marker: Marker, pixels: u8) -> Self {
        self.marker = Some((marker, within_reach(pixels)));
        self
    }

    /// Holds each value until the next, instead of sloping toward it.
    #[must_use]
    pub const fn stepped(mut self) -> Self {
        self.stepped = true;
        self
    }

    /// Tints the area between the line and zero, or the edge of the plot that is nearer to zero.
    #[must_use]
    pub const fn filled(mut self) -> Self {
        self.filled = true;
        self
    }

    /// Whether it is just a thin solid line, whatever the theme.
    pub(super) const fn is_plain(&self) -> bool {
        matches!(self.dash, None | Some(Dash::Solid))
            && self.thickening == 0
            && self.marker.is_none()
            && !self.filled
    }

    /// How many columns to each side a sample can ink.
    pub(super) const fn reach(&self) -> u8 {
        match self.marker {
            Some((_, size)) if size > self.thickening => size / 2,
            _ => self.thickening.div_ceil(2),
        }
    }
}

/// What the theme adds to a trace's look.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pen {
    pub(super) color: Color,
    pub(super) dash: Dash,
}

impl Pen {
    pub(super) const NONE: Self = Self { color: Color::TRANSPARENT, dash: Dash::Solid };

    pub(super) fn new(trace: &Trace, index: usize, theme: &Theme, monochrome: bool) -> Self {
        let style = theme.series(index);
        let color = trace.color.filter(|_| !monochrome).unwrap_or(style.color);
        Self { color: color.over(theme.background()), dash: trace.dash.unwrap_or(style.dash) }
    }
}

const fn within_reach(pixels: u8) -> u8 {
    const WIDEST: u8 = 2 * MAX_REACH as u8 + 1;
    match pixels {
        0 => 1,
        1..=WIDEST => pixels,
        _ => WIDEST,
    }
}

/// A level or a range of levels, marked behind a strip chart's traces.
#[derive(Clone, Copy, Debug)]
pub struct Threshold<T> {
    pub(super) from: T,
    pub(super) to: Option<T>,
    pub(super) color: Option<Color>,
}

impl<T: Sample> Threshold<T> {
    /// A dashed line at `level`.
    pub const fn line(level: T) -> Self {
        Self { from: level, to: None, color: None }
    }

    /// A tinted band between two levels. Either may lie outside the range, or be infinite.
    pub const fn band(from: T, to: T) -> Self {
        Self { from, to: Some(to), color: None }
    }

    /// Its colour, instead of the theme's alert colour. A band shows an opaque colour as a light
    /// tint, and a translucent one as it is.
    #[must_use]
    pub const fn color(mut self, color: Color) -> Self {
        self.color = Some(color);
        self
    }
}
