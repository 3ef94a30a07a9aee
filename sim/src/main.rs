//! `cargo xtask sim`: plays live charts on a simulated display.

mod costs;
mod example;
mod feed;
mod input;
mod options;
mod player;
mod recording;
mod scene;
mod window;

use anyhow::{Result, bail, ensure};
use embedded_graphics::pixelcolor::*;
use feed::Feed;
use input::Input;
use options::{Options, Span};
use player::Fed;
use plotlet_image::ColorDepth;
use scene::{PanelColor, dashboard, signals};
use std::process::ExitCode;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    let Some(options) = Options::parse()? else {
        println!("{}", options::HELP);
        return Ok(());
    };
    if let Some(name) = &options.example {
        return example::play(name, &options);
    }
    match options.display.depth() {
        ColorDepth::Mono => simulate::<BinaryColor>(&options),
        ColorDepth::Gray2 => simulate::<Gray2>(&options),
        ColorDepth::Gray4 => simulate::<Gray4>(&options),
        ColorDepth::Gray8 => simulate::<Gray8>(&options),
        ColorDepth::Rgb565 => simulate::<Rgb565>(&options),
        ColorDepth::Rgb666 => simulate::<Rgb666>(&options),
        ColorDepth::Rgb888 => simulate::<Rgb888>(&options),
        other => bail!("{} displays cannot be simulated", other.name()),
    }
}

fn simulate<C: PanelColor>(options: &Options) -> Result<()> {
    let size = options.display.size();
    let budget = feed::frame_budget(size);
    let display = options.display.to_string();
    let Some(path) = &options.input else {
        let feed = Feed::recorded(dashboard::rows()?, dashboard::SPAN, budget);
        let scene = dashboard::scene::<C>(size);
        return player::play(Fed { scene, feed }, size, &display, options);
    };

    let Input { signals, rows, stream } = Input::open(path, &options.columns)?;
    ensure!(!rows.is_empty(), "no row could be read");
    let span =
        options.span.unwrap_or_else(|| feed::fitting_span(&rows, stream.is_some(), size.width));
    ensure!(
        matches!(span, Span::Samples(_)) || rows[0].millis.is_some(),
        "the input has no time column, so give --window in samples"
    );
    let charts = signals::group(&signals, &rows);
    let scene = signals::scene::<C>(&charts, size, span, options.sweep);
    let feed = match stream {
        Some(stream) => Feed::live(rows, stream),
        None => Feed::recorded(rows, span, budget),
    };
    player::play(Fed { scene, feed }, size, &display, options)
}
