//! `cargo xtask fuzz`: libFuzzer on the targets in `tests/fuzz`.

use super::Command;
use anyhow::{Context, Result, bail};
use std::{fs, path::PathBuf, process};
use xtask::shell;

pub(super) const COMMAND: Command = Command {
    name: "fuzz",
    summary: "Search for inputs that break the table reader, descriptions or drawing",
    run,
};

const HELP: &str = "\
Search for inputs that panic, break a promise, or take over 5 seconds or 1 GB. It needs a C++ compiler.

Usage: cargo xtask fuzz [TARGET] [--seconds N] [--replay FILE]

  TARGET         table, cell, description, chart or strip; without it, each in turn
  --seconds N    How long to search with each target [default: 60]
  --replay FILE  Run the target on one input, such as a finding

Inputs that reach new code are kept in target/fuzz/TARGET for the next run, and findings beside it.";

/// Each with the length of its longest input.
const TARGETS: [(&str, u32); 5] =
    [("table", 1024), ("cell", 64), ("description", 1024), ("chart", 1024), ("strip", 600)];

/// Coverage counters for libFuzzer. The crates have no unsafe code for a sanitizer to watch, and
/// tracing comparisons would slow drawing down too much.
const INSTRUMENTED: &str = "-Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=3 \
    -Cllvm-args=-sanitizer-coverage-inline-8bit-counters -Cllvm-args=-sanitizer-coverage-pc-table";

fn run(args: &[String]) -> Result<()> {
    let (mut targets, mut seconds, mut replay) = (TARGETS.to_vec(), 60_u32, None);
    let mut args = args.iter();
    while let Some(arg) = args.next() {
        match arg.as_str() {
            "-h" | "--help" => {
                println!("{HELP}");
                return Ok(());
            }
            "--seconds" => {
                let number = args.next().and_then(|text| text.parse().ok());
                seconds = number.filter(|&n| n > 0).context("--seconds takes a number from 1")?;
            }
            "--replay" => replay = Some(args.next().context("--replay takes a file")?),
            name => match TARGETS.iter().find(|target| target.0 == name) {
                Some(&target) => targets = vec![target],
                None => bail!("unexpected argument `{name}`\n\n{HELP}"),
            },
        }
    }
    let program = build()?;
    for (name, length) in targets {
        let mut fuzzer = process::Command::new(&program);
        fuzzer.env("PLOTLET_FUZZ_TARGET", name).args(["-timeout=5", "-rss_limit_mb=1024"]);
        if let Some(file) = replay {
            fuzzer.env("PLOTLET_FUZZ_SHOW", "1").arg(file);
        } else {
            let corpus = shell::target_dir().join("fuzz").join(name);
            fs::create_dir_all(&corpus)?;
            eprintln!("Fuzzing {name} for {seconds} s");
            fuzzer.env("PLOTLET_FUZZ_CORPUS", &corpus).arg(&corpus);
            fuzzer.args([format!("-max_total_time={seconds}"), format!("-max_len={length}")]);
            fuzzer.arg(format!("-artifact_prefix={}-", corpus.display()));
            fuzzer.args(["-verbosity=0", "-print_final_stats=1"]);
        }
        shell::run(&mut fuzzer)?;
    }
    Ok(())
}

/// The development profile has overflow checks and debug assertions.
fn build() -> Result<PathBuf> {
    // Naming the platform keeps the flags from build scripts, which libFuzzer is not linked to.
    let version = shell::read(shell::cargo().arg("-vV"))?;
    let host = version.lines().find_map(|line| line.strip_prefix("host: "));
    let host = host.context("cargo does not name its platform")?;
    let mut cargo = shell::cargo();
    cargo.current_dir(shell::root()).env("RUSTFLAGS", INSTRUMENTED);
    cargo.args(["build", "--package", "plotlet-tests", "--bin", "fuzzer", "--target", host]);
    cargo.args(["--features", "libfuzzer,libfuzzer-sys/link_libfuzzer"]);
    shell::run(cargo.args(["--config", "profile.dev.package.plotlet-catalog.opt-level=1"]))?;
    Ok(shell::target_dir().join(host).join("debug/fuzzer"))
}
