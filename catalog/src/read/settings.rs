//! The reader's options by name, as flags and saved descriptions have them.

use plotlet_table::read::ReadOptions as Options;

use super::{ColumnType, DateOrder, Header, ReadOptions};
use crate::{ChartOption, Error};

impl ReadOptions {
    /// What [`from_settings`](Self::from_settings) takes. `missing`, `column-type` and
    /// `column-unit` may come more than once.
    pub const SETTINGS: &[ChartOption] = &[
        ChartOption::text("separator", "The character between cells, or `tab` or `space`"),
        ChartOption::text("encoding", "The text's encoding, such as utf-16le or windows-1252"),
        ChartOption::choice("decimal", &[".", ","], "The decimal mark").or(""),
        ChartOption::choice("date-order", &["dmy", "mdy", "ymd"], "The order of a date's parts")
            .or(""),
        ChartOption::text("header", "The line with the columns' names, from 1, or `none`"),
        ChartOption::number("skip", 0.0, 1e12, "Ignores this many lines at the start"),
        ChartOption::text("sheet", "A workbook's sheet, by name or by number from 1"),
        ChartOption::text("missing", "One more text that means a missing value, such as -999"),
        ChartOption::text(
            "column-type",
            "COLUMN=TYPE, where TYPE is number, text, date, time-of-day, duration, epoch-s, \
             epoch-ms, epoch-us, epoch-ns, hex or accounting",
        ),
        ChartOption::text("column-unit", "COLUMN=UNIT, such as CH1=mV"),
    ];

    /// From pairs of a name and a value, such as [`Description::reading`](crate::Description::reading).
    ///
    /// # Errors
    ///
    /// If a name is unknown or a value is not valid.
    pub fn from_settings(settings: &[(String, String)]) -> Result<Self, Error> {
        ChartOption::check_all(Self::SETTINGS.iter(), settings)?;
        let options = settings.iter().try_fold(Options::new(), |options, (name, value)| {
            let bad = |wanted| Error::Setting(format!("`{name}` must be {wanted}, not `{value}`"));
            let letter = value.parse::<char>().map_err(|_| bad("one character"));
            Ok(match (name.as_str(), value.as_str()) {
                (_, "") => options,
                ("separator", "tab" | "\\t") => options.separator('\t'),
                ("separator", "space") => options.separator(' '),
                ("separator", _) => options.separator(letter?),
                ("encoding", _) => options.encoding(value),
                ("decimal", _) => options.decimal(letter?),
                ("date-order", "dmy") => options.date_order(DateOrder::DayFirst),
                ("date-order", "mdy") => options.date_order(DateOrder::MonthFirst),
                ("date-order", _) => options.date_order(DateOrder::YearFirst),
                ("header", "none") => options.header(Header::None),
                ("header", _) => {
                    let line = value.parse().ok().filter(|&line| line > 0);
                    options
                        .header(Header::Line(line.ok_or_else(|| bad("a line from 1, or `none`"))?))
                }
                ("skip", _) => options.skip(value.parse().map_err(|_| bad("a whole number"))?),
                ("sheet", _) => options.sheet(value),
                ("column-type", _) => {
                    let (column, wanted) = assignment(value).ok_or_else(|| bad("COLUMN=TYPE"))?;
                    let mut types = ColumnType::ALL.iter().copied();
                    let names = types.clone().map(ColumnType::name);
                    let read_as = types.find(|known| known.name() == wanted);
                    options.column_type(
                        column,
                        read_as.ok_or_else(|| {
                            Error::unknown("column type", wanted, &Vec::from_iter(names))
                        })?,
                    )
                }
                ("column-unit", _) => {
                    let (column, unit) = assignment(value).ok_or_else(|| bad("COLUMN=UNIT"))?;
                    options.column_unit(column, unit)
                }
                _ => options.missing(value),
            })
        });
        options.map(Self::from)
    }
}

/// Splits `COLUMN=VALUE`. A column's own name may have an equals sign.
fn assignment(text: &str) -> Option<(&str, &str)> {
    let (column, value) = text.rsplit_once('=')?;
    Some((column.trim(), value.trim())).filter(|(column, _)| !column.is_empty())
}
