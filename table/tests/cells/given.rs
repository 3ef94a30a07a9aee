//! Types and units that are given for a column.

use plotlet_table::read::ColumnType::{self, *};

use super::*;

fn given(read_as: ColumnType, cells: &[&str]) -> Result<Column, ReadError> {
    let reading = column("time", cells, &ReadOptions::new().column_type("Time", read_as))?;
    Ok(reading.table.columns()[0].clone())
}

#[test]
fn a_given_type_overrules_every_guess() {
    for (read_as, cells, values) in [
        (Number, ["1700000000", "1700000060"], [1_700_000_000.0, 1_700_000_060.0]),
        (Number, ["20200304", "20200305"], [20_200_304.0, 20_200_305.0]),
        (Number, ["0512", "1O"], [512.0, -1.0]),
        (Number, ["1A", "2A"], [1.0, 2.0]),
        (Number, ["yes", "no"], [1.0, 0.0]),
        (Number, ["9.9E37", "1"], [9.9e37, 1.0]),
        (Hex, ["10", "1e3"], [16.0, 483.0]),
        (Accounting, ["(5)", "(7)"], [-5.0, -7.0]),
        (Duration, ["1:30", "25:15"], [1.5, 25.25]),
    ] {
        assert_eq!(numbers(&given(read_as, &cells).unwrap()), values, "{cells:?}");
    }
    for (read_as, cells, millis) in [
        (EpochSeconds, ["0", "1.5"], [0.0, 1500.0]),
        (EpochMillis, ["1700000000", "-5"], [1.7e9, -5.0]),
        (EpochMicros, ["1000", "5000"], [1.0, 5.0]),
        (EpochNanos, ["1000000", "0"], [1.0, 0.0]),
        (Date, ["1970", "1971"], [0.0, 365.0 * DAY]),
        (Date, ["2000-01", "2001-02"], [10_957.0 * DAY, (10_957.0 + 366.0 + 31.0) * DAY]),
        (TimeOfDay, ["23:00", "01:00"], [23.0 * HOUR, HOUR]),
    ] {
        assert_eq!(
            given(read_as, &cells).unwrap().cells(),
            &Cells::Date(millis.into()),
            "{cells:?}"
        );
    }
    let mut long = vec!["1.50"; 12_000];
    long.push("03/04/2020");
    assert!(texts(&given(Text, &long[..12_000]).unwrap()) == long[..12_000]);
    assert_eq!(texts(&given(Text, &long[12_000..]).unwrap()), ["03/04/2020"]);
}

#[test]
fn columns_go_by_the_numbers_that_the_table_gives_them() {
    let text = ",date,time,v,w\n,2020-03-04,10:00,1,2\n,2020-03-04,11:00,3,4\n";
    let options = ReadOptions::new().column_type("2", Text).column_unit("3", "mV");
    let table = read(text.as_bytes(), &options).unwrap().table;
    let [_, v, w] = table.columns() else { panic!("{table:?}") };
    assert_eq!((texts(v), w.title()), (vec!["1", "3"], "w (mV)".into()));
}

#[test]
fn a_type_that_does_not_suit_is_an_error_that_names_the_cell() {
    for (read_as, cell) in [
        (Number, "red"),
        (Date, "soon"),
        (EpochSeconds, "1700000000000"),
        (TimeOfDay, "5"),
        (Hex, "xyz"),
    ] {
        let error = given(read_as, &[cell]).unwrap_err().to_string();
        assert!(
            [cell, read_as.name(), "--column-type"].iter().all(|part| error.contains(part)),
            "{error}"
        );
    }
    let error = column("time", &["1"], &ReadOptions::new().column_unit("tine", "s")).unwrap_err();
    assert_eq!(error.to_string(), "--column-unit: there is no column `tine`; did you mean `time`?");
}
