//! Hardware scrolling through `mipidsi`, against the same chart scrolled in software.

mod common;
#[path = "hardware_scroll/orientations.rs"]
mod orientations;

use common::{
    picture::Picture,
    st7789::{Driver, St7789},
};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use mipidsi::options::Rotation;
use plotlet::{
    DrawError,
    canvas::Margins,
    live::{StripBuilder, StripChart, Threshold, Trace},
    scale::Scale,
    style::{Dash, Marker, Theme},
};
use plotlet_embedded::{BusMeter, HardwareScroll, ScrollAxis, ScrollCommand};

type Builder<'a> = StripBuilder<'a, i16, 240, 2>;

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(320, 240));
const SIDEWAYS: [(Rotation, ScrollAxis); 2] =
    [(Rotation::Deg90, ScrollAxis::LeftToRight), (Rotation::Deg270, ScrollAxis::RightToLeft)];

fn builder<'a>() -> Builder<'a> {
    StripChart::builder(SCREEN)
}

struct Random(u64);

impl Random {
    fn below(&mut self, limit: u32) -> u32 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as u32 % limit
    }

    fn sample(&mut self) -> i16 {
        self.below(801) as i16 - 400
    }
}

/// A driver that fails after a number of calls.
struct Flaky {
    driver: Driver,
    calls_left: u32,
}

impl Flaky {
    fn call(&mut self) -> Result<&mut Driver, ()> {
        self.calls_left = self.calls_left.checked_sub(1).ok_or(())?;
        Ok(&mut self.driver)
    }

    fn send(&mut self, command: ScrollCommand) -> Result<(), ()> {
        let driver = self.call()?;
        match command {
            ScrollCommand::Area { fixed_start, fixed_end } => {
                driver.set_vertical_scroll_region(fixed_start, fixed_end)
            }
            ScrollCommand::Offset(line) => driver.set_vertical_scroll_offset(line),
        }
        .map_err(drop)
    }
}

impl OriginDimensions for Flaky {
    fn size(&self) -> Size {
        self.driver.size()
    }
}

impl DrawTarget for Flaky {
    type Color = Rgb565;
    type Error = ();

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(&mut self, pixels: I) -> Result<(), ()> {
        self.call()?.draw_iter(pixels).map_err(drop)
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), ()>
    where
        I: IntoIterator<Item = Rgb565>,
    {
        self.call()?.fill_contiguous(area, colors).map_err(drop)
    }
}

fn connect(rotation: Rotation) -> (Flaky, St7789) {
    let (driver, panel) = St7789::connect(rotation);
    (Flaky { driver, calls_left: u32::MAX }, panel)
}

/// Plays bursts, gaps, new ranges, new margins and failures, and compares every frame.
fn play(builder: &Builder, (rotation, axis): (Rotation, ScrollAxis), seed: u64, is_active: bool) {
    let ((mut display, mut panel), mut random) = (connect(rotation), Random(seed));
    let (mut scroll, mut expected) =
        (HardwareScroll::new(axis), Picture::new(display.size(), Rgb565::MAGENTA));
    let (mut charts, mut time) = ([builder.clone().build(), builder.clone().build()], 0);
    for frame in 0..if is_active { 90 } else { 6 } {
        for _ in 0..[0, 1, 1, 1, 1, 1, 2, 3, 15, 17, 100, 239, 300][random.below(13) as usize] {
            let reading = [(); 2].map(|()| (random.below(20) > 0).then(|| random.sample()));
            time += random.below(25);
            charts.iter_mut().for_each(|chart| chart.push_at(time, reading));
        }
        let (event, amount) = (random.below(40), random.below(30) as u16);
        for chart in &mut charts {
            match event {
                0 => chart.set_y_range(1..=300 + 100 * amount as i16),
                1 => chart.set_auto_y_range(),
                2 => chart.set_margins(Some(Margins::new(40 + amount, 10, amount, 20))),
                3 if amount < 10 => chart.clear(),
                _ => {}
            }
        }
        let [chart, twin] = &mut charts;
        if (4..8).contains(&event) {
            display.calls_left = u32::from(amount % 4);
            let outcome = scroll.update(chart, &mut display, Flaky::send);
            assert!(matches!(outcome, Ok(()) | Err(DrawError::Display(()))));
            display.calls_left = u32::MAX;
        }
        scroll.update(chart, &mut display, Flaky::send).unwrap();
        twin.update(&mut expected).unwrap();
        assert_eq!(scroll.is_active(), is_active);

        let (seen, plot) = (panel.picture(), twin.plot_area().unwrap());
        if !is_active {
            seen.assert_same(&expected);
            continue;
        }
        // Down to the axis line. Below its tick marks nothing may be left in the moving columns.
        let rows = plot.rows().end as usize + 1;
        let wrong = (0..320 * rows).find(|&at| seen.pixels[at] != expected.pixels[at]);
        assert_eq!(wrong.map(|at| (at % 320, at / 320)), None, "seed {seed}, frame {frame}");
        let background = expected.pixels[319];
        for row in seen.pixels.chunks(320).skip(rows + 2) {
            let moving = &row[plot.top_left.x as usize..][..plot.size.width as usize];
            assert!(moving.iter().all(|&pixel| pixel == background), "seed {seed}, frame {frame}");
        }
    }
}

#[test]
fn the_viewer_sees_the_software_plot() {
    let (bands, log) = ([Threshold::band(100, 200)], Scale::log(10.0));
    let thick = [Trace::new().width(5).filled(), Trace::new().marker(Marker::Circle, 7)];
    let builders = [
        builder().y_range(-400..=400),
        builder().window(50),
        builder().window(1_000),
        builder().time_window(2_400),
        builder().traces(thick).thresholds(&bands),
        builder()
            .traces([Trace::new().dash(Dash::Dashed), Trace::new().stepped()])
            .time_window(900),
        builder().y_scale(&log),
    ];
    for (builder, seed) in builders.iter().zip(0..) {
        play(builder, SIDEWAYS[0], 2 * seed, true);
        play(builder, SIDEWAYS[1], 2 * seed + 1, true);
    }
}

#[test]
fn what_cannot_travel_scrolls_in_software() {
    let lines = [Threshold::line(100)];
    let builders = [
        builder().legend(),
        builder().title("Noise"),
        builder().sweep(),
        builder().thresholds(&lines),
        builder().theme(&Theme::MONO),
        StripChart::builder(Rectangle::new(Point::new(0, 40), Size::new(320, 200))),
        StripChart::builder(Rectangle::new(Point::new(100, 0), SCREEN.size)),
    ];
    for builder in &builders {
        play(builder, SIDEWAYS[0], 1, false);
    }
    let upright = StripChart::builder(Rectangle::new(Point::zero(), Size::new(240, 320)));
    play(&upright, (Rotation::Deg0, ScrollAxis::Vertical), 1, false);
}

#[test]
fn noise_costs_under_600_bytes_a_sample_and_releasing_restores_the_order() {
    for (rotation, axis) in SIDEWAYS {
        let ((mut display, mut panel), mut random) = (connect(rotation), Random(7));
        let margins = Margins::new(50, 20, 30, 20);
        let mut chart =
            StripChart::<i16, 240>::builder(SCREEN).margins(margins).y_range(-400..=400).build();
        let (mut scroll, mut bytes) = (HardwareScroll::new(axis), Vec::new());
        for _ in 0..740 {
            chart.push(random.sample());
            scroll.update(&mut chart, &mut display, Flaky::send).unwrap();
            bytes.push(panel.receive());
        }
        let mean = bytes[240..].iter().sum::<u64>() / 500;
        assert!(mean <= 600, "{mean} bytes a sample");
        scroll.update(&mut chart, &mut display, Flaky::send).unwrap();
        assert_eq!(panel.receive(), 0, "nothing has changed");

        let mut expected = Picture::new(SCREEN.size, Rgb565::MAGENTA);
        scroll.release(&mut display, Flaky::send).unwrap();
        chart.redraw(&mut display).unwrap();
        chart.redraw(&mut expected).unwrap();
        panel.picture().assert_same(&expected);
    }
}

#[test]
fn hidden_lines_are_fixed() {
    let mut display = Picture::new(Size::new(240, 240), Rgb565::BLACK);
    let builder = StripChart::<i16, 200>::builder(display.bounding_box()).y_range(0..=9);
    let mut chart = builder.margins(Margins::new(30, 10, 10, 10)).build();
    let mut scroll = HardwareScroll::new(ScrollAxis::RightToLeft).hidden_lines(5, 75);
    let mut commands = Vec::new();
    for sample in 0..2 {
        chart.push(sample);
        let record = |_: &mut _, command| {
            commands.push(command);
            Ok(())
        };
        scroll.update(&mut chart, &mut display, record).unwrap();
    }
    let area = ScrollCommand::Area { fixed_start: 5 + 10, fixed_end: 30 + 75 };
    assert_eq!(commands, [area, ScrollCommand::Offset(15), ScrollCommand::Offset(15 + 199)]);
}

#[test]
fn no_window_is_cut_row_by_row_at_the_seam() {
    // Ten samples a column, so that most updates only grow the tip.
    let traces = [Trace::new().filled(), Trace::new().width(2)];
    let mut strip = builder().y_range(-400..=400).window(2_400).traces(traces).build();
    let mut meter = BusMeter::new(Picture::new(SCREEN.size, Rgb565::MAGENTA));
    let (mut scroll, mut random) = (HardwareScroll::new(ScrollAxis::LeftToRight), Random(1));
    for index in 0..5_000 {
        strip.push([380 + index % 10, random.sample() / 4]);
        if index == 3_000 {
            strip.invalidate();
        }
        scroll.update(&mut strip, &mut meter, |_, _| Ok(())).unwrap();
        let traffic = meter.take_traffic();
        assert!(scroll.is_active() && traffic.windows <= 5, "{traffic:?} at {index}");
    }
}
