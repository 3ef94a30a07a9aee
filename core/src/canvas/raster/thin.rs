//! Lines one pixel wide, in integers from the pixel of one end to the pixel of the other.

use super::{
    brush::Brush,
    curve::Flatten,
    grid::{NOWHERE, Rows},
    mask,
    reach::within_reach,
};
use crate::{
    canvas::{Path, Position, Rect, Segment, Stroke},
    style::Dash,
    value::float::{floor, rank},
};

pub(super) fn stroke(brush: &mut Brush, path: &dyn Path, stroke: Stroke, flatten: &Flatten) {
    let (line, clip) = (ThinLine { path, dash: stroke.dash, flatten }, brush.clip());
    if !brush.blends() {
        return line.trace(&clip, &mut |run| brush.fill(run));
    }
    // The mask keeps a line that doubles back from darkening itself.
    let mut area = Rect::new(clip.right, clip.bottom, clip.left, clip.top);
    line.trace(&clip, &mut |run| area = area.union(run));
    mask::paint(brush, area, &mut |mask| {
        line.trace(&mask.tile(), &mut |run| {
            (run.top..run.bottom).for_each(|y| mask.set_run(run.left, run.right, y));
        });
    });
}

struct ThinLine<'a> {
    path: &'a dyn Path,
    dash: Dash,
    flatten: &'a Flatten<'a>,
}

impl ThinLine<'_> {
    /// Hands `ink` each run inside `clip`.
    fn trace(&self, clip: &Rect, ink: &mut dyn FnMut(Rect)) {
        let mut pen = Pen {
            line: self,
            clip,
            rows: if self.dash == Dash::Solid { Rows::of(*clip) } else { Rows::ALL },
            ink,
            start: NOWHERE,
            at: NOWHERE,
            side: UP,
            is_joined: false,
            travelled: 0,
        };
        self.path.trace(&mut |segment| pen.follow(&segment));
    }
}

/// The side of a pen that is lifted.
const UP: u8 = 4;

struct Pen<'a> {
    line: &'a ThinLine<'a>,
    clip: &'a Rect,
    rows: Rows,
    ink: &'a mut dyn FnMut(Rect),
    /// Where the part began. `Close` returns there even if the line breaks on the way.
    start: Position,
    /// Not finite while the pen is up.
    at: Position,
    /// The pen's side of `rows`, or [`UP`].
    side: u8,
    /// Whether an edge ends where the pen is.
    is_joined: bool,
    /// Dashes count pixels, not length, so that dots stay one pixel apart at every slope.
    travelled: u32,
}

impl Pen<'_> {
    fn follow(&mut self, segment: &Segment) {
        let to = match *segment {
            // In a band, nearly every point takes this way.
            Segment::Line(to) if self.rows.side(to.y) & self.side != 0 && to.is_finite() => {
                return (self.at, self.is_joined) = (to, true);
            }
            Segment::Line(to) => to,
            Segment::Move(to) => {
                (self.start, self.side) = (NOWHERE, UP);
                to
            }
            Segment::Curve(first, second, to) => {
                let curve = [self.at, first, second, to];
                return (self.line.flatten)(&curve, self.rows, &mut |to| self.line_to(to));
            }
            Segment::Close => {
                if self.is_joined || !self.is_start(self.at) {
                    self.line_to(self.start);
                }
                self.side = UP;
                self.start
            }
        };
        self.line_to(to);
    }

    fn is_start(&self, at: Position) -> bool {
        (rank(at.x), rank(at.y)) == (rank(self.start.x), rank(self.start.y))
    }

    fn line_to(&mut self, to: Position) {
        let side = if to.is_finite() { self.rows.side(to.y) } else { UP };
        let is_edge = (side | self.side) & UP == 0;
        if !is_edge {
            self.travelled = 0;
            if !self.start.is_finite() {
                self.start = to;
            }
        } else if side & self.side == 0 {
            self.edge(to);
        }
        (self.at, self.side, self.is_joined) = (to, side, is_edge);
    }

    fn edge(&mut self, end: Position) {
        let Self { line: &ThinLine { dash, .. }, clip: &clip, is_joined, travelled, .. } = *self;
        let Some((from, to)) = within_reach(self.at, end) else { return };
        let (from, to) = ((floor(from.x), floor(from.y)), (floor(to.x), floor(to.y)));
        let edge = Slope::new(from, to);
        self.travelled = travelled.wrapping_add(edge.length);
        if from.1.max(to.1) >= clip.top && from.1.min(to.1) < clip.bottom {
            // A pixel shared with another edge is left to it, so that it is sent once.
            let shared = (is_joined, is_joined && dash == Dash::Solid && self.is_start(end));
            edge.draw(clip, shared, dash, travelled, self.ink);
        }
    }
}

/// An edge seen along its longer axis, from its lower end whichever way it was given.
struct Slope {
    steep: bool,
    reversed: bool,
    /// The lower end: along the longer axis, then across it.
    origin: (i32, i32),
    length: u32,
    rise: i32,
}

impl Slope {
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
            while step < stop {
                let next = if dash == Dash::Solid { stop } else { step + 1 };
                let distance = if self.reversed { length - step } else { step };
                if dash.is_on(travelled.wrapping_add(distance as u32)) {
                    ink(turn(Rect::new(along + step, row, along + next, row + 1)));
                }
                step = next;
            }
            offset += 1;
        }
    }
}
