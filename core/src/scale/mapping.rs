use core::fmt;

use super::{
    Datum, Format, Scale, Text, Value,
    bands::{Bands, Names},
    curve::Curve,
    kind::Kind,
    linear::Linear,
    value::Repr,
};
use crate::{ticks::Wording, value::Decimal};

/// Positions stop here, so that sums of them stay finite.
const FAR: f32 = 1e30;

/// A scale that has met its data and its room: it places values, and finds the value at a position.
#[derive(Clone)]
pub struct Mapping<'a> {
    pub(super) start: f32,
    pub(super) end: f32,
    pub(super) map: Map<'a>,
    pub(super) kind: Option<&'static dyn Kind>,
    pub(super) parameter: f64,
    /// How many intervals between ticks its ends were rounded for.
    pub(super) intervals: u32,
    pub(super) data: Option<(Decimal, Decimal)>,
    pub(crate) wording: Wording,
}

#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "there is no heap to put the names on")]
pub(super) enum Map<'a> {
    Linear(Linear),
    Bands(Bands<'a>),
    Curve(Curve),
}

impl<'a> Mapping<'a> {
    /// With no categories and no room, until it is [settled](super::Extent::settle).
    #[inline(always)]
    pub(crate) fn blank() -> Self {
        let map = Map::Bands(Bands::new(Names::Listed(&[]), 0, &Scale::auto()));
        Self {
            start: 0.0,
            end: 0.0,
            map,
            kind: None,
            parameter: 0.0,
            intervals: 1,
            data: None,
            wording: Wording::Usual,
        }
    }

    /// The position of a value, which may lie beyond the ends. NaN for a gap, for a category that is
    /// not on the scale, and for a number that it cannot show, such as zero on a logarithmic one.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub fn place(&self, datum: impl Datum) -> f32 {
        let share = match &self.map {
            Map::Linear(linear) => linear.share(datum.value()),
            _ => self.other_share(datum.value()),
        };
        (self.start + share.clamp(-FAR, FAR) * (self.end - self.start)).clamp(-FAR, FAR)
    }

    #[inline(never)]
    fn other_share(&self, value: Value) -> f32 {
        match (&self.map, self.kind) {
            (Map::Bands(bands), _) => bands.share(value, self.length()),
            (_, Some(kind)) => kind.share(self, value),
            _ => f32::NAN,
        }
    }

    /// The value at a position. Between or beyond categories it is the nearest, with a fraction
    /// outside 0 to 1.
    pub fn invert(&self, position: f32) -> Value<'a> {
        let length = f64::from(self.end) - f64::from(self.start);
        let share = if length == 0.0 {
            0.0
        } else {
            (f64::from(position) - f64::from(self.start)) / length
        };
        match (&self.map, self.kind) {
            _ if !share.is_finite() => Value::GAP,
            (Map::Bands(bands), _) => bands.value_at(share as f32, self.length()),
            (_, Some(kind)) => kind.value_at(self, share),
            (Map::Linear(linear), _) => linear.value_at(share),
            _ => Value::GAP,
        }
    }

    /// The positions of the scale's start and end.
    pub const fn positions(&self) -> (f32, f32) {
        (self.start, self.end)
    }

    /// The same scale between other positions.
    #[must_use]
    pub(crate) fn moved_to(&self, start: f32, end: f32) -> Self {
        Self { start, end, ..self.clone() }
    }

    /// The distance between the ends.
    pub fn length(&self) -> f32 {
        (self.end - self.start).abs()
    }

    /// Whether a position is between the ends, give or take half a pixel.
    #[inline]
    pub fn spans(&self, position: f32) -> bool {
        position >= self.start.min(self.end) - 0.5 && position <= self.start.max(self.end) + 0.5
    }

    /// Where bars and areas start: at zero, or the end that is nearer to it.
    pub fn baseline(&self) -> f32 {
        let zero = self.place(0);
        let zero = if zero.is_nan() { self.place(f32::MIN_POSITIVE) } else { zero };
        if zero.is_nan() {
            self.start
        } else {
            zero.max(self.start.min(self.end)).min(self.start.max(self.end))
        }
    }

    /// The least and the greatest of the data's own numbers or times, whatever the ends are.
    pub fn data_range(&self) -> Option<(Value<'static>, Value<'static>)> {
        self.data.map(|(min, max)| (Value::exact(min), Value::exact(max)))
    }

    /// How many categories it has, if it is categorical.
    pub const fn category_count(&self) -> Option<usize> {
        match &self.map {
            Map::Bands(bands) => Some(bands.count),
            _ => None,
        }
    }

    /// The position of a value's category among the scale's.
    pub fn category_index(&self, datum: impl Datum) -> Option<usize> {
        match &self.map {
            Map::Bands(bands) => bands.find(datum.value()).map(|(index, _)| index),
            _ => None,
        }
    }

    /// The same value, borrowing nothing: a category becomes the number of its band.
    pub(crate) fn detach(&self, value: Value) -> Value<'static> {
        Value(match value.0 {
            Repr::Named(_, fraction) => {
                self.category_index(value).map_or(Repr::Gap, |index| Repr::Band(index, fraction))
            }
            Repr::Gap => Repr::Gap,
            Repr::Whole(number) => Repr::Whole(number),
            Repr::Single(number) => Repr::Single(number),
            Repr::Double(number) => Repr::Double(number),
            Repr::Exact(number) => Repr::Exact(number),
            Repr::Time(millis, kind) => Repr::Time(millis, kind),
            Repr::Band(index, fraction) => Repr::Band(index, fraction),
        })
    }

    /// The text of any value, for a readout: a name, a date, or a number to about a thousandth of the range.
    pub fn label<'s>(&self, datum: impl Datum + 's, format: &Format) -> Text<'s>
    where
        'a: 's,
    {
        let value = datum.value();
        match (&self.map, self.kind, value.to_decimal()) {
            (Map::Bands(bands), ..) => match (value.to_category(), bands.find(value)) {
                (Some((name, _)), _) => name.into(),
                (_, Some((index, _))) => {
                    bands.name(index).map_or_else(|| format.label(index), Text::from)
                }
                _ => "-".into(),
            },
            (.., None) => "-".into(),
            (_, Some(kind), _) => kind.label(self, value, format),
            (.., Some(number)) => self.number_label(number, format),
        }
    }

    pub(super) fn number_label(&self, number: Decimal, format: &Format) -> Text<'static> {
        let Map::Linear(Linear { domain, .. }) = &self.map else { return format.alone(number) };
        let span = domain.value(domain.span().div_ceil(2) as i64).magnitude();
        format.alone(number.rounded((span - 3).min(0).max(number.magnitude() - 17).max(span - 6)))
    }
}

impl fmt::Debug for Mapping<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (start, end) = (self.invert(self.start), self.invert(self.end));
        write!(formatter, "{start:?}..{end:?} onto {}..{}", self.start, self.end)
    }
}
