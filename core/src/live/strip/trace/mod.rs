//! How one signal looks.

mod stroke;
mod symbol;

pub(crate) use stroke::{Layer, Stroke, dash};
pub(crate) use symbol::MAX_REACH;

use crate::style::{Color, Dash, Marker, Theme};
use stroke::Thickener;
use symbol::{Symbol, WIDEST};

/// The look of one signal on a strip chart. What is not set comes from the theme.
#[derive(Clone, Copy, Debug, Default)]
pub struct Trace<'a> {
    pub(crate) name: &'a str,
    pub(crate) color: Option<Color>,
    pub(crate) dash: Option<Dash>,
    /// Pixels of width beyond the first.
    pub(crate) thickening: u8,
    pub(crate) symbol: Symbol,
    pub(crate) stepped: bool,
    pub(crate) thicken: Option<Thickener>,
    pub(crate) fill: Option<Layer>,
    pub(crate) mark: Option<Layer>,
}

impl<'a> Trace<'a> {
    /// A line one pixel wide.
    pub const fn new() -> Self {
        Self {
            name: "",
            color: None,
            dash: None,
            thickening: 0,
            symbol: Symbol { size: 0, columns: [0; WIDEST] },
            stepped: false,
            thicken: None,
            fill: None,
            mark: None,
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
        self.thicken = Some(stroke::thicken);
        self
    }

    /// Marks each sample with a symbol, held to between 1 and 9 pixels across.
    #[must_use]
    pub const fn marker(mut self, marker: Marker, pixels: u8) -> Self {
        self.symbol = Symbol::new(marker, within_reach(pixels));
        self.mark = Some(stroke::mark);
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
        self.fill = Some(stroke::fill);
        self
    }

    /// How many columns to each side a sample can ink.
    pub(crate) const fn reach(&self) -> u8 {
        let size = self.symbol.size;
        if size > self.thickening { size / 2 } else { self.thickening.div_ceil(2) }
    }
}

/// What the theme adds to a trace's look.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TraceStyle {
    pub(crate) color: Color,
    pub(crate) dash: Dash,
}

impl TraceStyle {
    pub(crate) const NONE: Self = Self { color: Color::TRANSPARENT, dash: Dash::Solid };

    pub(crate) fn new(trace: &Trace, index: usize, theme: &Theme, monochrome: bool) -> Self {
        let style = theme.series(index);
        let color = trace.color.filter(|_| !monochrome).unwrap_or(style.color);
        Self { color: color.over(theme.background()), dash: trace.dash.unwrap_or(style.dash) }
    }
}

const fn within_reach(pixels: u8) -> u8 {
    match pixels as usize {
        0 => 1,
        1..=WIDEST => pixels,
        _ => WIDEST as u8,
    }
}
