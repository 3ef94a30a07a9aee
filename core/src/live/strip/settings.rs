use embedded_graphics::primitives::Rectangle;

use super::{
    grid::{self, Grid},
    header::Heading,
    ruler::Ruler,
    scaled::YStyle,
    stroke::{self, Layer},
};
use crate::{
    canvas::{Font, Margins},
    style::Theme,
    ticks::Spacing,
    value::Decimal,
    value::Domain,
};

/// The one way to the code for dashed lines, and for dotted or translucent grids.
pub(super) struct Patterns {
    pub(super) dash: Layer,
    pub(super) grid: Grid,
}

pub(super) const PATTERNS: &Patterns = &Patterns { dash: stroke::dash, grid: grid::any };

/// What the user chose for a strip chart, as far as it does not depend on the samples' type.
#[derive(Clone)]
pub(super) struct Settings<'a> {
    pub(super) area: Rectangle,
    pub(super) title: &'a str,
    pub(super) unit: &'a str,
    pub(super) theme: &'a Theme,
    /// Set if the theme or a trace may have patterns.
    pub(super) patterns: Option<&'static Patterns>,
    pub(super) font: &'a dyn Font,
    pub(super) ruler: &'static dyn Ruler,
    pub(super) heading: Option<&'static dyn Heading>,
    /// Grows an automatic axis to round ends.
    pub(super) rounder: Option<fn(&Spacing, &mut Domain)>,
    pub(super) y: YStyle<'a>,
    pub(super) margins: Option<Margins>,
    pub(super) decimals: Option<u8>,
    /// In pixels.
    pub(super) window_cost: u16,
    /// How many columns to each side a sample can ink.
    pub(super) reach: u8,
    pub(super) integers: bool,
    pub(super) sweep: bool,
    pub(super) legend: bool,
    pub(super) bare: bool,
    pub(super) grid: bool,
}

impl Settings<'_> {
    /// The power of ten that one unit of a sample stands for.
    pub(super) fn sample_exponent(&self) -> i16 {
        if self.integers { -i16::from(self.decimals.unwrap_or(0)) } else { 0 }
    }

    /// The number that a value in sample units reads as.
    pub(super) fn reads_as(&self, value: Decimal) -> Decimal {
        value.shifted(self.sample_exponent())
    }
}
