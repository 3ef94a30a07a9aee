//! `cargo xtask test`: every test, with the tools that some of them need.

use super::{Command, only_help, web};
use anyhow::Result;
use std::{env::consts::EXE_SUFFIX, path::PathBuf, process, thread};
use xtask::{
    shell,
    toolchain::{self, CHROMIUM, CORTEX_M0, CORTEX_M4F, Cross, FIREFOX, QEMU, WASM},
};

pub(super) const COMMAND: Command = Command {
    name: "test",
    summary: "Set up what is missing and run every test, firmware and browser included",
    run,
};

const HELP: &str = "\
Run every test: those of plain `cargo test`, the firmware under QEMU, and the npm package and the
page in Chromium, with a short pass in Firefox.

Usage: cargo xtask test

It first installs QEMU, Chromium, Firefox, Node.js, npm packages, Python, scikit-learn and Rust's
Cortex-M and WebAssembly targets if they are missing, or names the command that does.";

fn run(args: &[String]) -> Result<()> {
    if only_help(args, HELP)? {
        return Ok(());
    }
    QEMU.command()?;
    toolchain::reference_npm()?;
    toolchain::reference_python()?;
    Cross::set_up(CORTEX_M4F)?;
    Cross::set_up(CORTEX_M0)?;
    CHROMIUM.command()?;
    FIREFOX.command()?;
    Cross::set_up(WASM)?;
    toolchain::web_npm()?;

    cargo(&["build", "--package", "plotlet-web"])?;
    cargo(&["test", "--workspace", "--no-run"])?;
    // The tests and the web build each leave a core idle for minutes.
    thread::scope(|scope| {
        let web = scope.spawn(|| shell::run(process::Command::new(built("web")).arg("build")));
        // A test that needs more than Rust is marked `#[ignore]`, so plain `cargo test` lists it.
        let tests = cargo(&["test", "--workspace", "--no-fail-fast", "--", "--include-ignored"])
            .and_then(|()| cargo(&["test", "-p", "plotlet", "--lib", "-F", "micromath", "arc::"]));
        web.join().expect("it has said why").and(tests)
    })?;
    // The command's own tests have just built it.
    web::run(&["test", "--plotlet"], &[built("plotlet").display().to_string()])?;
    println!("All tests passed, firmware and browser included.");
    Ok(())
}

fn cargo(args: &[&str]) -> Result<()> {
    shell::run(shell::cargo().current_dir(shell::root()).args(args))
}

fn built(program: &str) -> PathBuf {
    shell::target_dir().join(format!("debug/{program}{EXE_SUFFIX}"))
}
