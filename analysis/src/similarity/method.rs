use crate::Error;

/// At worst, the search for neighbours compares every pair of rows.
const MOST_ROWS: usize = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Pca,
    Force,
    Tsne,
}

/// How a [`similarity_map`](super::similarity_map) places its rows. A setting that a method does
/// not have is ignored.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Method {
    pub(super) kind: Kind,
    pub(super) iterations: u32,
    pub(super) learning_rate: Option<f32>,
    perplexity: Option<f32>,
}

impl Method {
    /// Principal component analysis: the flat view that keeps the most variance. Each axis points
    /// the way in which its weightiest column grows. It needs no steps.
    pub const fn pca() -> Self {
        Self { kind: Kind::Pca, iterations: 1_000, learning_rate: None, perplexity: None }
    }

    /// Force-directed placement on cosine similarity, for up to 100,000 rows: similar rows attract
    /// and dissimilar ones repel. A row of zeros has a similarity of 0 to all but its like.
    pub const fn force() -> Self {
        Self { kind: Kind::Force, ..Self::pca() }
    }

    /// Barnes-Hut t-SNE, for up to 100,000 rows. It keeps neighbours together, and shows clusters
    /// best; their sizes and the gaps between them mean little.
    pub const fn tsne() -> Self {
        Self { kind: Kind::Tsne, ..Self::pca() }
    }

    /// How many iterations t-SNE makes, and the most that force-directed placement does: 1,000
    /// unless it is set.
    pub const fn iterations(mut self, count: u32) -> Self {
        self.iterations = count;
        self
    }

    /// About how many neighbours t-SNE keeps near each row, from 1 to 1,000. It takes more than
    /// three times as many rows. Unless it is set it is 30, or as much as the rows allow.
    pub const fn perplexity(mut self, neighbors: f32) -> Self {
        self.perplexity = Some(neighbors);
        self
    }

    /// The size of t-SNE's steps, above 0 and up to a million. Unless it is set it is a 48th of the
    /// number of rows, and at least 50.
    pub const fn learning_rate(mut self, rate: f32) -> Self {
        self.learning_rate = Some(rate);
        self
    }

    pub(super) fn perplexity_for(&self, rows: usize) -> f32 {
        self.perplexity.unwrap_or(((rows - 1) / 3).clamp(1, 30) as f32)
    }

    pub(super) fn check(&self, count: usize) -> Result<(), Error> {
        let (is_tsne, perplexity) = (self.kind == Kind::Tsne, self.perplexity_for(count));
        let least = ((3.0 * perplexity) as usize).saturating_add(1);
        if self.kind == Kind::Pca {
            Ok(())
        } else if self.iterations == 0 {
            Err(Error::OutOfRange("iterations"))
        } else if count > MOST_ROWS {
            Err(Error::TooMany { what: "rows for any method but PCA", count, most: MOST_ROWS })
        } else if is_tsne && !(1.0..=1e3).contains(&perplexity) {
            Err(Error::OutOfRange("perplexity"))
        } else if is_tsne && !self.learning_rate.is_none_or(|rate| rate > 0.0 && rate <= 1e6) {
            Err(Error::OutOfRange("learning rate"))
        } else if is_tsne && count < least {
            Err(Error::TooFew { what: "rows for t-SNE's perplexity", count, least })
        } else {
            Ok(())
        }
    }
}
