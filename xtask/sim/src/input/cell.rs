//! A cell from a device, which may name its own column.

pub(super) use plotlet_catalog::read::Cell;

pub(super) fn parse(text: &str) -> Cell {
    let text = split_label(text).map_or(text, |(_, value)| value);
    match Cell::parse(text) {
        Cell::Number(number) if !number.is_finite() => Cell::Missing,
        // What Arduino prints for a number that is too large.
        Cell::Text if text == "ovf" => Cell::Missing,
        cell => cell,
    }
}

pub(super) fn is_value(cell: Cell) -> bool {
    matches!(cell, Cell::Number(_) | Cell::Date(_))
}

/// Splits `temp:21.4` or `temp=21.4`, as sent to serial plotters.
pub(super) fn split_label(text: &str) -> Option<(&str, &str)> {
    let (label, value) = text.split_once([':', '='])?;
    let is_label = label.starts_with(char::is_alphabetic) && Cell::parse(text) == Cell::Text;
    is_label.then(|| (label.trim(), value.trim()))
}
