//! Zooming and panning.

use super::{Probe, Spot, View};
use crate::{
    Error,
    canvas::Position,
    shape::{Frame, Inspector},
};

impl Probe<'_> {
    /// Enlarges the chart about a position, or with a factor below 1 shrinks it. Nothing happens
    /// off the view's plots, or if the factor is not above 0.
    ///
    /// # Errors
    ///
    /// If a setting is bad. The view then stays as it was.
    pub fn zoom(&self, view: &View, at: Position, factor: f32) -> Result<(), Error> {
        if factor > 0.0 { self.shift(view, at, at, factor.clamp(1e-9, 1e3)) } else { Ok(()) }
    }

    /// Drags what is at `from` to `to`, as far as the view's limits allow.
    ///
    /// # Errors
    ///
    /// If a setting is bad. The view then stays as it was.
    pub fn pan(&self, view: &View, from: Position, to: Position) -> Result<(), Error> {
        self.shift(view, from, to, 1.0)
    }

    fn shift(&self, view: &View, from: Position, to: Position, factor: f32) -> Result<(), Error> {
        let before = view.windows();
        self.try_shift(view, from, to, factor).inspect_err(|_| view.set(before))
    }

    fn try_shift(
        &self,
        view: &View,
        from: Position,
        to: Position,
        factor: f32,
    ) -> Result<(), Error> {
        let (mut number, mut held) = (0, None);
        self.frames_of(view, &mut |frame| {
            number += 1;
            if held.is_none() && frame.plot.covers(from) {
                held = Some((number, Spot::on(frame, from), view.changed(frame, from, to, factor)));
            }
        })?;
        let Some((wanted, mut spot, mut windows)) = held else { return Ok(()) };
        // New labels may move the plot, and the held value with it. It is then dragged back.
        for _ in 0..8 {
            view.set(windows);
            let (mut number, mut has_moved) = (0, false);
            self.frames_of(view, &mut |frame| {
                number += 1;
                if number == wanted && frame.plot != spot.plot {
                    windows = view.changed(frame, frame.place(spot.x, spot.y), to, 1.0);
                    view.keep_margins(spot.plot, frame);
                    (spot.plot, has_moved) = (frame.plot, true);
                }
            })?;
            if !has_moved {
                break;
            }
        }
        Ok(())
    }

    fn frames_of(&self, view: &View, visit: &mut dyn FnMut(&Frame)) -> Result<(), Error> {
        struct Frames<'v>(&'v View, &'v mut dyn FnMut(&Frame));
        impl Inspector for Frames<'_> {
            fn view(&mut self, frame: &Frame, view: &View) {
                if core::ptr::eq(view, self.0) {
                    self.1(frame);
                }
            }
        }
        self.inspect(&mut Frames(view, visit))
    }
}
