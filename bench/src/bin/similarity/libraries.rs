//! The work, and how each library does it.

use anyhow::Result;
use cpu_time::ProcessTime;
use fastrand::Rng;
use plotlet_analysis::similarity::{Measurements, Method, similarity_map};
use std::{f64::consts::TAU, fs};
use xtask::{shell, toolchain};

pub(crate) const CLUSTERS: usize = 10;
const DIMENSIONS: usize = 50;
const PERPLEXITY: f32 = 30.0;
const ITERATIONS: u32 = 1_000;

/// Seconds of processor time, and the map.
type Outcome = (f64, Vec<[f64; 2]>);
type Run = fn(&[Vec<f64>]) -> Result<Outcome>;

pub(crate) const LIBRARIES: [(&str, Run); 2] =
    [("plotlet", plotlet), ("scikit-learn", scikit_learn)];

/// Rows from each cluster in turn. The centres, and the rows around them, are standard normal.
pub(crate) fn clustered_rows(count: usize) -> Vec<Vec<f64>> {
    let mut rng = Rng::with_seed(1);
    let mut around = |center: &[f64]| {
        let mut normal = || (-2.0 * (1.0 - rng.f64()).ln()).sqrt() * (TAU * rng.f64()).cos();
        Vec::from_iter(center.iter().map(|value| value + normal()))
    };
    let centers = [(); CLUSTERS].map(|()| around(&[0.0; DIMENSIONS]));
    (0..count).map(|row| around(&centers[row % CLUSTERS])).collect()
}

pub(crate) fn measurements(rows: &[Vec<f64>]) -> Result<Measurements> {
    let column = |index| Vec::from_iter(rows.iter().map(|row: &Vec<f64>| row[index]));
    let columns = Vec::from_iter((0..DIMENSIONS).map(column));
    Ok(Measurements::new(&Vec::from_iter(columns.iter().map(Vec::as_slice)))?)
}

fn plotlet(rows: &[Vec<f64>]) -> Result<Outcome> {
    let start = ProcessTime::try_now()?;
    let method = Method::tsne().perplexity(PERPLEXITY).iterations(ITERATIONS);
    let mut map = similarity_map(&measurements(rows)?, method)?;
    map.settle();
    Ok((start.try_elapsed()?.as_secs_f64(), map.positions().into()))
}

fn scikit_learn(rows: &[Vec<f64>]) -> Result<Outcome> {
    let path = shell::target_dir().join("bench/similarity/rows.json");
    fs::write(&path, serde_json::to_string(rows)?)?;
    let mut python = toolchain::reference_python()?;
    python.arg(shell::root().join("bench/src/bin/similarity/tsne.py")).arg(path);
    python.args([PERPLEXITY.to_string(), ITERATIONS.to_string()]);
    Ok(serde_json::from_str(&shell::read(&mut python)?)?)
}
