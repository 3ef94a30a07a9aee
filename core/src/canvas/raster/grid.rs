//! What the outlines of paths share.

use crate::{
    canvas::{Position, Rect, arithmetic::first_center},
    value::float::{from_fixed, is_less},
};

/// A point that breaks a line.
pub(super) const NOWHERE: Position = Position::new(f32::NAN, f32::NAN);

pub(super) const ABOVE: u8 = 1;
pub(super) const BELOW: u8 = 2;

/// The heights between which edges are wanted.
#[derive(Clone, Copy)]
pub(super) struct Rows(pub(super) f32, pub(super) f32);

impl Rows {
    /// Dashes need every edge, to keep count of the distance.
    pub(super) const ALL: Self = Self(f32::MIN, f32::MAX);

    pub(super) const NONE: Self = Self(0.0, 0.0);

    pub(super) fn of(area: Rect) -> Self {
        Self(from_fixed(area.top, 0), from_fixed(area.bottom, 0))
    }

    pub(super) fn around(area: Rect, margin: f32) -> Self {
        Self(area.top as f32 - margin, area.bottom as f32 + margin)
    }

    /// [`ABOVE`], [`BELOW`] or 0.
    pub(super) fn side(self, y: f32) -> u8 {
        if is_less(y, self.0) { ABOVE } else { u8::from(is_less(self.1, y)) * BELOW }
    }
}

/// The lesser, then the greater.
pub(super) fn ordered<T: PartialOrd>(a: T, b: T) -> (T, T) {
    if b < a { (b, a) } else { (a, b) }
}

/// The larger of the distances along the two axes.
pub(super) fn extent(x: f32, y: f32) -> f32 {
    ordered(x.abs(), y.abs()).1
}

/// Half the way from one point to the other, which unlike the whole way cannot overflow.
pub(super) fn half_way(from: Position, to: Position) -> Position {
    Position::new(to.x * 0.5 - from.x * 0.5, to.y * 0.5 - from.y * 0.5)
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
