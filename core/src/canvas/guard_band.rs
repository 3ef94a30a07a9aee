//! Keeps a path near the picture, for canvases that hand paths to something else.

use super::{Path, Position, Rect, Segment};

/// Double precision, so that a line from far away still crosses the picture in the right place.
type Point = [f64; 2];

/// Enough halvings to bring the largest `f32` down to a pixel.
const DEEPEST: u32 = 140;

/// Hands `out` a path that is safe to pass to another library, scaled by `density` to device pixels.
///
/// What lies outside `guard_band` is pressed onto its border, which changes nothing inside and keeps
/// the numbers small. So make that the clip, in device pixels, grown by more than a line's width. A
/// point that is not finite breaks a line. It is left out of a path that `is_filled`, whose parts
/// are all closed.
pub fn trace_guarded(
    path: &dyn Path,
    density: f32,
    guard_band: Rect,
    is_filled: bool,
    out: &mut dyn FnMut(Segment),
) {
    let mut pen = Clipper {
        out,
        low: [guard_band.left.into(), guard_band.top.into()],
        high: [guard_band.right.into(), guard_band.bottom.into()],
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
}

struct Clipper<'p> {
    out: &'p mut dyn FnMut(Segment),
    low: Point,
    high: Point,
    /// The first and the latest point.
    part: Option<(Point, Point)>,
    is_filled: bool,
}

impl Clipper<'_> {
    fn holds(&self, at: Point) -> bool {
        (0..2).all(|axis| self.low[axis] <= at[axis] && at[axis] <= self.high[axis])
    }

    fn pressed(&self, at: Point) -> Position {
        let [x, y] = [0, 1].map(|axis| at[axis].max(self.low[axis]).min(self.high[axis]) as f32);
        Position::new(x, y)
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
            (self.out)(Segment::Close);
        }
    }

    fn line(&mut self, to: Point) {
        let end = self.pressed(to);
        let Some((start, from)) = self.part else {
            self.part = Some((to, to));
            return (self.out)(Segment::Move(end));
        };
        if !(self.holds(from) && self.holds(to)) {
            self.cross_borders(from, to);
        }
        (self.out)(Segment::Line(end));
        self.part = Some((start, to));
    }

    fn cross_borders(&mut self, from: Point, to: Point) {
        let mut crossings = heapless::Vec::<Position, 4>::new();
        for (axis, other) in [(0, 1), (1, 0)] {
            for border in [self.low[axis], self.high[axis]] {
                if (from[axis] < border) != (to[axis] < border) {
                    let is_nearer = (from[axis] - border).abs() < (to[axis] - border).abs();
                    let near = if is_nearer { from } else { to };
                    let slope = (to[other] - from[other]) / (to[axis] - from[axis]);
                    let mut at = [border; 2];
                    at[other] = near[other] + (border - near[axis]) * slope;
                    let _ = crossings.push(self.pressed(at));
                }
            }
        }
        let [across, down] = [0, 1].map(|axis| (to[axis] - from[axis]).signum() as f32);
        let progress = |at: Position| at.x * across + at.y * down;
        // Picking the first each time spares the code of a sort.
        while let Some(first) = (0..crossings.len())
            .min_by(|&a, &b| progress(crossings[a]).total_cmp(&progress(crossings[b])))
        {
            (self.out)(Segment::Line(crossings.remove(first)));
        }
    }

    fn curve(&mut self, points: [Point; 4], depth: u32) {
        let [from, first, second, to] = points;
        if points.iter().all(|&at| self.holds(at)) {
            let [first, second, end] = [first, second, to].map(|at| self.pressed(at));
            (self.out)(Segment::Curve(first, second, end));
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
