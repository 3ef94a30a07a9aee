use core::ops::Range;

use crate::{
    canvas::{Canvas, Fill, Position, Segment},
    shape::{Curve, Frame},
    style::{Color, Hatch},
};

/// A fill that lines show through: a hatch, or else a translucent colour.
pub(super) fn wash(color: Color, hatch: Hatch) -> Fill {
    let alpha = if hatch == Hatch::Solid { color.alpha() / 4 } else { color.alpha() };
    Fill::new(color.with_alpha(alpha), hatch)
}

/// The area between two edges that share their rows. A gap in either breaks it.
pub(super) struct Between<'e> {
    pub(super) rows: usize,
    pub(super) curve: Curve,
    /// Where the low and the high edge are in a row.
    pub(super) edges: &'e dyn Fn(usize) -> [Position; 2],
}

impl Between<'_> {
    /// The stretches of rows that have no gap.
    fn runs(&self) -> impl Iterator<Item = Range<usize>> {
        let is_whole = |row: usize| (self.edges)(row).iter().all(|at| at.is_finite());
        let mut next = 0;
        core::iter::from_fn(move || {
            let start = (next..self.rows).find(|&row| is_whole(row))?;
            next = (start + 1..self.rows).find(|&row| !is_whole(row)).unwrap_or(self.rows);
            Some(start..next)
        })
    }

    pub(super) fn fill(&self, fill: Fill, frame: &Frame, canvas: &mut dyn Canvas) {
        let density = canvas.density();
        let path =
            |pen: &mut dyn FnMut(Segment)| {
                for run in self.runs() {
                    if run.len() == 1 {
                        // A lone row has no width of its own.
                        let [low, high] = (self.edges)(run.start);
                        let (left, right) = (low.x - 1.5, low.x + 1.5);
                        pen(Segment::Move(Position::new(left, low.y)));
                        for (x, y) in [(left, high.y), (right, high.y), (right, low.y)] {
                            pen(Segment::Line(Position::new(x, y)));
                        }
                        continue;
                    }
                    let there = run.clone().map(|row| (self.edges)(row)[1]);
                    self.curve.trace(there, frame.plot, density, pen);
                    let back = run.rev().map(|row| (self.edges)(row)[0]);
                    self.curve.reversed().trace(back, frame.plot, density, &mut |segment| {
                        match segment {
                            Segment::Move(at) => pen(Segment::Line(at)),
                            _ => pen(segment),
                        }
                    });
                }
            };
        frame.clipped(canvas, 0, |canvas| canvas.fill_path(&path, fill));
    }
}
