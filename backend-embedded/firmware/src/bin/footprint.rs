//! One type of chart and nothing else, for `cargo xtask bench mcu --footprint`.
//!
//! `PLOTLET_CHART` names the chart when this is built. The others are not linked.
#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet::{DrawError, live::StripChart, prelude::*};
use plotlet_embedded::{Bands, Tracker};
use plotlet_rig::{Panel, protocol::WARM_UP};
use plotlet_scenes::PANEL;

type Outcome = Result<(), DrawError<<Panel<'static> as DrawTarget>::Error>>;

static VALUES: [f32; 12] = [3.0, 4.5, 2.5, 3.5, 3.5, 6.0, 3.0, 5.5, 5.5, 7.0, 4.0, 4.5];
const NAMES: [&str; 4] = ["A", "B", "C", "D"];

const fn is_chosen(name: &str) -> bool {
    matches!(option_env!("PLOTLET_CHART"), Some(chosen) if name.as_bytes().eq_ignore_ascii_case(chosen.as_bytes()))
}

/// Draws the chosen chart, or with `all` each in turn.
macro_rules! draw_chosen {
    ($($name:literal => $draw:expr,)*) => {$(
        if const { is_chosen($name) || is_chosen("all") } {
            in_own_frame(|| $draw)?;
        }
    )*};
}

#[inline(never)]
fn in_own_frame(draw: impl FnOnce() -> Outcome) -> Outcome {
    draw()
}

fn show(chart: impl Shape, panel: &mut Panel) -> Outcome {
    chart.at(PANEL).draw(panel)
}

fn draw(panel: &mut Panel) -> Outcome {
    // Hidden from the optimiser, as measured values would be.
    let values: &[f32] = black_box(&VALUES);
    let named = || NAMES.into_iter().zip(values.iter().copied());
    let candles = || (0..).zip(values.as_chunks::<4>().0.iter().copied());
    let cells = || NAMES.into_iter().flat_map(|row| named().map(move |(x, value)| (x, row, value)));
    draw_chosen! {
        "strip" => {
            let mut strip = const { StripChart::<f32, 240>::builder(PANEL) }.build();
            values.iter().try_for_each(|&value| {
                strip.push(value);
                strip.update(panel)
            })
        },
        "sparkline" => show(sparkline(values), panel),
        "line" => show(line(values).axes(), panel),
        "area" => show(area(values).axes(), panel),
        "bars" => show(bars(named()).axes(), panel),
        "histogram" => show(histogram(values).axes(), panel),
        "scatter" => show(scatter(values).axes(), panel),
        "heatmap" => show(heatmap(cells()).axes(), panel),
        "candlestick" => show(candlestick(candles()).axes(), panel),
        "pie" => show(pie(named()), panel),
        "gauge" => show(gauge(values.first().copied(), 0..=10), panel),
        "banded-line" => {
            let (mut buffer, mut tracker) = ([Rgb565::BLACK; 320 * 4], Tracker::<300>::new());
            Bands::new(&mut buffer).smooth(true).update(&line(values).axes().at(PANEL), &mut tracker, panel)
        },
    }
    Ok(())
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; plotlet_rig::BUFFER_BYTES];
    let mut lcd = plotlet_rig::connect(&mut buffer);
    plotlet_rig::play(|index, []| if index == WARM_UP { draw(&mut lcd) } else { Ok(()) }).finish()
}
