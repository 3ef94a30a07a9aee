use core::fmt;

use super::{
    Datum, MAX_CATEGORIES, Mapping, Scale, Value,
    arithmetic::{Arithmetic, INTEGER, TYPES},
    categorical::Categorical,
    kind::Kind,
    request::{Categories, Request, Spread},
    value::Repr,
};
use crate::{
    Error, Setting,
    value::{Decimal, Number, float::is_length},
};

/// The values that shapes have along one axis, and the [`Scale`] that they ask for.
///
/// Ranges merge, and categories keep the order in which they first appear. Gaps are ignored.
#[derive(Clone)]
pub struct Extent<'a> {
    scale: Scale<'a>,
    /// Each type of number is compared in that type. Times are among the integers.
    bounds: [Option<Bounds>; TYPES],
    decimals: Spread,
    has_numbers: bool,
    /// The kinds of scale that its times and its categories have brought.
    calendar: Option<&'static dyn Kind>,
    categorical: Option<&'static dyn Kind>,
    names: heapless::Vec<&'a str, MAX_CATEGORIES>,
    /// One past the greatest index of a band.
    bands: usize,
    has_too_many_names: bool,
}

/// The ranks of some numbers of one type.
#[derive(Clone, Copy)]
struct Bounds {
    min: i64,
    max: i64,
    /// The least positive rank, less one. As a `u64`, no other is below it.
    least_positive: u64,
    arithmetic: &'static Arithmetic,
}

impl<'a> Extent<'a> {
    /// No values yet.
    pub const fn new() -> Self {
        Self {
            scale: Scale::auto(),
            bounds: [None; TYPES],
            decimals: Spread::EMPTY,
            has_numbers: false,
            calendar: None,
            categorical: None,
            names: heapless::Vec::new(),
            bands: 0,
            has_too_many_names: false,
        }
    }

    /// Makes room for a value.
    #[inline]
    pub fn include(&mut self, datum: impl Datum + 'a) {
        // For data of one type, only its own arm is linked.
        match datum.value().0 {
            Repr::Gap => {}
            Repr::Number(number) => {
                self.has_numbers = true;
                match number.ranked() {
                    Ok((rank, arithmetic)) => self.include_rank(rank, arithmetic),
                    Err(exact) => self.decimals.include(exact),
                }
            }
            Repr::Time(millis, calendar) => {
                self.calendar = Some(calendar);
                self.include_rank(millis, INTEGER);
            }
            Repr::Named(name, _) => self.include_name(name),
            Repr::Band(index, _) => {
                self.categorical = Some(&Categorical);
                self.bands = self.bands.max(index.saturating_add(1));
            }
        }
    }

    #[inline]
    fn include_rank(&mut self, rank: i64, arithmetic: &'static Arithmetic) {
        let first = Bounds { min: rank, max: rank, least_positive: u64::MAX, arithmetic };
        let bounds = self.bounds[arithmetic.index % TYPES].get_or_insert(first);
        (bounds.min, bounds.max) = (bounds.min.min(rank), bounds.max.max(rank));
        bounds.least_positive = bounds.least_positive.min((rank as u64).wrapping_sub(1));
    }

    fn include_name(&mut self, name: &'a str) {
        self.categorical = Some(&Categorical);
        if !self.names.contains(&name) {
            self.has_too_many_names |= self.names.push(name).is_err();
        }
    }

    /// Asks for a scale. What it leaves open stays as an earlier request had it, so the outermost
    /// shape has the last word.
    pub fn set_scale(&mut self, mut scale: Scale<'a>) {
        scale.fill_from(&self.scale);
        self.scale = scale;
    }

    /// Offers a scale for whatever no request settles, earlier or later.
    pub fn suggest_scale(&mut self, scale: Scale<'a>) {
        self.scale.fill_from(&scale);
    }

    /// Whether its values are categories.
    pub fn is_categorical(&self) -> bool {
        self.categorical.is_some() || self.scale.names.is_some()
    }

    /// The mapping onto the positions from `start` to `end`, for about `intervals` intervals between
    /// ticks.
    ///
    /// # Errors
    ///
    /// If a setting is bad, or values of different kinds are mixed.
    pub fn onto(&self, start: f32, end: f32, intervals: u32) -> Result<Mapping<'a>, Error> {
        let mut mapping = Mapping::blank();
        self.settle(&mut mapping, (start, end), intervals)?;
        Ok(mapping)
    }

    /// The same in place. Mappings are large, and each copy would be on a small stack.
    pub(crate) fn settle(
        &self,
        mapping: &mut Mapping<'a>,
        ends: (f32, f32),
        intervals: u32,
    ) -> Result<(), Error> {
        let scale = &self.scale;
        if !scale.padding.is_none_or(|padding| is_length(padding.fraction)) {
            return Err(Error::OutOfRange(Setting::Padding));
        } else if !scale.band_width.is_none_or(is_length) {
            return Err(Error::OutOfRange(Setting::Width));
        }
        let kind = self.kind()?;
        let request = self.request(intervals.clamp(1, 1000));
        match kind {
            Some(kind) => kind.settle(&request, &mut mapping.map)?,
            None => mapping.map.straighten(request.domain(None), &request),
        }
        (mapping.kind, mapping.data, mapping.format) = (kind, request.data.range, scale.format);
        self.position(mapping, ends, request.intervals);
        Ok(())
    }

    /// The same for a mapping that it has settled before, which mostly needs only to be moved.
    pub(crate) fn resettle(
        &self,
        mapping: &mut Mapping<'a>,
        ends: (f32, f32),
        intervals: u32,
    ) -> Result<(), Error> {
        let intervals = intervals.clamp(1, 1000);
        if self.scale.rounder().is_some() && intervals != mapping.intervals {
            return self.settle(mapping, ends, intervals);
        }
        self.position(mapping, ends, intervals);
        Ok(())
    }

    fn position(&self, mapping: &mut Mapping, (start, end): (f32, f32), intervals: u32) {
        mapping.map.linear.move_to(if self.scale.reversed { (end, start) } else { (start, end) });
        mapping.intervals = intervals;
    }

    /// The kind of scale that its values and settings call for, unless that is linear.
    fn kind(&self) -> Result<Option<&'static dyn Kind>, Error> {
        let (scale, mut has_numbers, mut calendar) = (&self.scale, self.has_numbers, self.calendar);
        for end in scale.ends.iter().flatten() {
            match end.0 {
                Repr::Gap => return Err(Error::RangeNotFinite),
                Repr::Number(_) => has_numbers = true,
                Repr::Time(_, kind) => calendar = Some(kind),
                Repr::Named(..) | Repr::Band(..) => return Err(Error::CategoriesMixedWithNumbers),
            }
        }
        let kind = scale.kind.or(calendar);
        match scale.names.map(|(_, kind)| kind).or(self.categorical) {
            Some(_) if has_numbers || kind.is_some() => Err(Error::CategoriesMixedWithNumbers),
            Some(_) if self.has_too_many_names && scale.names.is_none() => {
                Err(Error::TooManyCategories)
            }
            // A scale that was asked for says what its numbers mean: on one of times, milliseconds.
            None if has_numbers && calendar.is_some() && scale.kind.is_none() => {
                Err(Error::TimesMixedWithNumbers)
            }
            categorical => Ok(categorical.or(kind)),
        }
    }

    fn request(&self, intervals: u32) -> Request<'_, 'a> {
        let scale = &self.scale;
        let mut request = Request {
            data: self.decimals,
            start: None,
            end: None,
            resolution: self.decimals.range.map(|_| f64::RESOLUTION),
            types: [None; TYPES],
            padding: scale.padding,
            rounder: scale.rounder(),
            intervals,
            parameters: scale.parameters,
            is_anchored: scale.anchored,
            categories: Categories {
                listed: scale.names.map(|(names, _)| names),
                found: &self.names,
                numbered: self.bands,
                band_width: scale.band_width,
            },
        };
        for bounds in self.bounds.iter().flatten() {
            // With no positive rank, the last is just another of them.
            for &rank in &[bounds.min, bounds.max, bounds.least_positive.wrapping_add(1) as i64] {
                request.data.include((bounds.arithmetic.to_decimal)(rank));
            }
            request.admit(bounds.arithmetic);
        }
        request.start = fixed_end(scale.ends[0], &mut request);
        request.end = fixed_end(scale.ends[1], &mut request);
        request
    }
}

fn fixed_end(end: Option<Value>, request: &mut Request) -> Option<Decimal> {
    let number = end?.number()?;
    match number.ranked() {
        Ok((_, arithmetic)) => request.admit(arithmetic),
        Err(_) => request.resolution = Some(f64::RESOLUTION),
    }
    Some(number.to_decimal())
}

impl<'a> Scale<'a> {
    /// The mapping onto the positions from `start` to `end` with no data, for about `intervals`
    /// intervals between ticks.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn onto(self, start: f32, end: f32, intervals: u32) -> Result<Mapping<'a>, Error> {
        Extent { scale: self, ..Extent::new() }.onto(start, end, intervals)
    }
}

impl Default for Extent<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Extent<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let range =
            self.request(1).data.range.map(|(min, max)| Value::exact(min)..=Value::exact(max));
        let mut fields = formatter.debug_struct("Extent");
        fields.field("range", &range).field("names", &self.names).field("scale", &self.scale);
        fields.finish_non_exhaustive()
    }
}
