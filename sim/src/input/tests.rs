use super::*;

/// Reads `text` as a file, and checks that it gives the same rows as a stream.
fn read(text: &'static str, wanted: &[&str]) -> Input {
    let wanted: Vec<_> = wanted.iter().map(|name| name.to_string()).collect();
    let (file, stream) = (Input::from_text(text, &wanted).unwrap(), stream(text, &wanted));
    assert_eq!(format!("{:?}", file.rows), format!("{:?}", stream.rows), "{text:?}");
    file
}

fn stream(text: &'static str, wanted: &[String]) -> Input {
    let mut input = Input::from_stream(text.as_bytes(), wanted).unwrap();
    // A busy machine may take it for one that is still open.
    if let Some(mut reader) = input.stream.take() {
        reader.read_until(None, &mut input.rows).unwrap();
    }
    input
}

/// The rows as text, in which NaN equals NaN.
fn values(input: &Input) -> String {
    format!("{:?}", input.rows.iter().map(|row| &row.values).collect::<Vec<_>>())
}

fn times(text: &'static str) -> Option<Vec<f64>> {
    read(text, &[]).rows.iter().map(|row| row.millis).collect()
}

#[test]
fn every_dialect_gives_the_same_rows() {
    for text in [
        "a,b\n1.5,-2\n7,4\n",
        "a, b\r\n1.5, -2\r\n\r\n7, 4",
        "a,b\r1.5,-2\r7,4\r",
        "a\tb\n1,5\t-2\n7\t4\n",
        "a;b\n1,5;-2\n7;4\n",
        "a;b\n1,5;-2;\n7;4;\n",
        "  a    b\n1.5   -2\n  7    4\n",
        "\"a, first\",\"b\"\n\"1,5\",\"-2\"\n7,4\n",
        "1.5,-2\n7,4\n",
        "1.5, -2\n7, 4\n",
        "1.5 -2\n7 4\n",
        "a:1.5,b:-2\na:7,b:4\n",
        "a: 1.5\nb: -2\na: 7\nb: 4\n",
        ">a:1.5\n>b:-2\n>a:7\n>b:4\n",
        "Title\n\na,b\nV,V\n1.5,-2\n7,4\nTotal,2\n",
    ] {
        assert_eq!(values(&read(text, &[])), "[[1.5, -2.0], [7.0, 4.0]]", "{text:?}");
    }
}

#[test]
fn decimal_commas() {
    for text in ["t;volt\n1;3,27\n2;3,05\n", "volt\n3,27\n3,05\n"] {
        assert_eq!(values(&read(text, &["volt"])), "[[3.27], [3.05]]");
    }
}

#[test]
fn a_byte_order_mark_is_not_part_of_the_name() {
    for text in ["\u{feff}hour,lux\n1,2\n", "\u{feff}\"hour\",\"lux\"\n1,2\n"] {
        assert_eq!(read(text, &["hour"]).signals[0].name, "hour");
    }
}

#[test]
fn missing_and_garbled_cells_are_gaps() {
    let input = read("a,b\n1,\n,2\nNaN,inf\n4,x7\n5,6\n", &["a", "b"]);
    assert_eq!(values(&input), "[[1.0, NaN], [NaN, 2.0], [NaN, NaN], [4.0, NaN], [5.0, 6.0]]");
}

#[test]
fn columns_go_by_heading_name_or_number() {
    let input = read("Speed (m/s),Sun (total) [W]\n1,2\n", &["2", "SPEED", "speed (M/S)"]);
    assert_eq!(values(&input), "[[2.0, 1.0, 1.0]]");
    let [sun, speed, _] = &input.signals[..] else { panic!("three signals") };
    assert_eq!(
        [&sun.name, &sun.unit, &speed.name, &speed.unit],
        ["Sun (total)", "W", "Speed", "m/s"]
    );
}

#[test]
fn the_time_a_row_counter_and_text_are_not_drawn_unasked() {
    let input = read("n,kind,time,v\n1,a,0,5\n2,b,2,3\n3,c,4,8\n", &[]);
    assert_eq!(values(&input), "[[5.0], [3.0], [8.0]]");
}

#[test]
fn time_becomes_milliseconds() {
    for text in [
        "Time (s),v\n10,1\n10.25,1\n10.5,1\n",
        "t_us,v\n0,1\n250000,1\n500000,1\n",
        "at,v\n2020-02-29T23:59:59.75,1\n2020-03-01 00:00:00,1\n2020-03-01 00:00:00.25,1\n",
    ] {
        assert_eq!(times(text).unwrap(), [0.0, 250.0, 500.0], "{text}");
    }
    assert_eq!(times("t,v\n21,1\n20,1\n22,1\n"), None, "a temperature");
}

#[test]
fn time_carries_on_over_a_wrap_midnight_and_a_restart() {
    let wrap = "millis,v\n4294966796,1\n4294967046,1\n0,1\n250,1\n";
    assert_eq!(times(wrap).unwrap(), [0.0, 250.0, 500.0, 750.0]);
    assert_eq!(times("at,v\n23:58,1\n23:59,1\n00:02,1\n").unwrap(), [0.0, 6e4, 24e4]);
    let restart = "t_ms,v\n50,1\n60,1\n70,1\n80,1\n90,1\n0,1\n5,1\n";
    assert_eq!(times(restart).unwrap(), [0.0, 10.0, 20.0, 30.0, 40.0, 50.0, 55.0]);
}

#[test]
fn a_stream_may_start_in_mid_line_and_carry_noise() {
    for text in ["# logger 3\nBooting\na,b\n1.5,-2\n\"\u{1}x\n7,4\n", "5\n1.5,-2\n7,4\n"] {
        assert_eq!(values(&read(text, &[])), "[[1.5, -2.0], [7.0, 4.0]]", "{text:?}");
    }
}

#[test]
fn a_file_may_be_any_table() {
    let json = r#"[{"at": "13/01/2020 10:00", "v": 1}, {"at": "13/01/2020 10:01", "v": 4}]"#;
    let input = Input::from_text(json, &[]).unwrap();
    assert_eq!((values(&input).as_str(), input.rows[1].millis), ("[[1.0], [4.0]]", Some(6e4)));
}
