//! t-SNE's gradient descent, after van der Maaten (2014).

use alloc::{vec, vec::Vec};

use super::{Measurements, affinity::Affinities, pca::Components, repulsion::Repulsion};

/// At first neighbours attract this many times as much, so that clusters form before they spread.
const EXAGGERATION: f32 = 12.0;
const MOST_EXAGGERATED: u32 = 250;
/// The standard deviation of the map at the start.
const START: f32 = 1e-4;
/// The fraction of the progress that finding the neighbours stands for.
const PREPARATION: f32 = 0.15;

/// How one coordinate moves.
#[derive(Clone, Copy)]
struct Motion {
    velocity: f32,
    /// It grows while the gradient keeps its direction.
    gain: f32,
}

const AT_REST: Motion = Motion { velocity: 0.0, gain: 1.0 };

#[derive(Clone)]
pub(super) struct Tsne {
    pub(super) positions: Vec<[f32; 2]>,
    affinities: Affinities,
    repulsion: Repulsion,
    forces: Vec<[f32; 2]>,
    motions: Vec<[Motion; 2]>,
    learning_rate: f32,
    iteration: u32,
    iterations: u32,
}

impl Tsne {
    /// `rows` must be centred.
    pub(super) fn new(
        rows: &Measurements,
        perplexity: f32,
        rate: Option<f32>,
        iterations: u32,
    ) -> Self {
        Self {
            positions: Components::of(rows).spread_to(START.into()),
            affinities: Affinities::new(rows, perplexity),
            repulsion: Repulsion::default(),
            forces: vec![[0.0; 2]; rows.len()],
            motions: vec![[AT_REST; 2]; rows.len()],
            learning_rate: rate.unwrap_or((rows.len() as f32 / EXAGGERATION / 4.0).max(50.0)),
            iteration: 0,
            iterations,
        }
    }

    pub(super) fn progress(&self) -> f32 {
        PREPARATION * self.affinities.progress()
            + (1.0 - PREPARATION) * (self.iteration as f32 / self.iterations as f32)
    }

    /// False after the last iteration.
    pub(super) fn step(&mut self) -> bool {
        if self.affinities.is_ready() {
            self.descend();
            self.recenter();
            self.iteration += 1;
        } else {
            self.affinities.step();
        }
        self.iteration < self.iterations
    }

    fn descend(&mut self) {
        let exaggerated = (self.iterations / 4).min(MOST_EXAGGERATED);
        if self.iteration == exaggerated {
            self.motions.fill([AT_REST; 2]);
        }
        let (exaggeration, momentum) =
            if self.iteration < exaggerated { (EXAGGERATION, 0.5) } else { (1.0, 0.8) };
        let total = self.repulsion.apply(&self.positions, &mut self.forces);
        for (row, (motions, push)) in self.motions.iter_mut().zip(&self.forces).enumerate() {
            let pull = self.affinities.attraction(row, &self.positions);
            for (axis, Motion { velocity, gain }) in motions.iter_mut().enumerate() {
                let gradient = 4.0 * (exaggeration * pull[axis] - push[axis] / total);
                *gain =
                    if gradient * *velocity < 0.0 { *gain + 0.2 } else { *gain * 0.8 }.max(0.01);
                *velocity = momentum * *velocity - self.learning_rate * *gain * gradient;
            }
        }
        let coordinates = self.positions.as_flattened_mut().iter_mut();
        coordinates
            .zip(self.motions.as_flattened())
            .for_each(|(at, motion)| *at += motion.velocity);
    }

    /// Exaggeration shrinks a map that has no clusters. This keeps it from rounding to one point.
    fn recenter(&mut self) {
        let count = self.positions.len() as f32;
        for axis in 0..2 {
            let mean = self.positions.iter().map(|at| at[axis]).sum::<f32>() / count;
            let squares: f32 =
                self.positions.iter().map(|at| (at[axis] - mean) * (at[axis] - mean)).sum();
            let deviation = libm::sqrtf(squares / count);
            let factor = if deviation > 0.0 { (START / 100.0 / deviation).max(1.0) } else { 1.0 };
            self.positions.iter_mut().for_each(|at| at[axis] = (at[axis] - mean) * factor);
        }
    }
}
