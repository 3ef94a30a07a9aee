//! Building firmware.

use crate::{Chip, Elf, Signal, lvgl};
use anyhow::Result;
use std::{
    fs,
    path::PathBuf,
    sync::{Mutex, PoisonError},
};
use xtask::{FIRMWARE, shell, toolchain::Cross};

/// A firmware binary, by its name.
#[derive(Clone, Copy, Debug)]
pub enum Program {
    /// One of plotlet's.
    Plotlet(&'static str),
    /// One of plotlet's that is linked for 64 KB of flash and 8 KB of RAM.
    Small(&'static str),
    /// The one that draws only the types of chart with these names, between commas.
    Footprint(&'static str),
    /// The same with `f32` values in place of `i16`.
    FloatFootprint(&'static str),
    /// An example of the rig itself.
    Rig(&'static str),
    /// A peer written in Rust.
    Peer(&'static str),
    /// A peer that links LVGL.
    Lvgl(&'static str),
}

/// What a build tells the host.
#[derive(Clone, Copy, Debug)]
pub enum Mode {
    /// Only its totals. This is the build whose figures count.
    Measure,
    /// Every byte that it sends the panel.
    Capture,
    /// Samples of its program counter.
    Profile,
    /// Only its totals, but built with Cargo's default release profile.
    Stock,
}

/// A built firmware.
#[derive(Debug)]
pub struct Firmware {
    pub(crate) path: PathBuf,
    pub(crate) chip: Chip,
}

impl Firmware {
    /// Builds a program with the signal in its flash, to `target/firmware/NAME-CHIP.elf`.
    pub fn build(program: Program, chip: Chip, mode: Mode, signal: &Signal) -> Result<Self> {
        // Cargo gives every mode the same output file, and tests build from several threads.
        static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());
        let _guard = ONE_AT_A_TIME.lock().unwrap_or_else(PoisonError::into_inner);

        let (package, kind, subfolder, name) = match program {
            Program::Plotlet(name) | Program::Small(name) => {
                ("plotlet-firmware", "--bin", "", name)
            }
            Program::Footprint(_) | Program::FloatFootprint(_) => {
                ("plotlet-firmware", "--bin", "", "footprint")
            }
            Program::Rig(name) => ("plotlet-rig", "--example", "examples", name),
            Program::Peer(name) | Program::Lvgl(name) => ("plotlet-peers", "--bin", "", name),
        };
        let (profile, features, suffix) = match mode {
            Mode::Measure => ("release", "", ""),
            Mode::Capture => ("release", "plotlet-rig/capture", "-capture"),
            Mode::Profile => ("release", "plotlet-rig/profile", "-profile"),
            Mode::Stock => ("stock", "", "-stock"),
        };
        let folder = shell::target_dir().join("firmware");
        let mut cargo = Cross::set_up(chip.target)?.cargo("build")?;
        cargo.current_dir(shell::root().join(FIRMWARE));
        cargo.args(["--quiet", "--profile", profile, "--package", package, kind, name]);
        cargo.args(["--features", features, "--target-dir"]).arg(&folder);
        cargo.env("PLOTLET_SIGNAL", signal.write_for_firmware()?);
        if let Program::Footprint(chart) | Program::FloatFootprint(chart) = program {
            cargo.env("PLOTLET_CHART", chart);
        }
        if let Program::FloatFootprint(_) = program {
            cargo.args(["--features", "f32"]);
        }
        if let Program::Small(_) = program {
            cargo.args(["--features", "small-chip"]);
        }
        if let Program::Lvgl(_) = program {
            cargo.env("LVGL_OBJECT", lvgl::compile(&folder.join("lvgl"))?);
        }
        shell::run(&mut cargo)?;

        // Renamed into place, in case an emulator is reading the previous copy.
        let path = folder.join(format!("{name}-{}{suffix}.elf", chip.name));
        let fresh = path.with_extension("new");
        fs::copy(folder.join(chip.target).join(profile).join(subfolder).join(name), &fresh)?;
        fs::rename(fresh, &path)?;
        Ok(Self { path, chip })
    }

    /// The flash of the firmware that only draws a rectangle, which figures are given over.
    pub fn empty_flash(chip: Chip, signal: &Signal) -> Result<u64> {
        Ok(Self::build(Program::Plotlet("empty"), chip, Mode::Measure, signal)?.elf()?.flash)
    }

    /// Its sizes and symbols.
    pub fn elf(&self) -> Result<Elf> {
        Elf::read(&self.path)
    }
}
