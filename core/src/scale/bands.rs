use super::{MAX_CATEGORIES, Scale, Value, value::Repr};
use crate::value::Fingerprint;

#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "there is no heap to put the names on")]
pub(super) enum Names<'a> {
    Listed(&'a [&'a str]),
    Found(heapless::Vec<&'a str, MAX_CATEGORIES>),
}

/// Categories side by side, with the same room between them as before the first and after the last.
#[derive(Clone)]
pub(super) struct Bands<'a> {
    names: Names<'a>,
    pub(super) count: usize,
    padding: f32,
    width: Option<f32>,
}

impl<'a> Bands<'a> {
    /// `numbered` bands have no name unless they are listed.
    pub(super) fn new(names: Names<'a>, numbered: usize, scale: &Scale) -> Self {
        let count = match &names {
            Names::Listed(names) => names.len(),
            Names::Found(names) => names.len().max(numbered),
        };
        Self {
            names,
            count,
            padding: scale.padding.unwrap_or(0.0).min(1.0),
            width: scale.band_width,
        }
    }

    fn names(&self) -> &[&'a str] {
        match &self.names {
            Names::Listed(names) => names,
            Names::Found(names) => names,
        }
    }

    pub(super) fn fingerprint(&self, print: Fingerprint) -> Fingerprint {
        let Self { names: _, count, padding, width } = *self;
        let print = print.and((count, padding.to_bits(), width.map(f32::to_bits)));
        self.names().iter().fold(print, |print, name| print.with_bytes(name.as_bytes()))
    }

    pub(super) fn name(&self, index: usize) -> Option<&'a str> {
        self.names().get(index).copied()
    }

    /// The position of a value's category, and its fraction.
    pub(super) fn find(&self, value: Value) -> Option<(usize, f32)> {
        match value.0 {
            Repr::Named(name, fraction) => {
                Some((self.names().iter().position(|&other| other == name)?, fraction))
            }
            Repr::Band(index, fraction) if index < self.count => Some((index, fraction)),
            _ => None,
        }
    }

    /// From one band to the next, and the width of one, as shares of an axis of `length` pixels.
    pub(super) fn pitch_and_width(&self, length: f32) -> (f32, f32) {
        let pitch = 1.0 / (self.count.max(1) as f32 + self.padding);
        (
            pitch,
            self.width.map_or(pitch * (1.0 - self.padding), |pixels| pitch.min(pixels / length)),
        )
    }

    pub(super) fn share(&self, value: Value, length: f32) -> f32 {
        let (pitch, width) = self.pitch_and_width(length);
        self.find(value).map_or(f32::NAN, |(index, fraction)| {
            (index as f32 + 0.5 + self.padding / 2.0) * pitch + (fraction - 0.5) * width
        })
    }

    /// The nearest band. Beside it, the fraction is below 0 or above 1.
    pub(super) fn value_at(&self, share: f32, length: f32) -> Value<'a> {
        let (pitch, width) = self.pitch_and_width(length);
        let along = share / pitch - self.padding / 2.0;
        let Some(last) = self.count.checked_sub(1).filter(|_| along.is_finite()) else {
            return Value::GAP;
        };
        let index = (along as usize).min(last);
        let fraction =
            if width > 0.0 { 0.5 + (along - index as f32 - 0.5) * pitch / width } else { 0.5 };
        self.name(index)
            .map_or(Value::band(index, fraction), |name| Value::category(name, fraction))
    }
}
