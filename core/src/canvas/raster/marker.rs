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
    mask::paint(brush, frame, &mut |mask| {
        for y in mask.tile().top..mask.tile().bottom {
            let (size, row) = (frame.right - frame.left, y - frame.top);
            let outer = inset(size, |column| marker.layers(size, column, row).0);
            let inner = inset(size, |column| marker.layers(size, column, row).1);
            mask.set_run(frame.left + outer, frame.left + inner, y);
            mask.set_run(frame.right - inner, frame.right - outer, y);
        }
    });
}

/// The same for [`Marker::Circle`] alone, whose rows have no holes.
pub(super) fn draw_dot(brush: &mut Brush, _: Marker, center: Position, size: f32) {
    let (frame, clip) = (frame(center, size), brush.clip());
    let size = frame.right - frame.left;
    for y in frame.top.max(clip.top)..frame.bottom.min(clip.bottom) {
        let inset = inset(size, |column| Marker::is_in_circle(size, column, y - frame.top));
        brush.fill(Rect::new(frame.left + inset, y, frame.right - inset, y + 1));
    }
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

/// The first column of a row that is inside a shape, which stays so from there to the middle.
fn inset(size: i32, is_inside: impl Fn(i32) -> bool) -> i32 {
    let (mut low, mut high) = (0, (size + 1) / 2);
    // Most rows have no hole, which the middle column tells at once.
    let mut column = high - 1;
    while low < high {
        if is_inside(column) {
            high = column;
        } else {
            low = column + 1;
        }
        column = (low + high) / 2;
    }
    low
}
