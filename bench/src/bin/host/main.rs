//! `cargo xtask bench host`: times one line chart in plotlet and in plotters.

mod libraries;
mod report;

use anyhow::{Result, ensure};
use lexopt::prelude::*;
use libraries::{LIBRARIES, Library};
use report::Row;
use std::{
    f32::consts::TAU,
    fs,
    hint::black_box,
    process::ExitCode,
    time::{Duration, Instant},
};
use xtask::shell;

const HELP: &str = "\
Time a line chart with axes and a grid at 1280x720, in plotlet and in plotters. The figures go
to target/bench/host.json, and each last frame to target/bench/host/.

Usage: cargo xtask bench host [--scene NAME] [--only LIBRARY]

  --scene NAME     line-1k, line-1m or line-10m
  --only LIBRARY   plotlet, plotlet-pixel, plotters or scan";

const SCENES: [(&str, usize); 3] =
    [("line-1k", 1_000), ("line-1m", 1_000_000), ("line-10m", 10_000_000)];

/// The libraries take turns, so that a busy spell of the machine does not fall on one alone.
const ROUNDS: usize = 5;
const TURN: Duration = Duration::from_millis(100);

fn main() -> ExitCode {
    shell::exit_code(run())
}

fn run() -> Result<()> {
    let (mut scenes, mut libraries) = (SCENES.to_vec(), LIBRARIES.to_vec());
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("scene") => keep(&mut scenes, |scene| scene.0, &parser.value()?.string()?)?,
            Long("only") => keep(&mut libraries, |one| one.name, &parser.value()?.string()?)?,
            Short('h') | Long("help") => {
                println!("{HELP}");
                return Ok(());
            }
            _ => return Err(argument.unexpected().into()),
        }
    }
    let folder = shell::target_dir().join("bench");
    fs::create_dir_all(folder.join("host"))?;
    let mut rows = Vec::new();
    for (scene, count) in scenes {
        rows.extend(measure(scene, &signal(count), &libraries)?);
    }
    report::print(&rows);
    let path = folder.join("host.json");
    fs::write(&path, format!("{:#}\n", report::to_json(&rows)))?;
    println!("\nWrote {} and the pictures in {}", path.display(), folder.join("host").display());
    Ok(())
}

fn keep<T>(items: &mut Vec<T>, name: fn(&T) -> &'static str, wanted: &str) -> Result<()> {
    let names: Vec<_> = items.iter().map(name).collect();
    ensure!(names.contains(&wanted), "`{wanted}` is not one of {}", names.join(", "));
    items.retain(|item| name(item) == wanted);
    Ok(())
}

/// Three periods of a sine, plus even noise of up to a fifth of its amplitude either way.
fn signal(count: usize) -> Vec<f32> {
    let mut state = 1_u64;
    let sample = |index| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        let noise = (state >> 40) as f32 / (1 << 23) as f32 - 1.0;
        (index as f32 / count as f32 * 3.0 * TAU).sin() + 0.2 * noise
    };
    (0..count).map(sample).collect()
}

/// Each library's quickest frame. Its last one is saved.
fn measure(scene: &'static str, samples: &[f32], libraries: &[Library]) -> Result<Vec<Row>> {
    let mut runs = Vec::new();
    for library in libraries {
        runs.push((library.name, (library.start)()?, Duration::MAX));
    }
    for _ in 0..ROUNDS {
        for (_, renderer, best) in &mut runs {
            let turn = Instant::now();
            while turn.elapsed() < TURN {
                let frame = Instant::now();
                renderer.draw(black_box(samples))?;
                *best = frame.elapsed().min(*best);
            }
        }
    }
    let mut rows = Vec::new();
    for (library, renderer, best) in runs {
        if let Some(picture) = renderer.picture() {
            let path = shell::target_dir().join(format!("bench/host/{library}-{scene}.png"));
            plotlet_image::save_png(&picture, path)?;
        }
        rows.push(Row { library, scene, ms: best.as_secs_f64() * 1e3 });
    }
    Ok(rows)
}
