use super::stroke::{self, Layer, Thickener};
use crate::style::{Color, Dash, Marker, Theme};

/// The furthest that a thick line or a marker reaches sideways from its sample, in pixels.
pub(super) const MAX_REACH: usize = 4;
const WIDEST: usize = 2 * MAX_REACH + 1;

/// The look of one signal on a strip chart. What is not set comes from the theme.
#[derive(Clone, Copy, Debug, Default)]
pub struct Trace<'a> {
    pub(super) name: &'a str,
    pub(super) color: Option<Color>,
    pub(super) dash: Option<Dash>,
    /// Pixels of width beyond the first.
    pub(super) thickening: u8,
    pub(super) symbol: Symbol,
    pub(super) stepped: bool,
    pub(super) thicken: Option<Thickener>,
    pub(super) fill: Option<Layer>,
    pub(super) mark: Option<Layer>,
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
    pub(super) const fn reach(&self) -> u8 {
        let size = self.symbol.size;
        if size > self.thickening { size / 2 } else { self.thickening.div_ceil(2) }
    }
}

/// A marker's pixels.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Symbol {
    /// 0 if there is no marker.
    pub(super) size: u8,
    /// Bit 0 is the top row.
    pub(super) columns: [u16; WIDEST],
}

impl Symbol {
    const fn new(marker: Marker, size: u8) -> Self {
        let (mut columns, mut pixel) = ([0; WIDEST], 0);
        while pixel < WIDEST * WIDEST {
            let (x, y) = (pixel / WIDEST, pixel % WIDEST);
            columns[x] |= (marker.covers(size, x as i32, y as i32) as u16) << y;
            pixel += 1;
        }
        Self { size, columns }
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
    match pixels as usize {
        0 => 1,
        1..=WIDEST => pixels,
        _ => WIDEST as u8,
    }
}
