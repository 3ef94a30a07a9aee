//! The square root scale.

use super::{
    Scale,
    curve::Transform,
    curved::{Curved, Rules, plain_ends},
    request::Request,
};
use crate::Error;

impl Scale<'_> {
    /// Positions follow the square root, so that a circle's area follows the value. Negative values
    /// mirror the positive ones.
    pub const fn sqrt() -> Self {
        Self::of_kind(&Curved(&SquareRoot), 0.0)
    }
}

struct SquareRoot;

impl Rules for SquareRoot {
    fn transform(&self) -> &'static Transform {
        &Transform {
            double: |value, _| libm::sqrt(value.abs()).copysign(value),
            single: |value, _| libm::sqrtf(value.abs()).copysign(value),
            inverse: |root, _| root * root.abs(),
        }
    }

    fn ends(&self, request: &Request) -> Result<(f64, f64), Error> {
        Ok(plain_ends(request))
    }
}
