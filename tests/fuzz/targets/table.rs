//! Delimited text, logs and JSON, as files and as streams. The first byte picks the reader's options.

use super::{Target, assert_explains, garbled};
use plotlet_catalog::{
    read::{DateOrder, Header, ReadError, ReadOptions, Reading, read},
    table::{Cells, Column},
};
use plotlet_table::read::{Event, Stream};
use std::{collections::BTreeSet, io::Read};

pub(crate) const TARGET: Target = Target {
    name: "table",
    check: |input| input.split_first().is_some_and(|(&byte, file)| check(file, &options(byte))),
    example: |rng| [vec![rng.u8(..40)], garbled(rng, FILES, WORDS)].concat(),
};

const FILES: &[&str] = &[
    "day,high,site\n2024-01-01,4,north\n2024-01-02,NA,\"so\"\"uth\nend\"\nTotal,4,\n",
    "Greenhouse 2\n\nday;time;heat\n;;°C\n24.03.2025;08:00;12,5\n24.03.2025;09:00;-999\n",
    "sep=|\na|a|\n1,234|$5|\n(7)|12%|\n",
    "# t v\n0.1  5\n0.2  6e3\n// restart\n# t v\n0.3  -\n",
    "date\tv\r\n03/04/20\t1.234\r\n13/04/20\t1.234,5\r\n",
    "date,v\n45000,007\n20200304,x\n",
    "X,CH1,Start,Increment,\nSequence,Volt,-2e-06,1e-06\n0,0.1,\n1,0.2,\n2,3.1,\n",
    "A,t0 =-1, tInc = 1e-1,\n4,,\n6,,\n",
    "; Channels (2/8): D0, D3\n; Samplerate: 4 kHz\nlogic,logic\n1,0\n0,0\n0,1\n",
    "Record Length,5,,0,1\nSample Interval,1,,1,2\nSource,CH1,,2,3\n,,,3,4\n,,,4,5\n",
    "Y_Unit_Label\tg\nX0\t0\nDelta_X\t0,1\n***\nX_Value\ta\tComment\n\t1\n\t2\nDelta_X\t1\n\t3\n",
    "time\tv\nStep Information: R=1K (Run: 1/2)\n0\t0\n1\t6\nRun 2\n0\t0\ntime\tw\n1\t4\n",
    ",a,a\n,x,y\nk,,\n0,5,6\n1,7,8\n",
    "! c\n# MHz S DB R 50\n1 -20 170 ! d\n2 -18 160\n 3 4\n",
    "=~=~ log\nboot ok\na,b\n\x1b[0;32m1,2,3\x1b[0m\n2,3,4\nTARE\n\x01\x02\n3,4,5\n4,5\n",
    "10:00:01.1 -> a,b\n10:00:02.1 -> 1,2\n[10:00:03.1,000] <inf> 3,4\nI (5) 5,6\n",
    "p:1,rh:4\ntemp: 21.0 C, rh=48%\ntemp: 2,5 C, rh=47%\ngyro: x=1 y=2\ntemp: 3 F",
    ">a:100:1;200:2§V\n>a:3\n>p:1:2|xy\nair,k=v t=1i 1700000000000000000\n",
    "FMT, 2, 9, ATT, Qf, TimeUS,Roll\nATT, 1, 2\nBAT, 1\nATT, 2, 3\n",
    " (0.5)  can0  123   [2]  10 0A\n (0.6)  can0  1A3   [1]  FF\n",
    r#"[{"a":1,"b":{"c":"2020-01-02"}},{"a":NaN,"a":2},null]"#,
    r#"{"columns":["a","b"],"data":[[1,"x"],[2]],"n":3}"#,
    r#"{"in":{"x":[1,2,3],"y":["a",null]}}"#,
    r#"{"a":{"0":1,"1":2},"b":{"1":-Infinity}}"#,
    r#"[["a","a"],[1,12345678901234567890]]"#,
    "{\"t\":1}\n{\"t\":2,\"u\":\"\\u00e9\"}\n{\"t\n{\"t\":true}\n",
];
const WORDS: &[&str] = &[
    "", ",", ";", "\t", " ", "\"", "\n", "\r", "\0", "[", "{}", "#", "1e999", "é", "\u{feff}", ":",
    "=", "\x1b[", "!",
];

fn options(byte: u8) -> ReadOptions {
    let options = ReadOptions::new();
    match byte {
        1..=4 => options.separator(char::from(b",; \t"[usize::from(byte - 1)])),
        5 => options.decimal(','),
        6 => options.decimal('.'),
        7 => options.date_order(DateOrder::MonthFirst),
        8 => options.date_order(DateOrder::YearFirst),
        9 => options.header(Header::None),
        10..=13 => options.header(Header::Line(u64::from(byte - 10))),
        14 => options.header(Header::Line(u64::MAX)),
        15 => options.skip(1),
        16 => options.skip(u64::MAX),
        17 => options.missing("-999"),
        18 => options.encoding("shift_jis"),
        _ => options,
    }
}

fn check(file: &[u8], options: &ReadOptions) -> bool {
    let outcome = read(file, options);
    let lines = file.iter().filter(|byte| b"\r\n".contains(byte)).count() as u64 + 1;
    match &outcome {
        Ok(reading) => check_reading(reading, file.len()),
        Err(error) => assert_explains(error),
    }
    if let Err(
        ReadError::Invalid { line: Some(line), .. } | ReadError::Ambiguous { line: Some(line), .. },
    ) = outcome
    {
        let is_asked_for = *options == ReadOptions::new().header(Header::Line(line));
        assert!(is_asked_for || (1..=lines).contains(&line), "{outcome:?} blames no line");
    }
    let is_plain = |byte: &u8| matches!(byte, b' '..=b'~' | b'\n' | b'\t');
    if let Ok(reading) = &outcome
        && file.iter().all(is_plain)
    {
        let windows = format!("\u{feff}{}", String::from_utf8_lossy(file).replace('\n', "\r\n"));
        let again = read(windows.as_bytes(), options).expect("line ends make no difference");
        // As text, since NaN differs from itself.
        assert_eq!(format!("{:?}", again.table), format!("{:?}", reading.table));
    }
    let whole = streamed(file, options);
    assert_eq!(whole, streamed(Trickle(file), options), "how the bytes arrive makes no difference");
    outcome.is_ok()
}

/// Gives a byte at a time.
struct Trickle<'b>(&'b [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        self.0.by_ref().take(1).read(buffer)
    }
}

/// A stream's rows, as text since NaN differs from itself. None if it fails.
fn streamed(input: impl Read, options: &ReadOptions) -> Option<Vec<String>> {
    let (mut width, mut rows) = (0, Vec::new());
    for event in Stream::new(input, options.as_ref()) {
        match event.inspect_err(|error| assert_explains(error)).ok()? {
            Event::Columns(columns) => {
                let names = BTreeSet::from_iter(columns.iter().map(|column| column.name()));
                assert!(names.len() == columns.len() && columns.len() >= width, "{columns:?}");
                width = columns.len();
            }
            Event::Row(row) => {
                assert_eq!(row.cells().len(), width);
                rows.push(format!("{row:?}"));
            }
            _ => {}
        }
    }
    Some(rows)
}

fn check_reading(reading: &Reading, bytes: usize) {
    let (rows, columns) = (reading.table.rows(), reading.table.columns());
    assert!((1..=bytes).contains(&rows), "{rows} rows from {bytes} bytes");
    let names = BTreeSet::from_iter(columns.iter().map(Column::name));
    assert_eq!(names.len(), columns.len(), "two columns share a name");
    for column in columns {
        assert_eq!(column.len(), rows);
        if let Cells::Text { names, codes } = column.cells() {
            let is_known = |&code: &u32| code == Column::MISSING || (code as usize) < names.len();
            assert!(codes.iter().all(is_known));
        }
        assert_eq!(column.groups().indices.len(), rows);
    }
    serde_json::from_str::<serde_json::Value>(&reading.to_json()).expect("the report is JSON");
}
