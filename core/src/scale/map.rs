use super::{
    arithmetic::{Floats, IS_HOSTED, Types},
    bands::Bands,
    curve::Curve,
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
    Bands(Bands<'a>),
    /// It gives fractions of the way between the ends, and leaves the domain unused.
    Curve(Curve, Request),
}

impl<'a> Map<'a> {
    /// Makes it straight over a domain, ready for these types of number.
    pub(super) fn straighten(&mut self, domain: Domain, types: &Types) {
        let mut floats = Floats::NONE;
        for arithmetic in types.iter().flatten() {
            (arithmetic.prepare)(&mut floats, &domain);
        }
        if IS_HOSTED {
            floats.complete(&domain);
        }
        (self.linear.domain, self.form) = (domain, Form::Straight(floats, Request::BLANK));
    }

    pub(super) const fn request(&mut self) -> Option<&mut Request> {
        match &mut self.form {
            Form::Straight(_, request) | Form::Curve(_, request) => Some(request),
            Form::Bands(_) => None,
        }
    }

    pub(super) const fn bands(&self) -> Option<&Bands<'a>> {
        if let Form::Bands(bands) = &self.form { Some(bands) } else { None }
    }

    pub(super) const fn curve(&self) -> Option<&Curve> {
        if let Form::Curve(curve, _) = &self.form { Some(curve) } else { None }
    }
}
