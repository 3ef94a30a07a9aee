//! Cells that hold two values.

use super::{name::Name, quantity::Quantity};

/// How two values are written.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    /// `(-3dB,-45°)`, with the magnitude's unit.
    Polar(&'static str),
    /// `1+2j`, or a simulator's `1.0e+00,2.0e+00`.
    Complex,
    /// `(1.5, 2.5)` or `52.5,13.4`.
    Point,
    /// `120/80`.
    Pressure,
}

impl Form {
    /// What each value adds to the column's name, and its unit.
    pub(super) const fn parts(self) -> [(&'static str, &'static str); 2] {
        match self {
            Self::Polar(unit) => [("magnitude", unit), ("phase", "°")],
            Self::Complex => [("real", ""), ("imaginary", "")],
            Self::Point => [("1", ""), ("2", "")],
            Self::Pressure => [("systolic", ""), ("diastolic", "")],
        }
    }
}

/// The values in `text`. Most with a slash are fractions or codes, so there the `name` must tell.
pub(super) fn parse(text: &str, name: &Name) -> Option<(Form, [f64; 2])> {
    let inside = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(text);
    if let Some((one, other)) = inside.split_once([',', '∠']) {
        let is_angle = inside.contains('∠');
        let part = |text| {
            Quantity::parse(str::trim(text), Some(super::DecimalMark::Point)).map(Quantity::parts)
        };
        let ((first, unit), (second, angle)) = (part(one)?, part(other)?);
        let both = |marks: &[char]| one.contains(marks) && other.contains(marks);
        // A degree sign is often spoilt by a wrong encoding.
        let is_degrees = angle == "deg"
            || (1..=2).contains(&angle.chars().count())
                && !angle.contains(|letter: char| letter.is_ascii());
        // `21,5°` is one number.
        let is_set_apart = is_angle || inside.len() < text.len() || one.contains('.');
        let form = match (unit, angle) {
            _ if other.contains(',') => return None,
            ("dB", _) if is_degrees || angle.is_empty() => Form::Polar("dB"),
            ("", _) if is_degrees && is_set_apart || is_angle && angle.is_empty() => {
                Form::Polar("")
            }
            ("", "") if both(&['e', 'E']) => Form::Complex,
            ("", "") if both(&['.']) => Form::Point,
            _ => return None,
        };
        return Some((form, [first, second]));
    }
    if let Some((high, low)) = inside.split_once('/') {
        let [high, low] = [high, low].map(|part| part.trim().parse::<u16>().ok().map(f64::from));
        let is_named = name.has("bp nibp abp rr pressure sys blutdruck tension");
        return (is_named && high? > low?).then_some((Form::Pressure, [high?, low?]));
    }
    complex(inside).map(|values| (Form::Complex, values))
}

/// `1+2j`, `1.5 - 2e-3i` or `2j`.
fn complex(text: &str) -> Option<[f64; 2]> {
    let text = text.strip_suffix(['j', 'i'])?.replace(' ', "");
    let mut signs = text.rmatch_indices(['+', '-']).map(|(at, _)| at);
    let at = signs.find(|&at| !text[..at].ends_with(['e', 'E'])).unwrap_or(0);
    let real = if at == 0 { 0.0 } else { text[..at].parse().ok()? };
    Some([real, text[at..].parse().ok()?])
}
