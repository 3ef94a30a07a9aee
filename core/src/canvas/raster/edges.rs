//! Turns the path of a fill or a thick line into straight edges with finite ends.

use super::{
    curve::{Flatten, flatten_line},
    grid::{ABOVE, BELOW, NOWHERE, Rows},
    reach::within_reach,
};
use crate::canvas::{Path, Position, Rect, Segment};

/// What the edges are for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    /// Every part is closed, and points that are not finite are left out.
    Fill,
    /// A closed part ends with an edge that is only a join.
    ThickLine,
}

/// A straight piece of a path.
pub(super) struct Edge {
    /// Where the pen came from. Equal to `from` on the first edge of a part.
    pub(super) before: Position,
    pub(super) from: Position,
    pub(super) to: Position,
    /// Where the part began.
    pub(super) start: Position,
    /// Whether this repeats the first edge of a closed part, to join it to the last.
    pub(super) only_join: bool,
}

impl Edge {
    pub(super) fn is_joined(&self) -> bool {
        self.before != self.from
    }
}

/// Hands `visit` each edge of `path`, but for those wholly above or below `rows`.
pub(super) fn walk(
    path: &dyn Path,
    purpose: Purpose,
    rows: Rows,
    flatten: &Flatten,
    visit: &mut dyn FnMut(&Edge),
) {
    let at = Position::default();
    let edge = Edge { before: at, from: at, to: at, start: NOWHERE, only_join: false };
    let mut pen = EdgeWalker {
        purpose,
        rows,
        flatten,
        visit,
        edge,
        second: NOWHERE,
        side: 0,
        away: Rows::NONE,
        state: State::Up,
    };
    path.trace(&mut |segment| match segment {
        // In a band, nearly every point takes this way.
        Segment::Line(to) if pen.stays_away(to) => {
            (pen.edge.before, pen.edge.from) = (pen.edge.from, to);
        }
        _ => pen.follow(&segment),
    });
    pen.lift();
}

/// The two ends of a straight line.
type Ends = (Position, Position);

/// Calls `visit` with each straight piece of a stroke that comes within `margin` of the rows of
/// `clip`, and the piece that it joins. They are cut short enough for `f32`, whatever the clip.
#[doc(hidden)]
pub fn stroke_edges(
    path: &dyn Path,
    clip: Rect,
    margin: f32,
    visit: &mut dyn FnMut(Ends, Option<Ends>),
) {
    let flatten: &Flatten = &|curve, rows, line| flatten_line(curve, false, rows, line);
    walk(path, Purpose::ThickLine, Rows::around(clip, margin), flatten, &mut |edge| {
        if let Some(ends) = within_reach(edge.from, edge.to).filter(|_| !edge.only_join) {
            visit(ends, within_reach(edge.before, edge.from).filter(|_| edge.is_joined()));
        }
    });
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Up,
    Placed,
    Drawing,
}

struct EdgeWalker<'a> {
    purpose: Purpose,
    rows: Rows,
    flatten: &'a Flatten<'a>,
    visit: &'a mut dyn FnMut(&Edge),
    /// The next edge: the pen is at `from`.
    edge: Edge,
    /// The end of the part's first edge.
    second: Position,
    /// The pen's side of `rows`.
    side: u8,
    /// The heights on that side, while the pen is drawing there.
    away: Rows,
    state: State,
}

impl EdgeWalker<'_> {
    /// Whether the edge to `to` is an ordinary one that nobody wants.
    fn stays_away(&self, to: Position) -> bool {
        let run = (to.x - self.edge.from.x).abs();
        to.y > self.away.0 && to.y < self.away.1 && run > 0.0 && run < f32::MAX
    }

    fn follow(&mut self, segment: &Segment) {
        match *segment {
            Segment::Line(to) => self.line(to),
            Segment::Move(to) => {
                self.lift();
                self.begin(to);
            }
            Segment::Curve(.., to) if self.state == State::Up => self.line(to),
            Segment::Curve(first, second, to) => {
                let curve = [self.edge.from, first, second, to];
                (self.flatten)(&curve, self.rows, &mut |to| self.line(to));
            }
            Segment::Close => self.close(),
        }
        self.away = match (self.state, self.side) {
            (State::Drawing, ABOVE) => Rows(f32::MIN, self.rows.0),
            (State::Drawing, BELOW) => Rows(self.rows.1, f32::MAX),
            _ => Rows::NONE,
        };
    }

    /// Starts a part. `Close` returns here even if the line breaks on the way.
    fn begin(&mut self, at: Position) {
        (self.edge.start, self.second) = (at, NOWHERE);
        self.place(at);
    }

    fn place(&mut self, at: Position) {
        self.state = State::Up;
        if at.is_finite() {
            (self.edge.before, self.edge.from) = (at, at);
            (self.side, self.state) = (self.rows.side(at.y), State::Placed);
            if !self.edge.start.is_finite() {
                self.edge.start = at;
            }
        }
    }

    fn lift(&mut self) {
        if self.purpose == Purpose::Fill && self.state == State::Drawing {
            self.line(self.edge.start);
        }
    }

    fn close(&mut self) {
        let start = self.edge.start;
        if self.state != State::Up && self.edge.from != start || self.state == State::Drawing {
            self.line(start);
            if self.purpose == Purpose::ThickLine && self.state == State::Drawing {
                self.edge.only_join = true;
                self.line(self.second);
                self.edge.only_join = false;
            }
        }
        self.place(start);
    }

    fn line(&mut self, to: Position) {
        if !to.is_finite() {
            if self.purpose != Purpose::Fill {
                self.state = State::Up;
            }
            return;
        }
        if self.state == State::Up {
            return self.place(to);
        }
        let side = self.rows.side(to.y);
        if side & self.side == 0 {
            self.edge.to = to;
            (self.visit)(&self.edge);
        }
        if to != self.edge.from {
            if self.state == State::Placed {
                self.state = State::Drawing;
                if self.edge.from == self.edge.start {
                    self.second = to;
                }
            }
            (self.edge.before, self.edge.from, self.side) = (self.edge.from, to, side);
        }
    }
}
