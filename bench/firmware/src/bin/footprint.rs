//! One type of chart and nothing else, for `cargo xtask bench mcu --footprint`.
//!
//! `PLOTLET_CHART` names the chart when this is built, or several between commas. The others are not linked.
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

const CHOSEN: &[u8] = match option_env!("PLOTLET_CHART") {
    Some(names) => names.as_bytes(),
    None => b"",
};

const fn is_chosen(name: &str) -> bool {
    let (mut rest, mut length) = (CHOSEN, 0);
    while length < rest.len() {
        if rest[length] == b',' {
            if rest.split_at(length).0.eq_ignore_ascii_case(name.as_bytes()) {
                return true;
            }
            (rest, length) = (rest.split_at(length + 1).1, 0);
        }
        length += 1;
    }
    rest.eq_ignore_ascii_case(name.as_bytes())
}

/// Draws each chosen composed chart in turn, or with `all` every one.
macro_rules! draw_chosen {
    ($($name:literal => $draw:expr,)*) => {$(
        if const { is_chosen($name) && CHOSEN.len() > $name.len() } {
            apart(|| $draw)?;
        } else if const { is_chosen($name) || is_chosen("all") } {
            $draw?;
        }
    )*};
}

/// Gives each chart of a list a stack frame of its own, so that the peak is the deepest one's.
#[inline(never)]
fn apart(draw: impl FnOnce() -> Outcome) -> Outcome {
    draw()
}

type Buffer = [Rgb565; 320 * 4];

/// What is on the stack because this program keeps it there, and could be a static as well.
const STATE: usize = if is_chosen("scroll") || is_chosen("format") {
    size_of::<Strip>()
} else if is_chosen("banded-bars") || is_chosen("all") {
    size_of::<Buffer>() + size_of::<Tracker<300>>()
} else {
    0
};
// The host reads it from the table of symbols, where it takes no flash.
core::arch::global_asm!(".global STATE_BYTES", ".set STATE_BYTES, {}", const STATE);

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
            let (mut buffer, mut tracker): (Buffer, _) = ([Rgb565::BLACK; 320 * 4], Tracker::<300>::new());
            Bands::new(&mut buffer).update(&bars(named()).axes().at(whole), &mut tracker, lcd)
        },
        "histogram" => histogram(values).axes().at(whole).draw(lcd),
        "scatter" => scatter(values).axes().at(whole).draw(lcd),
        "heatmap" => heatmap(cells()).axes().at(whole).draw(lcd),
        "candlestick" => candlestick(candles()).axes().at(whole).draw(lcd),
        "pie" => pie(named()).at(whole).draw(lcd),
        "gauge" => gauge(values.first().copied(), 0..=100).at(whole).draw(lcd),
    }
    if const { is_chosen("ruled-line") } {
        overlay((line(values), rule_y(LIMIT))).axes().at(whole).draw(lcd)?;
    }
    // What the tests look for in the others, so that they know that it can be found.
    if const { is_chosen("baggage") } {
        let exact = values.iter().map(|&value| f64::from(value));
        let chart = overlay((area(exact).hatch(Hatch::Checker), line(values).width(3.0)));
        black_box(&chart.axis(Axis::bottom().label_angle(45)) as &dyn Shape).at(whole).draw(lcd)?;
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
