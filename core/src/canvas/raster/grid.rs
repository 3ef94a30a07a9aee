//! From positions to whole pixels.

use crate::canvas::{Position, Rect};

/// Lines are cut this far from the origin, so that the product of two lengths fits a `u32`.
pub(super) const REACH: f32 = 32_500.5;

/// The pixels that can be drawn: a little short of [`REACH`], so that cut ends never show.
pub(super) const DRAWABLE: Rect = Rect::new(-32_000, -32_000, 32_000, 32_000);

/// The pixel that holds `value`, saturating. NaN gives 0.
pub(crate) fn floor(value: f32) -> i32 {
    let whole = value as i32;
    if whole as f32 > value { whole.saturating_sub(1) } else { whole }
}

/// The first pixel whose centre is at or after `value`, saturating.
pub(crate) fn first_center(value: f32) -> i32 {
    floor(0.5 - value).saturating_neg()
}

/// The lesser, then the greater.
pub(super) fn ordered<T: PartialOrd>(a: T, b: T) -> (T, T) {
    if b < a { (b, a) } else { (a, b) }
}

/// `value` kept between two others, in either order. NaN gives the lesser.
pub(super) fn between(value: f32, a: f32, b: f32) -> f32 {
    let (low, high) = ordered(a, b);
    if value > low { ordered(value, high).0 } else { low }
}

/// The larger of the distances along the two axes.
pub(super) fn extent(x: f32, y: f32) -> f32 {
    ordered(x.abs(), y.abs()).1
}

/// Half the way from one point to the other, which unlike the whole way cannot overflow.
pub(super) fn half_way(from: Position, to: Position) -> Position {
    Position::new(to.x * 0.5 - from.x * 0.5, to.y * 0.5 - from.y * 0.5)
}

/// The end to measure a line from: the one nearer the origin has the more exact coordinates.
pub(super) fn anchor(a: Position, b: Position) -> Position {
    if extent(a.x, a.y) <= extent(b.x, b.y) { a } else { b }
}

/// The stretch of a line that may show, at most twice [`REACH`] long on either axis.
pub(super) fn within_reach(from: Position, to: Position) -> Option<(Position, Position)> {
    let near = from.x.abs() + from.y.abs() + to.x.abs() + to.y.abs() <= REACH;
    if near { Some((from, to)) } else { cut(from, to) }
}

#[cold]
fn cut(from: Position, to: Position) -> Option<(Position, Position)> {
    let way = half_way(from, to);
    let steep = way.y.abs() > way.x.abs();
    let level = |at: Position| if steep { Position::new(at.y, at.x) } else { at };
    let (from, to, way) = (level(from), level(to), level(way));
    // Slope and intercept keep the direction, however far off both ends are.
    let (slope, anchor) = (way.y / way.x, anchor(from, to));
    let intercept = anchor.y - anchor.x * slope;
    let shorten = |end: Position| {
        let x = REACH.copysign(end.x);
        let y = between(intercept + x * slope, from.y, to.y);
        if end.x.abs() > REACH { Position::new(x, y) } else { end }
    };
    let (a, b) = (shorten(from), shorten(to));
    let meets = |(low, high): (f32, f32)| low <= REACH && high >= -REACH;
    let sound = (a.y - b.y).abs() <= 2.0 * REACH + 1.0;
    (sound && meets(ordered(from.x, to.x)) && meets(ordered(a.y, b.y)))
        .then(|| (level(a), level(b)))
}

/// The box round some points.
pub(super) struct Hull {
    low: Position,
    high: Position,
}

impl Hull {
    pub(super) const EMPTY: Self =
        Self { low: Position::new(f32::MAX, f32::MAX), high: Position::new(f32::MIN, f32::MIN) };

    pub(super) fn of(points: &[Position]) -> Self {
        let mut hull = Self::EMPTY;
        hull.add(points);
        hull
    }

    pub(super) fn add(&mut self, points: &[Position]) {
        for point in points {
            let Self { low, high } = *self;
            self.low = Position::new(ordered(low.x, point.x).0, ordered(low.y, point.y).0);
            self.high = Position::new(ordered(high.x, point.x).1, ordered(high.y, point.y).1);
        }
    }

    /// The pixels whose centres are inside, once it has grown by `margin` on each side.
    pub(super) fn pixels(&self, margin: f32) -> Rect {
        Rect::new(
            first_center(self.low.x - margin),
            first_center(self.low.y - margin),
            first_center(self.high.x + margin),
            first_center(self.high.y + margin),
        )
    }
}
