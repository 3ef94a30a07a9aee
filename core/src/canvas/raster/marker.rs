//! Markers of any size, snapped to the pixel grid so that all of one size look alike.

use super::{
    brush::Brush,
    grid::floor,
    mask::{self, Mask},
};
use crate::{
    canvas::{Position, Rect},
    style::Marker,
};

/// Up to this size a marker is tried pixel by pixel, and is too small to dither.
pub(super) const SMALL: i32 = 9;

/// The largest size whose arithmetic fits.
const LARGEST: f32 = (1 << 28) as f32;

/// The square that a marker fills: empty if there is nothing to draw.
pub(super) fn frame(center: Position, size: f32) -> Rect {
    if !(center.is_finite() && size.is_finite() && size > 0.0) {
        return Rect::default();
    }
    // Shrinking towards the origin leaves the screen on the same side of the outline.
    let scale = if size > LARGEST { LARGEST / size } else { 1.0 };
    let size = floor(size * scale + 0.5).max(1);
    let nudge = if size % 2 == 0 { 0.5 } else { 0.0 };
    let start = |at: f32| floor(at * scale + nudge).saturating_sub(size / 2);
    Rect::sized(start(center.x), start(center.y), size, size)
}

/// `frame` must meet the clip.
pub(super) fn draw(brush: &mut Brush, marker: Marker, frame: Rect) {
    let size = frame.width();
    mask::paint(brush, frame, &mut |mask| {
        let tile = mask.tile();
        for y in tile.top..tile.bottom {
            if size > SMALL {
                draw_row(mask, marker, frame, y);
                continue;
            }
            for x in tile.left..tile.right {
                if marker.covers(size as u8, x - frame.left, y - frame.top) {
                    mask.set(x, y);
                }
            }
        }
    });
}

fn draw_row(mask: &mut Mask, marker: Marker, frame: Rect, y: i32) {
    let (size, row) = (frame.width(), y - frame.top);
    let outer = inset(size, &|x| marker.layers(size, x, row).0);
    let inner = inset(size, &|x| marker.layers(size, x, row).1);
    mask.set_run(frame.left + outer, frame.left + inner, y);
    mask.set_run(frame.right - inner, frame.right - outer, y);
}

/// The first column that is `inside`, which must stay true from there to the middle.
fn inset(size: i32, inside: &dyn Fn(i32) -> bool) -> i32 {
    let (mut low, mut high) = (0, (size + 1) / 2);
    if !inside(high - 1) {
        return high;
    }
    while low < high {
        let middle = (low + high) / 2;
        if inside(middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    low
}
