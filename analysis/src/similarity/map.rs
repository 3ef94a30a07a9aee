use alloc::{boxed::Box, format, string::String, vec, vec::Vec};

use super::{Measurements, Method, force::Force, method::Kind, pca::Components, tsne::Tsne};
use crate::{
    Error,
    groups::{Groups, owned},
};
use core::fmt;

/// A point for each row, placed so that similar rows are near. The same rows always give the same map.
///
/// It starts from the rows' principal components. [Step](SimilarityMap::step) or
/// [settle](SimilarityMap::settle) it to go on from there.
///
/// ```
/// use plotlet_analysis::similarity::{Measurements, Method, similarity_map};
///
/// let rows = Measurements::new(&[&[1.0, 2.0, 3.0, 9.0], &[2.0, 1.0, 4.0, 8.0]])?;
/// let mut map = similarity_map(&rows, Method::pca())?;
/// map.settle();
/// assert_eq!(map.positions().len(), 4);
/// # Ok::<(), plotlet_analysis::Error>(())
/// ```
///
/// # Errors
///
/// If a setting of the method is out of range, or the rows are too few or too many for it.
pub fn similarity_map(rows: &Measurements, method: Method) -> Result<SimilarityMap, Error> {
    let count = rows.len();
    method.check(count)?;
    let mut map = SimilarityMap {
        positions: vec![[f64::NAN; 2]; rows.is_complete.len()],
        is_complete: rows.is_complete.clone(),
        solver: None,
        explained: None,
        titles: Default::default(),
        groups: Default::default(),
        labels: Vec::new(),
        point_size: None,
    };
    match method.kind {
        Kind::Pca => {
            let rows = rows.clone().centered();
            let Components { scores, explained } = Components::of(&rows);
            map.place(scores.iter().map(|score| score.map(|value| value * rows.unit)));
            map.explained = Some(explained);
            map.titles = [0, 1].map(|axis| {
                let tenths = libm::round(explained[axis] * 1e3) as u32;
                format!("PC{} ({}.{}% of variance)", axis + 1, tenths / 10, tenths % 10)
            });
        }
        Kind::Force => {
            let directions = rows.directions().centered();
            // Anything less is rounding error.
            if directions.unit < 1e-14 {
                let what = "directions of rows for cosine similarity";
                return Err(Error::TooFew { what, count: 1, least: 2 });
            }
            map.titles[0] = "Placed by cosine similarity".into();
            map.go_on(Solver::Force(Box::new(Force::new(directions, method.iterations))));
        }
        Kind::Tsne => {
            let (rows, perplexity) = (rows.clone().centered(), method.perplexity_for(count));
            let tsne = Tsne::new(&rows, perplexity, method.learning_rate, method.iterations);
            map.titles[0] = "Placed by t-SNE".into();
            map.go_on(Solver::Tsne(Box::new(tsne)));
        }
    }
    Ok(map)
}

#[derive(Clone)]
enum Solver {
    Force(Box<Force>),
    Tsne(Box<Tsne>),
}

/// Made by [`similarity_map`]. It draws its current state with axes of its own, and a unit is as
/// long across as up.
#[derive(Clone)]
#[must_use]
pub struct SimilarityMap {
    positions: Vec<[f64; 2]>,
    is_complete: Vec<bool>,
    /// Until it is settled.
    solver: Option<Solver>,
    explained: Option<[f64; 2]>,
    pub(super) titles: [String; 2],
    pub(super) groups: Groups,
    pub(super) labels: Vec<String>,
    pub(super) point_size: Option<f32>,
}

impl fmt::Debug for SimilarityMap {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("SimilarityMap")
            .field("positions", &self.positions)
            .field("explained", &self.explained)
            .field("titles", &self.titles)
            .finish_non_exhaustive()
    }
}

impl SimilarityMap {
    /// Makes a series of each of `names`. `indices` has the group of each row; a row with none, or
    /// with one past the names, is not drawn. Without names there are no groups.
    pub fn groups(mut self, indices: &[usize], names: &[impl AsRef<str>]) -> Self {
        self.groups = Groups::new(indices, names);
        self
    }

    /// Each row's name. Up to 64 are written beside their points, where there is room.
    pub fn labels(mut self, labels: &[impl AsRef<str>]) -> Self {
        self.labels = owned(labels);
        self
    }

    /// The markers' width in pixels, instead of one that suits their number.
    pub const fn point_size(mut self, pixels: f32) -> Self {
        self.point_size = Some(pixels);
        self
    }

    /// Does a short slice of the work: a part of the search for neighbours, or one iteration.
    /// Returns whether any is left.
    pub fn step(&mut self) -> bool {
        let Some(mut solver) = self.solver.take() else { return false };
        let has_more = match &mut solver {
            Solver::Force(force) => force.step(),
            Solver::Tsne(tsne) => tsne.step(),
        };
        self.go_on(solver);
        if !has_more {
            self.solver = None;
        }
        has_more
    }

    /// Does all the work that is left.
    pub fn settle(&mut self) {
        while self.step() {}
    }

    /// How much of the work is done. It never falls, and is 1 only once the map is settled.
    pub fn progress(&self) -> f32 {
        let fraction = match &self.solver {
            Some(Solver::Force(force)) => force.progress(),
            Some(Solver::Tsne(tsne)) => tsne.progress(),
            None => return 1.0,
        };
        fraction.min(1.0 - f32::EPSILON)
    }

    /// Where each row is now, across and up. A row that was left out is at NaN.
    pub fn positions(&self) -> &[[f64; 2]] {
        &self.positions
    }

    /// For PCA, the fraction of the variance that each axis explains, from 0 to 1.
    pub const fn explained_variance(&self) -> Option<[f64; 2]> {
        self.explained
    }

    fn go_on(&mut self, solver: Solver) {
        let positions = match &solver {
            Solver::Force(force) => &force.positions,
            Solver::Tsne(tsne) => &tsne.positions,
        };
        self.place(positions.iter().map(|at| at.map(f64::from)));
        self.solver = Some(solver);
    }

    fn place(&mut self, complete: impl Iterator<Item = [f64; 2]>) {
        let slots = self.positions.iter_mut().zip(&self.is_complete).filter(|slot| *slot.1);
        slots.zip(complete).for_each(|((slot, _), at)| *slot = at);
    }
}
