//! The map of a scale of categories.

use super::{
    linear::Linear,
    request::{BandWidth, Categories, Padding},
};
use crate::value::{
    Domain, Fingerprint, div_rem,
    float::{is_nan, rank, to_fixed},
};

/// The most categories that a scale collects from its data.
/// [`Scale::categories`](crate::scale::Scale::categories) has no limit.
pub const MAX_CATEGORIES: usize = 32;

/// The domain has 2<sup>`BITS`</sup> units from one band to the next.
const BITS: i32 = 22;
const PITCH: i64 = 1 << BITS;

/// Categories side by side, with the same room between them as before the first and after the last.
#[derive(Clone)]
pub(super) struct BandScale<'a> {
    listed: Option<&'a [&'a str]>,
    /// The data's names, unless there is a list.
    found: heapless::Vec<&'a str, MAX_CATEGORIES, u8>,
    pub(super) count: usize,
    /// In units.
    padding: i32,
    /// If the user fixed it.
    width: Option<BandWidth>,
}

impl<'a> BandScale<'a> {
    pub(super) const NONE: Self =
        Self { listed: None, found: heapless::Vec::new(), count: 0, padding: 0, width: None };

    /// In place, since the names are large. Bands that the data only numbers have none.
    pub(super) fn settle(&mut self, categories: &Categories<'_, 'a>, padding: Option<Padding>) {
        self.listed = categories.listed;
        // An extent holds no more.
        categories.found.iter().for_each(|&name| _ = self.found.push(name));
        self.count = self.listed.map_or(self.found.len().max(categories.numbered), <[_]>::len);
        let padding = padding.map_or(0, |padding| to_fixed(padding.fraction, BITS));
        (self.padding, self.width) = (padding.min(PITCH) as i32, categories.band_width);
    }

    pub(super) fn domain(&self) -> Domain {
        Domain::new(0, units_of(self.count.max(1)) + i64::from(self.padding), 0)
    }

    fn names(&self) -> &[&'a str] {
        self.listed.unwrap_or(&self.found)
    }

    pub(super) fn fingerprint(&self, print: Fingerprint) -> Fingerprint {
        let Self { listed: _, found: _, count, padding, width } = *self;
        let print = print.and((count, padding, width.map(|(pixels, _)| rank(pixels))));
        self.names().iter().fold(print, |print, name| print.with_bytes(name.as_bytes()))
    }

    pub(super) fn name(&self, index: usize) -> Option<&'a str> {
        self.names().get(index).copied()
    }

    pub(super) fn index_of(&self, name: &str) -> Option<usize> {
        position(self.names(), name)
    }

    /// The width of one band in units.
    fn width(&self, linear: &Linear) -> i64 {
        self.width.map_or(PITCH - i64::from(self.padding), |(pixels, units)| units(pixels, linear))
    }

    /// The position at a fraction of a band.
    pub(super) fn place(&self, linear: &Linear, index: usize, fraction: f32) -> f32 {
        if index >= self.count || is_nan(fraction) {
            return f32::NAN;
        }
        let middle = units_of(index) + (PITCH + i64::from(self.padding)) / 2;
        let from_middle = to_fixed(fraction, BITS).clamp(-1 << 40, 1 << 40) - PITCH / 2;
        linear.interpolation.position(middle + ((from_middle * self.width(linear)) >> BITS))
    }

    /// The band that is nearest to a fraction of the scale, and the fraction of that band. Beside it,
    /// that is below 0 or above 1.
    pub(super) fn nearest(&self, linear: &Linear, fraction: f64) -> Option<(usize, f32)> {
        let (pitch, width) = (PITCH as f64, self.width(linear) as f64);
        let along = (fraction * linear.domain.end as f64 - f64::from(self.padding) / 2.0) / pitch;
        let index = (along as usize).min(self.count.checked_sub(1)?);
        let from_middle =
            if width > 0.0 { (along - index as f64 - 0.5) * pitch / width } else { 0.0 };
        Some((index, (0.5 + from_middle) as f32))
    }
}

fn units_of(bands: usize) -> i64 {
    ((bands as u64).min(1 << 39) as i64) << BITS
}

/// Where a name is among others.
pub(super) fn position(names: &[&str], name: &str) -> Option<usize> {
    // Most differ in their first letter, which spares a call to compare the rest.
    let Some(&first) = name.as_bytes().first() else {
        return names.iter().position(|other| other.is_empty());
    };
    names
        .iter()
        .position(|&other| matches!(other.as_bytes(), [own, ..] if *own == first) && other == name)
}

/// The units of a band that is so many pixels wide, or as wide as there is room for.
pub(super) fn units_in(pixels: f32, linear: &Linear) -> i64 {
    let length = to_fixed(linear.ends.0, 16).abs_diff(to_fixed(linear.ends.1, 16));
    let per_pitch = div_rem(length.min(1 << 41) << BITS, linear.domain.span()).0;
    let pixels = (to_fixed(pixels, 16) as u64).min(1 << 41);
    if pixels < per_pitch { div_rem(pixels << BITS, per_pitch).0 as i64 } else { PITCH }
}
