//! Lines of a few pixels' width, shaded by each pixel's distance from the path.
//!
//! Filling an outline sorts its edges on every row, and a dense line has thousands of them.

use super::target::Coverage;
use plotlet::canvas::{Position, Rect, Segment, Stroke, split_crowded};
use std::ops::RangeInclusive;
use tiny_skia::{Path, PathSegment, Point};

/// In device pixels. A thinner line would look too heavy, and a wider one is quicker to fill.
pub(super) const WIDTHS: RangeInclusive<f32> = 1.0..=8.0;

/// The coverage inside `window` of a line with round joins and flat ends.
pub(super) fn cover(path: &Path, (stroke, width): (Stroke, f32), window: Rect) -> Option<Coverage> {
    let (bounds, reach) = (path.bounds(), width / 2.0 + 0.5);
    let [left, top, right, bottom] =
        [bounds.left(), bounds.top(), bounds.right(), bounds.bottom()].map(|edge| edge as i32);
    let area = Rect::new(left, top, right, bottom).grown(reach as i32 + 2).intersection(window);
    if area.is_empty() {
        return None;
    }
    let values = vec![0; area.width() as usize * area.height() as usize];
    let (mut pen, mut part) = (Pen { coverage: Coverage { area, values }, reach }, Vec::new());
    let mut bars = Vec::new();
    let segments = |pen: &mut dyn FnMut(Segment)| path.segments().map(as_segment).for_each(pen);
    let point = |at: Position| Point::from_xy(at.x, at.y);
    let mut rest = |segment| match segment {
        Segment::Move(to) => {
            pen.draw(&mut part, false);
            part.push(point(to));
        }
        Segment::Line(to) => part.push(point(to)),
        Segment::Curve(first, second, to) => {
            let from = part.last().copied().unwrap_or(point(first));
            part.extend(flattened([from, point(first), point(second), point(to)]));
        }
        Segment::Close => {
            part.extend(part.first().copied());
            pen.draw(&mut part, true);
        }
    };
    split_crowded(&segments, (stroke, width), &mut |from, to| bars.push((from, to)), &mut rest);
    pen.draw(&mut part, false);
    bars.into_iter().for_each(|(from, to)| pen.bar(from, to));
    Some(pen.coverage)
}

fn as_segment(segment: PathSegment) -> Segment {
    let at = |point: Point| Position::new(point.x, point.y);
    match segment {
        PathSegment::MoveTo(to) => Segment::Move(at(to)),
        // A chart's paths have no quadratic curves.
        PathSegment::LineTo(to) | PathSegment::QuadTo(_, to) => Segment::Line(at(to)),
        PathSegment::CubicTo(first, second, to) => Segment::Curve(at(first), at(second), at(to)),
        PathSegment::Close => Segment::Close,
    }
}

/// Points after the start of a curve, whose chords stay within a twentieth of a pixel of it.
fn flattened([a, b, c, d]: [Point; 4]) -> impl Iterator<Item = Point> {
    let bend = (a - b - b + c).length().max((b - c - c + d).length());
    let steps = (15.0 * bend).sqrt() as u16 + 1;
    (1..=steps).map(move |step| {
        let t = f32::from(step) / f32::from(steps);
        let mix = |p: Point, q: Point| Point::from_xy(p.x + (q.x - p.x) * t, p.y + (q.y - p.y) * t);
        let between = mix(b, c);
        mix(mix(mix(a, b), between), mix(between, mix(c, d)))
    })
}

struct Pen {
    coverage: Coverage,
    /// The distance from the path at which ink has faded out.
    reach: f32,
}

impl Pen {
    /// Draws a part and empties it.
    fn draw(&mut self, part: &mut Vec<Point>, is_closed: bool) {
        part.dedup_by(|next, last| next.distance(*last) < 1e-3);
        for (index, pair) in part.windows(2).enumerate() {
            let ends = [index == 0, index + 2 == part.len()];
            self.segment(pair[0], pair[1], ends.map(|is_end| is_end && !is_closed));
        }
        part.clear();
    }

    /// Inks an upright rectangle, from its top left corner to its bottom right one.
    fn bar(&mut self, from: Position, to: Position) {
        let Coverage { area, values } = &mut self.coverage;
        let span = |low: f32, high: f32, first: i32, end: i32| {
            let pixel = |at: f32| ((at - first as f32) as i32).clamp(0, end - first);
            pixel(low)..pixel(high + 1.0)
        };
        let covered = |low: f32, high: f32, at: i32| {
            (high.min(at as f32 + 1.0) - low.max(at as f32)).max(0.0)
        };
        let (rows, stride) = (span(from.y, to.y, area.top, area.bottom), area.width() as usize);
        if rows.is_empty() {
            return;
        }
        for column in span(from.x, to.x, area.left, area.right) {
            let across = covered(from.x, to.x, area.left + column) * 255.0;
            let mut ink = |row: i32, ink: u8| {
                let value = &mut values[row as usize * stride + column as usize];
                *value = (*value).max(ink);
            };
            for row in [rows.start, rows.end - 1] {
                ink(row, (across * covered(from.y, to.y, area.top + row) + 0.5) as u8);
            }
            let whole = (across + 0.5) as u8;
            (rows.start + 1..rows.end - 1).for_each(|row| ink(row, whole));
        }
    }

    fn segment(&mut self, from: Point, to: Point, is_flat: [bool; 2]) {
        let (Coverage { area, values }, reach) = (&mut self.coverage, self.reach);
        let (step, length) = (to - from, from.distance(to));
        let (cos, sin) = (step.x / length, step.y / length);
        // From here on, pixels have their centres at whole numbers from the area's corner.
        let (x, y) = (from.x - area.left as f32 - 0.5, from.y - area.top as f32 - 0.5);
        let between = |low: f32, high: f32, count: i32| {
            ((low + 1.0) as i32).clamp(0, count)..((high + 1.0) as i32).clamp(0, count)
        };
        let (left, right) = (x + step.x.min(0.0) - reach, x + step.x.max(0.0) + reach);
        let (top, bottom) = (y + step.y.min(0.0) - reach, y + step.y.max(0.0) + reach);
        let (slope, spread) =
            if sin.abs() < 1e-3 { (0.0, f32::MAX) } else { (cos / sin, reach / sin.abs()) };
        let (stride, first, last) = (area.width(), f32::from(is_flat[0]), f32::from(is_flat[1]));
        for row in between(top, bottom, area.height()) {
            let down = row as f32 - y;
            let middle = x + down * slope;
            for column in between(left.max(middle - spread), right.min(middle + spread), stride) {
                let value = &mut values[(row * stride + column) as usize];
                if *value == u8::MAX {
                    continue;
                }
                let across = column as f32 - x;
                let (along, aside) = (across * cos + down * sin, across * sin - down * cos);
                let mut covered = reach - aside.abs();
                if along < 0.5 || along > length - 0.5 {
                    let (before, after) = (-along, along - length);
                    let past = (before * (1.0 - first)).max(after * (1.0 - last)).max(0.0);
                    let cut = |by: f32, is_flat| if is_flat { by + 0.5 } else { 0.0_f32 }.max(0.0);
                    let kept = 1.0 - cut(before, is_flat[0]) - cut(after, is_flat[1]);
                    covered = (reach - (aside * aside + past * past).sqrt()).clamp(0.0, 1.0) * kept;
                }
                *value = (*value).max((covered * 255.0 + 0.5) as u8);
            }
        }
    }
}
