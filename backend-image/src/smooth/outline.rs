//! From a chart's paths to tiny-skia's, and from those to coverage.

use super::target::Coverage;
use plotlet::canvas::{Path, Position, Rect, Segment};
use tiny_skia::{FillRule, IntSize, Mask, PathBuilder, Transform};

/// Double precision, so that a line from far away still crosses the picture in the right place.
type Point = [f64; 2];

/// Enough halvings to bring the largest `f32` down to a pixel.
const DEEPEST: u32 = 140;

/// `path` in device pixels. What lies outside `fence` is pressed onto its border, which changes
/// nothing inside and keeps the numbers small. A point that is not finite is a gap.
pub(crate) fn fenced(
    path: &dyn Path,
    density: f32,
    fence: Rect,
    is_filled: bool,
) -> Option<tiny_skia::Path> {
    let mut pen = Pen {
        builder: PathBuilder::new(),
        low: [fence.left.into(), fence.top.into()],
        high: [fence.right.into(), fence.bottom.into()],
        part: None,
        is_filled,
    };
    let device = |at: Position| [at.x, at.y].map(|value| f64::from(value) * f64::from(density));
    path.trace(&mut |segment| match segment {
        Segment::Move(to) if to.is_finite() => {
            pen.lift();
            pen.line(device(to));
        }
        Segment::Line(to) if to.is_finite() => pen.line(device(to)),
        Segment::Curve(first, second, to) if to.is_finite() => match pen.part {
            Some((_, from)) if first.is_finite() && second.is_finite() => {
                pen.curve([from, device(first), device(second), device(to)], 0);
            }
            _ => pen.line(device(to)),
        },
        Segment::Close => pen.close(),
        Segment::Line(_) | Segment::Curve(..) if is_filled => {}
        _ => pen.lift(),
    });
    pen.lift();
    pen.builder.finish()
}

struct Pen {
    builder: PathBuilder,
    low: Point,
    high: Point,
    /// The first and the latest point.
    part: Option<(Point, Point)>,
    is_filled: bool,
}

impl Pen {
    fn holds(&self, at: Point) -> bool {
        (0..2).all(|axis| self.low[axis] <= at[axis] && at[axis] <= self.high[axis])
    }

    fn pressed(&self, at: Point) -> [f32; 2] {
        [0, 1].map(|axis| at[axis].max(self.low[axis]).min(self.high[axis]) as f32)
    }

    fn lift(&mut self) {
        if self.is_filled {
            self.close();
        }
        self.part = None;
    }

    fn close(&mut self) {
        if let Some((start, _)) = self.part {
            self.line(start);
            self.builder.close();
        }
    }

    fn line(&mut self, to: Point) {
        let [x, y] = self.pressed(to);
        let Some((start, from)) = self.part else {
            self.part = Some((to, to));
            return self.builder.move_to(x, y);
        };
        if !(self.holds(from) && self.holds(to)) {
            self.cross_borders(from, to);
        }
        self.builder.line_to(x, y);
        self.part = Some((start, to));
    }

    fn cross_borders(&mut self, from: Point, to: Point) {
        let mut crossings = Vec::new();
        for (axis, other) in [(0, 1), (1, 0)] {
            for border in [self.low[axis], self.high[axis]] {
                if (from[axis] < border) != (to[axis] < border) {
                    let is_nearer = (from[axis] - border).abs() < (to[axis] - border).abs();
                    let near = if is_nearer { from } else { to };
                    let slope = (to[other] - from[other]) / (to[axis] - from[axis]);
                    let mut at = [border; 2];
                    at[other] = near[other] + (border - near[axis]) * slope;
                    crossings.push(self.pressed(at));
                }
            }
        }
        let [across, down] = [0, 1].map(|axis| (to[axis] - from[axis]).signum() as f32);
        let progress = |at: &[f32; 2]| at[0] * across + at[1] * down;
        crossings.sort_by(|a, b| progress(a).total_cmp(&progress(b)));
        crossings.into_iter().for_each(|[x, y]| self.builder.line_to(x, y));
    }

    fn curve(&mut self, points: [Point; 4], depth: u32) {
        let [from, first, second, to] = points;
        if points.iter().all(|&at| self.holds(at)) {
            let [[x1, y1], [x2, y2], [x, y]] = [first, second, to].map(|at| self.pressed(at));
            self.builder.cubic_to(x1, y1, x2, y2, x, y);
            self.part = self.part.map(|(start, _)| (start, to));
            return;
        }
        let spans = [0, 1].map(|axis| {
            let values = points.map(|at| at[axis]).into_iter();
            (values.clone().fold(f64::MAX, f64::min), values.fold(f64::MIN, f64::max))
        });
        let misses =
            (0..2).any(|axis| spans[axis].1 <= self.low[axis] || spans[axis].0 >= self.high[axis]);
        if misses || depth == DEEPEST || spans.iter().all(|(least, most)| most - least < 1.0) {
            return self.line(to);
        }
        let half = |a: Point, b: Point| [a[0].midpoint(b[0]), a[1].midpoint(b[1])];
        let (early, between, late) = (half(from, first), half(first, second), half(second, to));
        let (before, after) = (half(early, between), half(between, late));
        let middle = half(before, after);
        self.curve([from, early, before, middle], depth + 1);
        self.curve([middle, after, late, to], depth + 1);
    }
}

/// The coverage of the part of `path` that is inside `window`.
pub(super) fn cover(path: &tiny_skia::Path, rule: FillRule, window: Rect) -> Option<Coverage> {
    let bounds = path.bounds().round_out()?;
    let area = Rect::new(bounds.left(), bounds.top(), bounds.right(), bounds.bottom())
        .grown(1)
        .intersection(window);
    let size = IntSize::from_wh(area.width() as u32, area.height() as u32)?;
    let mut mask = Mask::new(size.width(), size.height())?;
    mask.fill_path(
        path,
        rule,
        true,
        Transform::from_translate(-area.left as f32, -area.top as f32),
    );
    Some(Coverage { area, values: mask.take() })
}
