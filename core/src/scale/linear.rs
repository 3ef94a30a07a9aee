use crate::{
    ticks::{Format, Label},
    value::{
        Decimal, Domain, Interpolation,
        float::{is_less, is_nan},
    },
};

/// Positions stop here, so that sums of them stay finite.
const FAR: f32 = 1e30;

/// A straight map from a domain to the positions between two ends. It is the base of every scale,
/// and calculates in integers.
#[derive(Clone, Copy, Debug)]
pub(super) struct Linear {
    pub(super) domain: Domain,
    pub(super) ends: (f32, f32),
    pub(super) interpolation: Interpolation,
    /// Set if the domain's unit is not 1, so that integers are placed as decimals.
    pub(super) rescale: Option<fn(&Self, Decimal) -> f32>,
}

impl Linear {
    pub(super) const NONE: Self = Self {
        domain: Domain::new(0, 0, 0),
        ends: (0.0, 0.0),
        interpolation: Interpolation::NONE,
        rescale: None,
    };

    /// Sets the ends, once the domain is settled.
    pub(super) fn move_to(&mut self, ends: (f32, f32)) {
        (self.ends, self.interpolation) = (ends, Interpolation::new(&self.domain, ends));
    }

    pub(super) fn place(&self, number: Decimal) -> f32 {
        self.interpolation.position_of(number, self.domain.exponent)
    }

    pub(super) fn place_integer(&self, integer: i64) -> f32 {
        match self.rescale {
            Some(place) => place(self, Decimal::new(integer, 0)),
            None => self.interpolation.position(integer),
        }
    }

    /// The position at a fraction of the way from the start to the end.
    #[inline]
    pub(super) fn along(&self, fraction: f32) -> f32 {
        let (start, end) = self.ends;
        (start + fraction.clamp(-FAR, FAR) * (end - start)).clamp(-FAR, FAR)
    }

    /// The text of a number, to about a thousandth of the domain.
    pub(super) fn label(&self, number: Decimal, format: &Format) -> Label {
        let span = self.domain.value(self.domain.span().div_ceil(2) as i64).magnitude();
        format.alone(number.rounded((span - 3).min(0).max(number.magnitude() - 17).max(span - 6)))
    }

    /// The lesser end and the greater.
    fn bounds(&self) -> (f32, f32) {
        let (start, end) = self.ends;
        if is_less(end, start) { (end, start) } else { (start, end) }
    }

    /// The nearest position that is not beyond an end.
    pub(super) fn clamp(&self, position: f32) -> f32 {
        let (low, high) = self.bounds();
        match position {
            _ if is_less(position, low) => low,
            _ if is_less(high, position) => high,
            _ => position,
        }
    }

    /// A tick's position, if it is on the scale. Rounding may put an end's own a hair outside.
    #[inline(never)] // Its locals would be on the stack while the tick is labelled.
    pub(super) fn admit(&self, position: f32) -> Option<f32> {
        (!is_nan(position) && self.interpolation.reaches(position)).then(|| self.clamp(position))
    }
}
