//! Turns a path into straight edges with finite ends.

use super::grid::{Hull, between, extent, floor, ordered, within_reach};
use crate::canvas::{Path, Position, Rect, Segment};

/// A curve is cut into no more pieces than this, whatever its size.
const MOST_PIECES: i32 = 1024;

/// A fill cuts each piece again. Otherwise pixels all along an arc would flicker as its end moves.
const FILL_STEPS: i32 = 4;

const ABOVE: u8 = 1;
const BELOW: u8 = 2;

const NOWHERE: Position = Position::new(f32::NAN, f32::NAN);

/// What the edges are for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    /// Every part is closed, and points that are not finite are left out.
    Fill,
    /// Curves come a pixel at a time, since longer pieces would wobble once snapped to pixels.
    ThinLine,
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

/// The heights between which edges are wanted.
#[derive(Clone, Copy)]
pub(super) struct Rows(f32, f32);

impl Rows {
    /// Dashes need every edge, to keep count of the distance.
    pub(super) const ALL: Self = Self(f32::MIN, f32::MAX);

    const NONE: Self = Self(0.0, 0.0);

    pub(super) fn around(area: Rect, margin: f32) -> Self {
        Self(area.top as f32 - margin, area.bottom as f32 + margin)
    }

    /// [`ABOVE`], [`BELOW`] or 0.
    fn side(self, point: Position) -> u8 {
        if point.y < self.0 { ABOVE } else { u8::from(point.y > self.1) * BELOW }
    }
}

/// Hands `visit` each edge of `path`, but for those wholly above or below `rows`.
pub(super) fn walk(path: &dyn Path, purpose: Purpose, rows: Rows, visit: &mut dyn FnMut(&Edge)) {
    let at = Position::default();
    let edge = Edge { before: at, from: at, to: at, start: NOWHERE, only_join: false };
    let mut pen = Pen {
        purpose,
        rows,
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

/// The pixels within `margin` of the edges that pass the rows of `clip`.
pub(super) fn stroke_area(path: &dyn Path, purpose: Purpose, clip: Rect, margin: f32) -> Rect {
    let mut hull = Hull::EMPTY;
    walk(path, purpose, Rows::around(clip, margin), &mut |edge| hull.add(&[edge.from, edge.to]));
    hull.pixels(margin)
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
    walk(path, Purpose::ThickLine, Rows::around(clip, margin), &mut |edge| {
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

struct Pen<'a> {
    purpose: Purpose,
    rows: Rows,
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

impl Pen<'_> {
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
            Segment::Curve(first, second, to) => self.curve(first, second, to),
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
            (self.side, self.state) = (self.rows.side(at), State::Placed);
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
        let side = self.rows.side(to);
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

    fn curve(&mut self, first: Position, second: Position, to: Position) {
        if self.state == State::Up || !(first.is_finite() && second.is_finite() && to.is_finite()) {
            self.line(NOWHERE);
            return self.line(to);
        }
        let (from, rows) = (self.edge.from, self.rows);
        let (x, y) = ([from.x, first.x, second.x, to.x], [from.y, first.y, second.y, to.y]);
        let thin = self.purpose == Purpose::ThinLine;
        let pieces = count_pieces(x, y, thin);
        let missed = self.side & rows.side(first) & rows.side(second) & rows.side(to) != 0;
        if !missed && self.purpose == Purpose::Fill && pieces < MOST_PIECES {
            self.outline(polynomial(x), polynomial(y), pieces);
        } else if !missed {
            let (x, y, step) = (polynomial(x), polynomial(y), 1.0 / pieces as f32);
            let mut held = from;
            for piece in 1..pieces + 1 {
                let t = piece as f32 * step;
                let next = if piece == pieces { to } else { Position::new(x(t), y(t)) };
                // A thin line leaves out each pixel whose two neighbours touch.
                if piece > 1 && !(thin && pixels_touch(self.edge.from, next)) {
                    self.line(held);
                }
                held = next;
            }
        }
        self.line(to);
    }

    /// A curve around a fill, but for its last step. Only the pieces near the rows are cut finer.
    fn outline(&mut self, x: impl Fn(f32) -> f32, y: impl Fn(f32) -> f32, pieces: i32) {
        let (steps, mut before) = (pieces * FILL_STEPS, self.side);
        let size = 1.0 / steps as f32;
        for end in (1..pieces + 1).map(|piece| piece * FILL_STEPS) {
            let after = self.rows.side(Position::new(0.0, y(end as f32 * size)));
            if before & after == 0 {
                let start = end - FILL_STEPS + i32::from(before == 0 || end == FILL_STEPS);
                for t in (start..steps.min(end + 1)).map(|step| step as f32 * size) {
                    self.line(Position::new(x(t), y(t)));
                }
            }
            before = after;
        }
    }
}

/// Enough pieces to stay within a tenth of a pixel, or for a thin line to move a pixel at a time.
fn count_pieces(x: [f32; 4], y: [f32; 4], thin: bool) -> i32 {
    let leg = |at: usize| (x[at + 1] - x[at], y[at + 1] - y[at]);
    let (a, b, c) = (leg(0), leg(1), leg(2));
    let bend = extent(extent(b.0 - a.0, b.1 - a.1), extent(c.0 - b.0, c.1 - b.1));
    let pieces = if thin && bend > 0.25 {
        3.0 * extent(extent(extent(a.0, a.1), extent(b.0, b.1)), extent(c.0, c.1))
    } else {
        libm::sqrtf(10.0 * bend)
    };
    (pieces as i32).clamp(0, MOST_PIECES - 1) + 1
}

/// One coordinate of a Bézier curve, in a form that keeps a constant exactly constant.
fn polynomial([from, first, second, to]: [f32; 4]) -> impl Fn(f32) -> f32 {
    let linear = 3.0 * (first - from);
    let square = 3.0 * (second - first) - linear;
    let cube = to - from - linear - square;
    // Rounding must not carry it outside the control points, by which curves are skipped.
    let (ends, controls) = (ordered(from, to), ordered(first, second));
    let (low, high) = (ordered(ends.0, controls.0).0, ordered(ends.1, controls.1).1);
    move |t| between(from + t * (linear + t * (square + t * cube)), low, high)
}

fn pixels_touch(a: Position, b: Position) -> bool {
    floor(a.x).abs_diff(floor(b.x)) <= 1 && floor(a.y).abs_diff(floor(b.y)) <= 1
}
