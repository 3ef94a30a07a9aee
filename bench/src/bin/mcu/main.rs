//! `cargo xtask bench mcu`: plotlet and its peers on emulated Cortex-M chips.

mod footprint;
mod options;
mod report;

use anyhow::{Result, ensure};
use options::Options;
use plotlet_bench::{Case, Chip, Figure, Figures, Firmware, Mode, Profile, Signal};
use report::Row;
use std::{fs, path::Path, process::ExitCode};
use xtask::shell;

const PROFILE_ROWS_SHOWN: usize = 25;

fn main() -> ExitCode {
    shell::exit_code(bench())
}

fn bench() -> Result<()> {
    let options = Options::from_env()?;
    if options.footprint {
        return footprint::print_table();
    }
    let cases = options.cases()?;
    let columns = cases.iter().map(|(case, _)| case.signals).max().unwrap_or(1);
    let signal = Signal::load(&options.selection, columns)?;
    let folder = shell::target_dir().join("bench/mcu");
    fs::create_dir_all(&folder)?;

    let mut rows = Vec::new();
    for cases in cases.chunk_by(|(_, a), (_, b)| a == b) {
        let empty_flash = Firmware::empty_flash(cases[0].1, &signal)?;
        for &(case, chip) in cases {
            let figures = run_case(case, chip, empty_flash, &signal, &options, &folder)?;
            rows.push(Row { case, chip, figures });
        }
    }
    println!();
    report::print_tables(&rows);
    report::print_goals(&rows, options.selection.input.is_none());
    let json = folder.with_extension("json");
    fs::write(&json, format!("{:#}\n", report::to_json(&rows)))?;
    println!("\nFigures: {}", json.display());
    if options.profile || !options.no_pictures {
        println!("Last frames and profiles: {}", folder.display());
    }
    Ok(())
}

fn run_case(
    case: &Case,
    chip: Chip,
    empty_flash: u64,
    signal: &Signal,
    options: &Options,
    folder: &Path,
) -> Result<Figures> {
    let name = format!("{}-{}-{}", case.library, case.scene, chip.name);
    eprintln!("Measuring {name}");
    let build = |mode| Firmware::build(case.program, chip, mode, signal);
    let firmware = build(Mode::Measure)?;
    let figures = firmware.measure(empty_flash)?;

    if !options.no_pictures {
        let run = build(Mode::Capture)?.run()?;
        ensure!(
            (run.bus_bytes, run.writes) == (figures.bus_bytes, figures.writes),
            "{name}: the build that was pictured drew otherwise than the one that was measured"
        );
        run.picture.save(&folder.join(format!("{name}.png")))?;
    }
    if options.profile {
        let mean = figures.get(Figure::Instructions);
        let [functions, lines] = Profile::instructions(&build(Mode::Profile)?, mean)?;
        let profiles = [functions, lines, Profile::flash(&firmware.elf()?)];
        let text = |limit| profiles.each_ref().map(|profile| profile.table(limit)).join("\n");
        println!("\n{name}\n\n{}", text(PROFILE_ROWS_SHOWN));
        fs::write(folder.join(format!("{name}.txt")), text(usize::MAX))?;
    }
    Ok(figures)
}
