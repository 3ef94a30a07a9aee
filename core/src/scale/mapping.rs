use super::{
    Datum, Value,
    arithmetic::{Floats, IS_HOSTED, double_rank},
    curve::Transform,
    kind::Kind,
    linear::Linear,
    map::{Form, Map},
    request::Request,
    scalar::Scalar,
    sink::Locate,
    value::Repr,
};
use crate::{
    Error,
    ticks::{Format, Text},
    value::{
        Decimal,
        float::{is_nan, to_fixed},
    },
};

/// A scale that has met its data and its room: it places values, and finds the value at a position.
#[derive(Clone)]
pub struct Mapping<'a> {
    pub(super) map: Map<'a>,
    pub(super) kind: Option<&'static dyn Kind>,
    /// How many intervals between ticks its ends were rounded for.
    pub(super) intervals: u32,
    pub(super) data: Option<(Decimal, Decimal)>,
    pub(super) format: Option<&'a Format<'a>>,
    pub(super) is_reversed: bool,
    /// Set if its ends are round, to round them for other intervals.
    pub(super) resettle: Option<Resettle>,
}

type Resettle = fn(&mut Mapping) -> Result<(), Error>;

pub(super) const MOST_INTERVALS: u32 = 1000;

impl<'a> Mapping<'a> {
    /// With no room, until it is [settled](super::Extent::settle). It is all zeros, so that it is
    /// made in place with no copy in flash or on the stack.
    pub(crate) const BLANK: Self = {
        let form = Form::Straight(Floats::NONE, Request::BLANK);
        let map = Map { linear: Linear::NONE, form, utc_offset_minutes: 0 };
        Self {
            map,
            kind: None,
            intervals: 0,
            data: None,
            format: None,
            is_reversed: false,
            resettle: None,
        }
    };

    /// Puts its ends at two positions, with room for about so many intervals between ticks.
    pub(crate) fn stretch(
        &mut self,
        (start, end): (f32, f32),
        intervals: u32,
    ) -> Result<(), Error> {
        let before = core::mem::replace(&mut self.intervals, intervals.clamp(1, MOST_INTERVALS));
        if let Some(resettle) = self.resettle.filter(|_| before != self.intervals) {
            resettle(self)?;
        }
        self.map.linear.move_to(if self.is_reversed { (end, start) } else { (start, end) });
        Ok(())
    }

    /// The position of a value, which may lie beyond the ends. NaN for a gap, for a category that is
    /// not on the scale, and for a number that it cannot show, such as zero on a logarithmic one.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn place(&self, datum: impl Datum) -> f32 {
        let (value, linear) = (datum.value(), &self.map.linear);
        // For a loop over data of one type, only its own arm is left.
        match (value.0, &self.map.form) {
            (Repr::Number(Scalar::Integer(integer)) | Repr::Time(integer, _), _) => {
                self.place_integer(integer)
            }
            (Repr::Number(Scalar::Single(single, _)), Form::Straight(floats, _)) if IS_HOSTED => {
                floats.place_single(linear, single)
            }
            (Repr::Number(Scalar::Double(double, _)), Form::Straight(floats, _)) if IS_HOSTED => {
                floats.place_double(linear, double)
            }
            (Repr::Number(number), _) => self.place_number(number),
            (Repr::Gap, _) => f32::NAN,
            (Repr::Named(name, fraction, _), _) => self.place_category(Ok(name), fraction),
            (Repr::Band(index, fraction, _), _) => self.place_category(Err(index), fraction),
        }
    }

    fn place_integer(&self, integer: i64) -> f32 {
        match (&self.map.form, self.kind) {
            (Form::Straight(..), _) | (_, None) => self.map.linear.place_integer(integer),
            (_, Some(kind)) => kind.place(&self.map, Scalar::Integer(integer)),
        }
    }

    fn place_category(&self, category: Result<&str, usize>, fraction: f32) -> f32 {
        self.kind.map_or(f32::NAN, |kind| kind.place_category(&self.map, category, fraction))
    }

    fn place_number(&self, number: Scalar) -> f32 {
        match (&self.map.form, self.kind) {
            (Form::Straight(floats, _), _) => number.place(&self.map.linear, floats),
            (_, kind) => kind.map_or(f32::NAN, |kind| kind.place(&self.map, number)),
        }
    }

    /// The positions of the scale's start and end.
    pub const fn positions(&self) -> (f32, f32) {
        self.map.linear.ends
    }

    /// The same scale between other positions, for the frame of a shape that is inside another.
    #[must_use]
    pub fn moved_to(&self, start: f32, end: f32) -> Self {
        let mut moved = self.clone();
        moved.map.linear.move_to((start, end));
        moved
    }

    /// Whether the number at its start is the greater.
    pub(crate) fn is_descending(&self) -> bool {
        match &self.map.form {
            Form::Straight(..) => self.map.linear.domain.start > self.map.linear.domain.end,
            Form::Bands(_) => false,
            Form::Curve(curve, _) => double_rank(curve.start) > double_rank(curve.end),
        }
    }

    /// The distance between the ends.
    pub fn length(&self) -> f32 {
        let (start, end) = self.positions();
        (end - start).abs()
    }

    /// Whether a position is between the ends, give or take half a pixel.
    pub fn spans(&self, position: f32) -> bool {
        const HALF: u64 = 1 << 11;
        let beyond = to_fixed(position, 12).abs_diff(to_fixed(self.clamp(position), 12));
        beyond <= HALF && !is_nan(position)
    }

    /// The nearest position that is not beyond an end.
    pub(crate) fn clamp(&self, position: f32) -> f32 {
        self.map.linear.clamp(position)
    }

    /// Where bars and areas start: at zero, or the end that is nearer to it.
    pub fn baseline(&self) -> f32 {
        let mut zero = self.locate(Decimal::ZERO, true);
        if is_nan(zero) {
            zero = self.locate(Decimal::of(1, -38), true);
        }
        if is_nan(zero) { self.positions().0 } else { self.clamp(zero) }
    }

    /// The least and the greatest of the data's own numbers or times, whatever the ends are.
    pub fn data_range(&self) -> Option<(Value<'static>, Value<'static>)> {
        self.data.map(|(min, max)| (Value::exact(min), Value::exact(max)))
    }

    /// How many categories it has, if it is categorical.
    pub const fn category_count(&self) -> Option<usize> {
        match self.map.bands() {
            Some(bands) => Some(bands.count),
            None => None,
        }
    }

    /// The position of a value's category among the scale's.
    pub fn category_index(&self, datum: impl Datum) -> Option<usize> {
        let bands = self.map.bands()?;
        match datum.value().0 {
            Repr::Named(name, ..) => bands.index_of(name),
            Repr::Band(index, ..) => (index < bands.count).then_some(index),
            _ => None,
        }
    }

    /// The same value, borrowing nothing: a category becomes the number of its band.
    pub fn detach(&self, value: Value) -> Value<'static> {
        Value(match value.0 {
            Repr::Named(_, fraction, kind) => self
                .category_index(value)
                .map_or(Repr::Gap, |index| Repr::Band(index, fraction, kind)),
            Repr::Gap => Repr::Gap,
            Repr::Number(number) => Repr::Number(number),
            Repr::Time(millis, kind) => Repr::Time(millis, kind),
            Repr::Band(index, fraction, kind) => Repr::Band(index, fraction, kind),
        })
    }

    /// The function that shapes it and that function's constant, unless it is as good as straight.
    pub(crate) fn transform(&self) -> Option<(&'static Transform, f64)> {
        let curve = self.map.curve()?;
        curve.transformed.map(|_| (curve.transform, curve.constant))
    }

    /// The format that an axis uses: its own, with what that leaves open taken from the
    /// [scale's](super::Scale::format).
    pub fn format<'f>(&self, mut own: Format<'f>) -> Format<'f>
    where
        'a: 'f,
    {
        if let Some(format) = self.format {
            own.fill_from(format);
        }
        own
    }

    /// The text of any value, for a readout: a name, a date, or a number to about a thousandth of the range.
    pub fn label<'s>(&self, datum: impl Datum + 's, format: &Format) -> Text<'s>
    where
        'a: 's,
    {
        self.label_any(datum.value(), format)
    }

    fn label_any<'s>(&self, value: Value<'s>, format: &Format) -> Text<'s>
    where
        'a: 's,
    {
        let number = match (value.0, self.category_count()) {
            (Repr::Named(name, ..), Some(_)) => return name.into(),
            (Repr::Band(index, ..), Some(count)) => {
                (index < count).then_some(Decimal::of(index as i64, 0))
            }
            (_, Some(_)) => None,
            (_, None) => value.to_decimal(),
        };
        match (number, self.kind) {
            (None, _) => "-".into(),
            (Some(number), Some(kind)) => kind.label(&self.map, number, format),
            (Some(number), None) => Text::written(self.map.linear.label(number, format)),
        }
    }
}

impl Locate for Mapping<'_> {
    fn locate(&self, value: Decimal, is_major: bool) -> f32 {
        let kind = self.kind.filter(|_| !is_major);
        kind.and_then(|kind| kind.place_roughly(&self.map, value))
            .unwrap_or_else(|| self.place_number(Scalar::Exact(value)))
    }
}
