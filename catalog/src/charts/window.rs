//! Fitting the values' scale to the part of the data that a range leaves in view.

use std::ops::Range;

use plotlet::{prelude::*, shape::prelude::*};

use super::traces::Trace;
use crate::{Along, Error, Input};

/// The keys that show, and the values that have been found among them.
#[derive(Clone, Copy)]
pub(super) struct Window {
    keys: [f64; 2],
    /// Whether the scales of keys and of values are logarithmic.
    is_log: [bool; 2],
    is_sideways: bool,
    /// The least value, the least above zero, and the greatest.
    found: [f64; 3],
}

impl Window {
    /// The range of the keys' axis, if the user has set one. They run across, unless `is_sideways`.
    pub(super) fn of(
        input: &Input,
        keys: &Along,
        is_sideways: bool,
    ) -> Result<Option<Self>, Error> {
        let (axis, scales) = match is_sideways {
            false => ("x", ["x-scale", "y-scale"]),
            true => ("y", ["y-scale", "x-scale"]),
        };
        let keys = input.bounds(axis, keys)?;
        let is_log = scales.map(|scale| input.text(scale) == "log");
        let found = [f64::NAN; 3];
        Ok((keys != [f64::MIN, f64::MAX]).then_some(Self { keys, is_log, is_sideways, found }))
    }

    pub(super) fn shows(&self, key: f64) -> bool {
        (self.keys[0]..=self.keys[1]).contains(&key)
    }

    /// The ascending keys that show, and one more on each side.
    pub(super) fn around(&self, keys: &[f64]) -> Range<usize> {
        let end = keys.partition_point(|&key| key <= self.keys[1]) + 1;
        keys.partition_point(|&key| key < self.keys[0]).saturating_sub(1)..end.min(keys.len())
    }

    /// Makes room for a value, if its key shows.
    pub(super) fn point(&mut self, key: f64, value: f64) {
        if self.shows(key) && value.is_finite() {
            let [least, positive, most] = self.found;
            let positive = if value > 0.0 { positive.min(value) } else { positive };
            self.found = [least.min(value), positive, most.max(value)];
        }
    }

    /// Visits the points of a line that show, and those where it crosses an edge.
    pub(super) fn clip(
        self,
        points: &mut dyn Iterator<Item = (f64, f64)>,
        curve: Curve,
        visit: &mut dyn FnMut(f64, f64),
    ) {
        let bend = |axis: usize, value: f64| if self.is_log[axis] { value.ln() } else { value };
        let mut last = (f64::NAN, f64::NAN);
        for (to, end) in points {
            let (from, start) = std::mem::replace(&mut last, (to, end));
            let edges = if from < to { self.keys } else { [self.keys[1], self.keys[0]] };
            for edge in edges.into_iter().filter(|&edge| from.min(to) < edge && edge < from.max(to))
            {
                let fraction = (bend(0, edge) - bend(0, from)) / (bend(0, to) - bend(0, from));
                let value = bend(1, start) * (1.0 - fraction) + bend(1, end) * fraction;
                match curve {
                    Curve::StepAfter if !value.is_nan() => visit(edge, start),
                    _ => visit(edge, if self.is_log[1] { value.exp() } else { value }),
                }
            }
            if self.shows(to) {
                visit(to, end);
            }
        }
    }

    /// Makes room for what shows of a line.
    pub(super) fn line(&mut self, points: &mut dyn Iterator<Item = (f64, f64)>, curve: Curve) {
        (*self).clip(points, curve, &mut |key, value| self.point(key, value));
    }

    /// With room for these series and the ranges of their rows.
    pub(super) fn fitting(mut self, traces: &[Trace], curve: Curve) -> Self {
        for trace in traces {
            self.line(&mut trace.points(), curve);
            self.spreads(trace);
        }
        self
    }

    /// Takes in the ranges of the rows behind a series' averages.
    pub(super) fn spreads(&mut self, trace: &Trace) {
        for [key, low, high] in trace.spreads() {
            self.point(key, low);
            self.point(key, high);
        }
    }

    /// With room for zero, on which bars and areas stand.
    pub(super) fn with_zero(mut self) -> Self {
        if let [least, _, most] = &mut self.found
            && !least.is_nan()
        {
            (*least, *most) = (least.min(0.0), most.max(0.0));
        }
        self
    }
}

/// A shape whose scale of values holds only what a window has found, if it has found any.
pub(super) struct Fitted<S>(pub S, pub Option<Window>);

impl<S: Shape> Shape for Fitted<S> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        let Some(window) = self.1.filter(|window| !window.found[0].is_nan()) else {
            return self.0.extent(x, y);
        };
        let values = if window.is_sideways {
            self.0.extent(&mut Extent::new(), y);
            x
        } else {
            self.0.extent(x, &mut Extent::new());
            y
        };
        window.found.into_iter().for_each(|value| values.include(value));
        values.suggest_scale(Scale::auto().rounded());
    }

    forward_shape!(0: measure, draw, series, inspect);
}
