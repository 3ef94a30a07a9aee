use super::Position;

/// One step of a [`Path`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    /// Lifts the pen and starts a new part.
    Move(Position),
    /// A straight line.
    Line(Position),
    /// A cubic Bézier curve: two control points, then the end.
    Curve(Position, Position, Position),
    /// A straight line back to the start of the part.
    Close,
}

/// An outline that is produced on demand instead of stored.
///
/// A canvas with no memory to spare may trace it several times, and must get the same segments.
pub trait Path {
    /// Hands each segment to `pen`, in order.
    fn trace(&self, pen: &mut dyn FnMut(Segment));
}

impl<F: Fn(&mut dyn FnMut(Segment))> Path for F {
    fn trace(&self, pen: &mut dyn FnMut(Segment)) {
        self(pen);
    }
}

/// Straight lines through the points.
impl<const N: usize> Path for [Position; N] {
    fn trace(&self, pen: &mut dyn FnMut(Segment)) {
        for (index, &point) in self.iter().enumerate() {
            pen(if index == 0 { Segment::Move(point) } else { Segment::Line(point) });
        }
    }
}
