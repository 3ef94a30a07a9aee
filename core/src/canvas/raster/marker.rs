//! Markers of any size, snapped to the pixel grid so that all of one size look alike.

use super::{brush::Brush, mask};
use crate::{
    canvas::{
        Position, Rect,
        arithmetic::{product, quotient, round},
    },
    style::Marker,
    value::float::{floor, is_length, is_less},
};

/// Up to this size a marker is too small to dither.
const SMALL: i32 = 9;

/// The largest size whose arithmetic fits.
const LARGEST: f32 = (1 << 28) as f32;

/// The square that a marker fills: empty if there is nothing to draw.
pub(super) fn frame(mut center: Position, mut size: f32) -> Rect {
    if !(center.is_finite() && is_length(size) && is_less(0.0, size)) {
        return Rect::default();
    }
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

/// Whether dithering would break it up.
pub(super) fn is_fine(marker: Marker, frame: Rect) -> bool {
    frame.width() <= SMALL || matches!(marker, Marker::Cross | Marker::Plus | Marker::Ring)
}

/// `frame` must meet the clip.
pub(super) fn draw(brush: &mut Brush, marker: Marker, frame: Rect) {
    let size = frame.right - frame.left;
    mask::paint(brush, frame, &mut |mask| {
        for y in mask.tile().top..mask.tile().bottom {
            let outer = inset(marker, size, y - frame.top, false);
            let inner = inset(marker, size, y - frame.top, true);
            mask.set_run(frame.left + outer, frame.left + inner, y);
            mask.set_run(frame.right - inner, frame.right - outer, y);
        }
    });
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
