//! Tables in workbooks.
#![cfg(feature = "xlsx")]

use std::io::{Cursor, Write};

use plotlet_table::read::{Format, ReadError, ReadOptions, read};
use plotlet_table::{Cells, Column};
use zip::{ZipWriter, write::SimpleFileOptions};

/// A workbook with an empty sheet, `Cover`, and then `Data`, which has `rows`. Style 1 is a date.
fn workbook(rows: &str) -> Vec<u8> {
    let sheet = |rows| format!("<worksheet><sheetData>{rows}</sheetData></worksheet>");
    let link = |id, kind, target| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!(r#"<Relationship Id="{id}" Type="{kinds}/{kind}" Target="{target}"/>"#)
    };
    let links = |links: String| format!("<Relationships>{links}</Relationships>");
    let sheets = r#"<workbook><sheets><sheet name="Cover" sheetId="1" r:id="a"/>
        <sheet name="Data" sheetId="2" r:id="b"/></sheets></workbook>"#;
    let styles =
        r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>"#;
    let both =
        link("a", "worksheet", "worksheets/1.xml") + &link("b", "worksheet", "worksheets/2.xml");
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in [
        ("_rels/.rels", links(link("w", "officeDocument", "xl/workbook.xml"))),
        ("xl/workbook.xml", sheets.into()),
        ("xl/_rels/workbook.xml.rels", links(both)),
        ("xl/styles.xml", styles.into()),
        ("xl/worksheets/1.xml", sheet("")),
        ("xl/worksheets/2.xml", sheet(rows)),
    ] {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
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
