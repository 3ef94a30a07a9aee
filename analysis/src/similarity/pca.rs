//! Principal component analysis.

use alloc::{vec, vec::Vec};

use super::{
    Measurements,
    eigen::leading_pair,
    measurements::{add_multiple, dot},
};

/// A fraction of the variance that can only be rounding error.
const NOISE: f64 = 1e-20;

/// The rows along their two leading components.
pub(super) struct Components {
    pub(super) scores: Vec<[f64; 2]>,
    /// The fraction of the variance along each.
    pub(super) explained: [f64; 2],
}

impl Components {
    /// `rows` must be centred.
    pub(super) fn of(rows: &Measurements) -> Self {
        let times_covariance = |vector: &[f64]| {
            let mut product = vec![0.0; rows.width];
            rows.rows().for_each(|row| add_multiple(&mut product, dot(row, vector), row));
            product
        };
        let total: f64 = rows.rows().map(|row| dot(row, row)).sum();
        let (mut scores, mut explained) = (vec![[0.0; 2]; rows.len()], [0.0; 2]);
        for (axis, component) in leading_pair(rows.width, times_covariance).iter().enumerate() {
            let sign = heaviest(component).signum();
            let along = Vec::from_iter(rows.rows().map(|row| sign * dot(row, component)));
            let fraction = dot(&along, &along) / total;
            if fraction > NOISE {
                explained[axis] = fraction.min(1.0);
                scores.iter_mut().zip(along).for_each(|(score, value)| score[axis] = value);
            }
        }
        Self { scores, explained }
    }

    /// The scores, scaled to this standard deviation along the first component.
    pub(super) fn spread_to(&self, deviation: f64) -> Vec<[f32; 2]> {
        let squares: f64 = self.scores.iter().map(|[x, _]| x * x).sum();
        let factor = deviation / libm::sqrt(squares / self.scores.len() as f64);
        self.scores.iter().map(|score| score.map(|value| (value * factor) as f32)).collect()
    }
}

/// The weight of the greatest magnitude. Among equals it is the first, whatever the rounding.
fn heaviest(component: &[f64]) -> f64 {
    let heavier = |best: f64, &next: &f64| if next.abs() > best.abs() + 1e-9 { next } else { best };
    component.iter().fold(0.0, heavier)
}
