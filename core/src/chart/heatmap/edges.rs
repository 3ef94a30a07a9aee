//! Where a heatmap's cells start and end along one axis.

use super::{
    neighbors::Neighbors,
    spacing::{HOLE, Spacing, Steps},
};
use crate::{
    chart::real::Real,
    scale::{Mapping, Value},
};

/// The positions of the two edges of a category's band.
pub(super) fn band(mapping: &Mapping, middle: Value) -> [f32; 2] {
    [0.0, 1.0].map(|fraction| mapping.place(middle.at_fraction(fraction)))
}

pub(super) struct Edges<'m, R> {
    mapping: &'m Mapping<'m>,
    /// Categories have none.
    spacing: Option<Spacing<R>>,
    neighbors: Neighbors,
}

impl<'m, R: Real> Edges<'m, R> {
    pub(super) fn new(
        mapping: &'m Mapping<'m>,
        spacing: Option<Spacing<R>>,
        middles: &mut dyn Iterator<Item = Value>,
    ) -> Self {
        let mut neighbors = Neighbors::along(mapping);
        if let Some(Spacing { steps: Steps::Uneven(_), .. }) = spacing {
            let positions = middles.map(|middle| mapping.place(middle));
            positions.filter(|at| !at.is_nan()).for_each(|at| neighbors.add(at));
        }
        Self { mapping, spacing, neighbors }
    }

    /// The positions of a cell's two edges, unless it cannot show.
    pub(super) fn of(&self, middle: Value) -> Option<[f32; 2]> {
        let mapping = self.mapping;
        let Some((Spacing { steps, ends, .. }, number)) = self.spacing.zip(R::of(middle)) else {
            return Some(band(mapping, middle));
        };
        let at = Some(mapping.place(middle)).filter(|at| !at.is_nan())?;
        // What is too low for a logarithmic scale reaches its end.
        let place = |number: R| match mapping.place(number.like(middle)) {
            position if position.is_nan() => mapping.baseline(),
            position => position,
        };
        let halves = [-0.5, 0.5].map(R::from);
        let usual = match steps {
            Steps::Given(size) => return Some(halves.map(|half| place(number + half * size))),
            Steps::Grid { origin, step } => {
                // From the grid, so that neighbours work out the very same edge.
                let index = ((number - origin) / step).round();
                return Some(halves.map(|half| place(origin + (index + half) * step)));
            }
            Steps::Uneven(usual) => usual,
        };
        let [before, own, after] = self.neighbors.around(at)?;
        let is_rising = place(ends[0]) <= place(ends[1]);
        let [lower, higher] = if is_rising { [before, after] } else { [after, before] };
        Some([(lower, -R::ONE, ends[0]), (higher, R::ONE, ends[1])].map(|(neighbor, sign, end)| {
            let is_near = |step: R| {
                (neighbor - own).abs()
                    <= (place(number + sign * step * R::from(HOLE)) - at).abs() + 1.0
            };
            match usual {
                Some(step) if !is_near(step) => place(number + sign * step / R::from(2.0)),
                _ if neighbor.is_nan() => place(end),
                _ => (own + neighbor) / 2.0,
            }
        }))
    }
}
