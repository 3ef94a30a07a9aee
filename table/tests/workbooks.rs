//! Tables in workbooks.
#![cfg(feature = "xlsx")]

use std::io::{Cursor, Write};

use plotlet_table::read::{Format, ReadError, ReadOptions, Reading, read};
use plotlet_table::{Cells, Column};
use zip::{ZipWriter, write::SimpleFileOptions};

/// A workbook with an empty sheet, `Cover`, and then `Data`, which has `rows`.
fn workbook(rows: &str) -> Vec<u8> {
    with_sheets(&[
        ("Cover", "<sheetData></sheetData>".into()),
        ("Data", format!("<sheetData>{rows}</sheetData>")),
    ])
}

/// Sheets whose names start with a dot are hidden. Styles 1 to 6 are a date, a percentage, a
/// duration, a time of day, volts, and a percent sign that is only shown.
fn with_sheets(sheets: &[(&str, String)]) -> Vec<u8> {
    let link = |id, kind, target| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!(r#"<Relationship Id="{id}" Type="{kinds}/{kind}" Target="{target}"/>"#)
    };
    let links = |links: String| format!("<Relationships>{links}</Relationships>");
    let (mut names, mut targets, mut parts) = (String::new(), String::new(), Vec::new());
    for (id, (name, content)) in (1..).zip(sheets) {
        let state = if name.starts_with('.') { "hidden" } else { "visible" };
        names += &format!(r#"<sheet name="{name}" sheetId="{id}" state="{state}" r:id="{id}"/>"#);
        targets += &link(id, "worksheet", format!("worksheets/{id}.xml"));
        parts
            .push((format!("xl/worksheets/{id}.xml"), format!("<worksheet>{content}</worksheet>")));
    }
    let styles = r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; V&quot;"/>
        <numFmt numFmtId="165" formatCode="0\%"/></numFmts><cellXfs><xf numFmtId="0"/>
        <xf numFmtId="22"/><xf numFmtId="9"/><xf numFmtId="46"/><xf numFmtId="20"/>
        <xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>"#;
    let shared = [
        ("_rels/.rels", links(link(0, "officeDocument", "xl/workbook.xml".into()))),
        ("xl/workbook.xml", format!("<workbook><sheets>{names}</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels", links(targets)),
        ("xl/styles.xml", styles.into()),
    ];
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in
        shared.map(|(name, content)| (name.into(), content)).into_iter().chain(parts)
    {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A sheet from lines of cells between commas, in which `0.5@2` has style 2.
fn grid(text: &str, merged: &[&str]) -> String {
    let mut rows = String::new();
    for (row, line) in (1..).zip(text.lines()) {
        rows += &format!(r#"<row r="{row}">"#);
        for (column, cell) in ('A'..).zip(line.split(',')).filter(|(_, cell)| !cell.is_empty()) {
            let (value, style) = cell.split_once('@').unwrap_or((cell, "0"));
            rows += &match value.parse::<f64>() {
                Ok(_) => format!(r#"<c r="{column}{row}" s="{style}"><v>{value}</v></c>"#),
                Err(_) => {
                    format!(r#"<c r="{column}{row}" t="inlineStr"><is><t>{value}</t></is></c>"#)
                }
            };
        }
        rows += "</row>";
    }
    let merged =
        String::from_iter(merged.iter().map(|cells| format!(r#"<mergeCell ref="{cells}"/>"#)));
    format!("<sheetData>{rows}</sheetData><mergeCells>{merged}</mergeCells>")
}

fn sheet(text: &str, merged: &[&str]) -> Reading {
    read(&with_sheets(&[("Data", grid(text, merged))])[..], &ReadOptions::new()).unwrap()
}

/// Each column's title and cells.
fn contents(reading: &Reading) -> Vec<String> {
    let line = |column: &Column| {
        let cells = Vec::from_iter((0..column.len()).map(|row| column.label(row)));
        format!("{}: {}", column.title(), cells.join(","))
    };
    reading.table.columns().iter().map(line).collect()
}

fn sales() -> Vec<u8> {
    let text = |at, text| format!(r#"<c r="{at}" t="inlineStr"><is><t>{text}</t></is></c>"#);
    let (title, when, price) = (text("B1", "Sales"), text("B3", "when"), text("C3", "price"));
    workbook(&format!(
        r#"<row r="1">{title}</row><row r="3">{when}{price}</row>
        <row r="4"><c r="B4" s="1"><v>25570</v></c><c r="C4"><v>1.234</v></c></row>
        <row r="5"><c r="B5" s="1"><v>25570.5</v></c><c r="C5" t="e"><v>#DIV/0!</v></c></row>
        <row r="6"><c r="B6" s="1"><v>25571</v></c><c r="C6"><f>1+2</f><v>3</v></c></row>"#
    ))
}

#[test]
fn the_first_sheet_with_cells_is_read_below_its_title() {
    let reading = read(&sales()[..], &ReadOptions::new()).unwrap();
    assert_eq!((reading.format, reading.header_line), (Format::Xlsx, Some(3)));
    assert_eq!(reading.sheet.as_deref(), Some("Data"));
    assert!(reading.notes.iter().any(|note| note.contains("--sheet")), "{:?}", reading.notes);
    let [when, price] = reading.table.columns() else { panic!("{:?}", reading.table) };
    // Day 25569 is the first of 1970.
    assert_eq!(when, &Column::new("when", Cells::Date(vec![864e5, 1296e5, 1728e5])));
    assert_eq!(format!("{:?}", price.cells()), "Number([1.234, NaN, 3.0])");
}

#[test]
fn a_sheet_goes_by_name_or_number() {
    let sheet = |name| read(&sales()[..], &ReadOptions::new().sheet(name));
    assert_eq!([sheet("2"), sheet("data")].map(|reading| reading.unwrap().table.rows()), [3, 3]);
    assert!(matches!(sheet("Cover"), Err(ReadError::Empty)));
    assert!(sheet("3").unwrap_err().to_string().contains("`Cover`, `Data`"));
}

#[test]
fn damaged_and_vast_workbooks_are_refused() {
    let read = |bytes: &[u8]| read(bytes, &ReadOptions::new());
    assert!(matches!(read(&sales()[..300]), Err(ReadError::Invalid { .. })));
    let corners = r#"<row r="1"><c r="A1"><v>1</v></c></row>
        <row r="1048576"><c r="XFD1048576"><v>2</v></c></row>"#;
    assert!(matches!(read(&workbook(corners)), Err(ReadError::TooLarge { what: "cells", .. })));

    // The size of the last part when unpacked is 24 bytes into its entry in the directory.
    let mut swollen = sales();
    let entry = swollen.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    swollen[entry + 24..entry + 28].copy_from_slice(&2_000_000_000_u32.to_le_bytes());
    assert!(matches!(read(&swollen), Err(ReadError::TooLarge { .. })));
}

#[test]
fn merged_labels_are_filled_down_and_merged_amounts_are_not() {
    let text = "region,year,v,budget\nNorth,2020,10,500\n,,11,\nSouth,2021,13,70\n,2022,14,80";
    let reading = sheet(text, &["A2:A3", "A4:A5", "B2:B3", "D2:D3"]);
    let expected = [
        "region: North,North,South,South",
        "year: 2020,2020,2021,2022",
        "v: 10,11,13,14",
        "budget: 500,,70,80",
    ];
    assert_eq!(contents(&reading), expected);
    assert!(reading.notes.iter().any(|note| note.contains("count once")), "{:?}", reading.notes);
}

#[test]
fn headings_join_the_names_below_them() {
    let text = "Month,Sales,,Cost,\n,North,South,North,South\nJan,1,2,3,4\nFeb,5,6,7,8";
    let expected = [
        "Month: Jan,Feb",
        "Sales North: 1,5",
        "Sales South: 2,6",
        "Cost North: 3,7",
        "Cost South: 4,8",
    ];
    for merged in [&["A1:A2", "B1:C1", "D1:E1"][..], &[]] {
        let reading = sheet(text, merged);
        assert_eq!(contents(&reading), expected);
        let names =
            ["column 1", "North", "North (4)"].map(|old| reading.table.find(old).unwrap().name());
        assert_eq!(names, ["Month", "Sales North", "Cost North"]);
    }
    let titled = sheet(&format!("Report\n{text}"), &["A1:E1", "A2:A3", "B2:C2", "D2:E2"]);
    assert_eq!(contents(&titled), expected);
    let years = sheet("Region,Sales,\n,2023,2024\nNorth,1,2\nSouth,5,6", &["A1:A2", "B1:C1"]);
    assert_eq!(contents(&years), ["Region: North,South", "Sales 2023: 1,5", "Sales 2024: 2,6"]);
    assert_eq!(contents(&sheet("Report\nk,v\na,1\nb,2", &["A1:B1"])), ["k: a,b", "v: 1,2"]);
}

#[test]
fn formats_give_units() {
    let text = "share,took,at,supply,shown,mixed\n0.07@2,0.25@3,0.875@4,3.3@5,12@6,0.5@2\n\
        0.5@2,1.5@3,0.125@4,5@5,50@6,0.25";
    let expected = [
        "share (%): 7,50",
        "took (h): 6,36",
        "at: 21:00,day 2 03:00",
        "supply (V): 3.3,5",
        "shown (%): 12,50",
        "mixed (%): 50,25",
    ];
    assert_eq!(contents(&sheet(text, &[])), expected);
}

#[test]
fn the_sheet_with_the_data_is_chosen() {
    let (prose, data) =
        (grid("About this file\nIt was exported today", &[]), grid("k,v\na,1\nb,2", &[]));
    let chosen = |sheets: &[(&str, &String)]| {
        let sheets = Vec::from_iter(sheets.iter().map(|&(name, content)| (name, content.clone())));
        read(&with_sheets(&sheets)[..], &ReadOptions::new()).unwrap()
    };
    let reading =
        chosen(&[("First", &prose), (".Old", &data), ("Read me", &data), ("Sales", &data)]);
    assert_eq!(
        reading.notes,
        [
            "read sheet `Sales`, out of `First`, `.Old` (hidden), `Read me`, `Sales`; --sheet picks another"
        ]
    );
    assert_eq!(chosen(&[(".Old", &data), ("Words", &prose)]).sheet.unwrap(), "Words");
    assert_eq!(chosen(&[("Notes", &data), ("Words", &prose)]).sheet.unwrap(), "Notes");
}
