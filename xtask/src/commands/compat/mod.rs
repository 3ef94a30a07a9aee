//! `cargo xtask compat`: the published libraries against those of each release.

mod join;

use super::{Command, only_help};
use anyhow::{Context, Result, bail, ensure};
use std::{
    fs,
    path::{Path, PathBuf},
    process,
};
use xtask::{WEB, shell, toolchain};

pub(super) const COMMAND: Command = Command {
    name: "compat",
    summary: "Check that the published crates still offer all that each release did",
    run,
};

const HELP: &str = "\
Compare each released library with the checkout's, by cargo-semver-checks: with no features, the
default ones, each one alone, and all. A removal fails and an addition passes.

Usage: cargo xtask compat

It needs the releases' commits, and first builds cargo-semver-checks into ~/.cache/plotlet if it is
not there. The command's flags and the npm package's types are compared by `cargo xtask test`.";

/// The commit of each release.
const RELEASES: &[&str] = &["0866a99"];
/// What cargo-semver-checks ends with when it has found a break, and for no other failure.
const FOUND_A_BREAK: i32 = 100;

fn run(args: &[String]) -> Result<()> {
    if only_help(args, HELP)? {
        return Ok(());
    }
    let releases = RELEASES.iter().map(|commit| unpack(commit)).collect::<Result<Vec<_>>>()?;
    RELEASES.iter().try_for_each(|commit| check_records(commit))?;
    try_the_tool()?;
    let (mut broken, joined) = (Vec::new(), join::catalogue()?);
    for (commit, release) in RELEASES.iter().zip(releases) {
        for library in libraries(&release)? {
            let current = if library.name == join::NAME { &joined } else { shell::root() };
            for features in library.feature_sets() {
                let what = format!("{} of {commit}, {features}", library.name);
                eprintln!("Comparing {what}");
                if let Some(report) = compare(&library, current, &features)? {
                    eprintln!("{report}");
                    broken.push(what);
                }
            }
        }
    }
    ensure!(broken.is_empty(), "the checkout breaks:\n  {}", broken.join("\n  "));
    println!("The crates offer all that was released in {}.", RELEASES.join(", "));
    Ok(())
}

/// The tests read whichever records there are, so they would not notice that one is missing.
fn check_records(commit: &str) -> Result<()> {
    for folder in ["cli", WEB] {
        let record = format!("{folder}/tests/released/{commit}.txt");
        let length = fs::metadata(shell::root().join(&record)).map_or(0, |it| it.len());
        ensure!(length > 0, "the release {commit} has no record in {record}");
    }
    Ok(())
}

/// A released crate that others can depend on.
struct Library {
    name: String,
    folder: PathBuf,
    features: Vec<String>,
}

impl Library {
    /// The crate in a folder, if it is published and has a library.
    fn read(folder: &Path) -> Result<Option<Self>> {
        if !folder.join("src/lib.rs").exists() {
            return Ok(None);
        }
        let manifest = fs::read_to_string(folder.join("Cargo.toml"))?;
        let table = |header| section(&manifest, header);
        if table("[package]").any(|setting| setting == ("publish", "false")) {
            return Ok(None);
        }
        let name = table("[package]").find(|&(key, _)| key == "name");
        let (_, name) = name.with_context(|| format!("{} has no name", folder.display()))?;
        Ok(Some(Self {
            name: name.trim_matches('"').into(),
            folder: folder.into(),
            features: table("[features]").map(|(feature, _)| feature.into()).collect(),
        }))
    }

    /// Flags for each set to compare. With all features alone, an item could move behind one.
    fn feature_sets(&self) -> Vec<String> {
        let none = "--only-explicit-features";
        let alone = self.features.iter().map(|feature| match feature.as_str() {
            "default" => "--default-features".into(),
            _ => format!("{none} --features {feature}"),
        });
        let all = (self.features.len() > 1).then(|| "--all-features".into());
        [none.into()].into_iter().chain(alone).chain(all).collect()
    }
}

/// The keys and values under a header of a manifest, each of which is on one line.
fn section<'m>(manifest: &'m str, header: &'m str) -> impl Iterator<Item = (&'m str, &'m str)> {
    let lines = manifest.lines().skip_while(move |&line| line != header).skip(1);
    let lines = lines.take_while(|line| !line.starts_with('['));
    lines.filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(" = "))
}

/// Every published crate is in a folder at the top.
fn libraries(release: &Path) -> Result<Vec<Library>> {
    let mut libraries = Vec::new();
    for entry in fs::read_dir(release)? {
        libraries.extend(Library::read(&entry?.path())?);
    }
    ensure!(!libraries.is_empty(), "{} has no published library", release.display());
    libraries.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(libraries)
}

/// Gives a folder with the files of a commit.
fn unpack(commit: &str) -> Result<PathBuf> {
    let folder = shell::target_dir().join("compat").join(commit);
    let archive = folder.with_extension("tar");
    fs::create_dir_all(&folder)?;
    let mut git = process::Command::new("git");
    git.current_dir(shell::root()).args(["archive", commit, "--output"]).arg(&archive);
    shell::read(&mut git).with_context(|| {
        format!("the release {commit} is needed: use a whole clone, or `git fetch --unshallow`")
    })?;
    shell::run(process::Command::new("tar").arg("-xf").arg(&archive).current_dir(&folder))?;
    fs::remove_file(archive)?;
    Ok(folder)
}

/// The report of what the workspace `current` breaks of a library, if anything.
fn compare(library: &Library, current: &Path, features: &str) -> Result<Option<String>> {
    let mut tool = toolchain::semver_checks()?;
    tool.current_dir(current).args(["--package", &library.name]).args(features.split(' '));
    // Left to the version numbers, it would allow any break from 0.1 to 0.2.
    tool.args(["--release-type", "minor", "--baseline-root"]).arg(&library.folder);
    // Each comparison needs its own target folder, but they can share their dependencies' builds.
    tool.env_remove("CARGO_TARGET_DIR");
    tool.env("CARGO_BUILD_BUILD_DIR", shell::target_dir().join("compat/build"));
    tool.env("CARGO_PROFILE_DEV_DEBUG", "0");
    let output = tool.output().context("cannot start cargo-semver-checks")?;
    let report = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    match output.status.code() {
        Some(0) => Ok(None),
        Some(FOUND_A_BREAK) => Ok(Some(report)),
        _ => bail!("cargo-semver-checks could not compare {}:\n{report}", library.name),
    }
}

/// Shows on a tiny crate that the tool, as it is run here, tells a removal from an addition.
fn try_the_tool() -> Result<()> {
    let write = |name: &str, source: &str| -> Result<PathBuf> {
        let folder = shell::target_dir().join("compat/trial").join(name);
        fs::create_dir_all(folder.join("src"))?;
        let manifest = "[package]\nname = \"trial\"\nversion = \"0.1.0\"\n[workspace]\n";
        fs::write(folder.join("Cargo.toml"), manifest)?;
        fs::write(folder.join("src/lib.rs"), source)?;
        Ok(folder)
    };
    let (less, more) =
        (write("less", "pub fn a() {}")?, write("more", "pub fn a() {} pub fn b() {}")?);
    let report = |released: &Path, current: &Path| {
        let library = Library::read(released)?.context("the trial crate is a library")?;
        compare(&library, current, "--all-features")
    };
    ensure!(report(&less, &more)?.is_none(), "cargo-semver-checks refused an added function");
    // Both sides have one name and version, and so one file of results. Now that both are built,
    // this also shows that the one's file is not taken for the other's.
    let is_noticed = report(&more, &less)?.is_some_and(|it| it.contains("function trial::b"));
    ensure!(is_noticed, "cargo-semver-checks missed a removed function");
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::commands::package::CRATES;

    #[test]
    fn every_published_library_is_found_with_its_features() {
        let found = libraries(shell::root()).unwrap();
        let published = CRATES.iter().map(|&(name, _)| name).filter(|&name| name != "plotlet-cli");
        assert_eq!(Vec::from_iter(found.iter().map(|it| &it.name)), Vec::from_iter(published));
        let sets = found[0].feature_sets();
        for set in ["--only-explicit-features", "--only-explicit-features --features alloc"] {
            assert!(sets.iter().any(|it| it == set), "{sets:?}");
        }
        assert_eq!(sets.last().unwrap(), "--all-features");
    }

    #[test]
    fn a_missing_release_or_record_is_an_error() {
        let error = unpack("0000000").unwrap_err().to_string();
        assert!(error.contains("the release 0000000 is needed"), "{error}");
        let error = check_records("0000000").unwrap_err().to_string();
        assert!(error.contains("no record in cli/tests/released/0000000.txt"), "{error}");
    }
}
