//! Cells that cannot wait for the rest of their column.

use super::{Cell, DecimalMark, Settings, date, number};

impl Settings {
    /// Reads a column's next cell, and keeps what it proves for the later ones. Also gives the flag
    /// that chooses otherwise, if the cell has two meanings.
    pub(crate) fn parse_next(&mut self, text: &str) -> (Cell, Option<&'static str>) {
        let cell = Cell::parse(text);
        let is_marker = |marker: &String| {
            marker.eq_ignore_ascii_case(text) || cell != Cell::Text && Cell::parse(marker) == cell
        };
        if self.missing.iter().any(is_marker) {
            return (Cell::Missing, None);
        }
        match (cell, number::parse(text, self.decimal)) {
            (_, Some(number)) if !number.is_bracketed => {
                self.decimal = self.decimal.or(number.proves);
                let is_comma = number.doubt == Some(DecimalMark::Comma);
                let is_grouped = is_comma && self.decimal_hint == Some(DecimalMark::Point);
                let scale = if number.doubt.is_some() && !is_grouped { 1e3 } else { 1.0 };
                (Cell::Number(number.value / scale), is_comma.then_some("--decimal"))
            }
            (Cell::Date(_) | Cell::Text, _) => match date::parse(text, self.date_order) {
                Some(date) => {
                    self.date_order = self.date_order.or(date.proves);
                    let millis = date.millis + f64::from(date.nanos) / 1e6;
                    (Cell::Date(millis), date.doubt.map(|_| "--date-order"))
                }
                None => (cell, None),
            },
            _ => (cell, None),
        }
    }
}
