//! Values that firmware prints with their labels.

use plotlet_table::read::{Header, ReadOptions, read};

use crate::examples::{check, check_aliases, check_file};
use crate::spell;

fn log(pattern: &str) -> String {
    let line = |(temp, rh)| pattern.replace('T', temp).replace('H', rh) + "\n";
    String::from_iter([("21.0", "48"), ("21.4", "47"), ("-1.5", "45")].map(line))
}

const TABLE: &str = "temp=21 21.4 -1.5|rh=48 47 45";

#[test]
fn each_label_is_a_column() {
    for pattern in [
        "temp:T,rh:H",
        "temp: T, rh: H",
        "temp=T rh=H",
        "temp = T; rh = H",
        "temp:T\trh:H",
        "temp:\tT\trh:\tH\t",
        "temp: T | rh: H",
        "temp:T\nrh:H",
        ">temp:T\n>rh:H",
        "temp:Trh:H",
        "[INFO] temp=T rh=H",
        "main: temp=T, rh=H",
        "temp: T\r\nrh: H\r\n-----\r\n",
    ] {
        check(log(pattern), TABLE);
    }
    for pattern in [
        "air temp: T °C, rel. rh: H%",
        "air temp: T°C rel. rh: H %",
        ">air temp:T§°C\n>rel. rh:H§%|g",
    ] {
        check(log(pattern), "air temp (°C)=21 21.4 -1.5|rel. rh (%)=48 47 45");
    }
    check(log("temp=T mode=idle"), "temp=21 21.4 -1.5|mode=idle idle idle");
    check("a:1,b:2", "a=1|b=2");
    check(log("temp: T*C 70*F  rh: H"), "temp (°C)=21 21.4 -1.5|temp 2 (°F)=70 70 70|rh=48 47 45");
    check("v: 3,25 V\nv: 3,5 V\n", "v (V)=3.25 3.5");
    check("v:1.250\nv:nan\nv:1.500\n", "v=1.25 - 1.5");
}

#[test]
fn a_value_keeps_its_place_in_the_line() {
    check_aliases(
        &check("pot: 512\npot: 530\n", "pot=512 530"),
        &[("2", "pot"), ("column 2", "pot"), ("1", "pot")],
    );
    check_aliases(&check(log("temp: T\nrh: H"), TABLE), &[("2", "rh")]);
    let reading = check(log("temp: T rh: H"), TABLE);
    check_aliases(&reading, &[("2", "temp"), ("column 4", "rh"), ("4", "rh")]);
    assert_eq!(reading.notes[1], "a number selects by the place in the line, so 2 is `temp`");
}

#[test]
fn like_labels_of_different_things_stay_apart() {
    check(
        log("Accel X: T, Y: H\nGyro X: H, Y: T"),
        "Accel X=21 21.4 -1.5|Accel Y=48 47 45|Gyro X=48 47 45|Gyro Y=21 21.4 -1.5",
    );
    check(log("in: temp=T\nout: temp=H"), "in temp=21 21.4 -1.5|out temp=48 47 45");
    check(log("acc: T,H"), "acc=21 21.4 -1.5|acc 2=48 47 45");
    check("u: 2 °C\nu: 90 °F\nu: 3 °C\n", "u (°C)=2 3|u in °F (°F)=90 -");
}

#[test]
fn another_prefix_is_the_same_column() {
    let reading = check(
        "V=1.2V I=5mA\nV=950mV I=1.5A\nV=1.4V I=7e2uA\n",
        "V (V)=1.2 0.95 1.4|I (mA)=5 1500 0.7",
    );
    assert!(reading.notes[1].starts_with("converted values such as `950mV` in `V`"));
    check("u: 2 V\nu: 900 mV\nu: 1,5 V\nu: 2,5 mV\n", "u (V)=2 0.9 1.5 0.0025");
    check("d: 95 cm\nd: 1.250 m\nd: nan m\n", "d (cm)=95 125 -");
    check("R=220\nR=4.7k\nR=330\n", "R=220 4700 330");
}

#[test]
fn the_note_names_the_flag_for_plain_columns() {
    let log = "Sensor 1: 20\nSensor 2: 50\nSensor 1: 21\nSensor 2: 51\n";
    assert!(check(log, "Sensor 1=20 21|Sensor 2=50 51").notes[0].contains("--header none"));
    let table = read(log.as_bytes(), &ReadOptions::new().header(Header::None)).unwrap().table;
    assert!(spell(&table).ends_with("|column 2=1: 2: 1: 2:|column 3=20 50 21 51"));
}

#[test]
fn lines_may_be_cut_short() {
    for start in
        ["mp:20.5,rh:49", "0.5,rh:49", "rh:49", "h:49", "9", "Sensor v2\nBaud rate: 115200"]
    {
        let reading = check(format!("{start}\n{}", log("temp:T,rh:H")), TABLE);
        assert!(reading.notes[1].starts_with("skipped line"), "{:?}", reading.notes);
    }
    for end in ["te", "temp:", "temp:2", "temp:21.0,rh:4"] {
        let reading = check(log("temp:T,rh:H") + end, TABLE);
        assert_eq!(reading.notes[1], "skipped line 4 as cut short");
    }
    check(log("temp:T,rh:H").trim_end(), TABLE);
}

#[test]
fn labels_may_appear_late() {
    check(
        log("temp:T,rh:H") + "temp:1,rh:2,fix:3\ntemp:4,rh:5\n",
        "temp=21 21.4 -1.5 1 4|rh=48 47 45 2 5|fix=- - - 3 -",
    );
    check("a:1\nb:2\na:3\nb:4\na:5\nb:6\nc:7\na:8\nb:9\nc:0\n", "a=1 3 5 8|b=2 4 6 9|c=- - 7 0");
}

#[test]
fn points_may_have_their_own_times() {
    check(
        ">a:100:1\n>b:100:2\n>a:200:3;300:4\n>b:350:5\n",
        "time (ms)=100 200 300 350|a=1 3 4 -|b=2 - - 5",
    );
    check(">pos:1:2|xy\n>pos:3:4|xy\n", "pos x=1 3|pos y=2 4");
    check("00:00:01 INFO v=1\n00:00:02 INFO v=2\n", "time=1000 2000|v=1 2");
    let protocol = "air,room=hall temp=21.5,n=3i 1700000000000000000\nair,room=hall temp=22,n=4i 1700000001000000000\n";
    check_file(protocol, "time=1700000000000 1700000001000|room=hall hall|temp=21.5 22|n=3 4");
}

#[test]
fn other_colons_are_no_labels() {
    check("locus,n\nchr1:100,5\nchr1:200,7\n", "locus=chr1:100 chr1:200|n=5 7");
    check("verse\nJohn 3:16\nJohn 3:17\n", "verse=John 3:16 John 3:17");
    check("apples: 3\npears: 5\n", "column 1=apples: pears:|column 2=3 5");
    check("id,note\n1,ratio:5\n2,ratio:6\n", "id=1 2|note=ratio:5 ratio:6");
    for (options, table) in [
        (ReadOptions::new().header(Header::None), "column 1=a:1 a:2 a:3"),
        (ReadOptions::new().separator(':'), "column 1=a a a|column 2=1 2 3"),
        (ReadOptions::new().skip(1), "a=2 3"),
    ] {
        assert_eq!(spell(&read(&b"a:1\na:2\na:3\n"[..], &options).unwrap().table), table);
    }
}
