//! Cuts lines short, however far away their ends are. It links no float routine.

use crate::{
    canvas::{
        Position, Rect,
        arithmetic::{product, quotient, sum},
    },
    value::float::is_less,
};

/// Lines are cut this far from the origin, so that the product of two lengths fits a `u32`.
pub(super) const REACH: f32 = 32_500.5;

/// The pixels that can be drawn: a little short of [`REACH`], so that cut ends never show.
pub(super) const DRAWABLE: Rect = Rect::new(-32_000, -32_000, 32_000, 32_000);

/// An integer that is ordered as the number's size is.
fn size(value: f32) -> u32 {
    value.to_bits() << 1
}

/// The same for the larger of a point's coordinates.
fn distance(at: Position) -> u32 {
    size(at.x).max(size(at.y))
}

/// The end to measure a line from: the one nearer the origin has the more exact coordinates.
pub(super) fn anchor(a: Position, b: Position) -> Position {
    if distance(a) <= distance(b) { a } else { b }
}

/// The stretch of a line that may show, at most twice [`REACH`] long on either axis.
pub(super) fn within_reach(from: Position, to: Position) -> Option<(Position, Position)> {
    if distance(from).max(distance(to)) <= size(REACH) { Some((from, to)) } else { cut(from, to) }
}

fn cut(from: Position, to: Position) -> Option<(Position, Position)> {
    // Unlike the whole way, half of it cannot overflow.
    let half = |from: f32, to: f32| sum(product(to, 0.5), product(from, -0.5));
    let way = Position::new(half(from.x, to.x), half(from.y, to.y));
    let is_steep = size(way.y) > size(way.x);
    let level = |at: Position| if is_steep { Position::new(at.y, at.x) } else { at };
    let (from, to, way) = (level(from), level(to), level(way));
    if misses(from.x, to.x) {
        return None;
    }
    // Slope and intercept keep the direction, however far off both ends are.
    let (slope, anchor) = (quotient(way.y, way.x), anchor(from, to));
    let intercept = sum(anchor.y, -product(anchor.x, slope));
    let (low, high) = if is_less(to.y, from.y) { (to.y, from.y) } else { (from.y, to.y) };
    let mut ends = [from, to];
    for end in ends.iter_mut().filter(|end| size(end.x) > size(REACH)) {
        let x = REACH.copysign(end.x);
        let y = sum(intercept, product(x, slope));
        let y = if is_less(low, y) { y } else { low };
        *end = Position::new(x, if is_less(high, y) { high } else { y });
    }
    let [from, to] = ends;
    let is_sound = size(sum(from.y, -to.y)) <= size(2.0 * REACH + 1.0);
    (is_sound && !misses(from.y, to.y)).then(|| (level(from), level(to)))
}

/// Whether both are out of reach on the same side.
fn misses(a: f32, b: f32) -> bool {
    size(a).min(size(b)) > size(REACH) && a.is_sign_negative() == b.is_sign_negative()
}
