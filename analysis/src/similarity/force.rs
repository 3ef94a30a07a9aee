//! Force-directed placement. Springs join the rows, each as long as the cosine distance of its two:
//! it pulls similar rows together and pushes dissimilar ones apart.
//!
//! In a long table, a row has springs to its nearest rows and to an even sample of the rest, as in
//! Chalmers (1996).

use alloc::{vec, vec::Vec};

use super::{
    Measurements, measurements::squared_distance, neighbors::Search, pca::Components, scrambled,
};

const NEAREST: usize = 16;
/// A table with no more rows than this has a spring for every pair.
const SAMPLED: usize = 200;
/// Short springs are stiffer, up to this fraction of the mean length.
const STIFFEST: f32 = 0.2;
/// Each iteration moves the rows this fraction as readily as the one before.
const COOLING: f32 = 0.99;
/// It is stable once rows move, on average, less than this fraction of a spring's mean length.
const STABLE: f32 = 1e-4;
/// The fraction of the progress that making the springs stands for.
const PREPARATION: f32 = 0.3;

#[derive(Clone, Copy)]
struct Spring {
    row: u32,
    length: f32,
}

#[derive(Clone)]
pub(super) struct Force {
    pub(super) positions: Vec<[f32; 2]>,
    /// Until every row has its springs.
    search: Option<(Search, Measurements)>,
    springs: Vec<Vec<Spring>>,
    heat: f32,
    /// From 0 to 1: how near it is to being stable or to its limit.
    calm: f32,
    iteration: u32,
    iterations: u32,
}

impl Force {
    /// `rows` must be directions, centred.
    pub(super) fn new(rows: Measurements, iterations: u32) -> Self {
        Self {
            positions: Components::of(&rows).spread_to(0.6),
            springs: vec![Vec::new(); rows.len()],
            search: Some((Search::new(&rows, NEAREST.min(rows.len() - 1)), rows)),
            heat: 1.0,
            calm: 0.0,
            iteration: 0,
            iterations,
        }
    }

    pub(super) fn progress(&self) -> f32 {
        PREPARATION * self.search.as_ref().map_or(1.0, |(search, _)| search.progress())
            + (1.0 - PREPARATION) * self.calm
    }

    /// False once it is stable, or after the last iteration.
    pub(super) fn step(&mut self) -> bool {
        if self.search.is_some() {
            self.add_springs();
            return true;
        }
        let movement = self.relax();
        self.iteration += 1;
        self.heat *= COOLING;
        let stability = libm::logf(movement) / libm::logf(STABLE);
        self.calm = self.calm.max(stability).max(self.iteration as f32 / self.iterations as f32);
        self.calm < 1.0
    }

    fn add_springs(&mut self) {
        let Some((search, rows)) = &mut self.search else { return };
        let (count, strata) = (rows.len(), rows.len().min(SAMPLED));
        let has_more = search.step(|row, nearest| {
            let sample = (0..strata).map(|stratum| {
                let [start, end] = [stratum, stratum + 1].map(|edge| edge * count / strata);
                start + (scrambled((row * strata + stratum) as u64) * (end - start) as f64) as usize
            });
            let mut others =
                Vec::from_iter(nearest.iter().map(|one| one.row as usize).chain(sample));
            others.retain(|&other| other != row);
            others.sort_unstable();
            others.dedup();
            self.springs[row] = Vec::from_iter(others.iter().map(|&other| Spring {
                row: other as u32,
                length: squared_distance(rows.row(row), rows.row(other)) as f32,
            }));
        });
        if !has_more {
            self.search = None;
            let lengths = || self.springs.iter().flatten().map(|spring| f64::from(spring.length));
            let mean = (lengths().sum::<f64>() / lengths().count() as f64) as f32;
            self.springs.iter_mut().flatten().for_each(|spring| spring.length /= mean);
        }
    }

    /// Moves each row towards where its springs balance, and returns the mean distance moved.
    fn relax(&mut self) -> f32 {
        let shift = |(&[x, y], springs): (&[f32; 2], &Vec<Spring>)| {
            let (mut force, mut total) = ([0.0; 2], 0.0);
            for spring in springs {
                let other = self.positions[spring.row as usize];
                let (dx, dy) = (other[0] - x, other[1] - y);
                let distance = libm::sqrtf(dx * dx + dy * dy + 1e-12);
                let stiffness = 1.0 / (spring.length + STIFFEST);
                let pull = stiffness * (1.0 - spring.length / distance);
                force = [force[0] + pull * dx, force[1] + pull * dy];
                total += stiffness;
            }
            // The other end moves too, so a full step would overshoot.
            force.map(|force| 0.9 * self.heat * force / total)
        };
        let shifts = Vec::from_iter(self.positions.iter().zip(&self.springs).map(shift));
        let mut moved = 0.0;
        for (at, [dx, dy]) in self.positions.iter_mut().zip(shifts) {
            *at = [at[0] + dx, at[1] + dy];
            moved += libm::sqrtf(dx * dx + dy * dy);
        }
        moved / self.positions.len() as f32
    }
}
