//! Where a heatmap's cells start and end along one axis.

use super::{
    neighbors::Neighbors,
    spacing::{HOLE, Spacing, Steps},
};
use crate::scale::{Mapping, Value};

pub(super) struct Edges<'m> {
    mapping: &'m Mapping<'m>,
    /// Categories have none.
    spacing: Option<Spacing>,
    neighbors: Neighbors,
}

impl<'m> Edges<'m> {
    pub(super) fn new(
        mapping: &'m Mapping<'m>,
        spacing: Option<Spacing>,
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
        let Some((Spacing { steps, ends, .. }, number)) = self.spacing.zip(middle.to_f64()) else {
            return Some([0.0, 1.0].map(|fraction| mapping.place(middle.at_fraction(fraction))));
        };
        let at = Some(mapping.place(middle)).filter(|at| !at.is_nan())?;
        // What is too low for a logarithmic scale reaches its end.
        let place = |number: f64| match mapping.place(middle.with_number(number)) {
            position if position.is_nan() => mapping.baseline(),
            position => position,
        };
        let halves = [-0.5, 0.5];
        let usual = match steps {
            Steps::Given(size) => return Some(halves.map(|half| place(number + half * size))),
            Steps::Grid { origin, step } => {
                // From the grid, so that neighbours work out the very same edge.
                let index = libm::round((number - origin) / step);
                return Some(halves.map(|half| place(origin + (index + half) * step)));
            }
            Steps::Uneven(usual) => usual,
        };
        let [before, own, after] = self.neighbors.around(at)?;
        let is_rising = place(ends[0]) <= place(ends[1]);
        let [lower, higher] = if is_rising { [before, after] } else { [after, before] };
        Some([(lower, -1.0, ends[0]), (higher, 1.0, ends[1])].map(|(neighbor, sign, end)| {
            let is_near = |step: f64| {
                (neighbor - own).abs() <= (place(number + sign * step * HOLE) - at).abs() + 1.0
            };
            match usual {
                Some(step) if !is_near(step) => place(number + sign * step / 2.0),
                _ if neighbor.is_nan() => place(end),
                _ => (own + neighbor) / 2.0,
            }
        }))
    }
}
