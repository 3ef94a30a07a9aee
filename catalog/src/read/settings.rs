//! The reader's options by name, as flags and saved descriptions have them.

use plotlet_table::read::ReadOptions as Options;

use super::{DateOrder, Header, ReadOptions};
use crate::{ChartOption, Error};

impl ReadOptions {
    /// What [`from_settings`](Self::from_settings) takes. `missing` may come more than once.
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
                _ => options.missing(value),
            })
        });
        options.map(Self::from)
    }
}
