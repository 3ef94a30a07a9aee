//! A surface that checks its contract, and what the tests share.

mod fills;
mod lines;
mod needs;
mod properties;
mod symbols;

use embedded_graphics::mono_font::ascii::{FONT_4X6, FONT_7X13_BOLD};

use super::Raster;
use crate::{
    canvas::{Canvas, Path, Position, Rect, Segment, Stroke, Surface},
    style::Color,
};

const INK: Color = Color::WHITE;

struct Sheet {
    bounds: Rect,
    /// The last colour of each pixel, and how often it was written.
    pixels: Vec<(Option<Color>, u32)>,
    calls: usize,
    blends: bool,
    monochrome: bool,
}

impl Sheet {
    fn new(width: i32, height: i32) -> Self {
        let (bounds, pixels) = (Rect::new(0, 0, width, height), (width * height) as usize);
        Self { bounds, pixels: vec![(None, 0); pixels], calls: 0, blends: false, monochrome: false }
    }

    fn with(mut self, draw: impl FnOnce(&mut Raster)) -> Self {
        draw(&mut Raster::new(&mut self, &FONT_4X6, &FONT_7X13_BOLD));
        self
    }

    fn stroked(self, path: &dyn Path, width: f32) -> Self {
        self.with(|canvas| canvas.stroke_path(path, Stroke::new(INK, width)))
    }

    fn at(&self, x: i32, y: i32) -> Option<Color> {
        self.pixels[(y * self.bounds.right + x) as usize].0
    }

    fn inked(&self) -> Vec<(i32, i32)> {
        cells(self.bounds).filter(|&(x, y)| self.at(x, y).is_some()).collect()
    }

    fn most_writes(&self) -> u32 {
        self.pixels.iter().map(|pixel| pixel.1).max().unwrap()
    }

    /// `.` is untouched, `o` is black and `#` is any other colour.
    fn picture(&self) -> Vec<String> {
        let symbol = |pixel: &(Option<Color>, u32)| match pixel.0 {
            None => '.',
            Some(Color::BLACK) => 'o',
            Some(_) => '#',
        };
        let rows = self.pixels.chunks(self.bounds.right as usize);
        rows.map(|row| row.iter().map(symbol).collect()).collect()
    }

    #[track_caller]
    fn shows(&self, expected: &str) {
        let picture = self.picture();
        assert!(picture.iter().eq(expected.split_whitespace()), "drew\n{}", picture.join("\n"));
    }
}

impl Surface for Sheet {
    fn bounds(&self) -> Rect {
        self.bounds
    }

    fn fill(&mut self, rect: Rect, color: Color) {
        self.write(rect, &vec![color; (rect.width() * rect.height()) as usize]);
    }

    fn write(&mut self, rect: Rect, pixels: &[Color]) {
        assert!(!rect.is_empty() && rect.intersection(self.bounds) == rect, "{rect:?}");
        assert_eq!(pixels.len(), cells(rect).count());
        self.calls += 1;
        for ((x, y), &color) in cells(rect).zip(pixels) {
            assert!(self.blends || color.alpha() == 255);
            let pixel = &mut self.pixels[(y * self.bounds.right + x) as usize];
            *pixel = (Some(color), pixel.1 + 1);
        }
    }

    fn blends(&self) -> bool {
        self.blends
    }

    fn is_monochrome(&self) -> bool {
        self.monochrome
    }
}

fn cells(rect: Rect) -> impl Iterator<Item = (i32, i32)> {
    (rect.top..rect.bottom).flat_map(move |y| (rect.left..rect.right).map(move |x| (x, y)))
}

fn polyline(points: &[(f32, f32)]) -> impl Path {
    |pen: &mut dyn FnMut(Segment)| {
        for (index, &(x, y)) in points.iter().enumerate() {
            pen(if index == 0 { Segment::Move } else { Segment::Line }(Position::new(x, y)));
        }
    }
}

/// A circle of four curves.
fn circle(x: f32, y: f32, radius: f32) -> impl Path {
    move |pen: &mut dyn FnMut(Segment)| {
        pen(Segment::Move(Position::new(x + radius, y)));
        for (cos, sin) in [(radius, 0.0), (0.0, radius), (-radius, 0.0), (0.0, -radius)] {
            let at = |u: f32, v: f32| Position::new(x + u * cos - v * sin, y + u * sin + v * cos);
            pen(Segment::Curve(at(1.0, 0.5523), at(0.5523, 1.0), at(0.0, 1.0)));
        }
        pen(Segment::Close);
    }
}

/// From the centre of a pixel to the nearest point of a segment.
fn distance((x, y): (i32, i32), from: (f32, f32), to: (f32, f32)) -> f64 {
    let (x, y) = (f64::from(x) + 0.5 - f64::from(from.0), f64::from(y) + 0.5 - f64::from(from.1));
    let (run, rise) = (f64::from(to.0 - from.0), f64::from(to.1 - from.1));
    let fraction = ((x * run + y * rise) / (run * run + rise * rise).max(1e-30)).clamp(0.0, 1.0);
    (x - fraction * run).hypot(y - fraction * rise)
}

struct Random(u64);

impl Random {
    fn below(&mut self, end: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % end
    }

    fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * self.below(1 << 20) as f32 / (1 << 20) as f32
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    fn points(&mut self, count: usize, low: f32, high: f32) -> Vec<(f32, f32)> {
        (0..count).map(|_| (self.between(low, high), self.between(low, high))).collect()
    }
}
