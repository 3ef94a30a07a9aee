//! Delimited text as people and loggers save it.
#![cfg(feature = "read")]

mod examples;
mod instruments;
mod labelled;
mod logs;
mod streams;

use std::io::{self, Read};

use plotlet_table::read::{Header, MAX_COLUMNS, ReadOptions, Reading, read};
use plotlet_table::{Cells, Column, Table};

fn plain(bytes: impl AsRef<[u8]>) -> Reading {
    let bytes = bytes.as_ref();
    read(bytes, &ReadOptions::new())
        .unwrap_or_else(|error| panic!("{error} in {:.200}", String::from_utf8_lossy(bytes)))
}

fn error(bytes: impl AsRef<[u8]>) -> String {
    read(bytes.as_ref(), &ReadOptions::new()).unwrap_err().to_string()
}

/// The table as `name=cell cell|name=cell cell`.
fn spell(table: &Table) -> String {
    let column = |column: &Column| {
        let cells: Vec<_> = match column.cells() {
            Cells::Number(values) | Cells::Date(values) => {
                values.iter().map(f64::to_string).collect()
            }
            Cells::Text { names, codes } => codes
                .iter()
                .map(|&code| names.get(code as usize).cloned().unwrap_or_default())
                .collect(),
            _ => unreachable!(),
        };
        format!("{}={}", column.name(), cells.join(" "))
    };
    table.columns().iter().map(column).collect::<Vec<_>>().join("|")
}

const CLEAN: &str = "t=1 2 3|v=0.5 -1.25 8";

#[test]
fn spelling_does_not_change_the_table() {
    for text in [
        "t,v\n1,0.5\n2,-1.25\n3,8",
        "\u{feff}t,v\r\n1,0.5\r\n2,-1.25\r\n3,8\r\n\r\n\x1a",
        "t,v\r1,0.5\r2,-1.25\n3,8\r",
        "t,v\r\r\n1,0.5\r\r\n2,-1.25\r\r\n3,8\r\r\n",
        "t;v\n1;0,5\n2;-1,25\n3;8\n;\n",
        "sep=;\nt;v\n1;0.5\n2;-1.25\n3;8\n",
        "t\tv\t\n1\t0,5\t\n2\t-1,25\t\n3\t8\t\n",
        "t,v\n1,0.5,\n2,-1.25,\n3,8,\n",
        "| t | v |\n| 1 | 0.5 |\n| 2 | -1.25 |\n| 3 | 8 |\n",
        "  t     v\n  1   0.5\n  2 -1.25\n  3 \t   8 \n",
        "\"t\" \"v\"\n1  \"0.5\"\n2 -1.25\n3 8\n",
        "# t v\n1 0.5\n2 -1.25\n3 8\n",
        "#t,v\n1,0.5\n2,-1.25\n3,8\n",
        "\"t\", \"v\"\n\"1\", \"0,5\" \n\"2\", \"-1,25\"\n\"3\", \"8\"\n",
    ] {
        let reading = plain(text);
        assert_eq!((spell(&reading.table).as_str(), reading.notes), (CLEAN, vec![]), "{text}");
    }
}

#[test]
fn says_what_it_skips() {
    for (text, notes) in [
        (
            "Run 7\n\nt,v\n1,0.5\n2,-1.25\n3,8\n",
            "skipped line 1 above the table; skipped blank line 2",
        ),
        ("Device,X\nRate,10\nt,v\n1,0.5\n2,-1.25\n3,8\n", "skipped lines 1-2 above the table"),
        ("Run, first, cold\nt;v\n1;0,5\n2;-1,25\n3;8\n", "skipped line 1 above the table"),
        ("t,v\ns,mV\n1,0.5\n2,-1.25\n3,8\n", "read line 2 as units"),
        ("t|v\n---|---\n1|0.5\n2|-1.25\n3|8\n", "skipped line 2 below the names"),
        ("t,v\n1,0.5\n# a \"b\n#9,9\n2,-1.25\n3,8\n", "skipped comments on lines 3-4"),
        ("t,v\n1,0.5\nt,v\n2,-1.25\nt,v\n3,8\n", "skipped the repeated header on lines 3, 5"),
        (
            "t,v\n1,0.5\n2,-1.25\n3,8\nTotal,7.25\nEnd of log\n",
            "skipped lines 5-6 below the table, as totals or remarks",
        ),
        ("t,v\n1,0.5\n2,-1.25\n3,8\n\0\0\0\0\0\0", "skipped NUL characters"),
    ] {
        let reading = plain(text);
        assert_eq!(
            (spell(&reading.table), reading.notes.join("; ")),
            (CLEAN.into(), notes.into()),
            "{text}"
        );
    }
    assert!(plain("k\nOslo\noslo.\n").notes[0].contains(r#""Oslo" and "oslo." look alike"#));
    assert_eq!(plain("t,v\n[s],(mV)\n1,2\n").table.columns()[1].unit(), "mV");
}

#[test]
fn finds_names_and_keeps_data() {
    for (text, table) in [
        ("1,5\n2,6\n", "column 1=1 2|column 2=5 6"),
        ("1,5;2,5\n3,5;4,5\n", "column 1=1.5 3.5|column 2=2.5 4.5"),
        ("a,a,\n1,2,3\n", "a=1|a (2)=2|column 3=3"),
        ("land,2019,2020\nPeru,5,6\nChad,7,8\n", "land=Peru Chad|2019=5 7|2020=6 8"),
        (",0,1\n0,5,6\n1,7,8\n", "column 1=0 1|0=5 7|1=6 8"),
        ("colour,n\n#ff0000,1\n#00ff00,2\n", "colour=#ff0000 #00ff00|n=1 2"),
        ("#,n\n1,5\n2,6\n", "#=1 2|n=5 6"),
        ("name,age\nAda,3\nMax,4\n", "name=Ada Max|age=3 4"),
        ("name,n\nAda,3\nBo,4\nTotal,7\n", "name=Ada Bo|n=3 4"),
        ("k,n\nA,1\nTotal,1\nA,2\nTotal,2\n", "k=A Total A Total|n=1 1 2 2"),
        ("name,n\nroot,\nleaf,4\n", "name=root leaf|n=NaN 4"),
        ("Run,A\nRate,10\n\nname,n\na,1\nb,2\nc,3\n", "name=a b c|n=1 2 3"),
        ("a,b,c\n1,2,3\n4,5\n7,8,9\n", "a=1 4 7|b=2 5 8|c=3 NaN 9"),
        ("a,b\nx,y\nz,w\n", "a=x z|b=y w"),
        ("room\nRoom 1\nRoom 2\n", "room=Room 1 Room 2"),
        ("a,b\n,-\n1,2\n", "a=1|b=2"),
        ("n\n１２．５\n3.5-\n", "n=12.5 -3.5"),
        ("date,n\n25570.5,25570\n", "date=129600000|n=25570"),
        ("day,mst\n1970-01-02,00:01\n", "day=86460000"),
        ("n\n4\n5\n", "n=4 5"),
        ("a,b\n\"x, \"\"y\"\"\n\nz\",1\n5\" nail,2\n", "a=x, \"y\"\n\nz 5\" nail|b=1 2"),
        ("at\n1970-01-01 00:00:01\n1970-01-01 00:00:02\n", "at=1000 2000"),
        ("day,time,v\n1970-01-02,00:01,5\n1970-01-03,00:00,6\n", "day=86460000 172800000|v=5 6"),
        ("day,sunrise\n1970-01-02,06:00\n", "day=86400000|sunrise=21600000"),
    ] {
        assert_eq!(spell(&plain(text).table), table, "{text}");
    }
}

#[test]
fn decodes_what_windows_writes() {
    let text = "Größe\tTemperatur °C\r\n1\t2\r\n";
    let wide =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    for (bytes, name, is_guess) in [
        (wide(&format!("\u{feff}{text}"), u16::to_le_bytes), "UTF-16LE", false),
        (wide(text, u16::to_le_bytes), "UTF-16LE", true),
        (wide(text, u16::to_be_bytes), "UTF-16BE", true),
        (text.chars().map(|letter| letter as u8).collect::<Vec<_>>(), "windows-1252", true),
    ] {
        let reading = plain(bytes);
        assert_eq!(spell(&reading.table), "Größe=1|Temperatur °C=2");
        assert_eq!((reading.encoding, reading.notes.len()), (Some(name), is_guess.into()));
    }
    let cyrillic = read(&b"\xe4\xe0\n1\n"[..], &ReadOptions::new().encoding("cp1251")).unwrap();
    assert_eq!(spell(&cyrillic.table), "да=1");
}

#[test]
fn long_files_read_the_same_wherever_the_chunks_end() {
    for (padding, last) in
        (0..7).zip([&b"caf\xe9 cr\xe8me"[..], "café crème".as_bytes()].into_iter().cycle())
    {
        let mut bytes =
            format!("k,n{}\r\n{}", " ".repeat(padding), "ab,12\r\n".repeat(50_000)).into_bytes();
        bytes.extend(last.iter().chain(b",3\r\n\r\nTotal,600003\r\n"));
        let reading = plain(bytes);
        let Cells::Text { names, .. } = reading.table.columns()[0].cells() else { panic!() };
        assert_eq!((reading.table.rows(), names[1].as_str()), (50_001, "café crème"));
        assert!(reading.notes.contains(&"skipped blank line 50003".into()), "{:?}", reading.notes);
    }
}

#[test]
fn errors_name_the_line_and_the_flag() {
    for (text, expected) in [
        (&b"a,b\n1,\"x\n2,y\n"[..], "line 2: the quote that opens column 2 is not closed"),
        (b"a,b\n1,w\n1,\"x\n2,\"y\"\n3,z\n", "line 3: the quote that opens column 2"),
        (b"a,b\n1,2\n3,4,5\n6,7\n", "line 3: this row has 3 cells, and the table 2 columns"),
        (b"k,v\na,oops\nb,2\nc,3\n", "--header 1 or --header 2"),
        (b"\xef\xbb\xbfa,b\n1,2\n3,\xff\n", "line 3: this is not valid UTF-8; use --encoding"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\x02\x08\x06", "not text"),
        (b"<!DOCTYPE html>\n", "web page"),
        (b"", "no rows"),
        (b"a,b\n", "no rows"),
    ] {
        assert!(error(text).contains(expected), "{}", error(text));
    }
}

#[test]
fn options_settle_it() {
    let options = ReadOptions::new;
    for (text, options, table) in [
        ("v\n1,5\n2,25\n", options(), "v=1.5 2.25"),
        ("v\n1,5\n2,25\n", options().decimal(','), "v=1.5 2.25"),
        ("1,2\n3,4\n", options().header(Header::Line(1)), "1=3|2=4"),
        ("a,b\nc,d\n", options().header(Header::None), "column 1=a c|column 2=b d"),
        ("\"x\n9,9\na,b\n1,2\n", options().skip(2), "a=1|b=2"),
        ("a:b\n1:-999\n2:3\n", options().separator(':').missing("-999"), "a=1 2|b=NaN 3"),
    ] {
        assert_eq!(spell(&read(text.as_bytes(), &options).unwrap().table), table, "{text}");
    }
}

#[test]
fn refuses_what_is_past_a_limit() {
    assert!(error("1,".repeat(MAX_COLUMNS + 1)).contains("16384 columns"));
    let endless = b"a,b\n".chain(io::repeat(b'x'));
    assert!(
        read(endless, &ReadOptions::new()).unwrap_err().to_string().contains("bytes in a line")
    );
}

#[test]
fn no_mixture_of_marks_panics() {
    let pieces =
        ["1", "a", ",", ";", " ", "\n", "\n", "\r", "\"", "#", "é", "2020-01-01", "s", "-", "\t"];
    let (mut state, mut tables) = (1_u64, 0);
    for length in (0..40).cycle().take(4000) {
        let mut piece = |_| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            pieces[(state >> 33) as usize % pieces.len()]
        };
        let text: String = (0..length).map(&mut piece).collect();
        if let Ok(reading) = read(text.as_bytes(), &ReadOptions::new()) {
            assert!((1..=length).contains(&reading.table.rows()), "{text}");
            tables += 1;
        }
    }
    assert!(tables > 500, "{tables}");
}

#[test]
fn a_title_has_its_unit_once() {
    let file = "length (mm),mass [g],time (ms)\nmm,g,s\n1,2,3\n4,5,6\n";
    let table = read(file.as_bytes(), &ReadOptions::new()).unwrap().table;
    let titles = Vec::from_iter(table.columns().iter().map(|column| column.title()));
    assert_eq!(titles, ["length (mm)", "mass [g]", "time (ms) (s)"]);
}

#[test]
fn short_rows_keep_later_cells_in_their_rows() {
    let cells = |row: usize| [3, 1, 1, 2, 3, 2, 1][row % 7];
    let lines = (0..300).map(|row| vec![row.to_string(); cells(row)].join(",") + "\n");
    let file = format!("a,b,c\n{}", String::from_iter(lines));
    let table = read(file.as_bytes(), &ReadOptions::new()).unwrap().table;
    assert_eq!((table.rows(), table.columns().len()), (300, 3));
    for (at, column) in table.columns().iter().enumerate() {
        let found = column
            .values()
            .iter()
            .map(|&value| (!value.is_nan()).then_some(value))
            .collect::<Vec<_>>();
        assert_eq!(
            found,
            Vec::from_iter((0..300).map(|row| (at < cells(row)).then_some(row as f64)))
        );
    }
}
