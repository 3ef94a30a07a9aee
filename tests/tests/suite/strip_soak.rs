//! After 100 million pushes, everything is where arithmetic on the whole run puts it.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use plotlet::{
    canvas::{Margins, PixelFont},
    live::{StripBuilder, StripChart},
    style::Theme,
};
use plotlet_tests::{StrictDisplay, read_text};

type Strip = StripChart<'static, i16, 240>;
type Display = StrictDisplay<Rgb888>;

const PUSHES: u64 = 100_000_000;
/// A prime, so that slots never come out even and any rounding would add up.
const WINDOW: u64 = 60_013;
/// The plot has a column for each slot.
const COLUMNS: u64 = 240;
const LEFT: u64 = 40;
const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(320, 90));
/// A row that only the spike reaches, and one that only the X axis's tick marks do.
const SPIKE_ROW: i32 = 12;
const TICK_ROW: i32 = 71;
const SPIKE: u64 = PUSHES - 777;

fn builder() -> StripBuilder<'static, i16, 240> {
    Strip::builder(SCREEN).y_range(0..=1000).without_grid().margins(Margins::new(
        LEFT as u16,
        5,
        40,
        20,
    ))
}

fn sample(index: u64) -> i16 {
    if index == SPIKE { 1000 } else { (index / 64 % 256 + index % 7) as i16 }
}

/// Uneven milliseconds, on a clock that does not wrap. The chart's does, twice.
fn time(index: u64) -> u64 {
    4_000_000_123 + 50 * index + index * index % 47
}

/// Pushes the samples from `first` on. It updates seldom at first, and often towards the end.
fn play(mut strip: Strip, first: u64) -> Display {
    let (mut display, mut next_update) = (Display::new(SCREEN.size), first);
    for index in first..PUSHES {
        strip.push_at(time(index) as u32, sample(index));
        if index == next_update {
            strip.update(&mut display).unwrap();
            display.end_frame();
            next_update += 1 + (PUSHES - 1 - index) / 20;
        }
    }
    display
}

/// The columns of the plot that have something in a row.
fn marked(display: &Display, row: i32) -> Vec<u64> {
    let background = Some(Theme::DARK.background().into());
    let is_marked = |&x: &u64| display.pixel(Point::new(x as i32, row)) != background;
    (LEFT..LEFT + COLUMNS).filter(is_marked).collect()
}

#[test]
fn a_time_window_does_not_drift_across_wraps_of_the_clock() {
    let (start, now) = (time(0), time(PUSHES - 1));
    assert_eq!((start >> 32, now >> 32), (0, 2));
    let new = || builder().time_window(WINDOW as u32).build();
    let display = play(new(), 0);

    let slot = |time: u64| (time - start) * COLUMNS / WINDOW;
    let x = |time: u64| LEFT + COLUMNS - 1 - (slot(now) - slot(time));
    assert_eq!(marked(&display, SPIKE_ROW), [x(time(SPIKE))]);
    let ticks = Vec::from_iter((now - WINDOW..=now).filter(|time| time % 15_000 == 0));
    assert_eq!(marked(&display, TICK_ROW), Vec::from_iter(ticks.iter().map(|&at| x(at))));
    let labels = read_text(&display, &PixelFont::REGULAR, Rgb888::new(0x9c, 0xa6, 0xb5));
    let labels = labels.into_iter().filter(|word| word.area.top_left.y > 70).map(|word| word.text);
    let clock = |at: &u64| match (at / 60_000 % 60, at / 1000 % 60) {
        (0, 0) => format!("{}h00", at / 3_600_000 % 24),
        (minutes, seconds) => format!("{minutes}:{seconds:02}"),
    };
    assert_eq!(Vec::from_iter(labels), Vec::from_iter(ticks.iter().map(clock)));

    // This one gets there in a few leaps, with no samples.
    let (mut fresh, first) = (new(), PUSHES - 2 * WINDOW / 50);
    (start..time(first)).step_by(1 << 30).for_each(|time| fresh.advance_to(time as u32));
    display.assert_same(&play(fresh, first), SCREEN);
}

/// A sweep, as a sample's place in it depends on every push before.
#[test]
fn a_window_of_samples_does_not_drift() {
    let new = || builder().window(WINDOW as u32).sweep().build();
    let display = play(new(), 0);
    assert_eq!(marked(&display, SPIKE_ROW), [LEFT + SPIKE * COLUMNS / WINDOW % COLUMNS]);
    let nearest = |sample: u64| ((sample * COLUMNS + WINDOW / 2) / WINDOW).min(COLUMNS - 1);
    let ticks = (0..WINDOW).step_by(10_000).map(|sample| LEFT + nearest(sample));
    assert_eq!(marked(&display, TICK_ROW), Vec::from_iter(ticks));
    display.assert_same(&play(new(), (PUSHES / WINDOW - 2) * WINDOW), SCREEN);
}
