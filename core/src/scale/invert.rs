//! From positions back to values.

use core::fmt;

use super::{
    Mapping, Value, arithmetic::Double, linear::Linear, map::Form, scalar::Scalar, value::Repr,
};

impl<'a> Mapping<'a> {
    /// The value at a position. Between or beyond categories it is the nearest, with a fraction
    /// outside 0 to 1.
    pub fn invert(&self, position: f32) -> Value<'a> {
        let linear = &self.map.linear;
        let (start, end) = (f64::from(linear.ends.0), f64::from(linear.ends.1));
        let fraction =
            if start == end { 0.0 } else { (f64::from(position) - start) / (end - start) };
        let number = match &self.map.form {
            _ if !fraction.is_finite() => return Value::GAP,
            Form::Bands(bands) => {
                let Some((index, part)) = bands.nearest(linear, fraction) else {
                    return Value::GAP;
                };
                let named = bands.name(index).map(|name| Value::category(name, part));
                return named.unwrap_or(Value::band(index, part));
            }
            Form::Curve(curve, _) => Scalar::double(curve.number_at(fraction)),
            Form::Straight(..) => number_at(linear, fraction),
        };
        self.value_of(number)
    }

    /// A number of the scale, which is a time on a scale of times.
    pub(super) fn value_of(&self, number: Scalar) -> Value<'static> {
        let value = Value(Repr::Number(number));
        let time = self.kind.and_then(|kind| Some((kind.of_values()?, value.to_time()?)));
        time.map_or(value, |(kind, time)| Value(Repr::Time(time.millis(), kind)))
    }
}

fn number_at(linear: &Linear, fraction: f64) -> Scalar {
    let (domain, Double { prescale, origin, factor }) =
        (linear.domain, Double::new(&linear.domain));
    let number = (origin + fraction / factor) / prescale;
    // Past 2⁵³ only an integer keeps small differences.
    let is_long = number.abs() > 9e15 && (i64::MIN as f64..=u64::MAX as f64).contains(&number);
    match domain.exponent {
        _ if fraction == 0.0 => Scalar::Exact(domain.value(domain.start)),
        _ if fraction == 1.0 => Scalar::Exact(domain.value(domain.end)),
        exponent @ (0 | 1) if is_long => {
            let start = i128::from(domain.start) * if exponent == 1 { 10 } else { 1 };
            let integer = start + libm::round(fraction / factor) as i128;
            match integer.clamp(i64::MIN.into(), u64::MAX.into()) {
                negative @ ..0 => Scalar::Integer(negative as i64),
                positive => Scalar::unsigned(positive as u64),
            }
        }
        _ => Scalar::double(number.clamp(f64::MIN, f64::MAX)),
    }
}

impl fmt::Debug for Mapping<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (start, end) = self.positions();
        write!(formatter, "{:?}..{:?} onto {start}..{end}", self.invert(start), self.invert(end))
    }
}
