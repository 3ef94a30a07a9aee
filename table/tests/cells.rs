//! How the cells of a column are typed.
#![cfg(feature = "read")]

#[path = "cells/given.rs"]
mod given;
#[path = "cells/notations.rs"]
mod notations;
#[path = "cells/times.rs"]
mod times;

use plotlet_table::read::{Cell, DateOrder, ReadError, ReadOptions, Reading, read};
use plotlet_table::{Cells, Column, Kind};

/// 2020-03-04: fifty years with twelve leap days, and 63 days more.
const MARCH_4: f64 = (50.0 * 365.0 + 12.0 + 63.0) * DAY;
const DAY: f64 = 24.0 * HOUR;
const HOUR: f64 = 3_600_000.0;

/// Reads `cells` as one column, in JSON so that no separator gives a hint.
fn column(name: &str, cells: &[&str], options: &ReadOptions) -> Result<Reading, ReadError> {
    read(format!("{{\"{name}\": [\n\"{}\"]}}", cells.join("\",\n\"")).as_bytes(), options)
}

fn typed(cells: &[&str]) -> Column {
    column("v", cells, &ReadOptions::new()).unwrap().table.columns()[0].clone()
}

/// The first column of some cells under `name`, and all the notes.
fn named(name: &str, cells: &[&str]) -> (Column, String) {
    let reading = column(name, cells, &ReadOptions::new()).unwrap();
    (reading.table.columns()[0].clone(), reading.notes.join("\n"))
}

fn csv(text: &str) -> Reading {
    read(text.as_bytes(), &ReadOptions::new()).unwrap()
}

/// A column's numbers, with -1 for a gap.
#[track_caller]
fn numbers(column: &Column) -> Vec<f64> {
    let Cells::Number(values) = column.cells() else { panic!("{column:?}") };
    values.iter().map(|&value| if value.is_nan() { -1.0 } else { value }).collect()
}

/// A column's dates, in nanoseconds.
#[track_caller]
fn nanos(column: &Column) -> Vec<i64> {
    let Cells::Date(millis) = column.cells() else { panic!("{column:?}") };
    assert!(millis.iter().all(|millis| millis.fract() == 0.0), "{millis:?}");
    let rest = |row: usize| column.nanos().map_or(0, |nanos| i64::from(nanos[row]));
    (0..millis.len()).map(|row| millis[row] as i64 * 1_000_000 + rest(row)).collect()
}

fn texts(column: &Column) -> Vec<&str> {
    let Cells::Text { names, codes } = column.cells() else { panic!("{column:?}") };
    codes.iter().map(|&code| names.get(code as usize).map_or("", String::as_str)).collect()
}

#[test]
fn numbers_in_every_spelling() {
    #[rustfmt::skip]
    let spellings = [
        (" +1.5 ", 1.5), ("−2,5", -2.5), ("1e3", 1e3), ("1,5E-2", 0.015), (".5", 0.5), ("07", 7.0),
        ("1,234.5", 1234.5), ("1.234,5", 1234.5), ("1 234,5", 1234.5), ("1\u{202f}234", 1234.0),
        ("1'234.5", 1234.5), ("12,34,567", 1_234_567.0), ("1.234.567", 1_234_567.0),
        ("12.5 %", 12.5), ("-$3.50", -3.5), ("3,50 €", 3.5), ("($1,200.00)", -1200.0),
        ("CHF 5", 5.0), ("-Inf", f64::NEG_INFINITY), ("0.1234567890123456", 0.123_456_789_012_345_6),
    ];
    for (text, value) in spellings {
        assert_eq!(typed(&[text]).cells(), &Cells::Number(vec![value]), "{text}");
    }
    assert_eq!(typed(&["5%", "7%"]).unit(), "%");
}

#[test]
fn dates_in_every_spelling() {
    #[rustfmt::skip]
    let spellings = [
        ("2020-03-04", 0.0), ("2020/3/4", 0.0), ("04.03.2020", 0.0), ("4-Mar-20", 0.0),
        ("Wednesday, March 4th, 2020", 0.0), ("4. März 2020", 0.0), ("04MAR2020", 0.0),
        ("2020年3月4日", 0.0), ("2020-03-04T10:30Z", 10.5), ("2020-03-04 10:30:00+05:30", 5.0),
        ("2020-03-04T00:00:00.9", 0.00025), ("20200304T103000", 10.5), ("2020:03:04 10:30:00", 10.5),
        ("Mar 4, 2020 12:30 AM", 0.5), ("4 March 2020 at 3pm", 15.0), ("2020-03-04 24:00", 24.0),
        ("Wed Mar  4 10:30:00 UTC 2020", 10.5), ("04/Mar/2020:10:30:00 -0100", 11.5),
        ("Wed, 04 Mar 2020 10:30:00 GMT", 10.5), ("2020-03", -72.0), ("Mar-20", -72.0),
        ("2020-W10", -48.0), ("2020 Q2", 28.0 * 24.0), ("3/14/20 1:00 PM", 253.0),
        ("2020-W10-3", 0.0), ("2020W103", 0.0), ("2020-W10-3T10:30:00Z", 10.5),
        ("2020-064T10:30:00", 10.5), ("2020-03-04 18:30:00 +0800 CST", 10.5),
        ("2020-03-04 10:30:00 +0000 UTC m=+0.000012345", 10.5), ("2020-03-04 13:30:00 +0300 +03", 10.5),
        ("2020-03-04T11:30+01:00[Europe/Paris]", 10.5), ("[2020-03-04 10:30:00]", 10.5),
    ];
    for (text, hours) in spellings {
        assert_eq!(typed(&[text]).cells(), &Cells::Date(vec![MARCH_4 + hours * HOUR]), "{text}");
    }
    assert_eq!(Cell::parse("1:30:00 pm"), Cell::Date(13.5 * HOUR));
    let compact = |name| column(name, &["20200304"], &ReadOptions::new()).unwrap().table;
    assert_eq!(compact("Date").columns()[0].cells(), &Cells::Date(vec![MARCH_4]));
    assert_eq!(compact("order").columns()[0].kind(), Kind::Number);
}

#[test]
fn near_misses_are_text() {
    #[rustfmt::skip]
    let texts = [
        "1,2,3", "12 34", "1e", "--1", "1.2.10", "2021-02-29", "13/13/2020", "25:00", "1:2", "May",
        "10-20", "192.168.1.1", "EUR27", "Q1", "5 €€", "é1:00é", "$", "10:30-11:30",
    ];
    for text in texts {
        assert_eq!(Cell::parse(text), Cell::Text, "{text}");
    }
}

#[test]
fn one_cell_settles_its_column() {
    assert_eq!(typed(&["1,234", "2,5"]).cells(), &Cells::Number(vec![1.234, 2.5]));
    assert_eq!(typed(&["1,234", "2.5"]).cells(), &Cells::Number(vec![1234.0, 2.5]));
    assert_eq!(typed(&["1.234", "1.000.000"]).cells(), &Cells::Number(vec![1234.0, 1e6]));
    let days = Cells::Date(vec![MARCH_4, MARCH_4 + 10.0 * DAY]);
    assert_eq!(typed(&["04/03/2020", "14/03/2020"]).cells(), &days);
    assert_eq!(typed(&["03/04/2020", "03/14/2020"]).cells(), &days);
}

#[test]
fn doubt_names_the_cell_and_the_flag() {
    let none = ReadOptions::new();
    for (cell, flag) in [("03/04/2020", "--date-order"), ("1,234", "--decimal")] {
        let error = column("v", &["", cell], &none).unwrap_err().to_string();
        assert!(["line 3", cell, flag].iter().all(|part| error.contains(part)), "{error}");
    }
    let told = column("v", &["03/04/2020"], &none.date_order(DateOrder::MonthFirst)).unwrap();
    assert_eq!(told.table.columns()[0].cells(), &Cells::Date(vec![MARCH_4]));
}

#[test]
fn a_bad_cell_makes_text_and_is_named() {
    for (cells, line) in [(["1.50", "+2", "1O", "4"], 4), (["oops", "1.50", "+2", "4"], 2)] {
        let column = typed(&cells);
        assert_eq!(texts(&column), cells);
        let misfit = column.misfit().unwrap();
        assert_eq!((misfit.expected, misfit.line, misfit.column), (Kind::Number, line, 1));
    }
    let mut long = vec!["2020-03-04"; 20_000];
    long.push("soon");
    assert_eq!(texts(&typed(&long)), long);
    assert_eq!(typed(&["13/01/2020", "01/13/2020"]).misfit().unwrap().line, 3);
}

#[test]
fn markers_are_gaps_unless_they_are_words() {
    let numbers = typed(&["1", "", "NA", "n/a", "NaN", "null", "None", "-", "#N/A"]);
    assert_eq!((numbers.kind(), numbers.missing()), (Kind::Number, 8));
    assert_eq!(texts(&typed(&["None", "Mild", "NA"])), ["None", "Mild", ""]);
    assert_eq!(texts(&typed(&["NA", "DE", "FR"])), ["NA", "DE", "FR"]);
    let told = column("v", &["-999.0", "2"], &ReadOptions::new().missing("-999")).unwrap();
    assert_eq!(told.table.columns()[0].missing(), 1);
}

#[test]
fn identifiers_keep_their_digits_or_get_a_note() {
    assert_eq!(texts(&typed(&["10115", "01067"])), ["10115", "01067"]);
    let large = column("v", &["9007199254740993"], &ReadOptions::new()).unwrap();
    assert!(large.notes[0].contains("2^53"), "{:?}", large.notes);
}
