//! The command line.

use anyhow::{Context, Result, ensure};
use lexopt::prelude::*;
use plotlet_bench::{CASES, Case, Chip, Selection};
use std::ops::Range;

const HELP: &str = "\
Measure plotlet and its peers on emulated Cortex-M chips.

Usage: cargo xtask bench mcu [OPTIONS]

The signal (by default the start of data/signal.csv):
  --input FILE     A CSV file with a header
  --column NAME    The column to play; the dashboard also plays the next two
  --rows A..B      Data rows A to B - 1, from 0; the means leave out the first 240

What to run (each may be repeated; by default everything):
  --only LIBRARY   plotlet, embedded-charts or lvgl
  --scene NAME     One of those in docs/performance.md, such as scroll
  --chip NAME      m4 or m0

  --profile        Also list instructions by function and by line, and flash by symbol
  --footprint      Instead, print the flash and RAM that each type of chart adds on the m4,
                   for i16 and f32, and what Cargo's default release profile adds to that
  --no-pictures    Skip the second build and run that saves each last frame

Writes target/bench/mcu.json, and pictures and profiles to target/bench/mcu/.";

#[derive(Default)]
pub(crate) struct Options {
    pub(crate) selection: Selection,
    pub(crate) profile: bool,
    pub(crate) footprint: bool,
    pub(crate) no_pictures: bool,
    libraries: Vec<String>,
    scenes: Vec<String>,
    chips: Vec<String>,
}

impl Options {
    pub(crate) fn from_env() -> Result<Self> {
        let mut options = Self::default();
        let mut parser = lexopt::Parser::from_env();
        while let Some(argument) = parser.next()? {
            match argument {
                Long("input") => options.selection.input = Some(parser.value()?.into()),
                Long("column") => options.selection.column = Some(parser.value()?.string()?),
                Long("rows") => options.selection.rows = Some(range(&parser.value()?.string()?)?),
                Long("only") => {
                    let known = CASES.iter().map(|case| case.library);
                    options.libraries.push(one_of("library", &mut parser, known)?);
                }
                Long("scene") => {
                    let known = CASES.iter().map(|case| case.scene);
                    options.scenes.push(one_of("scene", &mut parser, known)?);
                }
                Long("chip") => {
                    let known = Chip::ALL.iter().map(|chip| chip.name);
                    options.chips.push(one_of("chip", &mut parser, known)?);
                }
                Long("profile") => options.profile = true,
                Long("footprint") => options.footprint = true,
                Long("no-pictures") => options.no_pictures = true,
                Short('h') | Long("help") => {
                    println!("{HELP}");
                    std::process::exit(0);
                }
                _ => Err(argument.unexpected()).context("see `cargo xtask bench mcu --help`")?,
            }
        }
        Ok(options)
    }

    /// The rows to measure, chip by chip.
    pub(crate) fn cases(&self) -> Result<Vec<(&'static Case, Chip)>> {
        let allows = |names: &[String], name| names.is_empty() || names.iter().any(|n| n == name);
        let cases: Vec<_> = (Chip::ALL.iter())
            .flat_map(|&chip| CASES.iter().map(move |case| (case, chip)))
            .filter(|(case, chip)| case.chips.contains(chip) && allows(&self.chips, chip.name))
            .filter(|(case, _)| allows(&self.libraries, case.library))
            .filter(|(case, _)| allows(&self.scenes, case.scene))
            .collect();
        ensure!(!cases.is_empty(), "that library does not run that scene on that chip");
        Ok(cases)
    }
}

fn one_of(
    what: &str,
    parser: &mut lexopt::Parser,
    known: impl Iterator<Item = &'static str>,
) -> Result<String> {
    let name = parser.value()?.string()?;
    let mut known: Vec<&str> = known.collect();
    known.sort_unstable();
    known.dedup();
    ensure!(known.contains(&&*name), "there is no {what} `{name}`; try {}", known.join(", "));
    Ok(name)
}

fn range(text: &str) -> Result<Range<usize>> {
    text.split_once("..")
        .and_then(|(start, end)| Some(start.parse().ok()?..end.parse().ok()?))
        .with_context(|| format!("--rows takes a range such as 0..1240, not `{text}`"))
}
