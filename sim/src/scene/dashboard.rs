//! The default scene: the project's recording of a smartwatch.

use super::{Builder, PanelColor, Scene, Strip, font_for, split_rows};
use crate::{
    input::{Input, Row},
    options::Span,
};
use anyhow::Result;
use embedded_graphics::{geometry::AnchorX, prelude::*, primitives::Rectangle};
use plotlet::{
    canvas::{Font, Margins},
    live::{Threshold, Trace},
    style::Theme,
};

pub(crate) const SPAN: Span = Span::Millis(5_000);

// Positions in a row.
const TURN_RATES: [usize; 3] = [0, 1, 2];
const FORCE: usize = 3;
const ACCELERATION_X: usize = 4;

static FORCE_LIMIT: [Threshold<f64>; 1] = [Threshold::line(2.0)];
static LEVEL: [Threshold<f64>; 1] = [Threshold::band(-0.5, 0.5).color(Theme::DARK.series(2).color)];

pub(crate) fn rows() -> Result<Vec<Row>> {
    let axes = ["2", "3", "4"].map(String::from);
    let mut rows = Input::from_text(include_str!("../../../data/signal.csv"), &axes)?.rows;
    let accelerations = Input::from_text(include_str!("../../../data/acceleration.csv"), &axes)?;
    for (row, Row { values: acceleration, .. }) in rows.iter_mut().zip(accelerations.rows) {
        let force = acceleration.iter().copied().fold(0.0, f64::hypot);
        row.values.extend([force, acceleration[0]]);
    }
    Ok(rows)
}

pub(crate) fn scene<C: PanelColor>(size: Size) -> Scene<'static, C> {
    let font = font_for(size);
    let (letter, line) = (font.width("0") as u32, font.metrics().height as u32);
    let is_roomy = size.width >= 40 * letter && size.height >= 16 * line;
    let top_height = size.height * if is_roomy { 60 } else { 72 } / 100;
    let [top, bottom] = split_rows(Rectangle::new(Point::zero(), size), top_height);
    let [above, bottom] = split_rows(bottom, (line / 2).min(bottom.size.height / 8));
    let half = size.width.saturating_sub(letter) / 2;
    let [left, right] =
        [AnchorX::Left, AnchorX::Right].map(|side| bottom.resized_width(half, side));
    let between = Rectangle::new(
        left.top_left + Size::new(half, 0),
        Size::new(size.width - 2 * half, left.size.height),
    );
    let mut scene = Scene::new(vec![above, between]);

    // Three crossing lines need colour and room.
    if is_roomy && C::Raw::BITS_PER_PIXEL > 8 {
        let traces = ["X", "Y", "Z"].map(|name| Trace::new().name(name));
        scene.add(Strip::new(top, SPAN, TURN_RATES, |chart| gyroscope(chart, font).traces(traces)));
    } else {
        scene.add(Strip::new(top, SPAN, [TURN_RATES[1]], |chart| {
            // A low plot has room for three labels only, so its ends must be ticks.
            let limit = if is_roomy { 400.0 } else { 500.0 };
            gyroscope(chart, font).title("Gyro Y").y_range(-limit..=limit)
        }));
    }

    // The chart above tells the time for all three.
    let no_time_labels = Margins::new(
        3 * letter as u16 + 4,
        2 * line as u16,
        letter as u16 / 2,
        line as u16 * 3 / 4,
    );
    let minor = |chart: Builder<'static, 1>, title| match is_roomy {
        true => {
            chart.font(font).margins(no_time_labels).title(title).unit("g").legend().decimals(2)
        }
        false => chart.bare(),
    };
    let trace = |series| Trace::new().color(Theme::DARK.series(series).color);
    scene.add(Strip::new(left, SPAN, [FORCE], |chart| {
        minor(chart, "Force")
            .y_range(0.0..=2.5)
            .thresholds(&FORCE_LIMIT)
            .traces([trace(3).filled()])
    }));
    scene.add(Strip::new(right, SPAN, [ACCELERATION_X], |chart| {
        let chart = minor(chart, "Accel X").y_range(-2.0..=2.0).sweep().traces([trace(4)]);
        if is_roomy { chart.thresholds(&LEVEL) } else { chart }
    }));
    scene
}

fn gyroscope<'a, const TRACES: usize>(
    chart: Builder<'a, TRACES>,
    font: &'a dyn Font,
) -> Builder<'a, TRACES> {
    chart.y_range(-400.0..=400.0).font(font).title("Gyro").unit("°/s").legend().decimals(0)
}
