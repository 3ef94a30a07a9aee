//! `cargo xtask web`: builds the WebAssembly, and leaves the rest to the scripts in `backend-wasm`.

mod modules;
mod names;
mod order;
mod panics;

use anyhow::{Context, Result, bail};
use lexopt::{Parser, prelude::*};
use modules::Module;
use std::{
    fs,
    path::{self, PathBuf},
    process::ExitCode,
};
use xtask::{
    WEB, shell,
    toolchain::{self, CHROMIUM, FIREFOX},
};

const HELP: &str = "\
Build the npm package and the page, and serve the page on this computer.

Usage: cargo xtask web [--port PORT]
       cargo xtask web build [MODULE...]
       cargo xtask web test [--plotlet FILE] [NAME...]
       cargo xtask bench web

  --port PORT     Where to serve, on 127.0.0.1. 0 takes any free port [default: 8080]
  MODULE          Compile only these: basic, charts, tools, demos
  NAME            Run only the files of backend-wasm/tests whose names start so
  --plotlet FILE  A build of the command to compare pictures with, instead of a new one

The package, its tarball, the site and the tests' screenshots go to target/web.
Tests and the benchmark use `chromium`, or the browser that PLOTLET_CHROMIUM names.
The tests of `firefox` use `firefox-esr`, or the browser that PLOTLET_FIREFOX names.";

fn main() -> ExitCode {
    shell::exit_code(run())
}

fn run() -> Result<()> {
    let (mut port, mut plotlet, mut words) = (None, None, Vec::new());
    let mut parser = Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("port") => port = Some(parser.value()?.parse::<u16>().context("bad --port")?),
            Long("plotlet") => plotlet = Some(path::absolute(parser.value()?)?),
            Short('h') | Long("help") => {
                println!("{HELP}");
                return Ok(());
            }
            Value(word) => words.push(word.string()?),
            other => bail!("{}\n\n{HELP}", other.unexpected()),
        }
    }
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    match (words.as_slice(), port, plotlet) {
        ([], port, None) => serve(port.unwrap_or(8080)),
        (["build", names @ ..], None, None) => build(names),
        (["test", names @ ..], None, plotlet) => test(names, plotlet),
        (["bench"], None, None) => bench(),
        _ => bail!("these arguments make no command\n\n{HELP}"),
    }
}

/// Builds the modules that are named, or all, and then the package and the site.
fn build(names: &[&str]) -> Result<()> {
    let chosen: Vec<&Module> = match names {
        [] => modules::ALL.iter().collect(),
        _ => names.iter().map(|name| modules::named(name)).collect::<Result<_>>()?,
    };
    toolchain::web_npm()?;
    modules::build(&chosen)?;
    let mut node = toolchain::web_node()?;
    // Types need the glue of every module.
    shell::run(node.arg("scripts/build.js").args(names.is_empty().then_some("--pack")))
}

fn serve(port: u16) -> Result<()> {
    build(&[])?;
    shell::run(toolchain::web_node()?.args(["scripts/serve.js", &port.to_string()]))
}

fn test(names: &[&str], plotlet: Option<PathBuf>) -> Result<()> {
    let files = test_files(names)?;
    CHROMIUM.command()?;
    toolchain::web_npm()?;
    let mut node = toolchain::web_node()?;
    if files.iter().any(|file| file.ends_with("firefox.test.js")) {
        node.env("PLOTLET_FIREFOX", FIREFOX.command()?.get_program());
    }
    build(&[])?;
    if let Some(plotlet) = plotlet {
        node.env("PLOTLET_COMMAND", plotlet);
    } else {
        let mut cargo = shell::cargo();
        shell::run(cargo.current_dir(shell::root()).args(["build", "--package", "plotlet-cli"]))?;
    }
    shell::run(node.args(["--test", "--test-reporter=spec", "--test-concurrency=2"]).args(files))
}

fn test_files(names: &[&str]) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(shell::root().join(WEB).join("tests"))? {
        let entry = entry?;
        let file = entry.file_name().to_string_lossy().into_owned();
        let is_chosen = names.is_empty() || names.iter().any(|name| file.starts_with(name));
        if is_chosen && file.ends_with(".test.js") {
            files.push(entry.path());
        }
    }
    if files.is_empty() {
        bail!("no test in {WEB}/tests starts with `{}`", names.join("` or `"));
    }
    files.sort();
    Ok(files)
}

fn bench() -> Result<()> {
    CHROMIUM.command()?;
    build(&["basic", "charts", "tools"])?;
    shell::run(toolchain::web_node()?.arg("bench/run.js"))
}
