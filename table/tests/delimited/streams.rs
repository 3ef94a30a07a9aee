//! Rows as they arrive.

use std::cell::Cell as Counter;
use std::io::{self, Read};

use plotlet_table::read::{Cell, DateOrder, Event, ReadOptions, Stream};

use crate::examples::{Trickle, check, stream};

/// Makes the line that has an index.
type Print = fn(usize) -> String;

/// A device that never stops, and counts the lines that it has been asked for.
struct Device<'c, F>(F, &'c Counter<usize>);

impl<F: Fn(usize) -> String> Read for Device<'_, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let line = self.0(self.1.replace(self.1.get() + 1)) + "\r\n";
        line.as_bytes().read(buffer)
    }
}

#[test]
fn rows_come_with_their_lines() {
    // How many lines come before the first row does, and how many make a row.
    let devices: [(Print, usize, usize); 8] = [
        (|at| format!("{at}"), 3, 1),
        (|at| if at == 0 { "t,v".into() } else { format!("{at},5") }, 4, 1),
        (|at| format!("temp:{at} rh:4"), 3, 1),
        (|at| format!("{}:{at}", ["a", "b"][at % 2]), 5, 2),
        (|at| format!("node7,OK,{at}"), 3, 1),
        (|at| if at == 0 { "id,v".into() } else { format!("id{at},5") }, 9, 1),
        (|at| format!("10:00:00.{at:03} -> 5"), 3, 1),
        (|at| format!("{{\"v\":{at}}}"), 1, 1),
    ];
    for (line, first, each) in devices {
        let asked = Counter::new(0);
        let events = Stream::new(Device(line, &asked), &ReadOptions::new());
        let mut rows = events.filter(|event| matches!(event.as_ref().unwrap(), Event::Row(_)));
        rows.next();
        assert_eq!(asked.get(), first, "{}", line(1));
        rows.nth(98);
        assert!(asked.get() <= 100 * each + 1, "{} lines of {}", asked.get(), line(1));
    }
}

#[test]
fn every_spelling_streams() {
    for text in [
        "t,v\n1,0.5\n2,-1.25\n3,8\n4,9",
        "\u{feff}t,v\r\r\n1,0.5\r\r\n2,-1.25\r\r\n3,8\r\r\n4,9\r\r\n",
        "sep=;\nt;v\r1;0,5\r2;-1,25\r3;8\r4;9\rTotal;16,25\r",
        "| t | v |\n|---|---|\n| 1 | 0.5 |\n| 2 | -1.25 |\n| 3 | 8 |\n| 4 | 9 |\n",
        "# t v\n1 0.5\n2 -1.25\n3 8\n# t v\n4 9\n",
        "{\"t\":1,\"v\":0.5}\n{\"v\":-1.25,\"t\":2}\n{\"t\":3,\"v\":8}\n{\"t\n{\"t\":4,\"v\":9}\n",
        "{\"t\":[1,2,3,4],\n\"v\":[0.5,-1.25,8,9]}",
    ] {
        check(text, "t=1 2 3 4|v=0.5 -1.25 8 9");
    }
    let wide = "\u{feff}é,v\n1,2\n".encode_utf16().flat_map(u16::to_le_bytes);
    check(Vec::from_iter(wide), "é=1|v=2");
    check(b"\xb0C,v\n1,2\n", "°C=1|v=2");
    check("n,k\n1,a\n2,b\n3,c\n4,\"d\ne\"\n", "n=1 2 3 4|k=a b c d\ne");
}

#[test]
fn a_stream_goes_on_past_a_bad_line() {
    let single = stream(Trickle(b"4\n9\n2\n1,2,3\n5\n"), &ReadOptions::new());
    assert_eq!(Vec::from_iter(single.rows.iter().map(|row| row.line())), [1, 2, 3, 5]);
    let streamed = stream(Trickle(b"1,2\n3,4\n5,6\n7,8,9\n\"oops\n1,1\n"), &ReadOptions::new());
    assert_eq!(Vec::from_iter(streamed.rows.iter().map(|row| row.line())), [1, 2, 3, 6]);
    assert_eq!(
        streamed.notes[1..],
        [
            "skipped line 4, with more or fewer cells than the other rows",
            "skipped line 5 as messages that do not fit the table",
        ]
    );
}

#[test]
fn options_and_earlier_cells_settle_a_cell() {
    let text = "day;v\n01/02/1970;1,500\n01/03/1970;-999\n";
    let cells = |options| {
        Vec::from_iter(
            stream(text.as_bytes(), &options).rows.iter().flat_map(|row| row.cells().to_vec()),
        )
    };
    let day = |days: f64| Cell::Date(days * 86_400_000.0);
    assert_eq!(
        cells(ReadOptions::new()),
        [day(31.0), Cell::Number(1.5), day(59.0), Cell::Number(-999.0)]
    );
    let given = ReadOptions::new().date_order(DateOrder::MonthFirst).decimal('.').missing("-999");
    assert_eq!(cells(given), [day(1.0), Cell::Number(1500.0), day(2.0), Cell::Missing]);
    assert_eq!(
        stream(text.as_bytes(), &ReadOptions::new()).notes,
        [
            "took `01/02/1970` on line 2 to have its day first; --date-order changes that",
            "took `1,500` on line 2 to be 1.5; --decimal changes that",
        ]
    );
}

#[test]
fn an_error_is_the_last_item() {
    let endless = b"1\n2\n3\n".chain(io::repeat(b'x'));
    let events: Vec<_> = Stream::new(endless, &ReadOptions::new()).collect();
    assert_eq!(events.iter().filter(|event| matches!(event, Ok(Event::Row(_)))).count(), 3);
    assert!(events.last().unwrap().as_ref().unwrap_err().to_string().contains("bytes in a line"));
    let mut empty = Stream::new(io::empty(), &ReadOptions::new());
    assert!(empty.next().unwrap().is_err() && empty.next().is_none());
}
