//! Reduces a path to the first, highest, lowest and last point of each visit to a column of pixels.

use crate::{
    canvas::{Position, Rect, Segment},
    value::{
        Fixed,
        float::{floor_product, is_less},
    },
};

/// How far beside the plot a line may still reach into it.
const MARGIN: i32 = 64;

/// The points of one visit to a column.
#[derive(Clone, Copy)]
struct Bucket {
    column: i32,
    /// Whether the pen was lifted before it.
    starts_part: bool,
    first: Position,
    top: Position,
    bottom: Position,
    is_top_later: bool,
    last: Position,
}

pub(super) struct Thinner<'p> {
    pen: &'p mut dyn FnMut(Segment),
    /// Gets each part that is one point, if the pen is not to.
    pub(super) dots: Option<&'p mut dyn FnMut(Position)>,
    density: f32,
    /// All that lies further left, or further right, counts as one column.
    sides: (i32, i32),
    bucket: Option<Bucket>,
    /// A column, and the first and last of some rows that are known to be inked in it.
    inked: (i32, i32, i32),
}

impl<'p> Thinner<'p> {
    pub(super) fn new(plot: Rect, density: f32, pen: &'p mut dyn FnMut(Segment)) -> Self {
        let Rect { left, right, .. } = plot.grown(MARGIN);
        let column = |x| floor_product(Fixed::whole(x).to_f32(), density);
        let sides = (column(left), column(right));
        Self { pen, dots: None, density, sides, bucket: None, inked: (i32::MIN, 0, 0) }
    }

    pub(super) fn column(&self, x: f32) -> i32 {
        self.pixel(x).max(self.sides.0).min(self.sides.1)
    }

    /// The device's pixel at a position.
    fn pixel(&self, position: f32) -> i32 {
        floor_product(position, self.density)
    }

    /// Goes to a finite position, with the pen up if it was lifted.
    pub(super) fn line(&mut self, to: Position) {
        let column = self.column(to.x);
        match &mut self.bucket {
            Some(bucket) if bucket.column == column => {
                if is_less(to.y, bucket.top.y) {
                    (bucket.top, bucket.is_top_later) = (to, true);
                } else if is_less(bucket.bottom.y, to.y) {
                    (bucket.bottom, bucket.is_top_later) = (to, false);
                }
                bucket.last = to;
            }
            _ => {
                let starts_part = self.bucket.is_none();
                self.flush();
                // The start of a part waits, since the whole part may turn out to add nothing.
                if !starts_part {
                    (self.pen)(Segment::Line(to));
                }
                self.enter(column, starts_part, to);
            }
        }
    }

    fn enter(&mut self, column: i32, starts_part: bool, at: Position) {
        let (first, top, bottom, last) = (at, at, at, at);
        self.bucket =
            Some(Bucket { column, starts_part, first, top, bottom, is_top_later: false, last });
    }

    pub(super) fn curve(&mut self, first: Position, second: Position, to: Position) {
        let column = self.bucket.as_ref().map(|bucket| bucket.column);
        if [first, second, to].iter().all(|at| Some(self.column(at.x)) == column) {
            return self.line(to);
        }
        self.flush();
        (self.pen)(Segment::Curve(first, second, to));
        self.enter(self.column(to.x), false, to);
    }

    /// Ends a part. One that lies wholly on ink is dropped, so many gaps make no long path.
    pub(super) fn lift(&mut self) {
        let (column, top, bottom) = self.inked;
        if let Some(bucket) = self.bucket.filter(|bucket| bucket.starts_part) {
            let is_on_ink = bucket.column == column
                && self.pixel(bucket.top.y) >= top
                && self.pixel(bucket.bottom.y) <= bottom;
            let is_point = is_same(bucket.top, bucket.bottom) && is_same(bucket.first, bucket.last);
            match &mut self.dots {
                _ if is_on_ink => self.bucket = None,
                Some(dots) if is_point => {
                    dots(bucket.first);
                    // It counts as ink, with nothing left to draw.
                    self.bucket = Some(Bucket { starts_part: false, ..bucket });
                }
                _ => {}
            }
        }
        self.flush();
    }

    fn flush(&mut self) {
        let Some(Bucket { column, starts_part, first, top, bottom, is_top_later, last }) =
            self.bucket.take()
        else {
            return;
        };
        if starts_part {
            (self.pen)(Segment::Move(first));
        }
        let (second, third) = if is_top_later { (bottom, top) } else { (top, bottom) };
        let mut step = |from: Position, to: Position| {
            if !is_same(to, from) {
                (self.pen)(Segment::Line(to));
            }
        };
        // Most visits of a short line are one point.
        if is_less(top.y, bottom.y) {
            step(first, second);
            step(second, third);
        }
        step(third, last);
        let (known, high, low) = self.inked;
        let (top, bottom) = (self.pixel(top.y), self.pixel(bottom.y));
        if known == column && top <= low && bottom >= high {
            self.inked = (column, high.min(top), low.max(bottom));
        } else if known != column || bottom.abs_diff(top) > low.abs_diff(high) {
            self.inked = (column, top, bottom);
        }
    }
}

fn is_same(a: Position, b: Position) -> bool {
    a.x.to_bits() == b.x.to_bits() && a.y.to_bits() == b.y.to_bits()
}
