//! What a tracked frame sends, and that the screen then equals a fresh draw.

mod common;

use common::picture::Picture;
use embedded_graphics::{
    mono_font::ascii::FONT_6X10, pixelcolor::Rgb565, prelude::*, primitives::Rectangle,
};
use plotlet::{
    canvas::{Font, FontMetrics, PixelFont, Rect},
    prelude::*,
    shape::Placed,
};
use plotlet_embedded::{Bands, BusMeter, Tracker, Traffic};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

const PANEL: Rectangle = Rectangle::new(Point::zero(), Size::new(320, 240));

struct Panel<const TILES: usize> {
    display: BusMeter<Picture<Rgb565>>,
    tracker: Tracker<TILES>,
    notes: Vec<u8>,
}

impl<const TILES: usize> Panel<TILES> {
    fn new(notes: usize) -> Self {
        let display = BusMeter::new(Picture::new(PANEL.size, Rgb565::MAGENTA));
        Self { display, tracker: Tracker::new(), notes: vec![0; notes] }
    }

    fn update(&mut self, chart: &Placed<impl Shape, Rgb565>) -> Traffic {
        let mut buffer = [Rgb565::BLACK; 320 * 4];
        let mut bands = Bands::new(&mut buffer).notes(&mut self.notes);
        bands.update(chart, &mut self.tracker, &mut self.display).unwrap();
        self.display.take_traffic()
    }

    /// Updates it, and checks it against a fresh draw.
    #[track_caller]
    fn show(&mut self, chart: &Placed<impl Shape, Rgb565>) -> Traffic {
        let before = self.display.inner().writes.clone();
        let sent = self.update(chart);
        let mut fresh = Picture::new(PANEL.size, Rgb565::MAGENTA);
        Bands::new(&mut vec![Rgb565::BLACK; 320 * 240]).draw(chart, &mut fresh).unwrap();
        let shown = self.display.inner();
        shown.assert_same(&fresh);
        assert!(shown.writes.iter().zip(before).all(|(&after, before)| after - before <= 1));
        sent
    }
}

/// Plays the steps. Each may send twice the tiles that hold a changed pixel, and `spare` more.
/// Returns the most pixels and the most windows of a step.
#[track_caller]
fn play<S: Shape>(steps: u32, area: Rectangle, spare: u64, chart: impl Fn(u32) -> S) -> (u64, u64) {
    let mut most = (0, 0);
    for notes in [0, 4_096] {
        let mut panel = Panel::<300>::new(notes);
        panel.show(&chart(0).at(area));
        for step in 1..=steps {
            let before = panel.display.inner().clone();
            let sent = panel.show(&chart(step).at(area));
            let after = panel.display.inner();
            let changed = PANEL.points().filter(|&at| before.at(at) != after.at(at));
            let tiles: std::collections::HashSet<_> = changed.map(|at| at / 16).collect();
            let limit = (2 * tiles.len() as u64 + spare) * 256;
            assert!(sent.pixels <= limit, "step {step}: {sent:?} for {} tiles", tiles.len());
            most = (most.0.max(sent.pixels), most.1.max(sent.windows));
        }
    }
    most
}

#[test]
fn a_gauge_sends_its_moving_end_and_its_readout() {
    let small = Rectangle::new(Point::new(31, 17), Size::new(140, 90));
    for area in [PANEL, small] {
        let (pixels, windows) = play(100, area, 2, |step| gauge(step, 0..=100));
        assert!(pixels <= 3_400 && windows <= 8, "{pixels} pixels in {windows} windows");
    }
    static ZONES: [Zone<u32>; 1] = [Zone::new(0, 60, Color::hex(0x30c060))];
    let (pixels, _) = play(50, PANEL, 2, |step| gauge(55 - step, 0..=100).zones(&ZONES));
    assert!(pixels <= 3_400, "{pixels}");
}

#[test]
fn other_filled_paths_send_what_moved() {
    play(20, PANEL, 8, |step| pie([("a", 30 + step), ("b", 50 - step), ("c", 25), ("d", 40)]));
    play(20, PANEL, 2, |step| {
        let mut values = [30, 50, 20, 70, 60, 35, 45, 80, 55, 25, 40, 65];
        values[5] += step;
        area(values).y_range(0..=100).axes()
    });
    // It runs off both sides of the plot, and is off the screen on the left.
    let off = Rectangle::new(Point::new(-40, 8), Size::new(300, 200));
    play(20, off, 4, |step| {
        let corners = [(-20, 10), (50, 40 + step as i32), (130, 5), (60, 95), (55, 20)];
        polygon(corners).x_range(0..=100).y_range(0..=100)
    });
}

#[test]
fn changed_tiles_above_each_other_share_a_window() {
    let mut panel = Panel::<300>::new(1_024);
    let chart = |height| bars([height; 1]).x_range(-9..=30).y_range(0..=100).at(PANEL);
    panel.show(&chart(20));
    panel.show(&chart(80));
    assert_eq!(panel.tracker.changed().count(), 1);
}

#[test]
fn small_tiles_with_a_narrow_gap_share_a_window() {
    let mut panel = Panel::<1_200>::new(1_024);
    let chart = |y| scatter([(100, y), (119, y)]).x_range(0..=319).y_range(0..=239).at(PANEL);
    panel.show(&chart(99));
    panel.show(&chart(100));
    assert_eq!(panel.tracker.changed().count(), 1);
}

/// Counts how often text is measured or drawn.
struct Counted(AtomicU32);

impl Font for Counted {
    fn metrics(&self) -> FontMetrics {
        PixelFont::REGULAR.metrics()
    }

    fn width(&self, text: &str) -> i32 {
        self.0.fetch_add(1, Relaxed);
        PixelFont::REGULAR.width(text)
    }

    fn rasterize(&self, text: &str, window: Rect, ink: &mut dyn FnMut(i32, i32)) {
        self.0.fetch_add(1, Relaxed);
        PixelFont::REGULAR.rasterize(text, window, ink);
    }
}

#[test]
fn labels_that_stay_are_not_worked_out_again() {
    let font = Counted(AtomicU32::new(0));
    for notes in [0, 1_024] {
        let mut panel = Panel::<300>::new(notes);
        for step in 0..10 {
            // The range is automatic, and the first bar shares tiles with the labels.
            let values = [3 + 7 * step, 380 + step, 20, 150, 90, 200, 310, 5, 60, 70, 80, 90];
            panel.update(&bars(values).axes().at(PANEL).font(&font));
            let uses = font.0.swap(0, Relaxed);
            assert!(if step == 0 { uses > 30 } else { uses == 1 }, "{uses} in frame {step}");
        }
    }
}

#[test]
fn whatever_changes_an_axis_is_seen() {
    static SHIFT: AtomicU32 = AtomicU32::new(0);
    let shifted =
        Format::custom(&|value, text| write!(text, "{}", value + f64::from(SHIFT.load(Relaxed))));
    let (left, format) = (Axis::left().marks(true), Format::auto());
    let axes = [
        left,
        left.color(Color::hex(0xff8000)),
        left.format(format.unit("V")),
        left.format(format.prefix("V")),
        left.format(format.decimals(1)),
        left.format(format.decimals(1).decimal_comma()),
        left.format(Format::percent()),
        left.format(shifted),
        left.ticks(Ticks::about(3)),
        left.ticks(Ticks::about(3).minor(3)),
        left.ticks(Ticks::intervals(3)),
        left.ticks(Ticks::every(25, 0)),
        left.ticks(Ticks::every(25, 5)),
        left.ticks(Ticks::at(&[10.0, 50.0])),
        left.ticks(Ticks::at(&[10.0, 60.0])),
        left.label_angle(90),
        left.line(true),
        left.title("Volts"),
        left.range_frame(),
        left.labels(false),
    ];
    let range = Scale::auto().range(1, 100);
    let scales = [
        range,
        range.reversed(),
        range.range(1, 101),
        Scale::sqrt().range(1, 100),
        Scale::log(10.0).range(1, 100),
        Scale::log(2.0).range(1, 100),
        Scale::auto().rounded(),
    ];
    let names = [["a", "b", "c"], ["a", "b", "d"], ["ab", "", "c"], ["a", "A longer name", "c"]];
    let themes = [&Theme::DARK, &Theme::LIGHT, &Theme::PAPER];
    let fonts: [&dyn Font; 3] = [&PixelFont::REGULAR, &PixelFont::TINY, &FONT_6X10];
    let counts = [axes.len(), scales.len(), names.len(), themes.len(), fonts.len(), 3, 2, 2];
    let area = Rectangle::new(Point::new(3, 5), Size::new(150, 110));
    for notes in [0, 300, 4_096] {
        let (mut panel, mut picks, mut random) = (Panel::<60>::new(notes), [0; 8], notes as u32);
        for step in 0..400 {
            // One thing changes at a time, so that no other hides it.
            random = random.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            let which = if step % 2 == 0 { 0 } else { (random >> 24) as usize % picks.len() };
            if step % 4 != 0 {
                picks[which] = (picks[which] + 1) % counts[which];
            }
            let [axis, scale, name, theme, font, value, fixed, spaced] = picks;
            SHIFT.store(step, Relaxed);
            let values = [4 + value as i32, 50, 70 + 14 * value as i32];
            let shape = bars((&names[name], &values)).y_scale(scales[scale]).axis(axes[axis]);
            let shape = shape.axis_bottom().spacing(spaced as u16);
            let (theme, font) = (themes[theme], fonts[font]);
            match fixed {
                0 => panel.show(&shape.at(area).theme(theme).font(font)),
                _ => panel.show(&shape.margins(28).at(area).theme(theme).font(font)),
            };
        }
    }
}

#[test]
fn more_axes_than_are_remembered_still_draw_right() {
    let mut panel = Panel::<300>::new(4_096);
    for step in 0..12 {
        let part = |top: i32| line([1, top + step / 3 * 40, step]).axes();
        let lower = part(9).twin_y(line([step, 3, 700]).axis_right()).nest_y(0, 1);
        panel.show(&overlay((lower, part(50).nest_y(1, 2), part(900).nest_y(2, 3))).at(PANEL));
    }
}
