//! The table of commands.

mod bench;
mod compat;
mod fuzz;
mod gallery;
mod lint;
mod package;
mod sim;
mod test;
mod web;

use anyhow::{Result, bail};

/// A word on the command line and what it does with the words after it.
pub(crate) struct Command {
    name: &'static str,
    summary: &'static str,
    run: fn(&[String]) -> Result<()>,
}

pub(crate) const ALL: &[Command] = &[
    sim::COMMAND,
    web::COMMAND,
    test::COMMAND,
    gallery::COMMAND,
    bench::COMMAND,
    lint::COMMAND,
    compat::COMMAND,
    package::COMMAND,
    fuzz::COMMAND,
];

/// Runs the command that the first argument names, or prints the list.
pub(crate) fn dispatch(prefix: &str, commands: &[Command], args: &[String]) -> Result<()> {
    let name = args.first().map_or("help", String::as_str);
    if matches!(name, "help" | "-h" | "--help") {
        println!("{}", usage(prefix, commands));
        return Ok(());
    }
    match commands.iter().find(|command| command.name == name) {
        Some(command) => (command.run)(&args[1..]),
        None => bail!("there is no command `{name}`\n\n{}", usage(prefix, commands)),
    }
}

/// For a command with no options. Returns whether it only had to print its help.
fn only_help(args: &[String], help: &str) -> Result<bool> {
    match args.first().map(String::as_str) {
        None => Ok(false),
        Some("-h" | "--help") => {
            println!("{help}");
            Ok(true)
        }
        Some(other) => bail!("unexpected argument `{other}`\n\n{help}"),
    }
}

fn usage(prefix: &str, commands: &[Command]) -> String {
    let list: String =
        commands.iter().map(|c| format!("  {:<10} {}\n", c.name, c.summary)).collect();
    format!(
        "Usage: {prefix} COMMAND [OPTIONS]\n\n{list}\n`{prefix} COMMAND --help` lists its options."
    )
}
