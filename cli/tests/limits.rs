//! Each limit is refused quickly, by name, with little memory.
// Elsewhere `ulimit -v` is missing or has no effect.
#![cfg(target_os = "linux")]

use std::{
    fs,
    io::{Cursor, Write},
    iter,
    process::{Command, Stdio},
    thread,
};

use tempfile::TempDir;
use zip::{ZipWriter, write::SimpleFileOptions};

/// The address space that a run may have, with the program itself.
const MEGABYTES: u32 = 128;
/// Its processor time, in a build with no optimisation. Past it, the run is killed.
const SECONDS: u32 = 10;

type Stream = Box<dyn Iterator<Item = Vec<u8>> + Send>;

/// Runs the command on input that may be endless, and returns its exit code and its messages.
fn run(megabytes: u32, line: &str, mut input: Stream) -> (Option<i32>, String) {
    let folder = TempDir::new().unwrap();
    let script = format!("ulimit -v {} && ulimit -t {SECONDS} && exec \"$@\"", megabytes * 1024);
    let mut command = Command::new("sh");
    command.args(["-c", &script, "sh", env!("CARGO_BIN_EXE_plotlet")]).args(line.split(' '));
    command.current_dir(&folder).stdin(Stdio::piped()).stdout(Stdio::null());
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    let output = thread::scope(|scope| {
        // The pipe breaks when the command has had enough.
        scope.spawn(move || input.all(|bytes| pipe.write_all(&bytes).is_ok()));
        child.wait_with_output().unwrap()
    });
    if !output.status.success() {
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 0, "a refusal leaves no file");
    }
    (output.status.code(), String::from_utf8_lossy(&output.stderr).into())
}

#[track_caller]
fn assert_refused_within(megabytes: u32, line: &str, input: Stream, expected: &str) {
    let (code, message) = run(megabytes, line, input);
    assert!(code == Some(1) && message.contains(expected), "{code:?}: {message:.500}");
}

#[track_caller]
fn assert_refused(line: &str, input: Stream, expected: &str) {
    assert_refused_within(MEGABYTES, line, input, expected);
}

#[track_caller]
fn assert_accepted(line: &str, input: Stream) {
    let (code, message) = run(MEGABYTES, line, input);
    assert_eq!(code, Some(0), "{message:.500}");
}

fn once(bytes: impl Into<Vec<u8>>) -> Stream {
    Box::new(iter::once(bytes.into()))
}

fn endless(start: &str, repeated: &str) -> Stream {
    Box::new(once(start).chain(iter::repeat(repeated.repeat(1 << 14).into())))
}

fn joined(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    Vec::from_iter((0..count).map(item)).join(separator)
}

fn rows(header: &str, count: usize, row: impl Fn(usize) -> String) -> Stream {
    once(format!("{header}\n{}\n", joined(count, "\n", row)))
}

fn names(count: usize) -> String {
    joined(count, ",", |index| format!("c{index}"))
}

#[test]
fn columns() {
    let limit = "more than 16384 columns";
    assert_accepted("inspect", rows(&names(16_384), 1, |_| ["1"; 16_384].join(",")));
    assert_refused("inspect", endless(&names(16_385), "\n1,2"), limit);
    assert_refused("inspect", endless("a,b\n1,2\n", "\"x\ny\","), limit);
    let object = joined(16_385, ",", |index| format!("\"c{index}\":1"));
    assert_refused("inspect", once(format!("[{{{object}}}]")), limit);
}

#[test]
fn cells() {
    let limit = "more than 200000000 cells";
    assert_refused("inspect --header 1", endless(&names(2_000), "\n1,2"), limit);
    let object = joined(2_000, ",", |index| format!("\"c{index}\":1"));
    let array = format!("[{{{object}}}{}]", r#",{"c0":1}"#.repeat(100_000));
    assert_refused("inspect", once(array), limit);
}

#[test]
fn a_table_that_is_within_the_limits_but_not_within_memory() {
    let sparse = rows(&names(2_000), 20_000, |_| "1,2".into());
    assert_refused_within(64, "inspect --header 1", sparse, "out of memory");
    assert_refused_within(48, "inspect", endless("a,b,c,d,e,f", "\n1,,,,,"), "out of memory");
    assert_refused_within(48, "inspect", endless("[", "1,"), "out of memory");
    assert_refused_within(48, "inspect", endless("PK\x03\x04", "x"), "out of memory");
}

#[test]
fn the_length_of_a_line() {
    let limit = "more than 1048576 bytes in a line";
    assert_refused("inspect", endless("", "1,"), limit);
    assert_refused("inspect", endless(&"1,2\n".repeat(300), "x"), limit);
    assert_refused("inspect", endless("a,b\n1,\"", "no end\n"), "is not closed");
}

#[test]
fn the_size_of_a_document() {
    for start in ["[", "PK\x03\x04"] {
        let input = endless(start, "1,1,1,1,");
        assert_refused_within(384, "inspect", input, "more than 268435456 bytes");
    }
}

#[test]
fn the_size_of_a_picture() {
    for flags in [
        "--size 8193x100",
        "--size 4294967295x4294967295",
        "--size 800x600 --density 11",
        "--display 100x8193:mono",
        "--display 320x240:rgb565 --enlarge 26",
    ] {
        // Before any of the table is read.
        assert_refused(&format!("line -o out.png {flags}"), endless("v", "\n1"), "8192");
    }
}

#[test]
fn deep_nesting() {
    let nested = |open: &str, close: &str| open.repeat(100_000) + "1" + &close.repeat(100_000);
    assert_accepted("inspect", once(nested("[", "]")));
    assert_accepted("inspect", once(nested("{\"a\":", "}")));
    // Each member's name would repeat the long key.
    let members = joined(10_000, ",", |index| format!("\"c{index}\":1"));
    assert_accepted("inspect", once(format!("{{\"{}\":{{{members}}}}}", "k".repeat(99_999))));

    let description = format!(r#"{{"version":1,"chart":"line","options":{}}}"#, nested("[", "]"));
    assert_refused("render /dev/stdin x.csv -o out.png", once(description), "recursion limit");

    for chart in ["treemap", "sunburst", "circle-packing", "dendrogram", "circular-dendrogram"] {
        let paths = rows("path,size", 2, |leaf| format!("{}{leaf},1", "a/".repeat(10_000)));
        assert_accepted(&format!("{chart} --path-separator / -o out.svg"), paths);
    }
}

#[test]
fn what_a_chart_can_hold() {
    let table = |count, names| rows("x,y,name", count, move |n| format!("{n},{n},n{}", n % names));
    let line = "line --x x --y y --series name -o out.svg";
    assert_refused(line, table(1_001, 1_001), "the limit is 1000");
    assert_refused("scatter --color name -o out.svg", table(1_001, 1_001), "at most 1000");
    assert_refused("similarity-map --method tsne -o out.svg", table(100_001, 2), "100000");

    let links = rows("from,to,n", 1_001, |n| format!("a{n},b{n},1"));
    assert_refused("alluvial -o out.svg", links, "2000");
    let matrix = format!("scatter-matrix --columns {} -o out.svg", names(33));
    assert_refused(&matrix, rows(&names(33), 2, |_| "1,".repeat(33)), "2 to 32 columns");
}

#[test]
fn cost_follows_rows_and_not_keys_times_series() {
    // 40 million cells would take 320 MB.
    let table = || rows("x,y,name", 40_000, |n| format!("{n},{},n{}", 1 + n % 7, n % 1_000));
    for chart in ["line", "area", "bar", "streamgraph", "horizon", "bump", "small-multiples"] {
        assert_accepted(&format!("{chart} --x x --y y --series name -o out.svg"), table());
    }
    assert_accepted("heatmap --x x --y name --value y -o out.svg", table());
}

/// A workbook with one sheet, whose part is the last.
fn workbook(texts: &str, sheet: &str) -> Vec<u8> {
    let link = |kind, target| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        let link = format!(r#"<Relationship Id="a" Type="{kinds}/{kind}" Target="{target}"/>"#);
        format!("<Relationships>{link}</Relationships>")
    };
    let sheets = r#"<workbook><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>"#;
    let claim = r#"<dimension ref="A1:XFD1048576"/>"#;
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in [
        ("_rels/.rels", link("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", sheets.into()),
        ("xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/1.xml")),
        ("xl/sharedStrings.xml", texts.into()),
        (
            "xl/worksheets/1.xml",
            format!("<worksheet>{claim}<sheetData>{sheet}</sheetData></worksheet>"),
        ),
    ] {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn a_sheet_that_claims_to_be_vast() {
    let cells = |places: &[&str]| {
        let cell = |index: usize| format!(r#"<row><c r="{}"><v>1</v></c></row>"#, places[index]);
        once(workbook("<sst></sst>", &joined(places.len(), "", cell)))
    };
    assert_accepted("inspect", cells(&["A1", "A2"]));
    assert_refused("inspect", cells(&["A1", "XFD1048576"]), "more than 200000000 cells");
    assert_refused("inspect", cells(&["A1", "A199999999"]), "more than 1048576 rows");
    assert_refused("inspect", cells(&["AAAAAA1"]), "more than 16384 columns");
}

#[test]
fn a_small_workbook_that_unpacks_to_a_vast_one() {
    let declaring = |bytes: u32| {
        // The size of a part when unpacked is 24 bytes into its entry in the directory.
        let mut zip = workbook("<sst></sst>", &" ".repeat(1 << 20));
        let entry = zip.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
        zip[entry + 24..entry + 28].copy_from_slice(&bytes.to_le_bytes());
        once(zip)
    };
    assert_refused("inspect", declaring(1 << 30), "more than 1073741824 bytes when unpacked");
    assert_refused("inspect", declaring(1_000), "damaged");

    let claim = workbook(r#"<sst uniqueCount="99999999999"></sst>"#, "");
    assert_refused("inspect", once(claim), "claims more texts");
    let text = format!("<sst><si><t>{}</t></si></sst>", "x".repeat(100_000));
    let row = format!("<row>{}</row>", r#"<c t="s"><v>0</v></c>"#.repeat(10_000));
    assert_refused("inspect", once(workbook(&text, &row)), "more than 1048576 bytes in a line");
}
