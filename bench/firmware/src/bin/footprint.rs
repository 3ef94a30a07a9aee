//! One type of chart and nothing else, for `cargo xtask bench mcu --footprint`.
//!
//! `PLOTLET_CHART` names the chart when this is built. The others are not linked.
#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet::{DrawError, prelude::*};
use plotlet_embedded::{Bands, Tracker};
use plotlet_rig::{BUFFER_BYTES, Panel, Report, protocol::WARM_UP};
use plotlet_scenes::strip::SAMPLES;

#[cfg(feature = "f32")]
type Value = f32;
#[cfg(not(feature = "f32"))]
type Value = i16;
type Strip = StripChart<'static, Value, SAMPLES>;
type Outcome = Result<(), DrawError<<Panel<'static> as DrawTarget>::Error>>;

const LIMIT: Value = 400_u16 as Value;
const NAMES: [&str; 4] = ["A", "B", "C", "D"];

const fn is_chosen(name: &str) -> bool {
    matches!(option_env!("PLOTLET_CHART"), Some(chosen) if name.as_bytes().eq_ignore_ascii_case(chosen.as_bytes()))
}

/// Draws the chosen composed chart, or with `all` each in turn.
macro_rules! draw_chosen {
    ($($name:literal => $draw:expr,)*) => {$(
        if const { is_chosen($name) || is_chosen("all") } {
            $draw?;
        }
    )*};
}

fn draw(values: &[Value], lcd: &mut Panel) -> Outcome {
    let whole = lcd.bounding_box();
    let named = || NAMES.into_iter().zip(values.iter().copied());
    let candles = || (0..).zip(values.as_chunks::<4>().0.iter().copied());
    let cells = || NAMES.into_iter().flat_map(|row| named().map(move |(x, value)| (x, row, value)));
    draw_chosen! {
        "sparkline" => sparkline(values).at(whole).draw(lcd),
        "line" => line(values).axes().at(whole).draw(lcd),
        "area" => area(values).axes().at(whole).draw(lcd),
        "bars" => bars(named()).axes().at(whole).draw(lcd),
        "banded-bars" => {
            let (mut buffer, mut tracker) = ([Rgb565::BLACK; 320 * 4], Tracker::<300>::new());
            Bands::new(&mut buffer).update(&bars(named()).axes().at(whole), &mut tracker, lcd)
        },
        "histogram" => histogram(values).axes().at(whole).draw(lcd),
        "scatter" => scatter(values).axes().at(whole).draw(lcd),
        "heatmap" => heatmap(cells()).axes().at(whole).draw(lcd),
        "candlestick" => candlestick(candles()).axes().at(whole).draw(lcd),
        "pie" => pie(named()).at(whole).draw(lcd),
        "gauge" => gauge(values.first().copied(), 0..=100).at(whole).draw(lcd),
    }
    Ok(())
}

fn play_strip(strip: &mut Strip, lcd: &mut Panel) -> Report {
    plotlet_rig::play(|index, []| {
        strip.push(black_box(Value::from(index as u8)));
        strip.update(lcd)
    })
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static RATE: Format = Format::auto().unit("°/s");
    let mut buffer = [0; BUFFER_BYTES];
    let lcd = &mut plotlet_rig::connect(&mut buffer);
    // Strips are built here for the reason that `strip_scene!` gives.
    if const { is_chosen("scroll") } {
        let chart = Strip::builder(lcd.bounding_box()).y_range(-LIMIT..=LIMIT);
        play_strip(&mut chart.unit("°/s").build(), lcd).finish()
    } else if const { is_chosen("format") } {
        let chart = Strip::builder(lcd.bounding_box()).y_range(-LIMIT..=LIMIT);
        play_strip(&mut chart.y_format(&RATE).build(), lcd).finish()
    } else {
        let values = [30_u8, 45, 25, 35, 35, 60, 30, 55, 55, 70, 40, 45].map(Value::from);
        // Hidden from the optimiser, as measured values would be.
        let values: &[Value] = black_box(&values);
        plotlet_rig::play(|index, []| if index == WARM_UP { draw(values, lcd) } else { Ok(()) })
            .finish()
    }
}
