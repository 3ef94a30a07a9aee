//! Units, as loggers and instruments write them.

use crate::read::line::is_among;

/// Units and loggers' words for them, in lower case.
const UNITS: &str = "- unit units s ms us ns sec seconds min minutes h hr hours d days m mm cm km \
    um nm in ft mi g mg kg t lb l ml v mv kv volts a ma amps w kw mw wh kwh mwh gwh twh j kj n pa \
    hpa kpa mpa bar mbar psi hz khz mhz rpm c f k deg degc degf degrees rad ppm ppb db dbm lux lx \
    ohm mph kph kn pct percent usd eur gbp count counts utc ts rn avg smp tot dbv ua uv";

/// Names of units, and what instruments write where there is none.
#[rustfmt::skip]
const WORDS: [(&str, &str); 14] = [
    ("second", "s"), ("volt", "V"), ("ampere", "A"), ("amp", "A"), ("watt", "W"), ("hertz", "Hz"),
    ("ohm", "Ω"), ("celsius", "°C"), ("fahrenheit", "°F"), ("kelvin", "K"), ("pascal", "Pa"),
    ("newton", "N"), ("decibel", "dB"), ("sequence", ""),
];
const PREFIXES: [(&str, &str); 6] =
    [("", ""), ("nano", "n"), ("micro", "µ"), ("milli", "m"), ("kilo", "k"), ("mega", "M")];

fn spelt_out(cell: &str) -> Option<String> {
    let lower = cell.to_lowercase();
    PREFIXES.iter().find_map(|(prefix, letter)| {
        let rest = lower.strip_prefix(prefix)?;
        let is_it = |word: &str| rest == word || rest.strip_suffix('s') == Some(word);
        WORDS.iter().find(|(word, _)| is_it(word)).map(|(_, symbol)| format!("{letter}{symbol}"))
    })
}

pub(super) fn is_spelt_out(cell: &str) -> bool {
    spelt_out(cell).is_some()
}

pub(in crate::read) fn is_unit(cell: &str) -> bool {
    let lower = cell.to_lowercase();
    let is_symbolic =
        cell.len() < 12 && cell.contains(['/', '°', '%', '^', 'µ', '²', '³', '€', '$']);
    (cell.starts_with(['(', '[']) && cell.ends_with([')', ']']))
        || (is_symbolic && !cell.contains(['(', '[']))
        || ["yyyy", "hh:mm", "deg "].iter().any(|part| lower.contains(part))
        || is_among(UNITS, cell)
        || is_spelt_out(cell)
}

/// `V` for `[V]` or `Volt`, and nothing for a cell that stands in for a unit.
pub(super) fn symbol(cell: &str) -> String {
    let bare = cell.strip_prefix(['(', '[']).and_then(|unit| unit.strip_suffix([')', ']']));
    match bare.unwrap_or(cell) {
        bare if is_among("- value counter", bare) => String::new(),
        bare => spelt_out(bare).unwrap_or_else(|| bare.into()),
    }
}

/// Whether it is what instruments write above their X, before the channels' names.
pub(super) fn is_axis(name: &str) -> bool {
    name.is_empty() || is_among("source channel x x-axis x_value t time", name)
}

/// Whether a column's name or its unit says that it is the time, or the frequency.
pub(super) fn is_time(name: &str, unit: &str) -> bool {
    const NAMES: &str = "t ts s ms us µs ns sec millis micros elapsed date freq frequency hz zeit";
    let mut words = name.split(|letter: char| !letter.is_alphabetic()).chain([unit]);
    name.to_lowercase().contains("time")
        || words.any(|word| is_among(NAMES, word) || word.to_lowercase().contains("second"))
}
