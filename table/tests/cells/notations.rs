//! Units, pairs and words in columns of numbers.

use super::*;

#[test]
fn a_unit_in_every_cell_is_the_columns() {
    for (cells, values, unit) in [
        (["3.3V", "12 mV"], [3.3, 0.012], "V"),
        (["12 mV", "-3mV"], [12.0, -3.0], "mV"),
        (["4.7k", "220"], [4700.0, 220.0], ""),
        (["4.7nF", "1uF"], [4.7e-9, 1e-6], "F"),
        (["1.2 ms", "800 µs"], [0.0012, 0.0008], "s"),
        (["21,5 °C", "ERR"], [21.5, -1.0], "°C"),
        (["1.5 KiB", "20 B"], [1536.0, 20.0], "B"),
        (["0x1F", "0x0100"], [31.0, 256.0], ""),
    ] {
        let (column, notes) = named("v", &cells);
        assert_eq!((numbers(&column), column.unit()), (values.into(), unit), "{cells:?}");
        assert!(notes.contains("--column-type v=text"), "{notes}");
    }
    assert!(named("3.3V", &["3.2V", "3.1V"]).1.contains("--header none"));
}

#[test]
fn codes_and_labels_stay_text() {
    for (name, cells) in [
        ("v", &["1A", "2A"][..]),
        ("v", &["1980s", "1990s"]),
        ("v", &["4K", "8K"]),
        ("v", &["1st", "2nd"]),
        ("v", &["3.3V", "2.0A"]),
        ("v", &["500k", "1.2m"]),
        ("v", &["1.5", "2.5f", "3"]),
        ("v", &["3/4", "1/2"]),
        ("v", &["(0.5, 1.5]", "(1.5, 2.5]"]),
        ("v", &["5V", "5V", "5V", "12V", "12V", "12V"]),
        ("can_id", &["0x123", "0x124"]),
        ("v", &["on", "off"]),
    ] {
        assert_eq!(texts(&named(name, cells).0), cells);
    }
}

#[test]
fn states_can_serve_as_numbers() {
    assert_eq!(
        numbers(&typed(&["ON", "off", "unavailable"]).alternative().unwrap()),
        [1.0, 0.0, -1.0]
    );
    assert_eq!(numbers(&typed(&["0512", "0007"]).alternative().unwrap()), [512.0, 7.0]);
    assert_eq!(typed(&["on", "off", "auto"]).alternative(), None);
    assert_eq!(numbers(&csv("t,relay\n0,true\n5,false\n").table.columns()[1]), [1.0, 0.0]);
    assert_eq!(texts(&csv("t,ok,v\n0,true,1\n5,false,2\n").table.columns()[1]), ["true", "false"]);
}

#[test]
fn two_values_make_two_columns() {
    let text = b"Freq.\tV(a)\tV(b)\n1.0e+01\t(-4.3e-02dB,-5.7e+00\xb0)\t1.0e+00,-2.5e-01\n\
        1.0e+02\t(-3.0e+00dB,-4.5e+01\xb0)\t5.0e-01,-5.0e-01\n";
    let table = read(&text[..], &ReadOptions::new()).unwrap().table;
    let titles = Vec::from_iter(table.columns().iter().map(Column::title));
    assert_eq!(
        titles,
        ["Freq.", "V(a) magnitude (dB)", "V(b) real", "V(a) phase (°)", "V(b) imaginary"]
    );
    let values = ["V(a)", "V(b)", "4", "5"].map(|name| numbers(table.find(name).unwrap()));
    assert_eq!(values, [[-0.043, -3.0], [1.0, 0.5], [-5.7, -45.0], [-0.25, -0.5]]);

    for (name, cells, expected) in [
        ("z", ["(1+2j)", "1e-3-2e+1j"], [[1.0, 0.001], [2.0, -20.0]]),
        ("Blood pressure", ["120/80", "135/85"], [[120.0, 135.0], [80.0, 85.0]]),
    ] {
        let table = column(name, &cells, &ReadOptions::new()).unwrap().table;
        assert_eq!(Vec::from_iter(table.columns().iter().map(numbers)), expected);
    }
}

#[test]
fn words_for_no_reading_are_noted_gaps() {
    for word in [
        "unavailable",
        "unknown",
        "ovf",
        "ERR",
        "Err-3",
        "open",
        "1.#QNAN",
        "-1.#IND00",
        "****",
        "kaputt",
        "9.9E+37",
        "-9.9E37",
    ] {
        for at in 0..3 {
            let (mut cells, mut expected) = (vec!["18.5", "19"], vec![18.5, 19.0]);
            cells.insert(at, word);
            expected.insert(at, -1.0);
            let (column, notes) = named("v", &cells);
            assert_eq!(numbers(&column), expected, "{cells:?}");
            assert!(notes.contains("no reading") && notes.contains("--column-type"), "{notes}");
        }
    }
    assert_eq!(numbers(&typed(&["--.-", "2"])), [-1.0, 2.0]);
    assert_eq!(
        numbers(&typed(&["unavailable", "unavailable", "unknown", "2"])),
        [-1.0, -1.0, -1.0, 2.0]
    );
}

#[test]
fn slips_and_states_are_not_gaps() {
    for slip in ["1O.5", "l2", "O", "<0.1", "1..5"] {
        let column = typed(&["ERR", "1", slip, "2", "3"]);
        assert_eq!(column.misfit().map(|misfit| (misfit.line, &*misfit.text)), Some((4, slip)));
    }
    for cells in [
        &["open", "closed", "unavailable"][..],
        &["unknown", "unavailable"],
        &["2", "3", "4", "5", "6", "7", "8", "9", "10", "Jack", "Queen", "King", "Ace"],
        &["1", "idle", "idle", "2", "idle"],
    ] {
        assert_eq!(texts(&typed(cells)), cells);
    }
}

#[test]
fn a_word_among_numbers_is_still_a_label() {
    let cells = ["200", "404", "error", "301"];
    let (column, notes) = named("code", &cells);
    assert_eq!(texts(&column.alternative().unwrap()), cells);
    assert!(notes.contains("except where the cells serve as labels"), "{notes}");
}

#[test]
fn switches_among_readings_are_1_and_0() {
    for repeats in [1, 10] {
        let cells = [["20.5", "21", "19.25"].repeat(repeats), vec!["on", "unavailable", "off"]];
        let (column, notes) = named("state", &cells.concat());
        assert_eq!(numbers(&column)[3 * repeats - 1..], [19.25, 1.0, -1.0, 0.0]);
        assert!(notes.contains("as 1 and 0"), "{notes}");
    }
    assert_eq!(texts(&typed(&["on", "off", "5"])), ["on", "off", "5"]);
}
