use core::fmt;

use super::{
    Datum, Value,
    bands::units_in,
    categorical::Categorical,
    kind::Kind,
    request::{BandWidth, Padding, Parameters, Request, Rounder},
    scalar::Scalar,
    value::Repr,
};
use crate::{
    Error,
    ticks::{Format, round_outward},
    value::Number,
};

/// What to make of the data's range: the kind of scale, and where its ends are.
///
/// An end that is not fixed follows the data, [padded](Self::padded) and [rounded](Self::rounded) if
/// asked. Data with a single value is widened about it.
#[derive(Clone, Copy)]
#[must_use]
pub struct Scale<'a> {
    /// Without one, the data decides: linear, time or categories.
    pub(super) kind: Option<&'static dyn Kind>,
    is_linear: bool,
    pub(super) parameters: Parameters,
    pub(super) format: Option<&'a Format<'a>>,
    /// Those that are fixed.
    pub(super) ends: [Option<Value<'a>>; 2],
    /// Set with either.
    pub(super) fix: Option<Fix>,
    pub(super) names: Option<(&'a [&'a str], &'static dyn Kind)>,
    pub(super) padding: Option<Padding>,
    pub(super) band_width: Option<BandWidth>,
    rounding: Rounding,
    pub(super) reversed: bool,
    pub(super) anchored: bool,
}

/// What some values are, apart from categories.
pub(super) struct Contents {
    pub(super) has_numbers: bool,
    /// The kind of scale that its times have brought.
    pub(super) calendar: Option<&'static dyn Kind>,
}

type Fix = fn(&[Option<Value>; 2], &mut Request, &mut Contents) -> Result<(), Error>;

/// Adds the ends that are fixed to a request, and to what its data has.
fn fix(
    ends: &[Option<Value>; 2],
    request: &mut Request,
    contents: &mut Contents,
) -> Result<(), Error> {
    let mut numbers = [None; 2];
    for (end, decimal) in ends.iter().zip(&mut numbers) {
        let Some(end) = end else { continue };
        match end.0 {
            Repr::Gap => return Err(Error::RangeNotFinite),
            Repr::Number(_) => contents.has_numbers = true,
            Repr::Time(_, kind) => contents.calendar = Some(kind),
            Repr::Named(..) | Repr::Band(..) => return Err(Error::CategoriesMixedWithNumbers),
        }
        match end.number().map(Scalar::ranked) {
            Some(Ok((_, arithmetic))) => request.admit(arithmetic),
            _ => request.resolution = Some(f64::RESOLUTION),
        }
        *decimal = end.to_decimal();
    }
    [request.start, request.end] = numbers;
    request.fixer = Some(Request::fixed_domain);
    Ok(())
}

#[derive(Clone, Copy)]
enum Rounding {
    /// Left to another request.
    Open,
    Tight,
    Round(Rounder),
}

impl<'a> Scale<'a> {
    /// Leaves the kind to an inner request, or else to the data: linear, time or categories.
    pub const fn auto() -> Self {
        Self {
            kind: None,
            is_linear: false,
            parameters: Parameters::NONE,
            format: None,
            ends: [None; 2],
            fix: None,
            names: None,
            padding: None,
            band_width: None,
            rounding: Rounding::Open,
            reversed: false,
            anchored: false,
        }
    }

    /// Equal differences take equal room, whatever an inner request was. For times and categories,
    /// this is their natural scale.
    pub const fn linear() -> Self {
        Self { is_linear: true, ..Self::auto() }
    }

    pub(super) const fn of_kind(kind: &'static dyn Kind, constant: f64) -> Self {
        let parameters = Parameters { constant, ..Parameters::NONE };
        Self { kind: Some(kind), parameters, ..Self::auto() }
    }

    /// These categories, in this order, however many. Data in any other is left out.
    pub const fn categories(names: &'a [&'a str]) -> Self {
        Self { names: Some((names, &Categorical)), ..Self::auto() }
    }

    /// Fixes both ends. If `start` is the greater, the axis runs backwards.
    pub fn range(self, start: impl Datum + 'a, end: impl Datum + 'a) -> Self {
        self.start_at(start).end_at(end)
    }

    /// Fixes the start alone.
    pub fn start_at(mut self, start: impl Datum + 'a) -> Self {
        self.ends[0] = Some(start.value());
        self.fix = Some(fix);
        self
    }

    /// Fixes the end alone.
    pub fn end_at(mut self, end: impl Datum + 'a) -> Self {
        self.ends[1] = Some(end.value());
        self.fix = Some(fix);
        self
    }

    /// Moves the ends outward to round values: 0 to 365 becomes 0 to 400. An end that is fixed alone
    /// stays; with both fixed, both are rounded.
    pub const fn rounded(mut self) -> Self {
        self.rounding = Rounding::Round(round_outward);
        self
    }

    /// Leaves the ends at the data's own, where a chart would round them.
    pub const fn tight(mut self) -> Self {
        self.rounding = Rounding::Tight;
        self
    }

    /// Adds a fraction of the data's range at each end that is not fixed. For categories, it is the
    /// fraction of each one's room that is left empty, from 0 to 1.
    pub const fn padded(mut self, fraction: f32) -> Self {
        self.padding = Some(Padding::new(fraction));
        self
    }

    /// [`padded`](Self::padded) for data that is sure to be categories, with no code for numbers.
    pub(crate) const fn with_gaps(mut self, fraction: f32) -> Self {
        self.padding = Some(Padding::of_bands(fraction));
        self
    }

    /// Makes each category's band this many pixels wide, where there is room, instead of fitting it.
    pub const fn band_width(mut self, pixels: f32) -> Self {
        self.band_width = Some((pixels, units_in));
        self
    }

    /// Runs the other way.
    pub const fn reversed(mut self) -> Self {
        self.reversed = true;
        self
    }

    /// How its numbers are written, as far as an axis's own format leaves that open. A shape that
    /// draws fractions [suggests](super::Extent::suggest_scale) percentages this way.
    ///
    /// ```
    /// use plotlet::scale::{Format, Scale};
    ///
    /// let scale = Scale::linear().range(0, 1).format(const { &Format::percent() });
    /// let mapping = scale.onto(0.0, 100.0, 4)?;
    /// let format = mapping.format(Format::auto().decimal_comma());
    /// assert_eq!(&*format.label(0.125), "12,5%");
    /// # Ok::<(), plotlet::Error>(())
    /// ```
    pub const fn format(mut self, format: &'a Format<'a>) -> Self {
        self.format = Some(format);
        self
    }

    pub(super) const fn rounder(&self) -> Option<Rounder> {
        if let Rounding::Round(rounder) = self.rounding { Some(rounder) } else { None }
    }

    /// Takes what it leaves open from `inner`.
    pub(super) fn fill_from(&mut self, inner: &Self) {
        fn fill<T: Copy>(own: &mut Option<T>, inner: &Option<T>) {
            if own.is_none() {
                *own = *inner;
            }
        }
        if self.kind.is_none() && !self.is_linear {
            (self.kind, self.is_linear) = (inner.kind, inner.is_linear);
            self.parameters = inner.parameters;
        }
        // Ends that are both fixed are rounded only by the request that fixes them.
        if matches!((self.rounding, self.ends), (Rounding::Open, [None, _] | [_, None])) {
            self.rounding = inner.rounding;
        }
        self.ends.iter_mut().zip(&inner.ends).for_each(|(own, inner)| fill(own, inner));
        fill(&mut self.fix, &inner.fix);
        fill(&mut self.format, &inner.format);
        fill(&mut self.names, &inner.names);
        fill(&mut self.padding, &inner.padding);
        fill(&mut self.band_width, &inner.band_width);
        self.reversed |= inner.reversed;
        self.anchored |= inner.anchored;
    }
}

impl Default for Scale<'_> {
    fn default() -> Self {
        Self::auto()
    }
}

impl fmt::Debug for Scale<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Scale");
        fields.field("start", &self.ends[0]).field("end", &self.ends[1]).finish_non_exhaustive()
    }
}
