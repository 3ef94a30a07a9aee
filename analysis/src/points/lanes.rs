//! Values along one axis, in bands on the other.

use plotlet::{
    canvas::Position,
    scale::{Extent, Mapping, Scale, Value},
    shape::Frame,
};

/// Which way the values run.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lanes {
    pub(super) is_upright: bool,
}

impl Lanes {
    /// From along and across the values to X and Y, or back.
    pub(super) fn turn<T>(self, along: T, across: T) -> (T, T) {
        if self.is_upright { (across, along) } else { (along, across) }
    }

    pub(super) fn position(self, along: f32, across: f32) -> Position {
        let (x, y) = self.turn(along, across);
        Position::new(x, y)
    }

    /// The values' scale.
    pub(super) fn along<'f>(self, frame: &Frame<'f>) -> &'f Mapping<'f> {
        self.turn(frame.x, frame.y).0
    }

    /// The middle of a band and its width, if it is on the scale.
    pub(super) fn band(self, frame: &Frame, band: usize) -> Option<(f32, f32)> {
        let across = self.turn(frame.x, frame.y).1;
        let [start, end] = [0.0, 1.0].map(|fraction| across.place(Value::band(band, fraction)));
        (!start.is_nan()).then(|| ((start + end) / 2.0, (end - start).abs()))
    }

    /// Reports pairs of a band and a value.
    pub(super) fn include<'s>(
        self,
        x: &mut Extent<'s>,
        y: &mut Extent<'s>,
        rows: impl Iterator<Item = (usize, f64)>,
    ) {
        let (along, across) = self.turn(x, y);
        for (band, value) in rows {
            along.include(value);
            across.include(Value::band(band, 0.5));
        }
        along.suggest_scale(Scale::auto().padded(0.04));
    }
}
