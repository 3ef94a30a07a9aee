//! The command line.

use anyhow::{Context, Result, bail, ensure};
use lexopt::prelude::*;
use plotlet_image::DisplaySpec;
use std::{num::NonZeroUsize, path::PathBuf};

pub(crate) const HELP: &str = "\
Plays live charts on a simulated display: in a window where there is a screen, and always to
sim.gif and, for the last frame, sim.png. With no input it plays a dashboard of sample data.

Usage: cargo xtask sim [EXAMPLE] [OPTIONS]

  EXAMPLE          A whole screen on simulated signals, with the mouse as touch: weather-station,
                   oscilloscope, oled, e-paper or process
  --input FILE     Rows separated by commas, tabs, semicolons or spaces, with or without a header.
                   `-` streams standard input until it ends or Ctrl-C is pressed.
  --column NAME    A column to draw, by name or by number from 1; repeatable. Columns share a
                   chart if their headers give the same unit, as in `Speed (m/s)`.
  --window LENGTH  How much is on screen: samples (500), or time (250ms, 10s, 5min, 2h)
  --sweep          Overwrite from left to right instead of scrolling
  --display SPEC   WIDTHxHEIGHT:COLOURS, up to 8192 a side [default: 320x240:rgb565].
                   Colours: mono, gray2, gray4, gray8, rgb565, rgb666, rgb888
  --frames N       Stop after N frames [default: at the end; a long file is played faster]
  --out DIR        Where the pictures go [default: target/sim]
  --headless       Open no window
  -h, --help       Print this";

pub(crate) struct Options {
    pub(crate) example: Option<String>,
    pub(crate) input: Option<PathBuf>,
    pub(crate) columns: Vec<String>,
    pub(crate) span: Option<Span>,
    pub(crate) sweep: bool,
    pub(crate) display: DisplaySpec,
    pub(crate) frames: Option<usize>,
    pub(crate) out: PathBuf,
    pub(crate) headless: bool,
}

/// How much of a signal is on screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Span {
    Samples(u32),
    Millis(u32),
}

impl Span {
    /// Twenty days: a wrapping `u32` clock tells past from future only within half its range.
    pub(crate) const MAX_MILLIS: f64 = 20.0 * 86_400_000.0;

    fn parse(text: &str) -> Result<Self> {
        let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
        if unit.is_empty() {
            let samples = number.parse().ok().filter(|&samples| samples >= 2);
            return samples.map(Self::Samples).context("expected 2 or more samples, or a time");
        }
        let unit = crate::input::millis_in(unit).context("expected a time in ms, s, min or h")?;
        let millis = unit * number.trim().parse::<f64>().context("expected a time such as 10s")?;
        ensure!((2.0..=Self::MAX_MILLIS).contains(&millis), "expected from 2 ms to 20 days");
        Ok(Self::Millis(millis.round() as u32))
    }
}

impl Options {
    /// Reads the process's arguments. `None` means that help was asked for.
    pub(crate) fn parse() -> Result<Option<Self>> {
        let mut options = Self {
            example: None,
            input: None,
            columns: Vec::new(),
            span: None,
            sweep: false,
            display: "320x240:rgb565".parse()?,
            frames: None,
            out: PathBuf::from("target/sim"),
            headless: false,
        };
        let mut has_display = false;
        let mut parser = lexopt::Parser::from_env();
        while let Some(argument) = parser.next()? {
            match argument {
                Long("input") if options.input.is_some() => bail!("--input was given twice"),
                Long("input") => options.input = Some(parser.value()?.into()),
                Long("column") => options.columns.push(parser.value()?.string()?),
                Long("window") => {
                    let text = parser.value()?.string()?;
                    options.span = Some(Span::parse(&text).context(format!("--window {text}"))?);
                }
                Long("sweep") => options.sweep = true,
                Long("display") => {
                    has_display = true;
                    options.display = parser.value()?.string()?.parse().context("--display")?;
                }
                Long("frames") => {
                    let text = parser.value()?.string()?;
                    let Ok(frames) = text.parse::<NonZeroUsize>() else {
                        bail!("--frames needs a whole number from 1, not {text:?}");
                    };
                    options.frames = Some(frames.get());
                }
                Long("out") => options.out = parser.value()?.into(),
                Long("headless") => options.headless = true,
                Value(name) if options.example.is_none() => options.example = Some(name.string()?),
                Short('h') | Long("help") => return Ok(None),
                _ => bail!("{}; see `cargo xtask sim --help`", argument.unexpected()),
            }
        }
        ensure!(
            options.example.is_none() || (options.input.is_none() && !has_display),
            "an example has its own signals and display, so it takes no --input or --display"
        );
        let shapes_input = !options.columns.is_empty() || options.span.is_some() || options.sweep;
        ensure!(
            options.input.is_some() || !shapes_input,
            "--column, --window and --sweep need --input FILE"
        );
        Ok(Some(options))
    }
}
