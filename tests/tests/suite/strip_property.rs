//! Whatever happens to a strip chart, with any options, window cost, budget and display faults, an
//! update leaves what a fresh draw would, and costs no more than it may.

use embedded_graphics::{
    mono_font::iso_8859_1::{FONT_4X6, FONT_6X10, FONT_9X15},
    pixelcolor::{BinaryColor, Gray4, Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use plotlet::{
    DrawError, Error,
    canvas::{Font, Margins, PixelFont},
    live::{Progress, StripChart, Threshold, Trace},
    scale::{Format, Sample, Scale, Ticks},
    style::{Color, Dash, Marker, Theme},
};
use plotlet_tests::{BusError, Rng, StrictDisplay, for_each_seed};
use std::{array, fmt::Debug, ops::RangeInclusive};

const CASES: u64 = 150;
const THROUGH_ZERO: DrawError<BusError> = DrawError::Chart(Error::LogRangeIncludesZero);
const WINDOW_COSTS: [u16; 8] = [128, 128, 128, 0, 3, 20, 1_000, u16::MAX];
const BUDGETS: [u32; 7] = [0, 9, 150, 400, 2_000, 10_000, u32::MAX];
const STEPS: usize = 30;
const FONTS: [&dyn Font; 6] =
    [&PixelFont::REGULAR, &PixelFont::BOLD, &PixelFont::TINY, &FONT_4X6, &FONT_6X10, &FONT_9X15];

static SCALES: [Scale; 7] = [
    Scale::log(10.0),
    Scale::log(2.0).reversed(),
    Scale::log(4.5).tight(),
    Scale::symlog(1.0),
    Scale::sqrt(),
    Scale::linear().reversed(),
    Scale::linear().padded(0.1),
];
static TICKS: [Ticks; 4] = [
    Ticks::about(3),
    Ticks::about(40).minor(4),
    Ticks::intervals(3),
    Ticks::at(&[-100.0, 0.0, 0.5, 3.0, 21.0, 100.0, 101.0]),
];
static FORMATS: [Format; 4] = [
    Format::si().unit(" V"),
    Format::percent().decimal_comma(),
    Format::scientific(),
    Format::custom(&|value, text| write!(text, "<{value:.1}>")),
];

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn one_in(rng: &mut Rng, count: u32) -> bool {
    rng.u32(..count) == 0
}

/// A sensor of type `T` that drifts, jumps, drops out and now and then reads its extremes.
struct Sensor<T> {
    /// Saturates, as `as` does.
    convert: fn(f64) -> T,
    centre: f64,
    spread: f64,
    noise: f64,
    level: f64,
    is_wild: bool,
    is_silent: bool,
}

impl<T: Sample> Sensor<T> {
    fn new(rng: &mut Rng, convert: fn(f64) -> T, scales: &[(f64, f64)]) -> Self {
        let (centre, spread) = pick(rng, scales);
        let (noise, is_wild) = (pick(rng, &[0.0, 0.02, 0.1, 2.0]), one_in(rng, 5));
        Self { convert, centre, spread, noise, level: 0.0, is_wild, is_silent: false }
    }

    fn at(&self, level: f64) -> T {
        (self.convert)(self.centre + self.spread * level)
    }

    fn any(&self, rng: &mut Rng) -> T {
        self.at(rng.f64() * 2.4 - 1.2)
    }

    /// May be backwards, or a single value.
    fn range(&self, rng: &mut Rng) -> RangeInclusive<T> {
        if rng.bool() { self.at(-1.0)..=self.at(1.0) } else { self.any(rng)..=self.any(rng) }
    }

    fn read(&mut self, rng: &mut Rng) -> Option<T> {
        self.level = (self.level + (rng.f64() - 0.5) * self.noise).clamp(-1.3, 1.3);
        self.is_silent ^= one_in(rng, if self.is_silent { 4 } else { 60 });
        if self.is_wild && one_in(rng, 50) {
            let extremes = [f64::MAX, f64::MIN, 3e38, f64::INFINITY, f64::NAN, 0.0];
            return Some((self.convert)(pick(rng, &extremes)));
        }
        (!self.is_silent).then(|| self.at(self.level))
    }
}

fn random_area(rng: &mut Rng, screen: Size) -> Rectangle {
    let mut extent = |screen: u32| match rng.u32(..12) {
        0 => (rng.i32(-4..20), rng.u32(..4)),
        1 => (rng.i32(-4..20), rng.u32(..30)),
        2..=4 => (rng.i32(-60..60), rng.u32(30..screen + 60)),
        _ => (rng.i32(0..8), screen - rng.u32(8..30)),
    };
    let ((left, width), (top, height)) = (extent(screen.width), extent(screen.height));
    Rectangle::new(Point::new(left, top), Size::new(width, height))
}

fn random_color(rng: &mut Rng) -> Color {
    Color::hex(rng.u32(..1 << 24)).with_alpha(pick(rng, &[255, 255, 90]))
}

/// Applies each builder call with a chance of one in the given number.
macro_rules! sometimes {
    ($rng:ident, $target:ident: $($odds:literal => $method:ident($($argument:expr),*)),+ $(,)?) => {
        $(if one_in($rng, $odds) {
            $target = $target.$method($($argument),*);
        })+
    };
}

fn random_trace(rng: &mut Rng) -> Trace<'static> {
    use Marker::*;
    let mut trace = Trace::new();
    sometimes!(rng, trace:
        2 => name(pick(rng, &["X", "Temp", "A name far too long for the header", "温度"])),
        4 => stepped(),
        4 => filled(),
        4 => width(rng.u8(..11)),
        4 => marker(pick(rng, &[Circle, Square, Triangle, Cross, Ring]), rng.u8(..11)),
        4 => color(random_color(rng)),
        5 => dash(pick(rng, &[Dash::Solid, Dash::Dotted, Dash::Dashed, Dash::DashDot])),
    );
    trace
}

fn random_threshold<T: Sample>(rng: &mut Rng, sensor: &Sensor<T>) -> Threshold<T> {
    let (from, to) = (sensor.any(rng), sensor.any(rng));
    let mut threshold = if rng.bool() { Threshold::line(from) } else { Threshold::band(from, to) };
    sometimes!(rng, threshold: 3 => color(random_color(rng)));
    threshold
}

/// What decides how much a call may cost.
#[derive(Clone, Copy)]
struct Terms {
    area: Rectangle,
    window_cost: u16,
    /// Whether the last call left an update half done.
    is_resumed: bool,
}

/// One of the calls that bring a display up to date.
#[derive(Clone, Copy, Debug)]
enum Call {
    Update,
    Within(u32),
    Band(usize),
}

impl Call {
    fn bounded(rng: &mut Rng) -> Self {
        match one_in(rng, 3) {
            true => Self::Band(pick(rng, &[13, 100, 700, 20_000])),
            false => Self::Within(pick(rng, &BUDGETS)),
        }
    }

    /// Makes the call once as a frame of its own, and checks what that cost.
    fn make<T, C, const COLUMNS: usize, const TRACES: usize>(
        self,
        strip: &mut StripChart<'_, T, COLUMNS, TRACES>,
        display: &mut StrictDisplay<C>,
        terms: &mut Terms,
    ) -> Result<Progress, DrawError<BusError>>
    where
        T: Sample,
        C: PixelColor + From<Rgb888> + Debug,
    {
        let Terms { area, window_cost, is_resumed } = *terms;
        let outcome = match self {
            Self::Update => strip.update(display).map(|()| Progress::Done),
            Self::Within(budget) => strip.update_within(display, budget),
            Self::Band(pixels) => {
                let mut buffer = vec![Rgb888::MAGENTA.into(); pixels];
                let Some(band) = strip.next_band(display.bounding_box(), &mut buffer)? else {
                    terms.is_resumed = false;
                    return Ok(Progress::Done);
                };
                buffer.truncate(band.points().count());
                let sent =
                    display.fill_contiguous(&band, buffer).inspect_err(|_| strip.invalidate());
                sent.map(|()| Progress::Pending).map_err(DrawError::Display)
            }
        };
        terms.is_resumed = outcome == Ok(Progress::Pending);
        let (windows, pixels) = (display.calls(), display.end_frame());
        let window_cost = usize::from(window_cost);
        match self {
            Self::Update => {
                let whole =
                    area.intersection(&display.bounding_box()).points().count() + window_cost;
                // It may first finish a row that a call with a budget has cut.
                let cost =
                    pixels + (windows - usize::from(is_resumed && windows > 1)) * window_cost;
                assert!(
                    cost <= whole + whole / 50,
                    "{windows} windows cost {cost}, and one {whole}"
                );
            }
            Self::Within(budget) => {
                let budget = budget.max(1) as usize;
                let cost = pixels + windows * window_cost.min(budget / 2);
                assert!(cost <= budget, "{windows} windows cost {cost} of {budget}");
            }
            Self::Band(_) => {}
        }
        outcome
    }
}

/// Updates `display`, perhaps after failed attempts, and checks every promise about an update.
fn check_update<T, C, const COLUMNS: usize, const TRACES: usize>(
    rng: &mut Rng,
    strip: &mut StripChart<'_, T, COLUMNS, TRACES>,
    display: &mut StrictDisplay<C>,
    terms: &mut Terms,
) where
    T: Sample,
    C: PixelColor + From<Rgb888> + Debug,
{
    let area = terms.area;
    let call = if one_in(rng, 3) { Call::bounded(rng) } else { Call::Update };
    if one_in(rng, 6) {
        // Whatever comes next finds an update half done.
        let call = Call::bounded(rng);
        (0..rng.u32(1..9)).for_each(|_| _ = call.make(strip, display, terms).unwrap());
        return;
    }
    if one_in(rng, 6) {
        display.fail_at(pick(rng, &[0, 0, 1, 2, 5]), pick(rng, &[0, 1, 7, usize::MAX]));
        let outcome = call.make(strip, display, terms);
        assert!(matches!(outcome, Ok(_) | Err(DrawError::Display(BusError))), "{outcome:?}");
        // A call that sent nothing has not ended the frame that was to fail.
        display.end_frame();
        if rng.bool() {
            // The repair must also survive whatever comes before the next update.
            return;
        }
    }
    if one_in(rng, 20) {
        strip.invalidate();
    }
    // The least budgets would take all day over a whole screen.
    let calls = (0..40).map(|_| call).chain([Call::Within(3_000); 200]);
    let mut outcomes = calls.map(|call| call.make(strip, display, terms).unwrap());
    assert!(outcomes.any(|progress| progress == Progress::Done), "{call:?} does not converge");

    let mut fresh = StrictDisplay::new(display.size());
    fresh.allow(area);
    strip.clone().redraw(&mut fresh).unwrap();
    let visible = area.intersection(&display.bounding_box()).size;
    assert_eq!(
        fresh.end_frame() as u32,
        visible.width * visible.height,
        "a redraw covers its area"
    );
    display.assert_same(&fresh, area);

    strip.update(display).unwrap();
    assert_eq!(strip.update_within(display, 0), Ok(Progress::Done));
    assert_eq!(display.calls(), 0, "an update with nothing new sends nothing");
}

fn run<T, C, const COLUMNS: usize, const TRACES: usize>(
    convert: fn(f64) -> T,
    scales: &[(f64, f64)],
) where
    T: Sample,
    C: PixelColor + From<Rgb888> + Debug,
{
    for_each_seed(CASES, |rng| {
        let screen = pick(
            rng,
            &[Size::new(128, 64), Size::new(160, 100), Size::new(70, 90), Size::new(300, 40)],
        );
        let mut display = StrictDisplay::<C>::new(screen);
        let mut area = random_area(rng, screen);
        let mut sensor = Sensor::new(rng, convert, scales);
        let thresholds: Vec<_> =
            (0..rng.u32(1..4)).map(|_| random_threshold(rng, &sensor)).collect();

        let window_cost = pick(rng, &WINDOW_COSTS);
        let mut strip = StripChart::<T, COLUMNS, TRACES>::builder(area).window_cost(window_cost);
        let columns = COLUMNS as u32;
        sometimes!(rng, strip:
            2 => y_range(sensor.range(rng)),
            2 => window(pick(rng, &[2, 7, 50, columns + 1, 3 * columns, 1_000, 20_000])),
            2 => sweep(),
            3 => title(pick(rng, &["Gyro", "A title that is wider than any of the screens"])),
            3 => unit("°/s"),
            2 => legend(),
            5 => decimals(rng.u8(..4)),
            3 => traces(array::from_fn(|_| random_trace(rng))),
            4 => thresholds(&thresholds),
            6 => margins(Margins::new(rng.u16(..40), rng.u16(..20), rng.u16(..9), rng.u16(..20))),
            5 => bare(),
            3 => theme(pick(rng, &[&Theme::LIGHT, &Theme::MONO, &Theme::PAPER])),
            2 => font(pick(rng, &FONTS)),
        );
        // A third of the charts have a scaled axis.
        let mut is_log = false;
        if one_in(rng, 3) {
            let scale = rng.usize(..SCALES.len() + 2);
            if let Some(own) = SCALES.get(scale) {
                (strip, is_log) = (strip.y_scale(own), scale < 3);
            }
            sometimes!(rng, strip:
                3 => y_ticks(&TICKS[rng.usize(..TICKS.len())]),
                2 => y_format(&FORMATS[rng.usize(..FORMATS.len())]),
            );
        }
        let millis = one_in(rng, 3).then(|| pick(rng, &[10, 250, 2_400, 30_000, 86_400_000]));
        if let Some(millis) = millis {
            strip = strip.time_window(millis);
        }
        let (mut strip, mut terms) =
            (strip.build(), Terms { area, window_cost, is_resumed: false });
        let longest_step = millis.unwrap_or(0) / pick(rng, &[3, 20, 100, 2_000]) + 1;
        let mut now = pick(rng, &[0, 123_456, u32::MAX - 20 * longest_step, i32::MAX as u32 - 50]);

        for _ in 0..STEPS {
            match rng.u32(..40) {
                0 | 1 => {
                    area = random_area(rng, screen);
                    strip.set_area(area);
                }
                2 | 3 => strip.set_y_range(sensor.range(rng)),
                4 => strip.set_auto_y_range(),
                5 => strip.clear(),
                11 => strip.set_margins(rng.bool().then(|| Margins::new(4, 14, 4, 0))),
                6 => {
                    // Something else has drawn over the chart.
                    display = StrictDisplay::new(screen);
                    strip.invalidate();
                }
                7..=10 if millis.is_some() => {
                    let leaps = [longest_step, 30 * longest_step, 1 << 30, u32::MAX - 40];
                    now = now.wrapping_add(pick(rng, &leaps));
                    if rng.bool() {
                        strip.advance_to(now);
                    }
                }
                _ => {}
            }
            for _ in 0..pick(rng, &[0, 1, 1, 1, 1, 1, 2, 3, 9, 40, 150, 3_000]) {
                let values: [Option<T>; TRACES] = array::from_fn(|_| sensor.read(rng));
                if millis.is_some() {
                    now = now.wrapping_add(rng.u32(..=longest_step));
                    strip.push_at(now, values);
                } else {
                    strip.push(values);
                }
            }
            if !one_in(rng, 8) {
                display.allow(area);
                terms.area = area;
                if is_log && strip.clone().update(&mut display.clone()) == Err(THROUGH_ZERO) {
                    assert_eq!(strip.update(&mut display), Err(THROUGH_ZERO));
                    assert_eq!(display.calls(), 0, "a bad setting draws nothing");
                    strip.set_auto_y_range();
                }
                check_update(rng, &mut strip, &mut display, &mut terms);
            }
        }
    });
}

/// One test for each sample type, colour type, history length and number of traces. The pairs are
/// the centres and spreads of the signals.
macro_rules! properties {
    ($($name:ident: $sample:ty, $color:ty, $columns:literal, $traces:literal, $scales:expr;)+) => {
        $(#[test]
        fn $name() {
            run::<$sample, $color, $columns, $traces>(|value| value as $sample, &$scales);
        })+
    };
}

properties! {
    one_i16_trace: i16, Rgb565, 120, 1, [(0.0, 400.0), (20_000.0, 3.0), (0.0, 32_000.0)];
    three_i16_traces: i16, Rgb565, 100, 3, [(0.0, 400.0), (-50.0, 40.0)];
    a_slot_for_each_column: i16, Rgb565, 112, 2, [(0.0, 400.0), (0.0, 20.0)];
    a_wide_history: i16, Rgb565, 280, 1, [(0.0, 400.0), (0.0, 20.0)];
    six_traces: i8, Rgb888, 90, 6, [(0.0, 100.0), (0.0, 5.0)];
    u8_on_one_bit: u8, BinaryColor, 128, 2, [(128.0, 127.0), (3.0, 3.0)];
    i32_with_little_history: i32, Gray4, 16, 2, [(0.0, 2e9), (1e6, 50.0)];
    u64_with_much_history: u64, Rgb888, 500, 1, [(9e18, 9e18), (100.0, 100.0)];
    i64_with_the_least_history: i64, Rgb565, 2, 1, [(0.0, 9e18), (-7.0, 20.0)];
    f32_on_one_bit: f32, BinaryColor, 90, 3, [(0.0, 1.0), (5e7, 8.0), (0.0, 1e-30), (0.0, 2e38)];
    f64_in_colour: f64, Rgb565, 140, 2, [(21.0, 0.5), (3e15, 2.0), (0.0, 1e-300), (0.0, 1e308)];
}
