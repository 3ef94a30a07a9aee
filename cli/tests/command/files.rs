//! What the command does with files that are protected, linked, special or oddly encoded.

use std::{
    fs::{self, File, Permissions},
    os::unix::fs::{FileTypeExt, PermissionsExt, symlink},
    path::PathBuf,
    process::Command,
};

use super::{Folder, WEEK, told};

impl Folder {
    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn link(&self, name: &str, target: &str) {
        symlink(target, self.path(name)).unwrap();
    }

    fn write_with_mode(&self, name: &str, mode: u32) {
        self.write(name, "old");
        fs::set_permissions(self.path(name), Permissions::from_mode(mode)).unwrap();
    }

    fn svg(&self) -> Vec<u8> {
        self.run("line week.csv --format svg -o -").stdout
    }
}

#[test]
fn what_cannot_be_written_is_refused_before_the_table_is_read() {
    let folder = Folder::new();
    folder.write_with_mode("kept.svg", 0o444);
    fs::create_dir(folder.path("folder.svg")).unwrap();
    folder.link("to-kept.svg", "kept.svg");
    folder.link("circle.svg", "circle.svg");
    folder.link("lost.svg", "absent/chart.svg");
    for (name, cause) in [
        ("kept.svg", "it is read-only"),
        ("to-kept.svg", "it is read-only"),
        ("folder.svg", "it is a folder"),
        ("new.svg/", "it is not the name of a file"),
        ("circle.svg", "its symbolic links go round"),
        ("lost.svg", "its folder does not exist"),
    ] {
        for flag in ["-o", "--save"] {
            folder.refuses(&format!("line absent.csv {flag} {name}"), &format!("{name}: {cause}"));
        }
    }
    assert_eq!(folder.text("kept.svg"), "old");
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 6, "nothing is left behind");
}

#[test]
fn links_are_followed_and_permissions_kept() {
    let folder = Folder::new();
    fs::create_dir(folder.path("site")).unwrap();
    folder.write_with_mode("private.json", 0o600);
    folder.link("saved.json", "private.json");
    folder.link("chart.svg", "site/latest.svg");
    folder.link("site/latest.svg", "monday.svg");
    folder.refuses("line week.csv -o chart.svg --save site/monday.svg", "description too");
    folder.run("line week.csv -o chart.svg --save saved.json");
    assert_eq!(folder.read("site/monday.svg"), folder.svg());
    assert!(folder.text("private.json").contains("\"version\": 1"));
    let mode = fs::metadata(folder.path("private.json")).unwrap().permissions().mode();
    assert_eq!(mode & 0o777, 0o600);
    for link in ["saved.json", "chart.svg", "site/latest.svg"] {
        assert!(folder.path(link).is_symlink(), "{link}");
    }
}

#[test]
fn pipes_and_descriptors_are_written_to_and_not_replaced() {
    let folder = Folder::new();
    let pipe = folder.path("pipe.svg");
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    let reader = std::thread::spawn(move || fs::read(pipe).unwrap());
    folder.run("line week.csv -o pipe.svg");
    assert!(fs::metadata(folder.path("pipe.svg")).unwrap().file_type().is_fifo());
    assert_eq!(reader.join().unwrap(), folder.svg());

    for name in ["/dev/stdout", "/dev/fd/1"] {
        let line = format!("line week.csv --format svg -o {name}");
        assert_eq!(folder.run(&line).stdout, folder.svg());
        let append_to = |name| {
            let file = File::options().append(true).open(folder.path(name)).unwrap();
            folder.command(&line).stdout(file).output().unwrap().status.success()
        };
        folder.write("page.html", "<p>");
        assert!(append_to("page.html") && !append_to("week.csv"));
        assert_eq!(folder.read("page.html"), [b"<p>".to_vec(), folder.svg()].concat());
        assert_eq!(folder.text("week.csv"), WEEK);
    }
}

#[test]
fn the_description_stays_if_the_picture_cannot_be_written() {
    let folder = Folder::new();
    folder.write("saved.json", "old");
    // The limit on a file's size leaves room for the description alone.
    let script = "trap '' XFSZ; ulimit -f 2; exec \"$0\" line week.csv --save saved.json -o a.png";
    let mut shell = Command::new("sh");
    shell.args(["-c", script, env!("CARGO_BIN_EXE_plotlet")]).current_dir(&folder.0);
    let output = shell.output().unwrap();
    assert!(told(&output).contains("cannot write a.png"), "{}", told(&output));
    assert_eq!(folder.text("saved.json"), "old");
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 2, "nothing is left behind");
}

#[test]
fn a_description_is_read_in_utf_16_and_other_encodings_are_named() {
    let folder = Folder::new();
    let text = "{\"version\": 1, \"chart\": \"line\",\r\n\"options\": {\"title\": \"Zürich °C\"}}";
    let line = "render saved.json week.csv --format svg -o -";
    let save = |bytes: &[u8]| fs::write(folder.path("saved.json"), bytes).unwrap();
    for text in [text.to_owned(), format!("\u{feff}{text}")] {
        let wide = |order: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(order));
        for bytes in [text.as_bytes(), &wide(u16::to_le_bytes), &wide(u16::to_be_bytes)] {
            save(bytes);
            let svg = String::from_utf8(folder.run(line).stdout).unwrap();
            assert!(svg.contains("<title>Zürich °C</title>"));
        }
        save(&wide(u16::to_le_bytes)[..21]);
        folder.refuses(line, "UTF-16 is damaged");
        save(&Vec::from_iter(text.chars().flat_map(|letter| u32::from(letter).to_le_bytes())));
        folder.refuses(line, "UTF-32");
    }
    save(&Vec::from_iter(text.chars().map(|letter| letter as u8)));
    folder.refuses(line, "line 2 is in Latin-1");
}
