//! Markers of any size, snapped to the pixel grid so that all of one size look alike.

use super::{brush::Brush, mask};
use crate::{
    canvas::{
        Position, Rect,
        arithmetic::{product, quotient, round},
    },
    style::Marker,
    value::float::{floor, is_less},
};

/// The largest size whose arithmetic fits.
const LARGEST: f32 = (1 << 28) as f32;

/// Whether dithering would break it up.
pub(super) fn is_fine(marker: Marker, size: f32) -> bool {
    is_less(size, 9.5) || matches!(marker, Marker::Cross | Marker::Plus | Marker::Ring)
}

/// The centre must be finite, and the size finite and above zero.
pub(super) fn draw(brush: &mut Brush, marker: Marker, center: Position, size: f32) {
    let frame = frame(center, size);
    mask::paint_small(brush, frame, &mut |mask| {
        for y in mask.tile().top..mask.tile().bottom {
            let inset = |of_hole| inset(marker, frame.right - frame.left, y - frame.top, of_hole);
            let (outer, inner) = (inset(false), inset(true));
            mask.set_run(frame.left + outer, frame.left + inner, y);
            mask.set_run(frame.right - inner, frame.right - outer, y);
        }
    });
}

/// The square that a marker fills.
fn frame(mut center: Position, mut size: f32) -> Rect {
    if is_less(LARGEST, size) {
        // Shrinking towards the origin leaves the screen on the same side of the outline.
        let scale = quotient(LARGEST, size);
        (center, size) =
            (Position::new(product(center.x, scale), product(center.y, scale)), LARGEST);
    }
    let size = round(size).max(1);
    let start = |at| if size % 2 == 0 { round(at) } else { floor(at) }.saturating_sub(size / 2);
    Rect::sized(start(center.x), start(center.y), size, size)
}

/// The first column of a row that is inside the hole, or else inside the outline.
fn inset(marker: Marker, size: i32, row: i32, of_hole: bool) -> i32 {
    let (mut low, mut high) = (0, (size + 1) / 2);
    // Most rows have no hole, which the middle column tells at once.
    let mut column = high - 1;
    while low < high {
        let (is_in_outline, is_in_hole) = marker.layers(size, column, row);
        if if of_hole { is_in_hole } else { is_in_outline } {
            high = column;
        } else {
            low = column + 1;
        }
        column = (low + high) / 2;
    }
    low
}
