//! Cuts curves into straight pieces.

use super::grid::{NOWHERE, Rows, extent, ordered};
use crate::{canvas::Position, value::float::floor};

/// A curve is cut into no more pieces than this, whatever its size.
const MOST_PIECES: i32 = 1024;

/// A fill cuts each piece again. Otherwise pixels all along an arc would flicker as its end moves.
const FILL_STEPS: i32 = 4;

/// The start, the two control points and the end.
pub(super) type Bezier = [Position; 4];

/// Hands on the end of each piece of a curve. One that misses the rows is a single piece, and one
/// that is not finite is a gap.
pub(super) type Flatten<'f> = dyn Fn(&Bezier, Rows, &mut dyn FnMut(Position)) + 'f;

/// [Flattens](Flatten) a curve of a line. A thin one goes a pixel at a time, since longer pieces
/// would wobble once snapped to pixels.
pub(super) fn flatten_line(
    curve: &Bezier,
    is_thin: bool,
    rows: Rows,
    line: &mut dyn FnMut(Position),
) {
    let [mut last, .., to] = *curve;
    if !curve.iter().all(|point| point.is_finite()) {
        line(NOWHERE);
    } else if !misses(curve, rows) {
        let (pieces, (x, y)) = (count_pieces(curve, is_thin), polynomials(curve));
        let (step, mut held) = (1.0 / pieces as f32, last);
        for piece in 1..pieces + 1 {
            let t = piece as f32 * step;
            let next = if piece == pieces { to } else { Position::new(x(t), y(t)) };
            // A thin line leaves out each pixel whose two neighbours touch.
            if piece > 1 && !(is_thin && pixels_touch(last, next)) {
                line(held);
                last = held;
            }
            held = next;
        }
    }
    line(to);
}

/// [Flattens](Flatten) a curve around a fill. Only the pieces near the rows are cut finer.
pub(super) fn flatten_outline(curve: &Bezier, rows: Rows, line: &mut dyn FnMut(Position)) {
    let [from, .., to] = *curve;
    if curve.iter().all(|point| point.is_finite()) && !misses(curve, rows) {
        let (pieces, (x, y)) = (count_pieces(curve, false), polynomials(curve));
        // A huge curve is too inexact to tell which pieces are near.
        let (finer, rows) = if pieces < MOST_PIECES { (FILL_STEPS, rows) } else { (1, Rows::ALL) };
        let (steps, mut before) = (pieces * finer, rows.side(from.y));
        let size = 1.0 / steps as f32;
        for end in (1..pieces + 1).map(|piece| piece * finer) {
            let after = rows.side(y(end as f32 * size));
            if before & after == 0 {
                let start = end - finer + i32::from(before == 0 || end == finer);
                for t in (start..steps.min(end + 1)).map(|step| step as f32 * size) {
                    line(Position::new(x(t), y(t)));
                }
            }
            before = after;
        }
    }
    line(to);
}

fn misses(curve: &Bezier, rows: Rows) -> bool {
    curve.iter().fold(u8::MAX, |sides, point| sides & rows.side(point.y)) != 0
}

/// Enough pieces to stay within a tenth of a pixel, or for a thin line to move a pixel at a time.
fn count_pieces(curve: &Bezier, is_thin: bool) -> i32 {
    let leg = |at: usize| (curve[at + 1].x - curve[at].x, curve[at + 1].y - curve[at].y);
    let (a, b, c) = (leg(0), leg(1), leg(2));
    let bend = extent(extent(b.0 - a.0, b.1 - a.1), extent(c.0 - b.0, c.1 - b.1));
    let pieces = if is_thin && bend > 0.25 {
        3.0 * extent(extent(extent(a.0, a.1), extent(b.0, b.1)), extent(c.0, c.1))
    } else {
        libm::sqrtf(10.0 * bend)
    };
    (pieces as i32).clamp(0, MOST_PIECES - 1) + 1
}

fn polynomials(
    &[a, b, c, d]: &Bezier,
) -> (impl Fn(f32) -> f32 + use<>, impl Fn(f32) -> f32 + use<>) {
    (polynomial([a.x, b.x, c.x, d.x]), polynomial([a.y, b.y, c.y, d.y]))
}

/// One coordinate of a Bézier curve, in a form that keeps a constant exactly constant.
fn polynomial([from, first, second, to]: [f32; 4]) -> impl Fn(f32) -> f32 {
    let linear = 3.0 * (first - from);
    let square = 3.0 * (second - first) - linear;
    let cube = to - from - linear - square;
    // Rounding must not carry it outside the control points, by which curves are skipped.
    let (ends, controls) = (ordered(from, to), ordered(first, second));
    let (low, high) = (ordered(ends.0, controls.0).0, ordered(ends.1, controls.1).1);
    move |t| {
        let value = from + t * (linear + t * (square + t * cube));
        if value > low { ordered(value, high).0 } else { low }
    }
}

fn pixels_touch(a: Position, b: Position) -> bool {
    floor(a.x).abs_diff(floor(b.x)) <= 1 && floor(a.y).abs_diff(floor(b.y)) <= 1
}
