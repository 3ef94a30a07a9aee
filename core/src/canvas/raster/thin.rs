//! Lines one pixel wide, in integers from the pixel of one end to the pixel of the other.

use super::{
    brush::Brush,
    edges::{Purpose, Rows, stroke_area, walk},
    grid::{floor, within_reach},
    mask,
};
use crate::{
    canvas::{Path, Rect},
    style::Dash,
};

pub(super) fn stroke(brush: &mut Brush, path: &dyn Path, dash: Dash) {
    if !brush.blends() {
        return trace(path, dash, brush.clip(), &mut |run| brush.fill(run));
    }
    // The mask keeps a line that doubles back from darkening itself.
    let area = stroke_area(path, Purpose::ThinLine, brush.clip(), 1.0);
    mask::paint(brush, area, &mut |mask| {
        trace(path, dash, mask.tile(), &mut |run| {
            (run.top..run.bottom).for_each(|y| mask.set_run(run.left, run.right, y));
        });
    });
}

/// Hands `ink` each run of the line inside `clip`.
fn trace(path: &dyn Path, dash: Dash, clip: Rect, ink: &mut dyn FnMut(Rect)) {
    let rows = if dash == Dash::Solid { Rows::around(clip, 0.0) } else { Rows::ALL };
    // Dashes count pixels, not length, so that dots stay one pixel apart at every slope.
    let mut travelled = 0_u32;
    walk(path, Purpose::ThinLine, rows, &mut |edge| {
        let joined = edge.is_joined();
        if !joined {
            travelled = 0;
        }
        let Some((from, to)) = within_reach(edge.from, edge.to) else { return };
        let (from, to) = ((floor(from.x), floor(from.y)), (floor(to.x), floor(to.y)));
        if from.1.max(to.1) >= clip.top && from.1.min(to.1) < clip.bottom {
            // A pixel shared with another edge is left to it, so that it is sent once.
            let shared = (joined, joined && edge.to == edge.start && dash == Dash::Solid);
            Line::new(from, to).draw(clip, shared, dash, travelled, ink);
        }
        travelled = travelled.wrapping_add(from.0.abs_diff(to.0).max(from.1.abs_diff(to.1)));
    });
}

/// A line seen along its longer axis, from its lower end whichever way it was given.
struct Line {
    steep: bool,
    reversed: bool,
    /// The lower end: along the longer axis, then across it.
    origin: (i32, i32),
    length: u32,
    rise: i32,
}

impl Line {
    fn new(from: (i32, i32), to: (i32, i32)) -> Self {
        let steep = from.1.abs_diff(to.1) > from.0.abs_diff(to.0);
        let (from, to) = if steep { ((from.1, from.0), (to.1, to.0)) } else { (from, to) };
        let reversed = to.0 < from.0;
        let (origin, end) = if reversed { (to, from) } else { (from, to) };
        Self { steep, reversed, origin, length: (end.0 - origin.0) as u32, rise: end.1 - origin.1 }
    }

    /// The first step at which the line has moved `offset` pixels across, or one past its last.
    fn run_start(&self, offset: i32) -> i32 {
        let rise = self.rise.unsigned_abs();
        if offset <= 0 {
            0
        } else if offset as u32 > rise {
            self.length as i32 + 1
        } else {
            (offset as u32 * self.length - self.length / 2).div_ceil(rise) as i32
        }
    }

    /// `skip` says whether to leave out the first and the last pixel.
    fn draw(
        &self,
        clip: Rect,
        skip: (bool, bool),
        dash: Dash,
        travelled: u32,
        ink: &mut dyn FnMut(Rect),
    ) {
        let turn = |rect: Rect| {
            if self.steep { Rect::new(rect.top, rect.left, rect.bottom, rect.right) } else { rect }
        };
        let (clip, (along, across)) = (turn(clip), self.origin);
        let (first_offset, end_offset, sign) = if self.rise < 0 {
            (across + 1 - clip.bottom, across + 1 - clip.top, -1)
        } else {
            (clip.top - across, clip.bottom - across, 1)
        };
        let (skip_low, skip_high) = if self.reversed { (skip.1, skip.0) } else { skip };
        let length = self.length as i32;
        let mut step = (clip.left - along).max(skip_low.into()).max(self.run_start(first_offset));
        let end = (clip.right - along)
            .min(length + 1 - i32::from(skip_high))
            .min(self.run_start(end_offset));
        if step >= end {
            return;
        }
        let climbed = step as u32 * self.rise.unsigned_abs() + self.length / 2;
        let mut offset = climbed.checked_div(self.length).unwrap_or(0) as i32;
        while step < end {
            let (stop, row) = (self.run_start(offset + 1).min(end), across + sign * offset);
            let mut ink = |from, to| ink(turn(Rect::new(along + from, row, along + to, row + 1)));
            if dash == Dash::Solid {
                ink(step, stop);
            } else {
                for step in step..stop {
                    let distance = if self.reversed { length - step } else { step };
                    if dash.is_on(travelled.wrapping_add(distance as u32)) {
                        ink(step, step + 1);
                    }
                }
            }
            (step, offset) = (stop, offset + 1);
        }
    }
}
