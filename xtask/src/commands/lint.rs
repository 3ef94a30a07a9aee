//! `cargo xtask lint`: rustfmt, clippy and rustdoc on every workspace.

use super::{Command, only_help};
use anyhow::Result;
use std::{fs, thread};
use xtask::{
    FIRMWARE, PICO, USER_FIRMWARE, WEB, shell,
    toolchain::{self, CORTEX_M4F, Cross, WASM},
};

pub(super) const COMMAND: Command = Command {
    name: "lint",
    summary: "Check all code with rustfmt, clippy, rustdoc, Biome and tsc",
    run,
};

const HELP: &str = "\
Check all Rust code with rustfmt, clippy and rustdoc, tests and firmware included, and the
JavaScript and TypeScript with Biome and tsc. A warning fails.

Usage: cargo xtask lint";

const DENY_WARNINGS: [&str; 3] = ["--", "-D", "warnings"];
/// With the same profile, the checks share their build of Rust's `core`.
const FIRMWARE_PROFILE: [&str; 4] =
    ["opt-level='s'", "lto=true", "codegen-units=1", "debug='line-tables-only'"];
const DOC: [&str; 3] = ["--workspace", "--no-deps", "--lib"];

fn run(args: &[String]) -> Result<()> {
    if only_help(args, HELP)? {
        return Ok(());
    }
    for workspace in [".", FIRMWARE, PICO, USER_FIRMWARE] {
        check("rustfmt", workspace, toolchain::rustfmt()?.args(["--all", "--check"]))?;
    }
    let biome = ["exec", "--no", "--", "biome", "ci", "--error-on-warnings", "."];
    check("Biome", "tests/reference", toolchain::reference_npm()?.args(biome))?;
    // rustfmt cannot see the modules that a build script lists.
    let examples = fs::read_dir(shell::root().join("gallery/examples"))?;
    let examples = examples.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    let mut rustfmt = toolchain::rustfmt()?;
    check("rustfmt", "gallery", rustfmt.args(["--check", "--"]).args(examples))?;
    let everything = ["--workspace", "--all-targets", "--all-features"];
    check("clippy", ".", toolchain::clippy()?.args(everything).args(DENY_WARNINGS))?;
    check("rustdoc", ".", shell::cargo().arg("doc").args(DOC))?;
    // Each has long stretches on one core. Only one at a time can install packages, so that is first.
    Cross::set_up(CORTEX_M4F)?.cargo("clippy")?;
    Cross::set_up(WASM)?;
    toolchain::web_npm()?;
    thread::scope(|scope| {
        let firmware = scope.spawn(check_firmware);
        let web = check_web();
        firmware.join().expect("it has said why").and(web)
    })
}

fn check_web() -> Result<()> {
    check("Biome", WEB, toolchain::web_npm()?.args(["run", "--silent", "lint"]))?;
    // With all features, as above, the bindings leave out everything that draws on a canvas.
    let basic = ["--package", "plotlet-js"];
    check("clippy with no features", WEB, toolchain::clippy()?.args(basic).args(DENY_WARNINGS))?;
    // The types of the glue come from the build, which the tests then use too.
    let build = ["run", "--package", "plotlet-web", "--", "build"];
    check("the web build", WEB, shell::cargo().args(build))?;
    check("tsc", WEB, toolchain::web_npm()?.args(["run", "--silent", "types"]))
}

fn check_firmware() -> Result<()> {
    // The firmware includes three columns of samples. To be checked, it can do with empty ones.
    let folder = shell::target_dir().join("firmware");
    let signal = folder.join("signals/empty");
    fs::create_dir_all(&signal)?;
    for column in 0..3 {
        fs::write(signal.join(format!("{column}.i16")), [])?;
    }
    let cross = Cross::set_up(CORTEX_M4F)?;
    let cargo = |subcommand| -> Result<std::process::Command> {
        let mut command = cross.cargo(subcommand)?;
        command.env("PLOTLET_SIGNAL", &signal).env("CARGO_TARGET_DIR", &folder).arg("--release");
        Ok(command)
    };
    let programs = ["--workspace", "--lib", "--bins", "--examples"];
    check("clippy", FIRMWARE, cargo("clippy")?.args(programs).args(DENY_WARNINGS))?;
    // Checking the Pico's for its own chip would mean checking Rust's `core` once more.
    for workspace in [PICO, USER_FIRMWARE] {
        check("clippy", workspace, cargo("clippy")?.args(DENY_WARNINGS))?;
    }
    // No firmware links it, so this is what shows that it needs no operating system.
    let mut as_firmware = cargo("clippy")?;
    for setting in FIRMWARE_PROFILE {
        as_firmware.args(["--config", &format!("profile.release.{setting}")]);
    }
    check("clippy for Cortex-M", "analysis", as_firmware.args(DENY_WARNINGS))?;
    let mut with_features = cargo("clippy")?;
    with_features.args(programs).arg("--all-features").args(DENY_WARNINGS);
    check("clippy with all features", FIRMWARE, &mut with_features)?;
    check("rustdoc", FIRMWARE, cargo("doc")?.args(DOC).args(["--exclude", "plotlet-peers"]))
}

fn check(tool: &str, workspace: &str, command: &mut std::process::Command) -> Result<()> {
    eprintln!("Running {tool} in {workspace}");
    shell::run(
        command.current_dir(shell::root().join(workspace)).env("RUSTDOCFLAGS", "-D warnings"),
    )
}
