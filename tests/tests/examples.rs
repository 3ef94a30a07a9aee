//! Builds and runs every crate's examples, and looks at what each prints and writes.

use plotlet_image::image;
use serde_json::Value;
use std::{collections::BTreeMap, fs, path::Path, process::Command};

enum Shows {
    /// A chart in Braille dots.
    Dots,
    /// A PNG of this size, named after the example.
    Png(u32, u32),
    /// A file that holds these bytes.
    File(&'static str, &'static str),
    /// This on the terminal.
    Text(&'static str),
}
use Shows::*;

const EXAMPLES: &[(&str, &[Shows])] = &[
    ("animation", &[File("animation.gif", "GIF89a")]),
    ("bands", &[Png(640, 480), Text("Frame 3 sent")]),
    ("bars", &[Dots]),
    ("dashboard", &[Png(1600, 960)]),
    ("e-paper", &[Png(592, 256)]),
    ("from-table", &[Png(800, 480), Text("note: ")]),
    ("line", &[Dots]),
    ("oled", &[Png(512, 256)]),
    ("oled-charts", &[Png(512, 256)]),
    ("oscilloscope", &[Png(640, 480)]),
    ("own-chart", &[Png(800, 480)]),
    ("own-shape", &[Dots]),
    ("process", &[Png(640, 480)]),
    ("read", &[Text("heat (°C): number, 1 of 3 missing"), Text("note: read line 3 as units")]),
    ("sankey", &[Png(800, 480)]),
    ("save", &[Png(800, 480), File("save.svg", ">High<")]),
    ("similarity", &[Png(800, 480)]),
    ("stream", &[Text("3.30 V ######\n")]),
    ("strip", &[Dots]),
    ("treemap", &[Png(800, 480)]),
    ("weather-station", &[Png(640, 480)]),
];

/// Each example's program, by name. After `cargo test --workspace` has built them this is quick.
fn build() -> BTreeMap<String, String> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--workspace", "--examples", "--message-format=json-render-diagnostics"]);
    let program = |line: &str| {
        let message: Value = serde_json::from_str(line).ok()?;
        Some((message["target"]["name"].as_str()?.into(), message["executable"].as_str()?.into()))
    };
    output(&mut cargo).lines().filter_map(program).collect()
}

fn output(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn every_example_shows_something() {
    let programs = build();
    let listed = Vec::from_iter(EXAMPLES.iter().map(|example| example.0));
    assert_eq!(Vec::from_iter(programs.keys()), listed);
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("examples");
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();

    for &(name, shows) in EXAMPLES {
        let printed = output(Command::new(&programs[name]).current_dir(&folder));
        for shown in shows {
            match *shown {
                Dots => {
                    let inked = printed.chars().filter(|it| ('\u{2801}'..='\u{28ff}').contains(it));
                    assert!((200..1_200).contains(&inked.count()), "{name}:\n{printed}");
                }
                Png(width, height) => {
                    let image = image::open(folder.join(format!("{name}.png"))).unwrap().to_rgb8();
                    assert_eq!(image.dimensions(), (width, height), "{name}");
                    let inked = image.pixels().filter(|&&pixel| pixel != image[(0, 0)]).count();
                    assert!(inked > 4 * width as usize, "{name} is all but blank");
                }
                File(file, part) => {
                    let bytes = fs::read(folder.join(file)).unwrap();
                    assert!(String::from_utf8_lossy(&bytes).contains(part), "{file} lacks {part}");
                }
                Text(part) => assert!(printed.contains(part), "{name}:\n{printed}"),
            }
        }
    }
}
