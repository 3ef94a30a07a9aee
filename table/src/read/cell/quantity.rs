//! Numbers with a unit or an SI prefix in the same cell.

use super::{DecimalMark, number};

/// Units that take a prefix, and others. The few that have two spellings are mended by [`unit`].
#[rustfmt::skip]
const METRIC: [&str; 25] = [
    "V", "A", "W", "Wh", "Ah", "VA", "Hz", "s", "m", "g", "Ω", "F", "H", "J", "N", "Pa", "bar", "l",
    "L", "B", "b", "bps", "B/s", "bit/s", "Sa/s",
];
#[rustfmt::skip]
const OTHERS: [&str; 52] = [
    "%", "°C", "°F", "°", "C", "K", "deg", "rad", "dB", "dBm", "dBA", "dBV", "hPa", "psi", "mmHg",
    "inHg", "ppm", "ppb", "lx", "lux", "rpm", "bpm", "fps", "cm", "in", "ft", "mi", "lb", "lbs", "oz",
    "min", "h", "d", "days", "years", "km/h", "m/s", "m/s²", "mph", "kn", "%RH", "µg/m³", "ug/m3",
    "m²", "m³", "kcal", "px", "$", "€", "£", "¥", "CHF",
];
#[rustfmt::skip]
const PREFIXES: [(&str, i32); 11] = [
    ("", 0), ("f", -15), ("p", -12), ("n", -9), ("µ", -6), ("m", -3), ("k", 3), ("M", 6), ("G", 9),
    ("T", 12), ("K", 3),
];

/// A number as it is written, and what follows it.
#[derive(Clone, Copy)]
pub(super) struct Quantity<'t> {
    value: f64,
    suffix: &'t str,
    /// Whether its spelling shows it to be a measurement, where `2A` may be a seat.
    is_evident: bool,
}

/// A unit without its prefix, and what the prefix multiplies by.
type Scaled = (&'static str, f64);

/// `text` as one of the units that are known, if it is one with no prefix.
#[cfg(feature = "xlsx")]
pub(crate) fn known_unit(text: &str) -> Option<&'static str> {
    const PREFIXED: [&str; 9] = ["kg", "km", "mm", "ms", "mV", "mA", "kW", "kWh", "ml"];
    METRIC.iter().chain(&OTHERS).chain(&PREFIXED).copied().find(|&unit| unit == text)
}

/// With `is_bare`, a prefix may stand alone, as in `4.7k`, and `m` is then a thousandth.
fn unit(suffix: &str, is_bare: bool) -> Option<Scaled> {
    let suffix = match suffix {
        "℃" | "ºC" | "degC" | "*C" | "° C" => "°C",
        "℉" | "degF" | "*F" => "°F",
        "v" => "V",
        "sec" => "s",
        "day" => "days",
        "year" => "years",
        "Meg" | "meg" => "M",
        other => other,
    };
    if let Some(unit) = OTHERS.iter().find(|&&unit| unit == suffix && !is_bare) {
        return Some((unit, 1.0));
    }
    let binary = ["KiB", "MiB", "GiB", "TiB"].iter().position(|&unit| unit == suffix);
    if let Some(index) = binary.filter(|_| !is_bare) {
        return Some(("B", 1024_f64.powi(index as i32 + 1)));
    }
    let mut suffix = suffix.replace("Ohm", "Ω").replace("ohm", "Ω").replace('\u{2126}', "Ω");
    if let Some(rest) = suffix.strip_prefix(['u', 'μ']) {
        suffix = format!("µ{rest}");
    }
    PREFIXES.iter().find_map(|&(prefix, power)| {
        let rest = suffix.strip_prefix(prefix)?;
        let unit = if is_bare {
            rest.is_empty().then_some("")
        } else {
            METRIC.into_iter().find(|&unit| unit == rest)
        };
        Some((unit?, 10_f64.powi(power)))
    })
}

/// The power of ten that takes a number from one unit to another, if only their prefixes differ.
pub(crate) fn power_between(from: &str, to: &str) -> Option<i32> {
    // Any other letter on its own may be a unit.
    let is_bare = from == "k" || to == "k";
    let scaled = |suffix| match suffix {
        "cm" => Some(("m", 1e-2)),
        "hPa" => Some(("Pa", 1e2)),
        _ => unit(suffix, is_bare),
    };
    let (from, to) = (scaled(from)?, scaled(to)?);
    let power = (from.1 / to.1).log10();
    (from.0 == to.0 && (power - power.round()).abs() < 1e-9).then_some(power.round() as i32)
}

/// Whether both cells are plainly measurements of one kind, as `3.3V` and `950 mV` are.
pub(crate) fn measure_alike(one: &str, other: &str) -> bool {
    let suffix = |text| Some(Quantity::parse(text, None).filter(|it| it.is_evident)?.suffix);
    suffix(one).zip(suffix(other)).is_some_and(|(one, other)| power_between(one, other).is_some())
}

impl<'t> Quantity<'t> {
    pub(super) fn parse(text: &'t str, mark: Option<DecimalMark>) -> Option<Self> {
        let has_exponent = |at: usize| {
            let rest =
                text[at..].strip_prefix(['e', 'E']).map(|rest| rest.trim_start_matches(['+', '-']));
            rest.is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
        };
        let mut letters = text.char_indices();
        let is_digit = |at, letter: char| {
            letter.is_ascii_digit() || "+-−.,' ".contains(letter) || has_exponent(at)
        };
        let end =
            letters.find(|&(at, letter)| !is_digit(at, letter)).map_or(text.len(), |(at, _)| at);
        let (digits, suffix) = (text[..end].trim_end(), text[end..].trim_start());
        let number = number::parse(digits, mark)
            .filter(|number| !number.is_code && !digits.ends_with('-'))?;
        // With nothing to go by, `1.234` has a decimal point and `1,234` a thousands mark.
        let value = number.value / if number.doubt == Some(DecimalMark::Point) { 1e3 } else { 1.0 };
        let is_whole = digits.bytes().all(|byte| byte.is_ascii_digit());
        let is_evident = !is_whole || digits.len() + suffix.len() < text.len() || suffix.len() > 1;
        let is_evident = !suffix.is_empty() && is_evident || matches!(suffix, "V" | "k");
        Some(Self { value, suffix, is_evident })
    }

    pub(super) fn parts(self) -> (f64, &'t str) {
        (self.value, self.suffix)
    }

    pub(super) const fn is_evident(self) -> bool {
        self.is_evident
    }
}

/// The values of `cells` in one unit, if they agree on one. That is the unit that all are written
/// in, or else the one with no prefix. Those that are `None` are gaps.
pub(super) fn in_one_unit(cells: &[Option<Quantity<'_>>]) -> Option<(Vec<f64>, String)> {
    // Zero needs no unit.
    let telling =
        cells.iter().flatten().filter(|cell| cell.value != 0.0 || !cell.suffix.is_empty());
    let mut suffixes = Vec::new();
    for cell in telling {
        if !suffixes.contains(&cell.suffix) {
            suffixes.push(cell.suffix);
            (suffixes.len() <= PREFIXES.len()).then_some(())?;
        }
    }
    let agree = |is_bare| {
        let units: Vec<_> =
            suffixes.iter().map(|suffix| unit(suffix, is_bare)).collect::<Option<_>>()?;
        units.iter().all(|unit| unit.0 == units[0].0).then_some(units)
    };
    // Among `500k`, `1.2m` is likelier a million, and one stray letter among numbers is a slip.
    let has = |wanted: &[&str]| suffixes.iter().any(|suffix| wanted.contains(suffix));
    let is_money = has(&["m"]) && has(&["k", "K"]) && !has(&["M", "Meg", "u", "µ", "μ", "n"]);
    let marked = cells.iter().flatten().filter(|cell| !cell.suffix.is_empty()).count();
    let may_be_bare = !is_money && (marked > 1 || has(&["k", "M"]));
    let units = agree(false).or_else(|| agree(true).filter(|_| may_be_bare))?;
    let (base, factor) = *units.first()?;
    let is_kept = !base.is_empty() && units.iter().all(|unit| unit.1 == factor);
    let value = |cell: &Quantity<'_>| {
        let at = suffixes.iter().position(|&suffix| suffix == cell.suffix);
        scale(cell.value, at.filter(|_| !is_kept).map_or(1.0, |at| units[at].1))
    };
    let values = cells.iter().map(|cell| cell.as_ref().map_or(f64::NAN, value)).collect();
    Some((values, if is_kept && factor != 1.0 { suffixes[0] } else { base }.into()))
}

/// The product, without the noise that would make 4.7 nF 4.700000000000001e-9 F.
pub(super) fn scale(value: f64, factor: f64) -> f64 {
    if factor == 1.0 {
        value
    } else {
        format!("{:.14e}", value * factor).parse().unwrap_or(value * factor)
    }
}
