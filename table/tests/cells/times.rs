//! Fine times, times with no day, durations and epoch times.

use super::*;

const SECOND: i64 = 1_000_000_000;
/// 2023-11-14 22:13:20.
const START: i64 = 1_700_000_000 * SECOND;

fn hours(column: &Column) -> Vec<f64> {
    assert!(column.is_time_of_day(), "{column:?}");
    column.values().iter().map(|millis| millis / HOUR).collect()
}

fn clock(cells: &str) -> (Vec<f64>, String) {
    let (column, notes) = named("time", &Vec::from_iter(cells.split(", ")));
    (hours(&column), notes)
}

#[test]
fn times_keep_their_nanoseconds() {
    let fine = typed(&[
        "2023-11-14T22:13:20Z",
        "2023-11-14T23:13:20.102000060+01:00",
        "2023-11-14 22:13:20,0002",
    ]);
    assert_eq!(nanos(&fine), [START, START + 102_000_060, START + 200_000]);
    assert_eq!(typed(&["2023-11-14T22:13:20.125"]).nanos(), None);
    assert_eq!(nanos(&typed(&["1969-12-31 23:59:59.999999999"])), [-1]);
    let joined = csv("date,time,v\n2023-11-14,22:13:20.000001,1\n2023-11-14,22:13:20.5,2\n");
    assert_eq!(nanos(&joined.table.columns()[0]), [START + 1000, START + SECOND / 2]);
    assert!(joined.to_json().contains("\"2023-11-14T22:13:20.000001\""));
}

#[test]
fn long_logs_keep_them_too() {
    let rows =
        |row: fn(i64) -> String| String::from("time\n") + &String::from_iter((0..12_000).map(row));
    let expected = Vec::from_iter((0..12_000).map(|row| START + row * 7));
    for text in [
        rows(|row| format!("2023-11-14T22:13:20.{:09}Z\n", row * 7)),
        rows(|row| format!("1700000000.{:09}\n", row * 7)),
        rows(|row| format!("{}\n", START + row * 7)),
    ] {
        assert!(nanos(&csv(&text).table.columns()[0]) == expected, "{}", &text[..50]);
    }
}

#[test]
fn a_log_runs_on_past_midnight() {
    let (times, notes) = clock("23:00:00, 23:30:00, 00:00:00, 00:30:00, 01:00:00");
    assert_eq!(times, [23.0, 23.5, 24.0, 24.5, 25.0]);
    assert!(notes.contains("midnight at row 3") && notes.contains("time=time-of-day"), "{notes}");
    for (cells, expected) in [
        ("11:00 PM, 12:00 AM, 1:00 AM", &[23.0, 24.0, 25.0][..]),
        ("11:30, 12:00, 12:30, 01:00, 01:30", &[11.5, 12.0, 12.5, 13.0, 13.5]),
        (
            "16:00, 22:00, 04:00, 10:00, 16:00, 22:00, 04:00",
            &[16.0, 22.0, 28.0, 34.0, 40.0, 46.0, 52.0],
        ),
        ("01:00, 00:00, 23:00", &[25.0, 24.0, 23.0]),
        ("22:00, 22:30, 05:00, 05:30", &[22.0, 22.5, 29.0, 29.5]),
        ("23:30+02:00, 00:30+02:00", &[21.5, 22.5]),
        ("00:30+02:00, 02:30+02:00", &[22.5, 24.5]),
    ] {
        assert_eq!(clock(cells).0, expected, "{cells}");
    }
}

#[test]
fn shuffled_times_and_timetables_stay_on_one_day() {
    for cells in [
        "22:00, 03:00, 15:00, 08:00",
        "09:00, 17:00, 03:00",
        "23:15, 23:45, 00:15, 23:30",
        "06:00, 08:00, 13:00, 16:00, 20:00, 06:30, 08:30, 13:30",
        "18:30, 18:15, 18:00",
    ] {
        let (times, notes) = clock(cells);
        assert!(times.iter().all(|&time| time < 24.0) && notes.is_empty(), "{cells}: {notes}");
    }
    let days = ["Mon", "Tue"].map(|day| {
        String::from_iter((0..24).map(|hour| format!("{hour}:00,{day},{}\n", hour % 5)))
    });
    let profiles = csv(&format!("time,weekday,load\n{}", days.concat()));
    assert_eq!(hours(&profiles.table.columns()[0])[23..26], [23.0, 0.0, 1.0]);
}

#[test]
fn dates_with_no_year_count_days() {
    let (times, notes) = clock("Dec 31 23:00:00, Jan  1 00:00:00, Jan  2 06:00:00");
    assert_eq!(times, [23.0, 24.0, 54.0]);
    assert!(notes.contains("31 December as day 1"), "{notes}");
    assert_eq!(clock("02-28 12:00:00.000, 03-01 12:00:00.000").0, [12.0, 36.0]);
    assert_eq!(clock("Feb 28 12:00, Feb 29 12:00, Mar 1 12:00").0, [12.0, 36.0, 60.0]);
}

#[test]
fn a_change_of_zone_keeps_the_steps_and_is_noted() {
    let (column, notes) = named("t", &["2023-10-29T02:30+02:00", "2023-10-29T02:30+01:00"]);
    assert_eq!(column.values()[1] - column.values()[0], HOUR);
    assert!(notes.contains("zone changes at `2023-10-29T02:30+01:00` on line 3"), "{notes}");
}

#[test]
fn durations_are_numbers_with_a_unit() {
    for (name, cells, values, unit) in [
        ("v", ["05:00:00", "26:30:00"], [5.0, 26.5], "h"),
        ("v", ["0 days 01:00:00", "-1 days +23:30:00"], [1.0, -0.5], "h"),
        ("v", ["1 day, 2:00:00", "1.02:30:00"], [26.0, 26.5], "h"),
        ("v", ["P0DT1H30M0S", "PT15M"], [1.5, 0.25], "h"),
        ("v", ["01:23.5", "0:59.25"], [83.5, 59.25], "s"),
        ("v", ["45s", "1m30s"], [45.0, 90.0], "s"),
        ("Elapsed", ["0:00:05", "0:01:00.5"], [5.0, 60.5], "s"),
    ] {
        let (column, notes) = named(name, &cells);
        assert_eq!((numbers(&column), column.unit()), (values.into(), unit), "{cells:?}");
        assert!(notes.contains("durations"), "{notes}");
    }
    assert_eq!(texts(&typed(&["25:23", "31:29"])), ["25:23", "31:29"]);
}

#[test]
fn epoch_times_are_exact_dates() {
    for (name, cells, steps) in [
        ("timestamp", ["1700000000", "1700043200"], [0, 43_200 * SECOND]),
        ("time", ["1700000000.1", "1700000000.000123456"], [SECOND / 10, 123_456]),
        ("createdAt", ["1700000000001", "1700000000002.5"], [1_000_000, 2_500_000]),
        ("time_us", ["1700000000000001", "1700000000000002"], [1000, 2000]),
        ("t", ["1700000000000000001", "1700000000000000100"], [1, 100]),
    ] {
        let expected = steps.map(|step| START + step);
        let (column, notes) = named(name, &cells);
        assert_eq!(nanos(&column), expected, "{name}");
        assert!(
            notes.contains(&format!("--column-type {name}=number")) && !notes.contains("2^53"),
            "{notes}"
        );
        let literals = csv(&format!("{{\"{name}\": [{}]}}", cells.join(",")));
        assert_eq!(nanos(&literals.table.columns()[0]), expected, "{name}");
    }
    let seconds = named("ts", &["1700000000", "1700000060"]).0.alternative().unwrap();
    assert_eq!(numbers(&seconds), [1_700_000_000.0, 1_700_000_060.0]);
    assert_eq!(
        nanos(&named("date", &["-86400000", "31536000000"]).0),
        [-86_400 * SECOND, 31_536_000 * SECOND]
    );
}

#[test]
fn measurements_of_that_size_stay_numbers() {
    let rising =
        |step: i64| Vec::from_iter((0..6).map(|row| (1_700_000_000 + row * step).to_string()));
    for (name, step) in [
        ("frequency", 60),
        ("population", 86_400),
        ("bytes", 1),
        ("uptime", 10),
        ("millis", 100),
        ("time_us", 60),
        ("TimeUS", 20),
        ("gps_time", 1),
        ("timestamp", 4000),
        ("time", 90_000_001),
    ] {
        let cells = rising(step);
        assert_eq!(
            named(name, &Vec::from_iter(cells.iter().map(String::as_str))).0.kind(),
            Kind::Number,
            "{name}"
        );
    }
    let unnamed = |step| csv(&(rising(step).join(",5\n") + ",5\n")).table.columns()[0].kind();
    assert_eq!([60, 1_000_000, 3_750_000].map(unnamed), [Kind::Date, Kind::Number, Kind::Number]);
    assert_eq!(named("time", &["1700000000", "1210000000", "1530000000"]).0.kind(), Kind::Number);
}

#[test]
fn brackets_on_every_row_are_no_minus() {
    let frames = csv("(1700000000.100000) can0 123#0A0B\n(1700000000.200000) can0 123#0A0C\n");
    assert_eq!(nanos(&frames.table.columns()[0]), [START + SECOND / 10, START + SECOND / 5]);
    assert_eq!(numbers(&typed(&["(0.5)", "(12)"])), [0.5, 12.0]);
    assert_eq!(numbers(&typed(&["(0.5)", "12"])), [-0.5, 12.0]);
    assert_eq!(numbers(&typed(&["($5)", "($12)"])), [-5.0, -12.0]);
    assert_eq!(numbers(&typed(&["[    9.500000]", "[   12.345678]"])), [9.5, 12.345_678]);
    assert_eq!(Cell::parse("(12.500000)"), Cell::Number(12.5));
}

#[test]
fn steady_steps_settle_the_order_of_a_date() {
    let march_4 = (MARCH_4 * 1e6) as i64;
    let expected = [18, 24, 30, 36].map(|hours| march_4 + hours * 3600 * SECOND);
    for gap in [" ", ","] {
        let rows = ["03/04/20 18:00", "03/05/20 00:00", "03/05/20 06:00", "03/05/20 12:00"];
        let rows = rows.map(|row| row.replace(' ', gap) + ",1\n").concat();
        let reading = csv(&format!("date{gap}time,v\n{rows}"));
        assert_eq!(nanos(&reading.table.columns()[0]), expected);
        assert!(
            reading.notes[0].contains("month first") && reading.notes[0].contains("--date-order")
        );
    }
    let monthly = typed(&["01/11/2019", "01/12/2019", "01/01/2020", "01/02/2020"]);
    assert_eq!(monthly.values()[3], MARCH_4 - 32.0 * DAY);
    // Days of one month, or the same day of each month.
    let error = column("v", &["03/04/20", "03/05/20", "03/06/20", "03/07/20"], &ReadOptions::new());
    assert!(error.unwrap_err().to_string().contains("--date-order"));
}

#[test]
fn fiscal_years_are_years_and_ordinal_dates_are_days() {
    for cells in [
        ["2009-10", "2010-11", "2011-12"],
        ["2009/10", "2010/11", "2011/12"],
        ["2009-2010", "2010–11", "FY 11/12"],
        ["FY2009", "FY2010", "FY11"],
    ] {
        let (column, notes) = named("year", &cells);
        assert_eq!(numbers(&column), [2009.0, 2010.0, 2011.0]);
        assert_eq!(texts(&column.alternative().unwrap()), cells);
        assert!(notes.contains("fiscal"), "{notes}");
    }
    assert_eq!(numbers(&typed(&["2011-12", "2012-13"])), [2011.0, 2012.0]);
    assert_eq!(typed(&["2009-10", "2009-11", "2010-11"]).kind(), Kind::Date);
    assert_eq!(*named("date", &["2020-064", "2020-065"]).0.values(), [MARCH_4, MARCH_4 + DAY]);
    assert_eq!(named("invoice", &["2020-064", "2020-065"]).0.kind(), Kind::Text);
}

#[test]
fn amounts_in_brackets_keep_their_minus() {
    let text = "item,amount\nRent,(150)\nFood,(300)\nCar,(1200)\n";
    let reading = csv(text);
    assert_eq!(numbers(&reading.table.columns()[1]), [-150.0, -300.0, -1200.0]);
    assert!(reading.notes[0].contains("amount=number makes them positive"), "{:?}", reading.notes);
    let options = ReadOptions::new().column_type("amount", plotlet_table::read::ColumnType::Number);
    let table = read(text.as_bytes(), &options).unwrap().table;
    assert_eq!(numbers(&table.columns()[1]), [150.0, 300.0, 1200.0]);
    assert_eq!(numbers(&typed(&["(300)", "(150)"])), [-300.0, -150.0]);
    assert_eq!(numbers(&csv("a,n\nx,(1)\ny,(2)\nz,(3)\n").table.columns()[1]), [1.0, 2.0, 3.0]);
}

#[test]
fn pairs_in_brackets_have_no_decimal_comma() {
    let reading = csv("loc,n\n\"(1,2)\",1.250\n\"(3,4)\",2.500\n");
    let [loc, n] = reading.table.columns() else { panic!("{reading:?}") };
    assert_eq!((texts(loc), numbers(n)), (vec!["(1,2)", "(3,4)"], vec![1.25, 2.5]));
    for text in ["a;b\nx;(3,4)\ny;(1,2)\n", "a,b\n\"0,5\",\"(3,4)\"\n1,\"(1,2)\"\n"] {
        assert_eq!(numbers(&csv(text).table.columns()[1]), [-3.4, -1.2]);
    }
}

#[test]
fn each_series_passes_midnight_on_its_own() {
    for (a, b, expected) in [
        ("23 0 1", "23 0 1", [23, 24, 25, 23, 24, 25]),
        ("23 0 1", "0 1 2", [23, 24, 25, 24, 25, 26]),
        ("1 0 23", "1 0 23", [25, 24, 23, 25, 24, 23]),
        ("20 2 8", "20 2 8", [20, 26, 32, 20, 26, 32]),
        // One log in two phases, and then two series on one day.
        ("22 23 0", "1 2 3", [22, 23, 24, 25, 26, 27]),
        ("16 17 18", "8 9 10", [16, 17, 18, 8, 9, 10]),
    ] {
        let rows = |hours: &str, name| {
            String::from_iter(hours.split(' ').map(|hour| format!("{hour}:00,{name}\n")))
        };
        let reading = csv(&format!("time,sensor\n{}{}", rows(a, "a"), rows(b, "b")));
        assert_eq!(hours(&reading.table.columns()[0]), expected.map(f64::from), "{a}, {b}");
        assert_eq!(
            reading.notes.concat().contains("midnight"),
            expected.contains(&23) || expected.contains(&26)
        );
    }
}

#[test]
fn a_steady_log_may_pause_overnight() {
    let (times, notes) = clock("17:00, 17:15, 17:30, 08:00, 08:15, 08:30");
    assert_eq!(times, [17.0, 17.25, 17.5, 32.0, 32.25, 32.5]);
    assert!(notes.contains("midnight at row 4"), "{notes}");
    // A clock that was set back.
    assert_eq!(clock("01:00, 01:15, 01:30, 01:00, 01:15, 01:30").0[3], 1.0);
}

#[test]
fn round_steps_are_weighed_with_the_other_evidence() {
    for (names, start, step, kind) in [
        ("loopIteration,time", 1_200_000_000, 500, Kind::Number),
        ("loopIteration,time", 1_700_000_000, 312, Kind::Number),
        ("gyro_x,timestamp", 1_700_000_000, 1000, Kind::Number),
        ("n,time", 1_200_000_000, 500, Kind::Number),
        ("n,time", 1_200_000_000, 600, Kind::Date),
        ("loop,time", 1_700_000_000, 300, Kind::Date),
        ("n,timestamp", 1_709_251_200, 1000, Kind::Date),
        ("n,timestamp", 1_709_251_234, 1000, Kind::Date),
        ("n,time", 1_709_251_200, 5000, Kind::Date),
        ("n,time_s", 1_700_000_000, 4000, Kind::Date),
    ] {
        let rows = String::from_iter((0..8).map(|row| format!("{row},{}\n", start + row * step)));
        let reading = csv(&format!("{names}\n{rows}"));
        assert_eq!(reading.table.columns()[1].kind(), kind, "{names} {start} {step}");
        assert!(reading.notes[0].contains("--column-type"));
    }
}
