use embedded_graphics::primitives::Rectangle;

use super::Threshold;
use crate::{
    canvas::{Font, Margins},
    style::Theme,
    value::{Decimal, Sample},
};

/// What the user chose for a strip chart, apart from its traces and its window.
#[derive(Clone)]
pub(super) struct Settings<'a, T> {
    pub(super) area: Rectangle,
    /// The bottom and the top of the Y axis, unless it follows the data.
    pub(super) y_range: Option<(T, T)>,
    pub(super) thresholds: &'a [Threshold<T>],
    pub(super) title: &'a str,
    pub(super) unit: &'a str,
    pub(super) theme: &'a Theme,
    pub(super) font: &'a dyn Font,
    pub(super) margins: Option<Margins>,
    pub(super) decimals: Option<u8>,
    pub(super) sweep: bool,
    pub(super) legend: bool,
    pub(super) bare: bool,
    pub(super) grid: bool,
}

impl<T: Sample> Settings<'_, T> {
    /// The power of ten that one unit of a sample stands for.
    pub(super) fn sample_exponent(&self) -> i16 {
        if T::IS_INTEGER { -i16::from(self.decimals.unwrap_or(0)) } else { 0 }
    }

    /// The number that a value in sample units reads as.
    pub(super) fn reads_as(&self, value: Decimal) -> Decimal {
        value.shifted(self.sample_exponent())
    }
}
