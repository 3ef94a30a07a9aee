//! `cargo xtask bench similarity`: times t-SNE in plotlet and in scikit-learn.

mod libraries;
mod steps;

use anyhow::{Result, ensure};
use lexopt::prelude::*;
use libraries::{CLUSTERS, LIBRARIES, clustered_rows, measurements};
use plotlet::prelude::*;
use plotlet_analysis::similarity::trustworthiness;
use serde_json::{Value, json};
use std::{fs, path::Path, process::ExitCode};
use xtask::shell;

const HELP: &str = "\
Time Barnes-Hut t-SNE on 5,000 clustered points of 50 dimensions, in plotlet and in scikit-learn,
with one thread each. Times are processor time. The figures go to target/bench/similarity.json,
and each map to target/bench/similarity/.

Usage: cargo xtask bench similarity [--only LIBRARY | --steps ROWS]

  --only LIBRARY   plotlet or scikit-learn
  --steps ROWS     Instead, time the steps of each of plotlet's methods on this many rows";

const SCENE: &str = "tsne-5k";
const ROWS: usize = 5_000;
const NEIGHBORS: usize = 12;
/// How much less trustworthy than scikit-learn's the map may be.
const TOLERANCE: f64 = 0.01;

fn main() -> ExitCode {
    shell::exit_code(run())
}

fn run() -> Result<()> {
    let (mut libraries, mut parser) = (LIBRARIES.to_vec(), lexopt::Parser::from_env());
    while let Some(argument) = parser.next()? {
        match argument {
            Long("only") => {
                let wanted = parser.value()?.string()?;
                libraries.retain(|library| library.0 == wanted);
                ensure!(!libraries.is_empty(), "`{wanted}` is not one of plotlet, scikit-learn");
            }
            Long("steps") => return steps::print(parser.value()?.parse()?),
            Short('h') | Long("help") => {
                println!("{HELP}");
                return Ok(());
            }
            _ => return Err(argument.unexpected().into()),
        }
    }
    let folder = shell::target_dir().join("bench/similarity");
    fs::create_dir_all(&folder)?;
    let (rows, mut figures, mut objects) = (clustered_rows(ROWS), Vec::new(), Vec::new());
    println!("{:<15}{:<10}{:>10}  trustworthiness", "library", "scene", "ms");
    for (library, place) in libraries {
        let (seconds, positions) = place(&rows)?;
        let (ms, trust) =
            (seconds * 1e3, trustworthiness(&measurements(&rows)?, &positions, NEIGHBORS)?);
        println!("{library:<15}{SCENE:<10}{ms:>10.0}  {trust:.4}");
        save_map(library, &positions, &folder)?;
        figures.push((ms, trust));
        objects.push(
            json!({ "library": library, "scene": SCENE, "ms": ms, "trustworthiness": trust }),
        );
    }
    if let [(ms, trust), (peer_ms, peer_trust)] = figures[..] {
        let verdict = |is_met| if is_met { "met" } else { "MISSED" };
        let (speed, lead) = (peer_ms / ms, trust - peer_trust);
        println!("\n{:<7}{speed:.1}x the speed, must reach 1x", verdict(speed >= 1.0));
        let verdict = verdict(lead >= -TOLERANCE);
        println!("{verdict:<7}trustworthiness {lead:+.4}, must reach -{TOLERANCE}");
    }
    let path = folder.with_extension("json");
    fs::write(&path, format!("{:#}\n", Value::from(objects)))?;
    println!("\nWrote {} and the pictures in {}", path.display(), folder.display());
    Ok(())
}

fn save_map(library: &str, positions: &[[f64; 2]], folder: &Path) -> Result<()> {
    let clusters = Vec::from_iter((0..positions.len()).map(|row| row % CLUSTERS));
    let points = scatter(positions.iter().map(|&[x, y]| (x, y)));
    let chart = points.groups(&clusters, &[""; CLUSTERS]).axes().title(library);
    Ok(plotlet_image::save(&chart, (800, 800), folder.join(format!("{library}-{SCENE}.png")))?)
}
