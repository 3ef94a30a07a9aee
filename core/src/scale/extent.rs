use core::fmt;

use super::{
    Datum, MAX_CATEGORIES, Mapping, Scale, Value,
    arithmetic::{Arithmetic, INTEGER, TYPES, Types},
    bands::position,
    kind::Kind,
    mapping::MOST_INTERVALS,
    request::{Categories, Request, Spread},
    scalar::Scalar,
    settings::Contents,
    value::Repr,
};
use crate::{
    Error, Setting,
    value::{Domain, Number, float::is_length},
};

/// The values that shapes have along one axis, and the [`Scale`] that they ask for.
///
/// Ranges merge, and categories keep the order in which they first appear. Gaps are ignored.
#[derive(Clone)]
pub struct Extent<'a> {
    scale: Scale<'a>,
    /// Set by a scale, and by any value but an integer, so that each brings just the code it needs.
    settler: Option<Settler>,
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

type Settler = for<'a> fn(&Extent<'a>, &mut Mapping<'a>) -> Result<(), Error>;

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
            settler: None,
            bounds: const { [None; TYPES] },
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
                    Ok((rank, arithmetic)) => {
                        if !matches!(number, Scalar::Integer(_)) {
                            self.settler.get_or_insert(settle_numbers);
                        }
                        self.include_rank(rank, arithmetic);
                    }
                    Err(exact) => self.scaled().decimals.include(exact),
                }
            }
            Repr::Time(millis, calendar) => {
                self.scaled().calendar = Some(calendar);
                self.include_rank(millis, INTEGER);
            }
            Repr::Named(name, _, kind) => self.include_name(name, *kind),
            Repr::Band(index, _, kind) => {
                self.scaled().categorical = Some(*kind);
                self.bands = self.bands.max(index.saturating_add(1));
            }
        }
    }

    /// Notes that it has more than plain numbers.
    #[inline]
    fn scaled(&mut self) -> &mut Self {
        self.settler = Some(settle_scale);
        self
    }

    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    fn include_rank(&mut self, rank: i64, arithmetic: &'static Arithmetic) {
        let first = Bounds { min: rank, max: rank, least_positive: u64::MAX, arithmetic };
        let bounds = self.bounds[arithmetic.index % TYPES].get_or_insert(first);
        (bounds.min, bounds.max) = (bounds.min.min(rank), bounds.max.max(rank));
        bounds.least_positive = bounds.least_positive.min((rank as u64).wrapping_sub(1));
    }

    fn include_name(&mut self, name: &'a str, kind: &'static dyn Kind) {
        self.scaled().categorical = Some(kind);
        if position(&self.names, name).is_none() {
            self.has_too_many_names |= self.names.push(name).is_err();
        }
    }

    /// Asks for a scale. What it leaves open stays as an earlier request had it, so the outermost
    /// shape has the last word.
    pub fn set_scale(&mut self, mut scale: Scale<'a>) {
        scale.fill_from(&self.scale);
        self.scaled().scale = scale;
    }

    /// Offers a scale for whatever no request settles, earlier or later.
    pub fn suggest_scale(&mut self, scale: Scale<'a>) {
        self.scaled().scale.fill_from(&scale);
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
        let mut mapping = Mapping::BLANK;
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
        self.settle_ends(mapping, intervals)?;
        mapping.stretch(ends, intervals)
    }

    /// Works out all of a mapping but its positions.
    pub(crate) fn settle_ends(
        &self,
        mapping: &mut Mapping<'a>,
        intervals: u32,
    ) -> Result<(), Error> {
        mapping.intervals = intervals.clamp(1, MOST_INTERVALS);
        (mapping.kind, mapping.format, mapping.resettle) = (None, self.scale.format, None);
        mapping.is_reversed = self.scale.reversed;
        self.settler.unwrap_or(settle_integers)(self, mapping)
    }

    /// Adds its numbers and times to a spread, and returns their types.
    fn survey(&self, data: &mut Spread) -> Types {
        let mut types = [None; TYPES];
        for (bounds, slot) in self.bounds.iter().zip(&mut types) {
            let Some(bounds) = bounds else { continue };
            // With no positive rank, the last is just another of them.
            for &rank in &[bounds.min, bounds.max, bounds.least_positive.wrapping_add(1) as i64] {
                data.include((bounds.arithmetic.to_decimal)(rank));
            }
            *slot = Some(bounds.arithmetic);
        }
        types
    }

    /// The kind of scale that its values and settings call for, unless that is linear.
    fn kind(
        &self,
        Contents { has_numbers, calendar }: Contents,
    ) -> Result<Option<&'static dyn Kind>, Error> {
        let scale = &self.scale;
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

    /// Fills a blank request, in place because it is large.
    fn ask(&self, request: &mut Request, intervals: u32) {
        let scale = &self.scale;
        (request.data, request.intervals) = (self.decimals, intervals);
        request.resolution = self.decimals.range.map(|_| f64::RESOLUTION);
        (request.padding, request.rounder) = (scale.padding, scale.rounder());
        (request.parameters, request.is_anchored) = (scale.parameters, scale.anchored);
        for arithmetic in self.survey(&mut request.data).into_iter().flatten() {
            request.admit(arithmetic);
        }
    }
}

/// The base of every scale: a straight map from the least integer to the greatest.
fn settle_integers(extent: &Extent, mapping: &mut Mapping) -> Result<(), Error> {
    let range = extent.bounds[INTEGER.index].map(|bounds| (bounds.min, bounds.max));
    let (min, max) = range.map_or((0, 1), |(min, max)| (min.max(-i64::MAX), max.max(-i64::MAX)));
    let mut domain = Domain::new(min, max, 0);
    mapping.data = range.map(|_| (domain.value(min), domain.value(max)));
    domain.widen_if_flat(true);
    mapping.map.count_over(domain);
    Ok(())
}

/// The same for numbers of any types.
fn settle_numbers(extent: &Extent, mapping: &mut Mapping) -> Result<(), Error> {
    let mut data = Spread::EMPTY;
    let types = extent.survey(&mut data);
    let resolution = types.iter().flatten().next_back().and_then(|finest| finest.resolution);
    mapping.map.straighten(data.domain(resolution).0, &types);
    mapping.data = data.range;
    Ok(())
}

/// The same with a scale's settings, and for times and categories.
fn settle_scale<'a>(extent: &Extent<'a>, mapping: &mut Mapping<'a>) -> Result<(), Error> {
    let scale = &extent.scale;
    if !scale.padding.is_none_or(|padding| is_length(padding.fraction)) {
        return Err(Error::OutOfRange(Setting::Padding));
    } else if !scale.band_width.is_none_or(|(pixels, _)| is_length(pixels)) {
        return Err(Error::OutOfRange(Setting::Width));
    }
    let categories = Categories {
        listed: scale.names.map(|(names, _)| names),
        found: &extent.names,
        numbered: extent.bands,
        band_width: scale.band_width,
    };
    let mut request = Request::BLANK;
    extent.ask(&mut request, mapping.intervals);
    let mut contents = Contents { has_numbers: extent.has_numbers, calendar: extent.calendar };
    if let Some(fix) = scale.fix {
        fix(&scale.ends, &mut request, &mut contents)?;
    }
    mapping.kind = extent.kind(contents)?;
    mapping.resettle = request.rounder.and(Some(resettle));
    settle_request(&request, &categories, mapping)
}

fn settle_request<'a>(
    request: &Request,
    categories: &Categories<'_, 'a>,
    mapping: &mut Mapping<'a>,
) -> Result<(), Error> {
    match mapping.kind {
        Some(kind) => kind.settle(request, categories, &mut mapping.map)?,
        None => mapping.map.straighten(request.domain(None), &request.types),
    }
    mapping.data = request.data.range;
    if let Some(kept) = mapping.map.request() {
        *kept = *request;
    }
    Ok(())
}

fn resettle(mapping: &mut Mapping) -> Result<(), Error> {
    let Some(&mut mut request) = mapping.map.request() else { return Ok(()) };
    request.intervals = mapping.intervals;
    settle_request(&request, &Categories::NONE, mapping)
}

impl<'a> Scale<'a> {
    /// The mapping onto the positions from `start` to `end` with no data, for about `intervals`
    /// intervals between ticks.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn onto(self, start: f32, end: f32, intervals: u32) -> Result<Mapping<'a>, Error> {
        let mut extent = Extent::new();
        extent.scaled().scale = self;
        extent.onto(start, end, intervals)
    }
}

impl Default for Extent<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Extent<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut data = self.decimals;
        self.survey(&mut data);
        let range = data.range.map(|(min, max)| Value::exact(min)..=Value::exact(max));
        let mut fields = formatter.debug_struct("Extent");
        fields.field("range", &range).field("names", &self.names).field("scale", &self.scale);
        fields.finish_non_exhaustive()
    }
}
