//! `cargo xtask test`: every test, with the tools that some of them need.

use super::{Command, only_help};
use anyhow::Result;
use xtask::{
    shell,
    toolchain::{self, CORTEX_M0, CORTEX_M4F, Cross, QEMU},
};

pub(super) const COMMAND: Command = Command {
    name: "test",
    summary: "Set up what is missing and run every test, firmware included",
    run,
};

const HELP: &str = "\
Run every test: those of plain `cargo test`, and the firmware under QEMU.

Usage: cargo xtask test

It first installs QEMU, Node.js, d3, Python, scikit-learn and Rust's Cortex-M targets if they are
missing, or names the command that does.";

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
    println!("All tests passed, firmware included.");
    Ok(())
}
