use core::fmt;

use super::{Datum, Extent, Mapping, Value, kind::Kind};
use crate::{Error, ticks::Wording};

/// What to make of the data's range: the kind of scale, and where its ends are.
///
/// An end that is not fixed follows the data, [padded](Self::padded) and [rounded](Self::rounded) if
/// asked. Data with a single value is widened about it.
#[derive(Clone, Copy)]
#[must_use]
pub struct Scale<'a> {
    /// Without one, the data decides: linear, time or categories.
    pub(super) kind: Option<&'static dyn Kind>,
    pub(super) is_linear: bool,
    pub(super) wording: Wording,
    /// The kind's own number, such as a logarithm's base.
    pub(super) parameter: f64,
    pub(super) start: Option<Value<'a>>,
    pub(super) end: Option<Value<'a>>,
    pub(super) names: Option<&'a [&'a str]>,
    pub(super) padding: Option<f32>,
    pub(super) band_width: Option<f32>,
    pub(super) rounded: Option<bool>,
    pub(super) reversed: bool,
    pub(super) anchored: bool,
}

impl<'a> Scale<'a> {
    /// Leaves the kind to an inner request, or else to the data: linear, time or categories.
    pub const fn auto() -> Self {
        Self {
            kind: None,
            is_linear: false,
            wording: Wording::Usual,
            parameter: 0.0,
            start: None,
            end: None,
            names: None,
            padding: None,
            band_width: None,
            rounded: None,
            reversed: false,
            anchored: false,
        }
    }

    /// Equal differences take equal room, whatever an inner request was. For times and categories,
    /// this is their natural scale.
    pub const fn linear() -> Self {
        Self { is_linear: true, ..Self::auto() }
    }

    pub(crate) const fn worded(mut self, wording: Wording) -> Self {
        self.wording = wording;
        self
    }

    pub(super) const fn of_kind(kind: &'static dyn Kind, parameter: f64) -> Self {
        Self { kind: Some(kind), parameter, ..Self::auto() }
    }

    /// These categories, in this order, however many. Data in any other is left out.
    pub const fn categories(names: &'a [&'a str]) -> Self {
        Self { names: Some(names), ..Self::auto() }
    }

    /// Fixes both ends. If `start` is the greater, the axis runs backwards.
    pub fn range(self, start: impl Datum + 'a, end: impl Datum + 'a) -> Self {
        self.start_at(start).end_at(end)
    }

    /// Fixes the start alone.
    pub fn start_at(mut self, start: impl Datum + 'a) -> Self {
        self.start = Some(start.value());
        self
    }

    /// Fixes the end alone.
    pub fn end_at(mut self, end: impl Datum + 'a) -> Self {
        self.end = Some(end.value());
        self
    }

    /// Moves the ends outward to round values: 0 to 365 becomes 0 to 400. An end that is fixed alone
    /// stays; with both fixed, both are rounded.
    pub const fn rounded(mut self) -> Self {
        self.rounded = Some(true);
        self
    }

    /// Leaves the ends at the data's own, where a chart would round them.
    pub const fn tight(mut self) -> Self {
        self.rounded = Some(false);
        self
    }

    /// Adds a share of the data's range at each end that is not fixed. For categories, it is the
    /// share of each one's room that is left empty, from 0 to 1.
    pub const fn padded(mut self, share: f32) -> Self {
        self.padding = Some(share);
        self
    }

    /// Makes each category's band this many pixels wide, where there is room, instead of fitting it.
    pub const fn band_width(mut self, pixels: f32) -> Self {
        self.band_width = Some(pixels);
        self
    }

    /// Runs the other way.
    pub const fn reversed(mut self) -> Self {
        self.reversed = true;
        self
    }

    /// The mapping onto the positions from `start` to `end` with no data, for about `intervals`
    /// intervals between ticks.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn onto(self, start: f32, end: f32, intervals: u32) -> Result<Mapping<'a>, Error> {
        let mut extent = Extent::new();
        extent.set_scale(self);
        extent.onto(start, end, intervals)
    }

    /// This scale, with what it leaves open taken from `inner`.
    pub(super) fn over(self, inner: &Self) -> Self {
        let kind = if self.kind.is_some() || self.is_linear { &self } else { inner };
        let is_whole = self.start.is_some() && self.end.is_some();
        Self {
            kind: kind.kind,
            is_linear: kind.is_linear,
            wording: if self.wording == Wording::Usual { inner.wording } else { self.wording },
            parameter: kind.parameter,
            start: self.start.or(inner.start),
            end: self.end.or(inner.end),
            names: self.names.or(inner.names),
            padding: self.padding.or(inner.padding),
            band_width: self.band_width.or(inner.band_width),
            rounded: self.rounded.or(inner.rounded.filter(|_| !is_whole)),
            reversed: self.reversed || inner.reversed,
            anchored: self.anchored || inner.anchored,
        }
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
        fields.field("start", &self.start).field("end", &self.end).finish_non_exhaustive()
    }
}
