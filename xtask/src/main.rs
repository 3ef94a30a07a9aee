//! `cargo xtask COMMAND`: the project's commands, one file each in `commands/`.

mod commands;

use std::process::ExitCode;

fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    xtask::shell::exit_code(commands::dispatch("cargo xtask", commands::ALL, &args))
}
