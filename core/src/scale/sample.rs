use super::Datum;
use crate::{
    ticks::{Format, Text},
    value::Number,
};

/// A number that can be charted: any integer of up to 64 bits, `f32` or `f64`. It is sealed.
///
/// Samples keep their type. The origin of the axis is subtracted before anything is narrowed, so
/// large values with small differences stay apart. NaN and the infinities are gaps.
#[diagnostic::on_unimplemented(note = "a sample is an integer of up to 64 bits, `f32` or `f64`")]
pub trait Sample: Number + Datum {}

impl<T: Number + Datum> Sample for T {}

impl Format<'_> {
    /// The text of one number: an integer whole, a float to at most six digits. NaN and the
    /// infinities read `-`.
    pub fn label<T: Sample>(&self, value: T) -> Text<'static> {
        if !value.is_finite() {
            return "-".into();
        }
        let value = value.to_decimal();
        let finest =
            if T::IS_INTEGER { value.exponent() } else { value.magnitude().max(-1000) - 5 };
        Text::written(self.alone(value.rounded(finest)))
    }
}
