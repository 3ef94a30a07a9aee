use embedded_graphics::primitives::Rectangle;

use crate::{
    canvas::Font,
    scale::{Format, Scale, Ticks},
    style::Theme,
    value::{Decimal, Domain},
};

/// What the user chose for the Y axis.
#[derive(Clone, Copy)]
pub(crate) struct YStyle<'a> {
    pub(crate) scale: Option<&'a Scale<'a>>,
    pub(crate) ticks: Option<&'a Ticks<'a>>,
    pub(crate) format: &'a Format<'a>,
    /// Whether the scale has a place for zero, once that has been asked.
    pub(crate) has_zero: Option<bool>,
}

/// What the user chose for a strip chart, as far as it does not depend on the samples' type.
#[derive(Clone, Copy)]
pub(crate) struct Settings<'a> {
    pub(crate) area: Rectangle,
    pub(crate) title: &'a str,
    pub(crate) unit: &'a str,
    pub(crate) theme: &'a Theme,
    pub(crate) font: &'a dyn Font,
    /// Grows an automatic axis to round ends, for about so many intervals.
    pub(crate) rounder: Option<fn(&mut Domain, u32)>,
    pub(crate) y: YStyle<'a>,
    pub(crate) decimals: Option<u8>,
    /// In pixels.
    pub(crate) window_cost: u16,
    /// How many columns to each side a sample can ink.
    pub(crate) reach: u8,
    pub(crate) integers: bool,
    pub(crate) sweep: bool,
    pub(crate) legend: bool,
    pub(crate) bare: bool,
    pub(crate) grid: bool,
}

impl Settings<'_> {
    /// The power of ten that one unit of a sample stands for.
    pub(crate) fn sample_exponent(&self) -> i16 {
        if self.integers { -i16::from(self.decimals.unwrap_or(0)) } else { 0 }
    }

    /// The number that a value in sample units reads as.
    pub(crate) fn reads_as(&self, value: Decimal) -> Decimal {
        value.shifted(self.sample_exponent())
    }
}
