//! Columns' types and units, and columns that can be read in two ways.

use super::*;

const LOG: &str = "stamp,supply,relay,year,state
1700000000,3.3V,on,2009-10,1
1700000060,5V,off,2010-11,unavailable
1700000120,900 mV,on,2011-12,3
";

#[test]
fn types_and_units_are_flags_that_are_saved() {
    let folder = Folder::new();
    folder.write("log.csv", LOG);
    let flags = "--column-type stamp=number --column-type 4=text --column-unit state=kW";
    let report = folder.json(&format!("inspect log.csv --json {flags}"));
    let types = [0, 1, 3].map(|at| report["columns"][at]["type"].clone());
    assert_eq!(
        (types, &report["columns"][4]["unit"]),
        (["number", "number", "text"].map(Value::from), &json!("kW"))
    );

    folder.run(&format!("line log.csv --x stamp --y state {flags} --save saved.json -o first.svg"));
    folder.run("render saved.json log.csv -o again.svg");
    assert!(folder.text("first.svg").contains("state (kW)"));
    assert_eq!(folder.text("first.svg"), folder.text("again.svg"));
    folder.refuses("inspect log.csv --column-type stamp", "COLUMN=TYPE");
    folder.refuses("inspect log.csv --column-type stamp=numbr", "did you mean `number`");
    folder.refuses("inspect log.csv --column-type stomp=text", "did you mean `stamp`");
}

#[test]
fn charts_and_filters_take_the_reading_that_they_need() {
    let folder = Folder::new();
    folder.write("log.csv", LOG);
    let svg = |line: &str| {
        String::from_utf8(folder.run(&format!("{line} -o - --format svg")).stdout).unwrap()
    };
    assert!(svg("bar log.csv --x year --y supply").contains(">2009-10<"));
    assert!(told(&folder.run("line log.csv --y relay")).contains("with `on` as 1"));
    let same = |one: &str, other: &str| assert_eq!(svg(one), svg(other), "{one}");
    same("line log.csv --y relay", "line log.csv --y relay --column-type relay=number");
    same("pie log.csv --value stamp", "pie log.csv --value stamp --column-type stamp=number");
    for filter in ["supply!=5V", "year!=2010-11", "state!=unavailable", "relay>0"] {
        let bars = svg(&format!("bar log.csv --x year --y supply --where {filter}"));
        assert!(bars.contains(">2011-12<") && !bars.contains("2010-11"), "{filter}");
    }
}
