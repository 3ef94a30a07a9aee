use super::{
    arithmetic::{Floats, IS_HOSTED, Types},
    bands::BandScale,
    curve::CurvedScale,
    linear::Linear,
    request::Request,
};
use crate::value::Domain;

/// What a scale needs in order to place values, whatever its kind.
#[derive(Clone)]
pub(super) struct Map<'a> {
    pub(super) linear: Linear,
    pub(super) form: Form<'a>,
    pub(super) utc_offset_minutes: i32,
}

/// What comes before the [`Linear`] map.
///
/// Round ends depend on how many ticks there is room for, so numbers keep their [`Request`] to be
/// settled again. It takes the room that categories have for their names.
#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "there is no heap to put the names on")]
#[repr(u8)] // So that the first is zero.
pub(super) enum Form<'a> {
    /// Nothing: numbers and times are in its domain.
    Straight(Floats, Request),
    Bands(BandScale<'a>),
    /// It gives fractions of the way between the ends, and leaves the domain unused.
    Curve(CurvedScale, Request),
}

impl<'a> Map<'a> {
    /// Makes it straight over a domain of integers.
    pub(super) fn count_over(&mut self, domain: Domain) {
        self.form = const { Form::Straight(Floats::NONE, Request::BLANK) };
        (self.linear.domain, self.linear.rescale) = (domain, None);
        if let (Form::Straight(floats, _), true) = (&mut self.form, IS_HOSTED) {
            floats.complete(&domain);
        }
    }

    /// Makes it straight over any domain, ready for these types of number.
    pub(super) fn straighten(&mut self, domain: Domain, types: &Types) {
        self.count_over(domain);
        self.linear.rescale = (domain.exponent != 0).then_some(Linear::place);
        if let Form::Straight(floats, _) = &mut self.form {
            types.iter().flatten().for_each(|arithmetic| (arithmetic.prepare)(floats, &domain));
        }
    }

    pub(super) const fn request(&mut self) -> Option<&mut Request> {
        match &mut self.form {
            Form::Straight(_, request) | Form::Curve(_, request) => Some(request),
            Form::Bands(_) => None,
        }
    }

    pub(super) const fn bands(&self) -> Option<&BandScale<'a>> {
        if let Form::Bands(bands) = &self.form { Some(bands) } else { None }
    }

    pub(super) const fn curve(&self) -> Option<&CurvedScale> {
        if let Form::Curve(curve, _) = &self.form { Some(curve) } else { None }
    }
}
