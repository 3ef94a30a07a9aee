//! Text beside points.

use super::cloud::{Dot, PointLabels};
use crate::{
    canvas::{Canvas, Position, Rect},
    shape::{Caption, Detail, Emphasis, Frame, LabelPlacer},
};

/// Labels keep off the markers and lines of this many rows at most, so that time stays linear.
const MOST_AVOIDED: usize = 512;

pub(super) fn draw(labels: &PointLabels, frame: &Frame, canvas: &mut dyn Canvas) {
    if labels.texts.is_empty() || frame.detail == Detail::Bare {
        return;
    }
    let gap = (canvas.line_height() / 5).max(2) as f32;
    let mut placer: LabelPlacer = LabelPlacer::new(frame.plot.grown(-1));
    each_shown(labels, frame, &mut |dot, radius| {
        let Some(text) = labels.texts.get(dot.row) else { return false };
        if dot.emphasis(frame) == Emphasis::Normal {
            let caption = Caption::new(text, frame.theme.text());
            placer.draw(canvas, caption, dot.at, radius + gap, &|area| cost(labels, frame, area));
        }
        !placer.is_full()
    });
}

/// Hands each marker and its radius to `visit`, while that returns true.
fn each_shown(labels: &PointLabels, frame: &Frame, visit: &mut dyn FnMut(Dot, f32) -> bool) {
    (labels.places)(&mut |row, at| {
        let Some(dot) = labels.groups.dot(frame, row, at) else { return true };
        let size = (labels.size)(row);
        let is_shown = size > 0.0 && dot.emphasis(frame) != Emphasis::Hidden;
        !is_shown || visit(dot, size / 2.0)
    });
}

/// How many lines a label in `area` would cross, or `None` if it cannot be there.
fn cost(labels: &PointLabels, frame: &Frame, area: Rect) -> Option<u32> {
    let (mut crossings, mut last, mut is_free) = (0, None, true);
    if labels.rows <= MOST_AVOIDED {
        each_shown(labels, frame, &mut |dot, radius| {
            let from = last.replace(dot).filter(|from| labels.is_joined && from.group == dot.group);
            crossings += u32::from(from.is_some_and(|from| crosses(from.at, dot.at, area)));
            is_free = !reaches(dot.at, radius, area);
            is_free
        });
    }
    // In one colour, a line through text makes it unreadable.
    (is_free && (crossings == 0 || !frame.theme.is_patterned())).then_some(crossings)
}

/// Whether a disc reaches into `area`.
fn reaches(centre: Position, radius: f32, area: Rect) -> bool {
    let across = (area.left as f32 - centre.x).max(centre.x - area.right as f32).max(0.0);
    let down = (area.top as f32 - centre.y).max(centre.y - area.bottom as f32).max(0.0);
    across * across + down * down < radius * radius
}

/// Whether a straight line passes through `area`.
fn crosses(from: Position, to: Position, area: Rect) -> bool {
    let [left, top, right, bottom] =
        [area.left, area.top, area.right, area.bottom].map(|edge| edge as f32);
    let sides = [(left, top), (right, top), (left, bottom), (right, bottom)]
        .map(|(x, y)| (to.x - from.x) * (y - from.y) > (to.y - from.y) * (x - from.x));
    sides.contains(&true)
        && sides.contains(&false)
        && from.x.max(to.x) >= left
        && from.x.min(to.x) <= right
        && from.y.max(to.y) >= top
        && from.y.min(to.y) <= bottom
}
