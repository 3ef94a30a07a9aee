//! `cargo xtask test`: every test, with the tools that some of them need.

use super::{Command, only_help, web};
use anyhow::Result;
use std::env::consts::EXE_SUFFIX;
use xtask::{
    shell,
    toolchain::{self, CORTEX_M0, CORTEX_M4F, Cross, QEMU},
};

pub(super) const COMMAND: Command = Command {
    name: "test",
    summary: "Set up what is missing and run every test, firmware and browser included",
    run,
};

const HELP: &str = "\
Run every test: those of plain `cargo test`, the firmware under QEMU, and the npm package and the
page in Chromium.

Usage: cargo xtask test

It first installs QEMU, Chromium, Node.js, npm packages, Python, scikit-learn and Rust's Cortex-M and
WebAssembly targets if they are missing, or names the command that does.";

fn run(args: &[String]) -> Result<()> {
    if only_help(args, HELP)? {
        return Ok(());
    }
    QEMU.command()?;
    toolchain::reference_npm()?;
    toolchain::reference_python()?;
    Cross::set_up(CORTEX_M4F)?;
    Cross::set_up(CORTEX_M0)?;

    // A test that needs more than Rust is marked `#[ignore]`, so plain `cargo test` lists it.
    let mut cargo = shell::cargo();
    cargo.current_dir(shell::root());
    shell::run(cargo.args(["test", "--workspace", "--no-fail-fast", "--", "--include-ignored"]))?;
    let mut cargo = shell::cargo();
    cargo.current_dir(shell::root());
    shell::run(cargo.args(["test", "-p", "plotlet", "--lib", "--features", "micromath", "arc::"]))?;
    // The command's own tests have just built it.
    let plotlet = shell::target_dir().join(format!("debug/plotlet{EXE_SUFFIX}"));
    web::run(&["test", "--plotlet"], &[plotlet.display().to_string()])?;
    println!("All tests passed, firmware and browser included.");
    Ok(())
}
