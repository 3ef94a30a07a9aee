//! Numbers and dates, alone and as a column, against Rust's parser and chrono's calendar.

use super::{Target, garbled};
use chrono::{DateTime, Datelike, NaiveDate};
use plotlet_catalog::read::{Cell, ColumnType, ReadOptions, read};
use plotlet_catalog::table::{Cells, Column};

pub(crate) const TARGET: Target = Target {
    name: "cell",
    check: |input| {
        let text = String::from_utf8_lossy(input);
        check_column(&Vec::from_iter(text.split('|').map(str::trim)), input.len());
        check(&text)
    },
    example: |rng| garbled(rng, CELLS, WORDS),
};

#[rustfmt::skip]
const CELLS: &[&str] = &[
    "-12.5", "1,234.5", "1.234,5", "1 234", "1'234", "12,34,567", "(5.00)", "$-3", "12 %", "−7 €",
    "1.5e-7", "9007199254740993", "inf", "2020-02-29", "2020-03-04T05:06:07.089+01:30", "3/4/20",
    "03.04.2020 17:00", "4 März 2020", "Mar 4th, 2020 5:06 PM", "2020-Q3", "2020-W53-7", "Jan-21",
    "Wed, 04 Mar 2020 05:06:07 GMT", "23:59:60", "20200304T050607Z", "2020年3月4日", "N/A",
    "2020-03-04 05:06:07.123456789 +0800 CST", "2020-064T05:06", "Dec 31 23:59:59|Jan  1 00:00:01",
    "23:00|23:30|00:00", "26:30:00|-1 days +23:00:00", "PT1H30M|1h5m|45s", "2009-10|2010-11",
    "1700000000000000001|1700000000000000100", "(1700000000.000123456)|(1700000000.2)", "[ 12.345]",
    "3.3V|12 mV|ERR", "4.7k|0x1F", "(-3dB,-45°)|(1e0dB,2°)", "1+2j|3j", "1|open|9.9E37|1.#QNAN|2",
    "03/04/20 18:00|03/05/20 00:00|03/05/20 06:00", "true|false",
];
const WORDS: &[&str] =
    &["|", "", "0", "9", "99999999999", ".", ",", "-", ":", "/", " ", "e", "é", "Z"];

/// Reads `cells` as they come and as one given type, under a name that invites guesses.
fn check_column(cells: &[&str], choice: usize) {
    let name = ["time", "date", "v", "bp", "elapsed"][choice % 5];
    let escaped =
        |cell: &&str| String::from_iter(cell.encode_utf16().map(|unit| format!("\\u{unit:04x}")));
    let json = format!(
        "{{\"{name}\": [\"{}\"]}}",
        Vec::from_iter(cells.iter().map(escaped)).join("\",\"")
    );
    let column = |read_as: Option<ColumnType>| -> Option<Column> {
        let options =
            read_as.into_iter().fold(ReadOptions::new(), |all, it| all.column_type(name, it));
        let reading = read(json.as_bytes(), &options).ok()?;
        let column = reading.table.find(name).expect("its name still finds it");
        assert_eq!(column.len(), cells.len());
        assert!(column.alternative().is_none_or(|other| other.len() == cells.len()));
        if let Cells::Date(millis) = column.cells() {
            assert!(millis.iter().all(|millis| millis.is_nan() || millis.fract() == 0.0));
        }
        // A cell that says something is not dropped without a word.
        let is_lost =
            |row: usize| column.is_missing(row) && Cell::parse(cells[row]) != Cell::Missing;
        assert!(!(0..cells.len()).any(is_lost) || !reading.notes.is_empty());
        reading.to_json();
        Some(column.clone())
    };
    column(None);
    column(Some(ColumnType::ALL[choice % ColumnType::ALL.len()]));
    let text = column(Some(ColumnType::Text)).expect("anything is text");
    assert!((0..cells.len()).all(|row| text.is_missing(row) || text.label(row) == cells[row]));
    let counts: Option<Vec<_>> = cells
        .iter()
        .map(|cell| cell.parse::<i64>().ok().filter(|&it| it > 0 && it.to_string() == *cell))
        .collect();
    for (row, count) in counts.into_iter().flatten().enumerate().take(3) {
        let dates = column(Some(ColumnType::EpochNanos)).expect("an i64 of nanoseconds is a date");
        let rest = dates.nanos().map_or(0, |nanos| nanos[row]);
        assert_eq!(dates.values()[row] as i64 * 1_000_000 + i64::from(rest), count);
    }
}

fn check(text: &str) -> bool {
    let cell = Cell::parse(text);
    assert_eq!(Cell::parse(&format!(" {text}\t")), cell, "padding makes no difference");
    let plain = text.parse::<f64>().ok().filter(|value| value.is_finite());
    match cell {
        Cell::Number(value) => {
            assert_eq!(plain.unwrap_or(value), value);
            assert_eq!(Cell::parse(&format!("{value:e}")), cell);
        }
        Cell::Date(millis) => {
            let time = DateTime::from_timestamp_millis(millis as i64).expect("a real date");
            assert!(millis.is_finite());
            if millis.fract() == 0.0 && (1000..=9999).contains(&time.year()) {
                assert_eq!(Cell::parse(&time.naive_utc().to_string()), cell);
            }
        }
        _ => assert_eq!(plain, None, "a plain number was not read"),
    }
    if let [b'1'..=b'9', _, _, _, b'-', _, _, b'-', _, _] = text.as_bytes()
        && text.bytes().filter(u8::is_ascii_digit).count() == 8
    {
        let midnight = text.parse().ok().and_then(|date: NaiveDate| date.and_hms_opt(0, 0, 0));
        let millis = midnight.map(|time| time.and_utc().timestamp_millis() as f64);
        assert_eq!(cell, millis.map_or(Cell::Text, Cell::Date));
    }
    matches!(cell, Cell::Number(_) | Cell::Date(_))
}
