//! Bitmap text that is level, or turned by right angles.

use super::{brush::Brush, mask};
use crate::canvas::{Font, Position, Rect, arithmetic::first_center};

/// No text is longer, so none that starts further away shows, and no sum overflows.
const FAR: i32 = 1 << 29;

pub(super) fn draw(brush: &mut Brush, font: &dyn Font, text: &str, corner: Position, angle: i16) {
    let place = |at: f32| first_center(at).clamp(-2 * FAR, 2 * FAR);
    let (left, top, quarters) = (place(corner.x), place(corner.y), i32::from(angle / 90));
    let onto_text = |Rect { left: a, top: b, right: c, bottom: d }| {
        turned(Rect::new(a - left, b - top, c - left, d - top), -quarters)
    };
    let mut shown =
        onto_text(brush.clip()).intersection(Rect::new(0, 0, FAR, font.metrics().height));
    // Measuring is the costly part of text that misses the clip.
    if shown.is_empty() {
        return;
    }
    shown.right = font.width(text).max(0).min(shown.right);
    let Rect { left: a, top: b, right: c, bottom: d } = turned(shown, quarters);
    mask::paint_small(brush, Rect::new(a + left, b + top, c + left, d + top), &mut |mask| {
        font.rasterize(text, onto_text(mask.tile()), &mut |mut x, mut y| {
            for _ in 0..quarters & 3 {
                (x, y) = (y, !x);
            }
            mask.set(left.wrapping_add(x), top.wrapping_add(y));
        });
    });
}

/// Turned anticlockwise about the origin.
fn turned(mut rect: Rect, quarters: i32) -> Rect {
    for _ in 0..quarters & 3 {
        rect = Rect::new(rect.top, -rect.right, rect.bottom, -rect.left);
    }
    rect
}
