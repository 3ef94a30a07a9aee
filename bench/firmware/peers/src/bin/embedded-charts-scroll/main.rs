//! The `scroll` scene in embedded-charts, which draws a whole chart at a time.
#![no_std]
#![no_main]

mod heap;

use embedded_charts::{axes::TickStyle, prelude::*};
use embedded_graphics::{pixelcolor::Rgb565, primitives::Rectangle};

/// The most that its line chart takes.
const SAMPLES: usize = 256;
const PLOT: Rectangle = Rectangle::new(Point::new(31, 24), Size::new(280, 200));
/// Its labels are always black.
const BACKGROUND: Rgb565 = Rgb565::WHITE;

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut HISTORY: [i16; SAMPLES] = [0; SAMPLES];
    // SAFETY: this is the first thing that runs.
    unsafe { heap::init() };
    let Ok(chart) = &chart() else { plotlet_rig::fail(c"the chart's settings were refused\n") };
    let mut series = StaticDataSeries::<Point2D, SAMPLES>::new();
    let mut buffer = [0; plotlet_rig::BUFFER_BYTES];
    let panel = &mut plotlet_rig::connect(&mut buffer);
    plotlet_rig::play(|index, [value]| {
        let index = index as usize;
        if index == 0 {
            panel.clear(BACKGROUND).map_err(|_| ChartError::RenderingError)?;
        }
        HISTORY[index % SAMPLES] = value;
        series.clear();
        for age in (0..SAMPLES.min(index + 1)).rev() {
            let value = HISTORY[(index - age) % SAMPLES];
            series.push(Point2D::new(-(age as f32), value.into()))?;
        }
        chart.draw(&series, chart.config(), PLOT, panel)
    })
    .with_heap_peak(heap::peak())
    .finish()
}

/// With no margins it clears only the plot, the least that it can, and labels fall outside.
#[inline(never)] // Or the builders' temporaries would stay on the stack.
fn chart() -> ChartResult<LineChart<Rgb565>> {
    let gray = Rgb565::new(12, 24, 12);
    let style = |label_offset| {
        AxisStyle::new()
            .with_axis_line(LineStyle::solid(gray))
            .with_major_ticks(TickStyle::new(gray, 3))
            .with_label_offset(label_offset)
    };
    let oldest = 1.0 - SAMPLES as f32;
    let x = LinearAxis::new(oldest, 0.0, AxisOrientation::Horizontal, AxisPosition::Bottom)
        .with_tick_generator(LinearTickGenerator::new(6))
        .with_style(style(12));
    let y = LinearAxis::new(-400.0, 400.0, AxisOrientation::Vertical, AxisPosition::Left)
        .with_tick_generator(LinearTickGenerator::new(6))
        .with_style(style(18).with_grid_lines(LineStyle::solid(Rgb565::new(27, 54, 27))))
        .show_grid(true);
    LineChart::builder()
        .line_color(Rgb565::BLUE)
        .line_width(1)
        .background_color(BACKGROUND)
        .margins(Margins::all(0))
        .with_x_axis(x)
        .with_y_axis(y)
        .build()
}
