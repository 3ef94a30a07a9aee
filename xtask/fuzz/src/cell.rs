//! One number or date, against Rust's parser and chrono's calendar.

use crate::{Target, garbled};
use chrono::{DateTime, Datelike, NaiveDate};
use plotlet_catalog::read::Cell;

pub(crate) const TARGET: Target = Target {
    name: "cell",
    check: |input| check(&String::from_utf8_lossy(input)),
    example: |rng| garbled(rng, CELLS, WORDS),
};

#[rustfmt::skip]
const CELLS: &[&str] = &[
    "-12.5", "1,234.5", "1.234,5", "1 234", "1'234", "12,34,567", "(5.00)", "$-3", "12 %", "−7 €",
    "1.5e-7", "9007199254740993", "inf", "2020-02-29", "2020-03-04T05:06:07.089+01:30", "3/4/20",
    "03.04.2020 17:00", "4 März 2020", "Mar 4th, 2020 5:06 PM", "2020-Q3", "2020-W53-7", "Jan-21",
    "Wed, 04 Mar 2020 05:06:07 GMT", "23:59:60", "20200304T050607Z", "2020年3月4日", "N/A",
];
const WORDS: &[&str] = &["", "0", "9", "99999999999", ".", ",", "-", ":", "/", " ", "e", "é", "Z"];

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
