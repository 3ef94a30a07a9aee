//! `cargo xtask package`: what is published, and proof that it works outside the checkout.

use super::{Command, only_help, web};
use anyhow::{Context, Result, ensure};
use std::{
    env::{self, consts::EXE_SUFFIX},
    fs,
    path::{Path, PathBuf},
    process,
};
use xtask::{
    USER_FIRMWARE, USER_HOST, USER_PAGE, qemu, shell,
    toolchain::{self, CORTEX_M4F, Cross},
};

pub(super) const COMMAND: Command = Command {
    name: "package",
    summary: "Build the crates' packages and the npm tarball, and use them as an outsider would",
    run,
};

const HELP: &str = "\
Build every published crate's package, in target/package, and the npm tarball, in target/web.
Then, in a temporary folder and from those alone, install the command, draw a chart, and build a
firmware, a host program and a page. Do the same for the command and the host program from a git
repository of the checkout's files.

Usage: cargo xtask package";

/// Each published crate, and the licences that it needs beyond the project's two.
pub(super) const CRATES: [(&str, &[&str]); 8] = [
    ("plotlet", &[]),
    ("plotlet-analysis", &[]),
    ("plotlet-catalog", &["data/README.md", "data/LICENSE-flare"]),
    ("plotlet-cli", &[]),
    ("plotlet-embedded", &[]),
    ("plotlet-image", &["fonts/OFL.txt"]),
    ("plotlet-table", &[]),
    ("plotlet-wasm", &[]),
];
const VERSION: &str = env!("CARGO_PKG_VERSION");

fn run(args: &[String]) -> Result<()> {
    if only_help(args, HELP)? {
        return Ok(());
    }
    let mut cargo = shell::cargo();
    cargo.current_dir(shell::root()).args(["package", "--no-verify", "--allow-dirty", "--locked"]);
    shell::run(cargo.args(CRATES.iter().flat_map(|&(name, _)| ["--package", name])))?;
    web::run(&["build"], &[])?;

    let outside = Outside(env::temp_dir().join(format!("plotlet-package-{}", process::id())));
    fs::create_dir(&outside.0).with_context(|| format!("cannot make {}", outside.0.display()))?;
    outside.use_packages()?;
    outside.use_tarball()?;
    outside.use_git()?;
    println!("The packages in target/package and target/web/plotlet.tgz work from outside.");
    Ok(())
}

/// A temporary folder.
struct Outside(PathBuf);

impl Drop for Outside {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

impl Outside {
    fn use_packages(&self) -> Result<()> {
        // The unpacked packages stand in for the registry's, for all that is in this folder.
        let (folder, mut patch) = (self.0.join("packaged"), String::from("[patch.crates-io]\n"));
        fs::create_dir_all(folder.join(".cargo"))?;
        let unpacked = |name: &str| folder.join(format!("{name}-{VERSION}"));
        for (name, licences) in CRATES {
            let file = shell::target_dir().join(format!("package/{name}-{VERSION}.crate"));
            shell::run(process::Command::new("tar").arg("-xzmf").arg(file).current_dir(&folder))?;
            let usual = ["README.md", "CHANGELOG.md", "LICENSE-MIT", "LICENSE-APACHE"];
            for file in usual.iter().chain(licences) {
                let length = fs::metadata(unpacked(name).join(file)).map_or(0, |it| it.len());
                ensure!(length > 200, "the package of {name} lacks {file}");
            }
            patch += &format!("{name} = {{ path = \"{name}-{VERSION}\" }}\n");
        }
        fs::write(folder.join(".cargo/config.toml"), patch)?;
        let by_version = |line: &str| format!("{} }}", line.split(", path").next().unwrap_or(line));

        self.install(&folder, &["--path", &unpacked("plotlet-cli").to_string_lossy()])?;
        let host = copy_program(USER_HOST, &folder, by_version)?;
        // The two crates that nothing else here builds.
        let others = format!("plotlet-embedded = \"{VERSION}\"\nplotlet-wasm = \"{VERSION}\"\n");
        fs::write(host.join("Cargo.toml"), fs::read_to_string(host.join("Cargo.toml"))? + &others)?;
        run_host_program(&host)?;

        let firmware = copy_program(USER_FIRMWARE, &folder, by_version)?;
        let program = Cross::set_up(CORTEX_M4F)?.build_firmware(&firmware, "user-firmware")?;
        qemu::run(qemu::MPS2, &program)
    }

    fn use_tarball(&self) -> Result<()> {
        let page = copy_program(USER_PAGE, &self.0, str::to_owned)?;
        let mut npm = toolchain::web_npm()?;
        npm.current_dir(&page).args(["install", "--offline", "--no-audit", "--no-fund"]);
        shell::run(npm.arg(shell::target_dir().join("web/plotlet.tgz")))?;
        shell::run(toolchain::web_npm()?.args(["exec", "--no", "--", "vite", "build"]).arg(&page))?;
        let files = fs::read_dir(page.join("dist/assets"))?.collect::<Result<Vec<_>, _>>()?;
        let is_module = |file: &&fs::DirEntry| file.path().extension() == Some("wasm".as_ref());
        let modules = files.iter().filter(is_module).count();
        ensure!(modules == 3, "the page has {modules} of the package's 3 WebAssembly modules");
        Ok(())
    }

    fn use_git(&self) -> Result<()> {
        // A repository of its own has what is not yet committed too.
        let (folder, repository) = (self.0.join("git"), self.0.join("plotlet.git"));
        fs::create_dir(&folder)?;
        let git = || process::Command::new("git");
        shell::read(git().args(["init", "--bare"]).arg(&repository))?;
        let author = ["-c", "user.name=xtask", "-c", "user.email=", "-c", "commit.gpgSign=false"];
        for step in [&["add", "--all"][..], &["commit", "--no-verify", "--message", "All"]] {
            let mut git = git();
            git.current_dir(shell::root()).arg("--git-dir").arg(&repository).arg("--work-tree=.");
            shell::read(git.args(author).args(step))?;
        }
        let url = format!("file://{}", repository.display());
        self.install(&folder, &["--locked", "--git", &url, "plotlet-cli"])?;
        let by_git = |line: &str| {
            format!("{} = {{ git = {url:?} }}", line.split(" = ").next().unwrap_or(line))
        };
        run_host_program(&copy_program(USER_HOST, &folder, by_git)?)
    }

    /// Installs the command in `folder`, and has it draw a table.
    fn install(&self, folder: &Path, source: &[&str]) -> Result<()> {
        shell::run(cargo_in(folder).args(["install", "--debug", "--root", "."]).args(source))?;
        fs::write(folder.join("fruit.csv"), "fruit,kg\npear,2\nplum,5\n")?;
        let mut plotlet = process::Command::new(folder.join(format!("bin/plotlet{EXE_SUFFIX}")));
        shell::run(plotlet.current_dir(folder).args(["bar", "fruit.csv", "-o", "fruit.svg"]))?;
        expect_text(&folder.join("fruit.svg"), ">plum<")
    }
}

/// Builds are kept in the checkout, so that other people's crates are compiled only once.
fn cargo_in(folder: &Path) -> process::Command {
    let mut cargo = shell::cargo();
    cargo.current_dir(folder).env("CARGO_TARGET_DIR", shell::target_dir().join("outside"));
    cargo.env("CARGO_PROFILE_DEV_OPT_LEVEL", "0").env("CARGO_PROFILE_DEV_DEBUG", "0");
    cargo.env("CARGO_INCREMENTAL", "0");
    cargo
}

fn run_host_program(folder: &Path) -> Result<()> {
    // The versions that were tested, and that the command has just been built with.
    fs::copy(shell::root().join("Cargo.lock"), folder.join("Cargo.lock"))?;
    shell::run(cargo_in(folder).args(["run", "--", "days.svg"]))?;
    expect_text(&folder.join("days.svg"), ">Temperatures<")
}

fn expect_text(file: &Path, text: &str) -> Result<()> {
    ensure!(fs::read_to_string(file)?.contains(text), "{} lacks `{text}`", file.display());
    Ok(())
}

/// Copies a user's program into `folder`, with each dependency on a path as `depend` rewrites it.
fn copy_program(program: &str, folder: &Path, depend: impl Fn(&str) -> String) -> Result<PathBuf> {
    let from = shell::root().join(program);
    let to = folder.join(from.file_name().context("a program has a name")?);
    copy_folder(&from, &to)?;
    if let Ok(manifest) = fs::read_to_string(to.join("Cargo.toml")) {
        let line = |line: &str| if line.contains(", path = ") { depend(line) } else { line.into() };
        fs::write(
            to.join("Cargo.toml"),
            Vec::from_iter(manifest.lines().map(line)).join("\n") + "\n",
        )?;
    }
    Ok(to)
}

fn copy_folder(from: &Path, to: &Path) -> Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let name = entry?.file_name();
        if from.join(&name).is_file() {
            fs::copy(from.join(&name), to.join(&name))?;
        } else if name != "target" {
            copy_folder(&from.join(&name), &to.join(&name))?;
        }
    }
    Ok(())
}
