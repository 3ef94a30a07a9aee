//! Draws strip charts and reads them back.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use plotlet::{
    canvas::{Margins, PixelFont},
    live::{StripBuilder, StripChart},
    scale::Sample,
};
use plotlet_tests::{StrictDisplay, Word, read_text};
use std::collections::BTreeSet;

pub(crate) type Display = StrictDisplay<Rgb888>;

pub(crate) const TRACE: Rgb888 = Rgb888::new(0x56, 0xb4, 0xe9);
pub(crate) const LABEL: Rgb888 = Rgb888::new(0x9c, 0xa6, 0xb5);
pub(crate) const TEXT: Rgb888 = Rgb888::new(0xe7, 0xeb, 0xef);

pub(crate) const fn area(width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::zero(), Size::new(width, height))
}

/// A chart that is all plot, so that rows and columns can be worked out.
pub(crate) const fn plain<T: Sample, const COLUMNS: usize>(
    width: u32,
    height: u32,
) -> StripBuilder<'static, T, COLUMNS> {
    StripChart::builder(area(width, height)).bare().margins(Margins::new(0, 0, 0, 0))
}

pub(crate) fn update<T: Sample, const COLUMNS: usize>(
    strip: &mut StripChart<T, COLUMNS>,
    display: &mut Display,
) -> usize {
    strip.update(display).unwrap();
    display.end_frame()
}

pub(crate) fn draw<T: Sample, const COLUMNS: usize>(
    strip: &mut StripChart<T, COLUMNS>,
    samples: &[T],
) -> Display {
    let mut display = Display::new(Size::new(320, 240));
    samples.iter().for_each(|&sample| strip.push([sample]));
    strip.redraw(&mut display).unwrap();
    display.end_frame();
    display
}

pub(crate) fn trace(display: &Display) -> impl Iterator<Item = Point> {
    display.bounding_box().points().filter(|&at| display.pixel(at) == Some(TRACE))
}

pub(crate) fn trace_rows(display: &Display) -> BTreeSet<i32> {
    trace(display).map(|at| at.y).collect()
}

pub(crate) fn trace_columns_in_row(display: &Display, y: i32) -> Vec<i32> {
    trace(display).filter(|at| at.y == y).map(|at| at.x).collect()
}

pub(crate) fn read(display: &Display, color: Rgb888) -> Vec<Word> {
    read_text(display, &PixelFont::REGULAR, color)
}

/// The Y labels from the top, and the X labels from the left.
pub(crate) fn labels(display: &Display, plot: Rectangle) -> (Vec<String>, Vec<String>) {
    let bottom = plot.top_left.y + plot.size.height as i32;
    let (y, x): (Vec<_>, Vec<_>) =
        read(display, LABEL).into_iter().partition(|word| word.area.top_left.y < bottom);
    let words = |labels: Vec<Word>| labels.into_iter().map(|word| word.text).collect();
    (words(y), words(x))
}

pub(crate) fn y_labels<T: Sample>(mut strip: StripChart<T, 100>, samples: &[T]) -> Vec<String> {
    let display = draw(&mut strip, samples);
    labels(&display, strip.plot_area().unwrap()).0
}
