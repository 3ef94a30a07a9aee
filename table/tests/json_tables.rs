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
