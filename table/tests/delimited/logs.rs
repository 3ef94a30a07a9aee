//! Rows among the other things that terminals and firmware write.

use plotlet_table::read::{ReadOptions, read};

use crate::examples::{check, check_aliases, check_file};
use crate::{error, spell};

#[test]
fn messages_among_the_rows_are_skipped_and_noted() {
    let log =
        "boot ok\ntemp,kPa\n0.1,21.0,99.1\n0.2,21.1,99.2\nTARE\n0.3,21.3,99.2\n0.4,21.2,99.3\n";
    let reading = check(
        log,
        "column 1=0.1 0.2 0.3 0.4|column 2=21 21.1 21.3 21.2|column 3=99.1 99.2 99.2 99.3",
    );
    assert_eq!(
        reading.notes,
        [
            "line 2 has too few names for 3 columns",
            "skipped lines 1-2 above the table",
            "found no header; use --header 3 if that line is one",
            "skipped line 5 as messages that do not fit the table",
        ]
    );
    for between in [
        "! note",
        "; note",
        "* note",
        "WiFi lost, retrying in 5 s, stand by",
        "-----",
        "E: 3 sensors",
    ] {
        check(format!("t,v\n1,5\n2,6\n{between}\n3,7\n4,8\n"), "t=1 2 3 4|v=5 6 7 8");
    }
    check(
        "t v w\nWarming up the sensor\n1 5 1\n2 6 1\nFound 3 sensors\n3 7 1\n",
        "t=1 2 3|v=5 6 7|w=1 1 1",
    );
    check("t,v,note\n1,2,x\n2,3\nTARE\n3,4,y\n4,5,z\n", "t=1 2 3 4|v=2 3 4 5|note=x - y z");
    check(
        "DATA,1,20\nDATA,2,21\nINFO,link up\nDATA,3,22\n",
        "column 1=DATA DATA DATA|column 2=1 2 3|column 3=20 21 22",
    );
    check("5\n6\n7\nTARE\n8\n", "column 1=5 6 7 8");
    check("ready\n512,300\n511,301\n", "column 1=512 511|column 2=300 301");
}

#[test]
fn a_log_may_lose_bytes() {
    let reading = check(
        "1.0,99\n1,21,99\n2,22,98\n3,23,97\n",
        "column 1=1 2 3|column 2=21 22 23|column 3=99 98 97",
    );
    assert!(reading.notes.contains(&"skipped line 1 as cut short".into()));
    let reading =
        check("Booting...\na,b\n1,2\n3,4\n5,6\n7,8,9\n7,#8\n9\n9,1\n", "a=1 3 5 7 9|b=2 4 6 - 1");
    assert_eq!(
        reading.notes[1..],
        [
            "skipped lines 6, 8, with more or fewer cells than the other rows",
            "garbled values on line 7 count as missing",
        ]
    );
}

#[test]
fn bare_numbers_may_have_a_rare_line_that_ran_together() {
    let rows = "1,5\n2,5\n3,5\n4,5\n5,5\n6,57,5\n8,5\n9,5\n10,5\n11,5\n";
    let reading = check(rows, "column 1=1 2 3 4 5 8 9 10 11|column 2=5 5 5 5 5 5 5 5 5");
    assert!(reading.notes[1].starts_with("skipped line 6, with more"), "{:?}", reading.notes);
    for text in [format!("t,v\n{rows}"), format!("{rows}12,513,5\n")] {
        assert!(error(text).contains("this row has 3 cells"));
    }
}

#[test]
fn a_row_of_data_is_no_header() {
    check_file("3.3V\n950mV\n3.1V\n", "column 1 (V)=3.3 0.95 3.1");
    check_file("3.3V,12mA\n3.2V,13mA\n", "column 1 (V)=3.3 3.2|column 2 (mA)=12 13");
    check_file("supply,5V\n3.3V,4.9V\n3.2V,5.1V\n", "supply (V)=3.3 3.2|5V (V)=4.9 5.1");
    for days in ["2024-01-01 2024-01-02 45294 45295", "45292 45293 2024-01-03 2024-01-04"] {
        check_file(format!("day\n{}\n", days.replace(' ', "\n")), &format!("day={days}"));
        let rows =
            days.split(' ').zip(["a", "b", "c", "d"]).map(|(day, who)| format!("{who},{day}\n"));
        check_file(
            format!("who,day\n{}", String::from_iter(rows)),
            &format!("who=a b c d|day={days}"),
        );
    }
    check_file("who,2024-01-01\na,45294\nb,45295\n", "who=a b|2024-01-01=45294 45295");
}

#[test]
fn a_ragged_table_is_no_log() {
    for text in [
        "name,n\nAda,1\nSmith, John,5\nBo,2\n",
        "Title\na,b\n1,2\n3,4,5\n6,7\n",
        "a,b\n1,2,3\n4,5,6\n",
        "1,2\n3,4,5\n6,7\n",
    ] {
        assert!(error(text).contains("this row has 3 cells"), "{text}");
    }
    assert!(
        error("ready\na,b\n1,2\n1,2\n1,2\n1,2\n3,4,5\n3,4,5\n3,4,5\n")
            .contains("line 7: this row has 3")
    );
    check("name,n\nEurope\nOslo,1\n*Bern,2\n", "name=Europe Oslo *Bern|n=- 1 2");
    check(
        "year,a,b\n2019,1,2\nForecast,,\n2020,3,4\n2021,5\n",
        "year=2019 2020 2021|a=1 3 5|b=2 4 -",
    );
    check("*name,*n\nOslo,1\nBern,2\n", "*name=Oslo Bern|*n=1 2");
}

#[test]
fn a_terminal_adds_a_banner_colours_and_noise() {
    let mut log = b"=~=~=~=~= PuTTY log 2025.01.02 10:00:00 =~=~=~=~=\r\n".to_vec();
    log.extend((1..=255).filter(|byte| !b"\r\n".contains(byte)));
    log.extend(
        "\r\nt,°C\r\n\x1b[0;32m1,5\x1b[0m\r\n2,6\r\n\"\x01x\r\n3,7\r\n4,\"8\r\n5,9\r\n".as_bytes(),
    );
    let reading = check(log, "t=1 2 3 5|°C=5 6 7 9");
    assert_eq!(reading.notes[0], "skipped lines 1-2, 6 as noise or a terminal's banner");
    check(b"\0\xfe\x03\x81\n1,2\n3,4\n\xff\x00?\n5,6\n", "column 1=1 3 5|column 2=2 4 6");
}

#[test]
fn the_time_before_a_line_is_a_column() {
    let stamped = |lines: [&str; 4], stamp: fn(usize) -> String| {
        String::from_iter(
            lines.iter().enumerate().map(|(at, line)| format!("{}{line}\n", stamp(at))),
        )
    };
    let stamps: [fn(usize) -> String; 4] = [
        |at| format!("00:00:0{at}.250 -> "),
        |at| format!("00:00:0{at}.250 > "),
        |at| format!("[00:00:0{at}.250] "),
        |at| format!("[00:00:0{at}.250,000] <inf> "),
    ];
    for stamp in stamps {
        check(stamped(["a,b", "1,2", "3,4", "5,6"], stamp), "a=1 3 5|b=2 4 6|time=1250 2250 3250");
        check(
            stamped(["Setup done", "v: 7", "v: 8", "v: 9"], stamp),
            "time=1250 2250 3250|v=7 8 9",
        );
    }
    let bare = check(
        stamped(["7 1", "8 1", "9 2", "6 2"], stamps[0]),
        "time=250 1250 2250 3250|column 3=7 8 9 6|column 4=1 1 2 2",
    );
    check_aliases(&bare, &[("column 1", "time"), ("3", "column 3"), ("4", "column 4")]);
    let boot = "rst:0x1 (POWERON_RESET),boot:0x13\nload:0x3fff0030,len:1184\nload:0x40078000,len:13232\n\
        load:0x40080400,len:3028\nI (29) boot: chip revision: 3\n";
    let lines =
        ["app: temp=20 rh=40", "app: temp=21 rh=41", "wifi: connected", "app: temp=22 rh=42"];
    let log = stamped(lines, |at| format!("\x1b[0;32mI ({at}500) ").replace("(0", "("));
    check(format!("{boot}{log}"), "time (ms)=500 1500 3500|temp=20 21 22|rh=40 41 42");
    check(
        "[  1500][I][main.cpp:9] loop(): v=1\n[  2500][I][main.cpp:9] loop(): v=2\n",
        "time (ms)=1500 2500|v=1 2",
    );
}

#[test]
fn frames_have_hexadecimal_bytes() {
    let dump = "  can0  123   [2]  10 0A\n  can0  1A3   [3]  FF 00 20\n  can0  123   [0] \n";
    check(
        dump,
        "bus=can0 can0 can0|id=0x123 0x1A3 0x123|length=2 3 0|byte 0=16 255 -|byte 1=10 0 -|byte 2=- 32 -",
    );
    check(
        " (000.000000)  can0  123   [1]  10\n (000.250000)  can0  123   [1]  11\n",
        "time=0 0.25|bus=can0 can0|id=0x123 0x123|length=1 1|byte 0=16 17",
    );
}

#[test]
fn one_type_of_record_is_read() {
    let log = "FMT, 128, 89, FMT, BBnNZ, Type,Length,Name,Format,Columns\nFMT, 1, 9, PARM, QNf, TimeUS,Name,Value\n\
        FMT, 2, 9, ATT, Qff, TimeUS,Roll,Pitch\nFMT, 3, 9, BAT, Qf, TimeUS,Volt\n\
        PARM, 1, A, 1\nPARM, 1, B, 1\nPARM, 1, C, 1\nATT, 10, 1.5, 2\nBAT, 11, 12.6\nATT, 20, 2.5, 3\nATT, 30, 3.5, 4\nBAT, 31, 12.5\n";
    let reading = check(log, "type=ATT ATT ATT|TimeUS (µs)=10 20 30|Roll=1.5 2.5 3.5|Pitch=2 3 4");
    assert_eq!(
        reading.notes,
        ["read only the records of type `ATT`; --sheet picks one of `BAT`, `PARM`"]
    );
    let pick = |tag| read(log.as_bytes(), &ReadOptions::new().sheet(tag));
    assert_eq!(spell(&pick("bat").unwrap().table), "type=BAT BAT|TimeUS=11 31|Volt=12.6 12.5");
    assert!(pick("GPS").unwrap_err().to_string().contains("the log has `ATT`, `BAT`, `PARM`"));
    check(
        "IMU,1,2,3\nGPS,1,9\nIMU,2,3,4\nGPS,2,8\nIMU,3,4,5\n",
        "type=IMU IMU IMU|column 2=1 2 3|column 3=2 3 4|column 4=3 4 5",
    );
}
