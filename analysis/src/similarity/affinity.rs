//! How strongly t-SNE draws each row to its neighbours.

use alloc::{vec, vec::Vec};
use core::mem;

use super::{
    Measurements,
    neighbors::{Neighbor, Search, range},
};

const LANES: usize = 4;
/// About how many links one step merges.
const STEP_LINKS: usize = 80_000;

/// Links that are worked on together. A spare lane has no weight.
#[derive(Clone, Copy, Default)]
struct Bundle {
    rows: [u32; LANES],
    weights: [f32; LANES],
}

/// Symmetric weights that add up to 1, made in steps.
#[derive(Clone)]
pub(super) struct Affinities {
    search: Option<Search>,
    perplexity: f32,
    /// Each row's links from both directions, until they are merged.
    loose: Vec<Vec<(u32, f32)>>,
    /// The merged links, in the order in which an iteration reads them.
    bundles: Vec<Bundle>,
    /// Where each row's bundles start, and where the last one's end.
    starts: Vec<usize>,
}

impl Affinities {
    pub(super) fn new(rows: &Measurements, perplexity: f32) -> Self {
        let wanted = ((3.0 * perplexity) as usize + 1).min(rows.len() - 1);
        let (search, loose) = (Some(Search::new(rows, wanted)), vec![Vec::new(); rows.len()]);
        Self { search, perplexity, loose, bundles: Vec::new(), starts: vec![0] }
    }

    pub(super) fn is_ready(&self) -> bool {
        self.merged_rows() == self.loose.len()
    }

    fn merged_rows(&self) -> usize {
        self.starts.len() - 1
    }

    pub(super) fn progress(&self) -> f32 {
        0.9 * self.search.as_ref().map_or(1.0, Search::progress)
            + 0.1 * (self.merged_rows() as f32 / self.loose.len() as f32)
    }

    pub(super) fn step(&mut self) {
        let Some(search) = &mut self.search else { return self.merge_some() };
        let weight = 0.5 / self.loose.len() as f32;
        let has_more = search.step(|row, nearest| {
            for (other, chance) in nearest.iter().zip(chances(nearest, self.perplexity)) {
                self.loose[row].push((other.row, chance * weight));
                self.loose[other.row as usize].push((row as u32, chance * weight));
            }
        });
        if !has_more {
            self.search = None;
        }
    }

    fn merge_some(&mut self) {
        let mut work = 0;
        while work < STEP_LINKS && !self.is_ready() {
            let row = self.merged_rows();
            let mut links = mem::take(&mut self.loose[row]);
            work += links.len();
            links.sort_unstable_by_key(|link| link.0);
            links.dedup_by(|next, kept| {
                kept.1 += if next.0 == kept.0 { next.1 } else { 0.0 };
                next.0 == kept.0
            });
            let bundle = |links: &[(u32, f32)]| {
                let mut bundle = Bundle::default();
                for (lane, &link) in links.iter().enumerate() {
                    (bundle.rows[lane], bundle.weights[lane]) = link;
                }
                bundle
            };
            self.bundles.extend(links.chunks(LANES).map(bundle));
            self.starts.push(self.bundles.len());
        }
    }

    /// The sum over a row's links of `weight × offset / (1 + distance²)`.
    pub(super) fn attraction(&self, row: usize, positions: &[[f32; 2]]) -> [f32; 2] {
        let bundles = &self.bundles[self.starts[row]..self.starts[row + 1]];
        pull(positions[row], bundles, positions).map(|lanes| lanes.iter().sum())
    }
}

/// Inlined, it is vectorised across the two axes instead of the lanes, which is slower.
#[inline(never)]
fn pull([x, y]: [f32; 2], bundles: &[Bundle], positions: &[[f32; 2]]) -> [[f32; LANES]; 2] {
    let [mut across, mut up] = [[0.0; LANES]; 2];
    for Bundle { rows, weights } in bundles {
        let [mut xs, mut ys] = [[0.0; LANES]; 2];
        for lane in 0..LANES {
            [xs[lane], ys[lane]] = positions[rows[lane] as usize];
        }
        for lane in 0..LANES {
            let (dx, dy) = (x - xs[lane], y - ys[lane]);
            let strength = weights[lane] / (1.0 + dx * dx + dy * dy);
            across[lane] += strength * dx;
            up[lane] += strength * dy;
        }
    }
    [across, up]
}

/// A bell curve over the neighbours that adds up to 1, as wide as gives it this perplexity.
fn chances(nearest: &[Neighbor], perplexity: f32) -> Vec<f32> {
    let [least, most] = range(nearest.iter().map(|one| one.squared_distance));
    let span = (most - least).max(f32::MIN_POSITIVE);
    let (goal, mut weights) = (libm::logf(perplexity), vec![0.0; nearest.len()]);
    let (mut sharpness, mut low, mut high, mut total) = (8.0_f32, 0.0, f32::INFINITY, 0.0);
    for _ in 0..64 {
        let mut energy = 0.0;
        total = 0.0;
        for (weight, one) in weights.iter_mut().zip(nearest) {
            // The cap keeps clear of subnormal numbers, which are slow.
            let exponent = ((one.squared_distance - least) / span * sharpness).min(30.0);
            *weight = libm::expf(-exponent);
            total += *weight;
            energy += *weight * exponent;
        }
        let excess = libm::logf(total) + energy / total - goal;
        if excess.abs() < 1e-4 {
            break;
        }
        *(if excess > 0.0 { &mut low } else { &mut high }) = sharpness;
        sharpness = ((low + high) / 2.0).min(sharpness * 2.0);
    }
    weights.iter_mut().for_each(|weight| *weight /= total);
    weights
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn chances_have_the_perplexity_at_any_scale() {
        for (perplexity, scale) in [(2.0, 1.0), (30.0, 1e-12), (30.0, 1e3), (80.0, 1.0)] {
            let neighbor = |row| Neighbor { row, squared_distance: (5 + row * row) as f32 * scale };
            let chances = chances(&Vec::from_iter((0..91).map(neighbor)), perplexity);
            let entropy: f32 = chances.iter().map(|chance| -chance * chance.log2()).sum();
            assert!((entropy.exp2() / perplexity - 1.0).abs() < 1e-3);
            assert!((chances.iter().sum::<f32>() - 1.0).abs() < 1e-5);
        }
    }
}
