//! Numbers and path data, as short as SVG allows.

use std::fmt::{self, Display, Write};
use tiny_skia::PathSegment;

/// A length in whole hundredths of a pixel, so that relative steps add up exactly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Number(i64);

impl Number {
    pub(super) fn new(value: f32) -> Self {
        Self((f64::from(value).clamp(-1e9, 1e9) * 100.0).round() as i64)
    }

    pub(super) fn to_f32(self) -> f32 {
        self.0 as f32 / 100.0
    }
}

impl Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (whole, part) = (self.0.abs() / 100, self.0.abs() % 100);
        out.write_str(if self.0 < 0 { "-" } else { "" })?;
        if whole > 0 || part == 0 {
            write!(out, "{whole}")?;
        }
        match part {
            0 => Ok(()),
            _ if part % 10 == 0 => write!(out, ".{}", part / 10),
            _ => write!(out, ".{part:02}"),
        }
    }
}

/// Across and down.
type Point = [f32; 2];

/// The `d` attribute of a path. It starts with an absolute move, so two can be joined.
#[derive(Default)]
pub(super) struct PathData {
    text: String,
    command: char,
    at: [i64; 2],
    start: [i64; 2],
    /// A move is written only once something is drawn from it.
    is_down: bool,
}

fn fixed(point: Point) -> [i64; 2] {
    point.map(|value| Number::new(value).0)
}

impl PathData {
    pub(super) fn of(path: &tiny_skia::Path) -> String {
        let (mut data, point) = (Self::default(), |at: tiny_skia::Point| [at.x, at.y]);
        for segment in path.segments() {
            match segment {
                PathSegment::MoveTo(to) => data.move_to(point(to)),
                // A chart's paths have no quadratic curves.
                PathSegment::LineTo(to) | PathSegment::QuadTo(_, to) => data.line_to(point(to)),
                PathSegment::CubicTo(a, b, to) => data.curve_to([a, b, to].map(point)),
                PathSegment::Close => data.close(),
            }
        }
        data.finish()
    }

    pub(super) fn circle(&mut self, [x, y]: Point, radius: f32, is_clockwise: bool) {
        let (size, sweep) = (Number::new(radius).0, 100 * i64::from(is_clockwise));
        self.move_to([x - radius, y]);
        for across in [2 * size, -2 * size] {
            self.draw('a', &[size, size, 0, 0, sweep, across, 0]);
        }
        self.close();
    }

    pub(super) fn move_to(&mut self, to: Point) {
        (self.at, self.start, self.is_down) = (fixed(to), fixed(to), false);
    }

    /// Leaves out a step that is too short to write.
    pub(super) fn line_to(&mut self, to: Point) {
        if fixed(to) != self.at {
            self.vertex(to);
        }
    }

    /// A line of any length, even none.
    pub(super) fn vertex(&mut self, to: Point) {
        match self.offset(to) {
            [across, 0] => self.draw('h', &[across]),
            [0, down] => self.draw('v', &[down]),
            both => self.draw('l', &both),
        }
        self.at = fixed(to);
    }

    pub(super) fn curve_to(&mut self, points: [Point; 3]) {
        self.draw('c', points.map(|point| self.offset(point)).as_flattened());
        self.at = fixed(points[2]);
    }

    pub(super) fn close(&mut self) {
        if self.is_down {
            self.write('z', &[]);
        }
        (self.at, self.is_down) = (self.start, false);
    }

    pub(super) fn finish(self) -> String {
        self.text
    }

    fn offset(&self, to: Point) -> [i64; 2] {
        let [x, y] = fixed(to);
        [x - self.at[0], y - self.at[1]]
    }

    fn draw(&mut self, command: char, numbers: &[i64]) {
        if !std::mem::replace(&mut self.is_down, true) {
            self.write('M', &{ self.at });
        }
        self.write(command, numbers);
    }

    fn write(&mut self, command: char, numbers: &[i64]) {
        if std::mem::replace(&mut self.command, command) != command {
            self.text.push(command);
        }
        for &number in numbers {
            if number >= 0 && self.text.ends_with(|last: char| last.is_ascii_digit()) {
                self.text.push(' ');
            }
            let _ = write!(self.text, "{}", Number(number));
        }
    }
}
