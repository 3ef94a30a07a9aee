use super::{
    Datum, Mapping, Scale, Value,
    bands::{Bands, Names},
    kind::Kind,
    linear::Linear,
    mapping::Map,
    value::Repr,
};
use crate::{Error, Setting, value::Decimal};

/// The most categories that a scale collects from its data. [`Scale::categories`] has no limit.
pub const MAX_CATEGORIES: usize = 32;

/// The values that shapes have along one axis, and the [`Scale`] that they ask for.
///
/// Ranges merge, and categories keep the order in which they first appear. Gaps are ignored.
#[derive(Clone)]
pub struct Extent<'a> {
    scale: Scale<'a>,
    whole: Bounds<i128>,
    single: Bounds<f32>,
    double: Bounds<f64>,
    time: Bounds<i64>,
    calendar: Option<&'static dyn Kind>,
    names: heapless::Vec<&'a str, MAX_CATEGORIES>,
    /// One past the greatest index of a band.
    bands: usize,
    has_too_many_names: bool,
}

/// Each type of number is compared in that type.
#[derive(Clone, Copy)]
struct Bounds<T> {
    min: T,
    max: T,
    least_positive: T,
}

impl<T: Copy + PartialOrd + Default> Bounds<T> {
    const fn new(min: T, max: T) -> Self {
        Self { min: max, max: min, least_positive: max }
    }

    #[inline(always)]
    fn include(&mut self, value: T) {
        if value < self.min {
            self.min = value;
        }
        if value > self.max {
            self.max = value;
        }
        if value < self.least_positive && value > T::default() {
            self.least_positive = value;
        }
    }

    fn add_to(&self, data: &mut Data, repr: impl Fn(T) -> Repr<'static>) {
        if self.min <= self.max {
            let positive = (self.max > T::default()).then(|| Value(repr(self.least_positive)));
            data.merge(Value(repr(self.min)), Value(repr(self.max)), positive);
        }
    }
}

/// The numbers or times of an extent, as exact decimals.
#[derive(Clone, Copy, Default)]
pub(super) struct Data {
    pub(super) range: Option<(Decimal, Decimal)>,
    pub(super) least_positive: Option<Decimal>,
    /// How many steps the finest type among them can tell apart; `None` if all are integers.
    pub(super) resolution: Option<i64>,
}

impl Data {
    fn merge(&mut self, min: Value, max: Value, positive: Option<Value>) {
        let (Some(low), Some(high)) = (min.to_decimal(), max.to_decimal()) else { return };
        self.range =
            Some(self.range.map_or((low, high), |(min, max)| (min.min(low), max.max(high))));
        if let Some(positive) = positive.and_then(Value::to_decimal) {
            self.least_positive =
                Some(self.least_positive.map_or(positive, |least| least.min(positive)));
        }
        self.refine(min);
    }

    fn refine(&mut self, value: Value) {
        use crate::value::Number;
        self.resolution = self.resolution.max(match value.0 {
            Repr::Single(_) => Some(f32::RESOLUTION),
            Repr::Double(_) | Repr::Exact(_) => Some(f64::RESOLUTION),
            _ => None,
        });
    }
}

impl<'a> Extent<'a> {
    /// No values yet.
    pub const fn new() -> Self {
        Self {
            scale: Scale::auto(),
            whole: Bounds::new(i128::MIN, i128::MAX),
            single: Bounds::new(f32::MIN, f32::MAX),
            double: Bounds::new(f64::MIN, f64::MAX),
            time: Bounds::new(i64::MIN, i64::MAX),
            calendar: None,
            names: heapless::Vec::new(),
            bands: 0,
            has_too_many_names: false,
        }
    }

    /// Makes room for a value.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub fn include(&mut self, datum: impl Datum + 'a) {
        match datum.value().0 {
            Repr::Whole(value) => self.whole.include(value),
            Repr::Single(value) if value.is_finite() => self.single.include(value),
            Repr::Double(value) if value.is_finite() => self.double.include(value),
            other => self.include_other(Value(other)),
        }
    }

    #[inline(never)]
    fn include_other(&mut self, value: Value<'a>) {
        match value.0 {
            Repr::Time(time, calendar) => {
                self.time.include(time);
                self.calendar = Some(calendar);
            }
            Repr::Named(name, _) if !self.names.contains(&name) => {
                self.has_too_many_names |= self.names.push(name).is_err();
            }
            Repr::Band(index, _) => self.bands = self.bands.max(index.saturating_add(1)),
            _ => value.to_f64().into_iter().for_each(|value| self.double.include(value)),
        }
    }

    /// Asks for a scale. What it leaves open stays as an earlier request had it, so the outermost
    /// shape has the last word.
    pub fn set_scale(&mut self, scale: Scale<'a>) {
        self.scale = scale.over(&self.scale);
    }

    /// Offers a scale for whatever no request settles, earlier or later.
    pub fn suggest_scale(&mut self, scale: Scale<'a>) {
        self.scale = self.scale.over(&scale);
    }

    /// Whether its values are categories.
    pub fn is_categorical(&self) -> bool {
        !self.names.is_empty() || self.bands > 0 || self.scale.names.is_some()
    }

    /// The mapping onto the positions from `start` to `end`, for about `intervals` intervals between
    /// ticks.
    ///
    /// # Errors
    ///
    /// If a setting is bad, or values of different kinds are mixed.
    pub fn onto(&self, start: f32, end: f32, intervals: u32) -> Result<Mapping<'a>, Error> {
        let mut mapping = Mapping::blank();
        self.settle(&mut mapping, start, end, intervals)?;
        Ok(mapping)
    }

    /// The same in place. Mappings are large, and each copy would be on a small stack.
    #[inline(never)]
    pub(crate) fn settle(
        &self,
        mapping: &mut Mapping<'a>,
        start: f32,
        end: f32,
        intervals: u32,
    ) -> Result<(), Error> {
        let scale = &self.scale;
        let intervals = intervals.clamp(1, 1000);
        let is_valid =
            |setting: Option<f32>| setting.is_none_or(|value| (0.0..=f32::MAX).contains(&value));
        if !is_valid(scale.padding) {
            return Err(Error::OutOfRange(Setting::Padding));
        } else if !is_valid(scale.band_width) {
            return Err(Error::OutOfRange(Setting::Width));
        }
        let mut data = Data::default();
        self.whole.add_to(&mut data, Repr::Whole);
        self.single.add_to(&mut data, Repr::Single);
        self.double.add_to(&mut data, Repr::Double);
        let (mut has_numbers, mut calendar) = (data.range.is_some(), self.calendar);
        self.time.add_to(&mut data, |time| Repr::Whole(time.into()));
        for end in [scale.start, scale.end].into_iter().flatten() {
            match end.0 {
                _ if end.is_gap() => return Err(Error::RangeNotFinite),
                _ if end.is_category() => return Err(Error::CategoriesMixedWithNumbers),
                Repr::Time(_, kind) => calendar = Some(kind),
                _ => has_numbers = true,
            }
            data.refine(end);
        }

        let kind = scale.kind.or(calendar);
        if self.is_categorical() {
            if has_numbers || kind.is_some() {
                return Err(Error::CategoriesMixedWithNumbers);
            } else if self.has_too_many_names && scale.names.is_none() {
                return Err(Error::TooManyCategories);
            }
            self.settle_bands(&mut mapping.map);
        } else if has_numbers && calendar.is_some() && scale.kind.is_none() {
            // A scale that was asked for says what its numbers mean: on one of times, milliseconds.
            return Err(Error::TimesMixedWithNumbers);
        } else if let Some(kind) = kind {
            settle_kind(kind, &mut mapping.map, scale, &data, intervals)?;
        } else {
            mapping.map = Map::Linear(Linear::rounded(scale, &data, intervals));
        }
        (mapping.start, mapping.end) = if scale.reversed { (end, start) } else { (start, end) };
        (mapping.kind, mapping.parameter, mapping.wording) = (kind, scale.parameter, scale.wording);
        (mapping.intervals, mapping.data) = (intervals, data.range);
        Ok(())
    }

    /// The same for a mapping that it has settled before, which mostly needs only to be moved.
    pub(crate) fn resettle(
        &self,
        mapping: &mut Mapping<'a>,
        start: f32,
        end: f32,
        intervals: u32,
    ) -> Result<(), Error> {
        let intervals = intervals.clamp(1, 1000);
        if self.scale.rounded == Some(true) && intervals != mapping.intervals {
            return self.settle(mapping, start, end, intervals);
        }
        (mapping.start, mapping.end) =
            if self.scale.reversed { (end, start) } else { (start, end) };
        mapping.intervals = intervals;
        Ok(())
    }

    #[inline(never)]
    fn settle_bands(&self, map: &mut Map<'a>) {
        let names =
            self.scale.names.map_or_else(|| Names::Found(self.names.clone()), Names::Listed);
        *map = Map::Bands(Bands::new(names, self.bands, &self.scale));
    }
}

#[inline(never)]
fn settle_kind(
    kind: &dyn Kind,
    map: &mut Map,
    scale: &Scale,
    data: &Data,
    intervals: u32,
) -> Result<(), Error> {
    *map = kind.map(scale, data, intervals)?;
    Ok(())
}

impl Default for Extent<'_> {
    fn default() -> Self {
        Self::new()
    }
}
