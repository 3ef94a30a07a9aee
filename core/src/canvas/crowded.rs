//! A dense line goes up and down in every column of pixels. Rasterisers are slow at so many
//! crossing edges, and an upright bar looks the same.

use super::{Path, Position, Segment, Stroke};

/// As many as a thinned line has in one column.
const MOST_POINTS: usize = 4;
/// Below this many widths, a bar's square ends would show.
const LEAST_HEIGHT: f32 = 4.0;

/// Splits the stroke of a path in device pixels, `width` of them wide: `bar` gets the top left and
/// bottom right corners of what to fill, and `rest` what is still to be stroked. Bars overlap, so a
/// translucent, dashed or thin stroke has none.
#[doc(hidden)]
pub fn split_crowded(
    path: &dyn Path,
    (stroke, width): (Stroke, f32),
    bar: &mut dyn FnMut(Position, Position),
    rest: &mut dyn FnMut(Segment),
) {
    if stroke.color.alpha() < u8::MAX || !stroke.dash.lengths().is_empty() || width < 1.0 {
        return path.trace(rest);
    }
    let points = [Position::new(0.0, 0.0); MOST_POINTS];
    let mut splitter = Splitter {
        bar,
        rest,
        width,
        points,
        count: 0,
        is_down: false,
        is_broken: false,
        before: None,
    };
    let mut start = None;
    path.trace(&mut |segment| match segment {
        Segment::Line(to) => splitter.add(to),
        Segment::Move(to) => {
            splitter.flush();
            (splitter.is_down, splitter.is_broken) = (false, false);
            (splitter.before, start) = (None, Some(to));
            splitter.add(to);
        }
        Segment::Close | Segment::Curve(..) => {
            splitter.flush();
            match (segment, start) {
                (Segment::Close, Some(start)) if splitter.is_broken => {
                    splitter.draw(Segment::Line(start))
                }
                _ => splitter.draw(segment),
            }
        }
    });
    splitter.flush();
}

struct Splitter<'s> {
    bar: &'s mut dyn FnMut(Position, Position),
    rest: &'s mut dyn FnMut(Segment),
    width: f32,
    /// Consecutive points in one column.
    points: [Position; MOST_POINTS],
    count: usize,
    is_down: bool,
    /// Whether the part has a bar, after which the rasteriser no longer knows its start.
    is_broken: bool,
    /// If the last column was a bar: its last point, top and bottom.
    before: Option<(Position, f32, f32)>,
}

impl Splitter<'_> {
    fn add(&mut self, point: Position) {
        if self.count == MOST_POINTS || point.x as i32 != self.points[0].x as i32 {
            self.flush();
        }
        self.points[self.count % MOST_POINTS] = point;
        self.count += 1;
    }

    fn draw(&mut self, segment: Segment) {
        if let Some((last, ..)) = self.before.take() {
            (self.rest)(Segment::Move(last));
        }
        (self.rest)(segment);
    }

    fn flush(&mut self) {
        let (all, count) = (self.points, core::mem::take(&mut self.count));
        let points = &all[..count.min(MOST_POINTS)];
        let (Some(&first), Some(&last)) = (points.first(), points.last()) else { return };
        let (mut top, mut bottom) = (first.y, first.y);
        for point in points {
            (top, bottom) = (top.min(point.y), bottom.max(point.y));
        }
        let was_down = core::mem::replace(&mut self.is_down, true);
        let turns_back = bottom - top > (last.y - first.y).abs();
        if !turns_back || bottom - top < LEAST_HEIGHT * self.width {
            self.draw(if was_down { Segment::Line(first) } else { Segment::Move(first) });
            return points[1..].iter().for_each(|&point| self.draw(Segment::Line(point)));
        }
        match self.before {
            // Two bars that reach each other cover the line between them.
            Some((from, high, low)) if (first.x - from.x).abs() < 1.0 => {
                (top, bottom) = (top.min(low), bottom.max(high));
            }
            _ if was_down => self.draw(Segment::Line(first)),
            _ => {}
        }
        let (middle, half) = (first.x.midpoint(last.x), self.width / 2.0);
        // A square end with the area of a round one.
        let end = half * core::f32::consts::FRAC_PI_4;
        (self.bar)(
            Position::new(middle - half, top - end),
            Position::new(middle + half, bottom + end),
        );
        (self.before, self.is_broken) = (Some((last, top, bottom)), true);
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::style::{Color, Dash};

    const INK: Stroke = Stroke::new(Color::BLACK, 2.0);

    /// Each bar's sides, top and bottom, to the nearest pixel; and what is left.
    fn split(points: &[(f32, f32)], stroke: Stroke) -> (Vec<[f32; 4]>, Vec<Segment>) {
        let path = |pen: &mut dyn FnMut(Segment)| {
            for (index, &(x, y)) in points.iter().enumerate() {
                pen(if index == 0 { Segment::Move } else { Segment::Line }(Position::new(x, y)));
            }
        };
        let (mut bars, mut rest) = (Vec::new(), Vec::new());
        let mut bar = |a: Position, b: Position| bars.push([a.x, b.x, a.y.round(), b.y.round()]);
        split_crowded(&path, (stroke, 2.0), &mut bar, &mut |segment| rest.push(segment));
        (bars, rest)
    }

    const NOISE: [(f32, f32); 8] = [
        (0.0, 5.0),
        (10.25, 20.0),
        (10.5, 10.0),
        (10.75, 30.0),
        (11.25, 60.0),
        (11.5, 80.0),
        (11.75, 70.0),
        (20.0, 5.0),
    ];

    #[test]
    fn crowded_columns_become_bars_that_touch_and_the_line_goes_on() {
        let (bars, rest) = split(&NOISE, INK);
        assert_eq!(bars, [[9.5, 11.5, 9.0, 31.0], [10.5, 12.5, 29.0, 81.0]]);
        let [a, b, c, d] = [0, 1, 6, 7].map(|row| Position::new(NOISE[row].0, NOISE[row].1));
        assert_eq!(rest, [Segment::Move(a), Segment::Line(b), Segment::Move(c), Segment::Line(d)]);
    }

    #[test]
    fn other_strokes_and_steep_or_quiet_lines_stay_whole() {
        let steep = [(0.1, 0.0), (0.2, 40.0), (0.3, 90.0)];
        let quiet = [(0.1, 0.0), (0.2, 3.0), (0.3, 1.0), (0.4, 2.0), (0.5, 0.0), (0.6, 1.0)];
        let faint = Stroke::new(Color::BLACK.with_alpha(128), 2.0);
        let cases: [(&[_], _); 4] =
            [(&NOISE, faint), (&NOISE, INK.dash(Dash::Dashed)), (&steep, INK), (&quiet, INK)];
        for (points, stroke) in cases {
            let (bars, rest) = split(points, stroke);
            assert_eq!((bars.len(), rest.len()), (0, points.len()));
        }
    }
}
