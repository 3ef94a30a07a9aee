//! Tables in JSON and JSON Lines.
#![cfg(feature = "read")]

use plotlet_table::read::{Format, ReadError, ReadOptions, Reading, read};
use plotlet_table::{Cells, Column};

fn json(text: &str) -> Result<Reading, ReadError> {
    read(text.as_bytes(), &ReadOptions::new())
}

#[test]
fn every_shape_gives_the_same_columns() {
    for text in [
        r#"[{"z": "a", "v": 1.234}, {"v": -2, "z": "b"}]"#,
        r#"[["z", "v"], ["a", 1.234], ["b", -2]]"#,
        r#"{"z": ["a", "b"], "v": [1.234, -2]}"#,
        r#"{"ok": true, "result": {"rows": [{"z": "a", "v": 1.234}, {"z": "b", "v": -2}]}}"#,
        r#"{"columns": ["z", "v"], "index": [0, 1], "data": [["a", 1.234], ["b", -2]]}"#,
        r#"{"z": {"0": "a", "1": "b"}, "v": {"1": -2, "0": 1.234}}"#,
        r#"{"one": {"z": "a", "v": 1.234}, "two": {"z": "\u0062", "v": -2}}"#,
        "{\"z\": \"a\", \"v\": 1.234}\r\n\r\n{\"z\": \"b\", \"v\": -2}\r\n",
    ] {
        let table = json(text).unwrap().table;
        let expected = [Column::text("z", ["a", "b"]), Column::numbers("v", vec![1.234, -2.0])];
        assert!(table.columns().ends_with(&expected), "{text}: {table:?}");
    }
}

#[test]
fn nested_keys_get_dots_and_absent_ones_are_gaps() {
    let text = r#"[{"a": {"b": 1}, "s": "NaN x"}, {"c": 2}, {"a": {"b": NaN}, "c": null}]"#;
    let table = json(text).unwrap().table;
    let missing: Vec<_> = table.columns().iter().map(|at| (at.name(), at.missing())).collect();
    assert_eq!((table.rows(), missing), (3, vec![("a.b", 2), ("s", 2), ("c", 2)]));
    assert_eq!(table.columns()[1], Column::text("s", ["NaN x", "", ""]));
}

#[test]
fn a_log_that_was_cut_short_names_its_broken_line() {
    let reading = json("{\"v\": 1}\n{\"v\": 2}\n{\"v\": ").unwrap();
    assert_eq!(reading.format, Format::JsonLines);
    assert_eq!(reading.table.columns()[0].cells(), &Cells::Number(vec![1.0, 2.0]));
    assert_eq!(reading.notes, ["skipped what is not JSON: line 3"]);
}

#[test]
fn broken_empty_and_vast_json_is_refused() {
    let error = json("[\n{\"v\": 1},\n{\"v\" 2}\n]").unwrap_err().to_string();
    assert!(error.starts_with("line 3: invalid JSON"), "{error}");
    assert!(matches!(json("[]"), Err(ReadError::Empty)));
    let keys: Vec<_> = (0..20_000).map(|key| format!("\"k{key}\": 1")).collect();
    let wide = format!("[{{{}}}]", keys.join(","));
    assert!(matches!(json(&wide), Err(ReadError::TooLarge { .. })));
    let deep = format!("{}1{}", "{\"a\":".repeat(50_000), "}".repeat(50_000));
    assert_eq!(json(&deep).unwrap().table.rows(), 1);
}

#[test]
fn comments_above_and_a_code_fence_are_skipped() {
    for (above, below) in [("```json", "```\n"), ("// exported today", "")] {
        let reading =
            json(&format!("{above}\n[\n{{\"v\": 1}},\n{{\"v\": 2}}\n]\n{below}")).unwrap();
        assert_eq!(reading.table.columns(), [Column::numbers("v", vec![1.0, 2.0])]);
        assert_eq!(reading.notes, ["skipped line 1 above the table"]);
    }
    assert!(json("// a\n[\n1,\n]").unwrap_err().to_string().starts_with("line 4"));
}

/// A column's cells as text, between commas.
fn cells(reading: &Reading, name: &str) -> String {
    let column = reading.table.find(name).unwrap();
    Vec::from_iter((0..column.len()).map(|row| column.label(row))).join(",")
}

#[test]
fn every_orient_of_pandas_keeps_its_dates() {
    for (text, date, value) in [
        (r#"{"v":{"1704067200000":1.5,"1704153600000":null}}"#, "key", "v"),
        (r#"{"1704067200000":{"v":1.5},"1704153600000":{"v":null}}"#, "key", "v"),
        (
            r#"{"columns":["v"],"index":[1704067200000,1704153600000],"data":[[1.5],[null]]}"#,
            "index",
            "1",
        ),
        (
            r#"{"name":"v","index":[1704067200000,1704153600000],"data":[1.5,null]}"#,
            "index",
            "data",
        ),
        (r#"[{"date":1704067200000,"v":1.5},{"date":1704153600000,"v":null}]"#, "date", "v"),
        ("[[1704067200000,1.5],[1704153600000,null]]", "1", "2"),
        (
            r#"{"schema":{"fields":[{"name":"day"},{"name":"v"}],"primaryKey":["day"]},"data":
            [{"day":"2024-01-01T00:00:00.000","v":1.5},{"day":"2024-01-02T00:00:00.000","v":null}]}"#,
            "day",
            "v",
        ),
    ] {
        let reading = json(text).unwrap();
        assert_eq!(
            [cells(&reading, date), cells(&reading, value)],
            ["2024-01-01,2024-01-02", "1.5,"],
            "{text}"
        );
    }
    let by_name = json(r#"{"city":{"a":"Oslo","b":"Rome"},"v":{"a":1,"b":2}}"#).unwrap();
    assert_eq!([cells(&by_name, "key"), cells(&by_name, "v")], ["a,b", "1,2"]);
}

#[test]
fn the_series_of_a_database_make_one_long_table() {
    let states = |id, first, second| {
        format!(
            r#"[{{"entity_id":"{id}","state":"{first}","attributes":{{"unit_of_measurement":"W"}},
            "last_changed":"2024-01-01T00:00:00+00:00"}},{{"state":"{second}","last_changed":"2024-01-02T00:00:00+00:00"}}]"#
        )
    };
    let history = format!("[{},{}]", states("a", "1", "2"), states("b", "unavailable", "4"));
    assert_eq!(json(&history).unwrap().table.find("state").unwrap().unit(), "W");
    let influx = r#"{"results":[{"statement_id":0,"series":[
        {"name":"m","tags":{"host":"a"},"columns":["time","v"],"values":[["2024-01-01T00:00:00Z",1],["2024-01-02T00:00:00Z",2]]},
        {"name":"m","tags":{"host":"b"},"columns":["time","v"],"values":[["2024-01-01T00:00:00Z",null],["2024-01-02T00:00:00Z",4]]}]}]}"#;
    let prometheus = r#"{"status":"success","data":{"resultType":"matrix","result":[
        {"metric":{"job":"a"},"values":[[1704067200,"1"],[1704153600,"2"]]},
        {"metric":{"job":"b"},"values":[[1704067200,"NaN"],[1704153600,"4"]]}]}}"#;
    for (text, names) in [
        (&*history, ["last_changed", "state", "entity_id"]),
        (influx, ["time", "v", "host"]),
        (prometheus, ["time", "value", "job"]),
    ] {
        let reading = json(text).unwrap();
        let days = "2024-01-01,2024-01-02,2024-01-01,2024-01-02";
        assert_eq!(names.map(|name| cells(&reading, name)), [days, "1,2,,4", "a,a,b,b"]);
    }
    let lists = json(r#"{"result":{"a":[{"v":1},{"v":2}],"b":[{"v":3}]}}"#).unwrap();
    assert_eq!(lists.notes, ["read the rows in `result.a`", "left out `result.b`"]);
}
