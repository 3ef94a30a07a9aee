//! Even-odd fills. A pixel is inside if its centre is; top and left edges count as inside.

use super::{
    brush::Brush,
    curve::flatten_outline,
    edges::{Edge, Purpose, walk},
    grid::{Hull, Rows, half_way, ordered},
    mask,
    reach::{REACH, anchor},
};
use crate::canvas::{Path, Position, Rect, arithmetic::first_center};

pub(super) fn fill(brush: &mut Brush, path: &dyn Path) {
    let mut hull = Hull::EMPTY;
    let (mut sides, mut upright, mut heights) = (0_u8, true, (0.0, 0.0));
    outline(path, brush.clip(), &mut |&Edge { from, to, .. }| {
        if from.y != to.y {
            hull.add(&[from, to]);
            let these = ordered(from.y, to.y);
            upright &= from.x == to.x && (sides == 0 || these == heights);
            (sides, heights) = (sides.saturating_add(1), these);
        }
    });
    let area = hull.pixels(0.0);
    if sides == 2 && upright {
        return brush.fill(area);
    }
    mask::paint(brush, area, &mut |mask| {
        crossings(path, mask.tile(), &mut |x, y| mask.cross(x, y));
        mask.fill_between_crossings();
    });
}

/// Calls `visit(x, y)` wherever the outline of a fill crosses a row of `clip`, just before pixel
/// `x`, which may be off to either side. A pixel is filled if an odd number of these precede it.
pub(super) fn crossings(path: &dyn Path, clip: Rect, visit: &mut dyn FnMut(i32, i32)) {
    outline(path, clip, &mut |edge| cross(edge, clip, visit));
}

fn outline(path: &dyn Path, clip: Rect, visit: &mut dyn FnMut(&Edge)) {
    walk(path, Purpose::Fill, Rows::of(clip), &flatten_outline, visit);
}

fn cross(&Edge { from, to, .. }: &Edge, clip: Rect, visit: &mut dyn FnMut(i32, i32)) {
    // Always downwards, so that two polygons that share the edge round it alike.
    let (upper, lower) = if from.y < to.y { (from, to) } else { (to, from) };
    let top = first_center(upper.y).max(clip.top);
    let bottom = first_center(lower.y).min(clip.bottom);
    if top >= bottom {
        return;
    }
    let way = half_way(upper, lower);
    let slope = way.x / way.y;
    let mut origin = anchor(upper, lower);
    if origin.y.abs() > REACH {
        origin = Position::new(origin.x - origin.y * slope, 0.0);
    }
    let (least, most) = ordered(first_center(from.x), first_center(to.x));
    for y in top..bottom {
        let x = first_center(origin.x + (y as f32 + 0.5 - origin.y) * slope);
        visit(x.max(least).min(most), y);
    }
}
