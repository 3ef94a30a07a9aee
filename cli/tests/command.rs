//! The built command, run as a user would run it.

#[path = "command/cells.rs"]
mod cells;
#[cfg(unix)]
#[path = "command/files.rs"]
mod files;

use std::{
    fs,
    process::{Command, Output, Stdio},
};

use plotlet_image::image::{self, RgbImage};
use serde_json::{Value, json};
use tempfile::TempDir;

const WEEK: &str = "day,high,low,site
2024-01-01,4,-2,north
2024-01-02,6.5,NA,north
2024-01-03,3,-999,north
2024-01-04,9,1,north
2024-01-05,30,20,south
";

/// A folder that has `week.csv`.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("week.csv", WEEK);
        folder
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    fn image(&self, name: &str) -> RgbImage {
        image::load_from_memory(&self.read(name)).unwrap().to_rgb8()
    }

    /// Standard input is `week.csv`. A `~` in an argument stands for a space.
    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_plotlet"));
        command.args(line.split(' ').map(|word| word.replace('~', " "))).current_dir(&self.0);
        command.stdin(fs::File::open(self.0.path().join("week.csv")).unwrap());
        command
    }

    fn run(&self, line: &str) -> Output {
        let output = self.command(line).output().unwrap();
        assert!(output.status.success(), "{line}: {}", told(&output));
        output
    }

    fn json(&self, line: &str) -> Value {
        serde_json::from_slice(&self.run(line).stdout).unwrap()
    }

    fn refuses(&self, line: &str, cause: &str) {
        let output = self.command(line).output().unwrap();
        assert!(matches!(output.status.code(), Some(1 | 2)), "{line}: {}", output.status);
        assert!(told(&output).contains(cause), "{line}: {}", told(&output));
    }
}

fn told(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into()
}

#[test]
fn every_listed_chart_draws_its_sample() {
    let folder = Folder::new();
    let charts = folder.json("list --json");
    assert!(charts.as_array().unwrap().len() >= 19);
    for chart in charts.as_array().unwrap() {
        let name = chart["name"].as_str().unwrap();
        let help = String::from_utf8(folder.run(&format!("{name} --help")).stdout).unwrap();
        for flag in
            ["dimensions", "options"].iter().flat_map(|list| chart[list].as_array().unwrap())
        {
            assert!(help.contains(&format!("--{}", flag["name"].as_str().unwrap())), "{flag}");
        }
        folder.run(&format!("{name} --sample"));
        let image = folder.image(&format!("{name}.png"));
        let is_coloured = |[red, _, blue]: [u8; 3]| red.abs_diff(blue) > 40;
        assert_eq!(image.dimensions(), (800, 480));
        assert!(image.pixels().filter(|pixel| is_coloured(pixel.0)).count() > 200, "{name}");
    }
}

#[test]
fn every_sample_is_an_svg_too() {
    let folder = Folder::new();
    for chart in folder.json("list --json").as_array().unwrap() {
        let name = chart["name"].as_str().unwrap();
        folder.run(&format!("{name} --sample -o chart.svg"));
        let svg = folder.text("chart.svg");
        assert!(svg.contains("<path") && svg.trim_end().ends_with("</svg>"), "{name}");
    }
}

#[test]
fn says_what_it_picked_and_wrote_and_nothing_else() {
    let output = Folder::new().run("line week.csv");
    assert_eq!(told(&output), "picked --x day --y high\nwrote week-line.png\n");
    assert!(output.stdout.is_empty());
}

#[test]
fn names_numbers_lists_and_pipes_give_one_picture() {
    let folder = Folder::new();
    folder.run("line week.csv --x day --y high --y low -o week.png");
    for columns in ["week.csv --x 1 --y 2 --y 3", "- --x DAY --y high,low", "--y high --y low"] {
        let piped = folder.run(&format!("line {columns} -o - --format png")).stdout;
        assert!(piped == folder.read("week.png"), "{columns}");
    }
}

#[test]
fn ranges_may_be_negative_and_filters_drop_rows() {
    let folder = Folder::new();
    folder.run("line week.csv --y high --y-range -500..-100 --label-angle -45 -o a.svg");
    assert!(folder.text("a.svg").contains("500<"));
    folder.run("bar week.csv --x site --y high -o a.svg");
    assert!(folder.text("a.svg").contains("south"));
    folder.run("bar week.csv --x site --y high --where high<10 -o a.svg");
    assert!(folder.text("a.svg").contains("north") && !folder.text("a.svg").contains("south"));
}

#[test]
fn a_display_has_its_size_and_its_colours() {
    let folder = Folder::new();
    folder.run("line week.csv --display 128x64:mono --enlarge 3 -o oled.png");
    let image = folder.image("oled.png");
    let count = |level| image.pixels().filter(|pixel| pixel.0 == [level; 3]).count();
    assert_eq!((image.dimensions(), count(0) + count(255)), ((384, 192), 384 * 192));
    assert!(count(255) > 500 && count(0) > count(255));
}

#[test]
fn a_saved_chart_replays_to_the_same_bytes() {
    let folder = Folder::new();
    for (flags, extension) in [
        ("--title Süd~<1> --points --theme dark --size 300x200 --density 2", "png"),
        ("--y low --missing -999 --where site=north --scalable --transparent", "svg"),
        ("--display 160x128:gray4 --enlarge 2", "png"),
    ] {
        folder.run(&format!("line week.csv {flags} --save chart.json -o a.{extension}"));
        folder.run(&format!("render chart.json week.csv -o b.{extension}"));
        let [first, second] = ["a", "b"].map(|name| folder.read(&format!("{name}.{extension}")));
        assert!(first == second, "{flags}");
    }
    let saved: Value = serde_json::from_str(&folder.text("chart.json")).unwrap();
    assert_eq!(saved["version"], 1);
    assert_eq!(saved["columns"], json!({ "x": ["day"], "y": ["high"] }));
    folder.run("render chart.json week.csv --size 500x300 --set title=Again -o c.svg");
    assert!(folder.text("c.svg").contains("Again"));
}

#[test]
fn a_description_of_version_1_keeps_its_meaning() {
    let folder = Folder::new();
    folder.write("chart.json", include_str!("fixtures/version-1.json"));
    folder.run("render chart.json week.csv -o saved.png");
    folder.run(
        "line week.csv --x day --y high --y low --title A~cold~week --points --y-range -5..15 \
         --where site=north --size 400x300 --theme dark --missing -999 --density 2 -o flags.png",
    );
    assert_eq!(folder.image("saved.png").dimensions(), (800, 600));
    assert!(folder.read("saved.png") == folder.read("flags.png"));
}

#[test]
fn inspect_reports_each_column() {
    let folder = Folder::new();
    let report = folder.json("inspect week.csv --json --missing -999");
    let facts = report["columns"].as_array().unwrap().iter().map(|column| {
        Value::from_iter(["name", "type", "missing", "min", "max"].map(|key| column[key].clone()))
    });
    let expected = json!([
        ["day", "date", 0, "2024-01-01", "2024-01-05"],
        ["high", "number", 0, 3, 30],
        ["low", "number", 2, -2, 20],
        ["site", "text", 0, null, null],
    ]);
    assert_eq!((&report["rows"], Value::from_iter(facts)), (&json!(5), expected));
    let text = String::from_utf8(folder.run("inspect -").stdout).unwrap();
    assert!(text.contains("rows: 5") && text.contains("text (2 different)"), "{text}");
}

#[test]
fn the_readers_flags_settle_a_file() {
    let folder = Folder::new();
    folder.write("log.txt", "1 2\n03/04/2020|1,250\n05/06/2020|2,500\n");
    let flags =
        "--skip 1 --header none --separator | --decimal , --date-order mdy --encoding utf-8";
    let columns = &folder.json(&format!("inspect log.txt --json {flags}"))["columns"];
    assert_eq!((&columns[0]["min"], &columns[1]["max"]), (&json!("2020-03-04"), &json!(2.5)));
}

#[test]
fn an_error_names_its_cause_and_leaves_the_output_whole() {
    let folder = Folder::new();
    folder.write("old.png", "an earlier picture");
    folder.write("bad.csv", "t,volts\n1,2\n2,3\n3,oops\n4,5\n5,6\n6,7\n");
    folder.write("later.json", r#"{"version": 2, "chart": "line"}"#);
    for (line, cause) in [
        ("line week.csv --y hihg", "did you mean `high`"),
        ("line bad.csv --y volts", "line 4, column 2"),
        ("line absent.csv", "cannot read absent.csv"),
        ("lime week.csv", "line"),
        ("line week.csv --y-range 5", "`y-range` must be"),
        ("line week.csv --where high>99", "no row meets"),
        ("line week.csv --font week.csv", "cannot load the font"),
        ("line week.csv --enlarge 2", "--display"),
        ("line week.csv --header first", "`header` must be"),
        ("line week.csv --format svg", "contradicts"),
        ("line week.csv --save old.png", "description"),
        ("line week.csv --save absent/chart.json", "folder does not exist"),
        ("render later.json week.csv", "version is 2"),
        // The table is absent, so these must come before it is read.
        ("line absent.csv --size 100000x100000", "limit"),
        ("line absent.csv --size 8000x8000 --density 16", "limit"),
        ("line absent.csv --size 0x5", "--size"),
    ] {
        folder.refuses(&format!("{line} -o old.png"), cause);
        assert_eq!(folder.text("old.png"), "an earlier picture", "{line}");
    }
    folder.refuses("line week.csv -o chart.jpg", ".png or .svg");
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 4, "nothing is left behind");
}

#[test]
fn the_table_is_never_overwritten() {
    let folder = Folder::new();
    for flags in
        ["week.csv --save ./week.csv", "week.csv -o week.csv --format svg", "- --save week.csv"]
    {
        folder.refuses(&format!("line {flags}"), "the table that is being read");
    }
    assert_eq!(folder.text("week.csv"), WEEK);
}

#[test]
fn completions_know_the_charts_flags() {
    for shell in ["bash", "zsh", "fish"] {
        let script = Folder::new().run(&format!("completions {shell}")).stdout;
        let script = String::from_utf8(script).unwrap();
        assert!(script.contains("scatter-matrix") && script.contains("y-range"), "{shell}");
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let folder = Folder::new();
    for line in
        ["list --json", "completions zsh", "inspect week.csv", "bar --sample -o - --format svg"]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = folder.command(line).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert!(output.status.success() && !told(&output).contains("panic"), "{line}");
    }
}

#[test]
fn a_picture_shows_what_a_reader_zoomed_in_on_and_hid() {
    let folder = Folder::new();
    folder.write("ramps.csv", "t,up,down\n0,0,10\n5,5,5\n10,10,0\n");
    let draw = |flags: &str| {
        folder.run(&format!("line ramps.csv --x t --y up,down --legend none -o a.png {flags}"));
        folder.image("a.png")
    };
    let has_orange = |image: RgbImage| image.pixels().any(|it| it[0].saturating_sub(it[2]) > 99);
    assert!(has_orange(draw("--hide 1")) && !has_orange(draw("--hide 2")));
    assert!(draw("--x-zoom 1..3 --y-zoom 2..6") == draw("--x-range 1..3 --y-range 2..6"));
    folder.refuses("line ramps.csv --x t --y up,down --hide 3 -o a.png", "has 2 series");
    folder.refuses("line ramps.csv --hide up -o a.png", "numbers from 1");
    folder.refuses("bar week.csv --x site --y high --x-zoom 0..1 -o a.png", "has categories");
}
