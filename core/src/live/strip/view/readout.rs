//! The legend's latest values on a chart with the user's scale or format.

use super::settings::Settings;
use crate::{
    live::strip::history::Slot,
    scale::Sample,
    ticks::{Digits, Label},
    value::Decimal,
};

/// A bent axis has no one last digit that suits every value, so floats keep this many of their own.
const DIGITS: i16 = 4;

/// The one way to this module's code.
pub(crate) trait Readout<T: Sample>: Sync {
    /// The text of a value in sample units, with as many of its digits as fit in `room` pixels.
    fn label(&self, settings: &Settings, value: T, room: i32) -> Label;

    /// The room for any value within `held`.
    fn width(&self, settings: &Settings, held: Slot<T>) -> i32;
}

pub(crate) struct OwnDigits;

impl<T: Sample> Readout<T> for OwnDigits {
    fn label(&self, settings: &Settings, value: T, room: i32) -> Label {
        label(settings, value.to_decimal(), room)
    }

    fn width(&self, settings: &Settings, held: Slot<T>) -> i32 {
        width(settings, held)
    }
}

fn label(settings: &Settings, value: Decimal, room: i32) -> Label {
    let format = settings.y.format;
    let value = settings.reads_as(value);
    let magnitude = if value.is_zero() { 0 } else { value.magnitude() };
    let finest = match settings.decimals {
        Some(decimals) => -i16::from(decimals),
        None if settings.integers || value.is_zero() => 0,
        None => magnitude + 1 - DIGITS,
    };
    let (first, last) = (finest.max(magnitude - 18), finest.max(magnitude + 1));
    let shortened = (first..=last).map(|finest| {
        let value = value.rounded(finest);
        format.write(value, Digits::new(value.magnitude().max(finest.min(0)), finest))
    });
    // The last has no digit left, which is only true to a value under one.
    let count = if magnitude < 0 { usize::MAX } else { usize::from(last.abs_diff(first)).max(1) };
    let mut fitting =
        shortened.take(count).filter(|label| settings.font.width(label.as_str()) <= room);
    fitting.next().unwrap_or_default()
}

/// That of the ends, and of wide digits in the decades between.
fn width<T: Sample>(settings: &Settings, held: Slot<T>) -> i32 {
    if !held.has_samples() {
        return 0;
    }
    let (min, max) = (held.min.to_decimal(), held.max.to_decimal());
    let top = min.magnitude().max(max.magnitude()).max(-400);
    let between = (top - 6..=top)
        .flat_map(|power| [8888, -8888].map(|digits| Decimal::of(digits, power - 3)))
        .filter(|value| (min..=max).contains(value) && (!T::IS_INTEGER || value.magnitude() >= 0));
    let labels = between.chain([min, max]).map(|value| label(settings, value, i32::MAX));
    labels.map(|label| settings.font.width(label.as_str())).fold(0, i32::max)
}
