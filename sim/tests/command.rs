//! The simulator as a user runs it.

use plotlet_image::image::{self, RgbImage};
use std::{
    collections::HashSet,
    fs,
    io::{BufRead, BufReader, Write},
    process::{Child, Command, Stdio},
    str::FromStr,
    thread,
    time::{Duration, Instant},
};
use tempfile::TempDir;

const FIRST_TRACE: [u8; 3] = [0x56, 0xb4, 0xe9];
const SECOND_TRACE: [u8; 3] = [0xf5, 0xa6, 0x23];
const FROM_PIPE: [&str; 4] = ["--input", "-", "--display", "320x240:rgb888"];

struct Run {
    folder: TempDir,
    succeeded: bool,
    printed: String,
    complaints: String,
}

fn start(folder: &TempDir, arguments: &[&str]) -> Child {
    Command::new(env!("CARGO_BIN_EXE_plotlet-sim"))
        .current_dir(folder)
        .env_remove("DISPLAY")
        .args(["--out", "out"])
        // Elsewhere than X11 there is always a screen.
        .args((!cfg!(target_os = "linux")).then_some("--headless"))
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

fn finish(folder: TempDir, child: Child) -> Run {
    let output = child.wait_with_output().unwrap();
    let [printed, complaints] =
        [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
    Run { folder, succeeded: output.status.success(), printed, complaints }
}

/// Runs in a folder that holds `table` as `table.csv`.
fn run(table: &str, arguments: &[&str]) -> Run {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("table.csv"), table).unwrap();
    let child = start(&folder, arguments);
    finish(folder, child)
}

fn pipe(bytes: &[u8], arguments: &[&str]) -> Run {
    let folder = TempDir::new().unwrap();
    let mut child = start(&folder, &[&FROM_PIPE, arguments].concat());
    child.stdin.take().unwrap().write_all(bytes).unwrap();
    finish(folder, child)
}

impl Run {
    fn picture(&self) -> RgbImage {
        assert!(self.succeeded, "{}", self.complaints);
        image::open(self.folder.path().join("out/sim.png")).unwrap().to_rgb8()
    }

    fn gif_frames(&self) -> usize {
        let file = fs::File::open(self.folder.path().join("out/sim.gif")).unwrap();
        gif::Decoder::new(file).unwrap().into_iter().map(Result::unwrap).count()
    }

    fn figures(&self, label: &str) -> Vec<usize> {
        self.numbers(label)
    }

    /// The numbers on the summary's line that starts with `label`.
    fn numbers<T: FromStr>(&self, label: &str) -> Vec<T> {
        let line = self.printed.lines().find(|line| line.starts_with(label));
        let line = line.unwrap_or_else(|| panic!("no {label}: {}", self.complaints));
        line.split(' ').filter_map(|word| word.parse().ok()).collect()
    }

    /// The rows of the picture that have `color` in them.
    fn rows_with(&self, color: [u8; 3]) -> HashSet<u32> {
        let picture = self.picture();
        picture.enumerate_pixels().filter(|(.., at)| at.0 == color).map(|(_, y, _)| y).collect()
    }
}

#[test]
fn the_dashboard_plays_without_a_screen() {
    let run = run("", &["--frames", "12"]);
    assert_eq!(run.complaints, "");
    assert_eq!(run.picture().dimensions(), (320, 240));
    assert_eq!((run.figures("frames"), run.gif_frames()), (vec![12], 12));
    assert!(run.printed.contains("sim.gif") && run.printed.contains("sim.png"));
    let [first, mean, most] = run.figures("bus bytes")[..] else { panic!("{}", run.printed) };
    assert!(first > 320 * 240 * 2, "the first frame covers the screen");
    assert!(0 < mean && mean <= most && most < first / 2, "{}", run.printed);
}

#[test]
fn bus_time_follows_from_the_bytes_and_the_writes() {
    let run = run("", &["--frames", "12"]);
    let (bytes, writes) = (run.figures("bus bytes"), run.figures("SPI writes"));
    assert!(writes[0] > bytes[0] / 512 && (7..=writes[2]).contains(&writes[1]), "{}", run.printed);
    for (label, micros) in [("bus time", 10.0), ("            ", 1.0)] {
        let times: Vec<f64> = run.numbers(label);
        for frame in [0, 1] {
            let expected = (0.2 * bytes[frame] as f64 + micros * writes[frame] as f64) / 1e3;
            assert!((times[frame] - expected).abs() < 0.02, "{expected} in {}", run.printed);
        }
    }
}

#[test]
fn each_display_shows_only_its_own_colours() {
    let mono = run("", &["--display", "128x64:mono", "--frames=2", "--headless"]).picture();
    assert_eq!(mono.dimensions(), (128, 64));
    assert_eq!(mono.pixels().map(|at| at.0).collect::<HashSet<_>>(), [[0; 3], [255; 3]].into());
    let grey = run("", &["--display", "256x64:gray4", "--frames=2"]).picture();
    assert!(grey.pixels().all(|at| at[0] % 17 == 0 && at.0 == [at[0]; 3]));
    assert_eq!(run("", &["--display", "1x1", "--frames=2"]).picture().dimensions(), (1, 1));
}

#[test]
fn columns_share_a_chart_only_if_they_share_a_unit() {
    let table = "a (V),b (V),c (A)\n0,9,5\n9,0,1\n2,7,8\n";
    let draw = |second| {
        let file = ["--input", "table.csv", "--display", "320x240:rgb888"];
        run(table, &[&file[..], &["--column", "A", "--column", second]].concat())
    };
    let shared = draw("2");
    assert!(
        shared.rows_with(FIRST_TRACE).len() > 150 && shared.rows_with(SECOND_TRACE).len() > 150
    );
    let stacked = draw("c");
    assert!((80..120).contains(stacked.rows_with(FIRST_TRACE).iter().max().unwrap()));
    assert!((120..160).contains(stacked.rows_with(SECOND_TRACE).iter().min().unwrap()));

    // Labels of unlike width must not shift one chart's time against the other's.
    let picture = pipe(b"a (V),b (A)\n1,-5000\n2,9000\n", &[]).picture();
    let start = |color| (0..320).find(|&x| (0..240).any(|y| picture[(x, y)].0 == color)).unwrap();
    assert_eq!(start(FIRST_TRACE), start(SECOND_TRACE));
}

#[test]
fn a_long_file_is_played_to_its_end_in_a_bounded_gif() {
    let table: String = (0..30_000).map(|row| format!("{}\n", row % 977)).collect();
    let run = run(&table, &["--input", "table.csv", "--display", "96x48:mono"]);
    assert_eq!(run.figures("rows"), [30_000]);
    assert!((700..=750).contains(&run.figures("frames")[0]) && run.gif_frames() <= 750);
}

#[test]
fn sweep_and_window_change_the_picture() {
    let draw = |arguments| pipe(b"t,v\n0,1\n1,5\n2,2\n3,4\n", arguments).picture();
    let pictures = [&[][..], &["--sweep"], &["--window", "10s"], &["--window", "10"]].map(draw);
    assert_eq!(HashSet::from(pictures).len(), 4);
}

#[test]
fn mistakes_are_named_and_nothing_is_written() {
    let file = |more: &[&'static str]| [&["--input", "table.csv"], more].concat();
    for (arguments, cause) in [
        (vec!["--frame", "3"], "--frame'; see"),
        (vec!["--frames", "0"], "whole number from 1"),
        (vec!["--frames"], "missing argument"),
        (vec!["--display", "320x240:cmyk"], "choose from mono"),
        (vec!["--display", "99999x240"], "1 to 8192"),
        (vec!["--column", "a"], "need --input"),
        (vec!["--input", "absent.csv"], "absent.csv: cannot open"),
        (vec!["--input", "."], "is a folder"),
        (vec!["--input", "-"], "standard input: it is empty"),
        (vec!["--out", "table.csv"], "cannot make the folder table.csv"),
        (file(&["--column", "presure"]), "the nearest is \"Pressure (hPa)\""),
        (file(&["--column", "4"]), "The columns are:\n  1  Site\n  2  Pressure (hPa)\n  3  Wind"),
        (file(&["--column", "site"]), "\"Site\" does not hold numbers"),
        (file(&["--window", "5s"]), "no time column"),
        (file(&["--window", "5 miles"]), "ms, s, min or h"),
    ] {
        let run = run("Site,Pressure (hPa),Wind\nOslo,1003,4\nBern,990,2\n", &arguments);
        assert!(
            !run.succeeded && run.complaints.contains(cause),
            "{arguments:?}: {}",
            run.complaints
        );
        assert!(!run.folder.path().join("out").exists());
    }
    assert!(pipe(b"only\nwords\n", &[]).complaints.contains("no row of numbers"));
    assert!(run("", &["--help"]).printed.contains("--headless"));
}

#[test]
fn garbled_lines_are_reported_and_the_rest_is_drawn() {
    let run = pipe(b"1,2\n3,4\n\xff\x00?\n5,6\n7,#8\n9,1\n", &[]);
    assert!(run.complaints.contains("drawing \"column 1\", \"column 2\""), "{}", run.complaints);
    assert!(run.complaints.contains("warning: skipped line 3"), "{}", run.complaints);
    assert!(run.complaints.contains("warning: garbled values on line 5"), "{}", run.complaints);
    assert_eq!(run.figures("rows"), [5]);
    assert_eq!(run.picture(), pipe(b"1 2\n3 4\n5 6\n7 nan\n9 1\n", &[]).picture());
}

#[test]
fn a_stream_is_drawn_while_it_is_still_open() {
    let folder = TempDir::new().unwrap();
    let mut child = start(&folder, &[&FROM_PIPE[..], &["--frames", "5"]].concat());
    let mut port = child.stdin.take().unwrap();
    let (deadline, mut value) = (Instant::now() + Duration::from_secs(60), 0);
    while writeln!(port, "{value}").is_ok() {
        assert!(Instant::now() < deadline, "it waits for the stream to end");
        thread::sleep(Duration::from_millis(20));
        value = (value + 7) % 50;
    }
    let run = finish(folder, child);
    assert_eq!(run.figures("frames"), [5]);
    assert!(run.rows_with(FIRST_TRACE).len() > 50);
}

#[cfg(unix)]
#[test]
fn ctrl_c_on_a_silent_stream_keeps_the_pictures() {
    let folder = TempDir::new().unwrap();
    let mut child = start(&folder, &FROM_PIPE);
    let mut port = child.stdin.take().unwrap();
    port.write_all(b"4\n9\n2\n").unwrap();
    // A warning about a line sent after the note shows that it is playing.
    let mut complaints = BufReader::new(child.stderr.take().unwrap()).lines();
    assert!(complaints.any(|line| line.unwrap().contains("drawing")));
    port.write_all(b"1,2,3\n").unwrap();
    assert!(complaints.next().unwrap().unwrap().contains("line 4"));
    let interrupt = Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status();
    assert!(interrupt.unwrap().success());
    let run = finish(folder, child);
    assert_eq!(run.figures("rows"), [3]);
    assert!(run.rows_with(FIRST_TRACE).len() > 50);
}

#[test]
fn an_unknown_example_lists_those_that_play() {
    let refusal = run("", &["barometer"]);
    assert!(!refusal.succeeded);
    let (_, names) = refusal.complaints.trim().split_once("the examples are ").unwrap();
    assert!(names.starts_with("weather-station, oscilloscope"));
    for name in names.split(", ") {
        let run = run("", &[name, "--frames", "8"]);
        assert_eq!(run.figures("frames"), [8], "{name}");
        assert!(run.gif_frames() > 1 && run.figures("bus bytes")[1] > 0, "{name}");
    }
    assert!(run("", &["oled", "--display", "64x64:mono"]).complaints.contains("its own"));
}
