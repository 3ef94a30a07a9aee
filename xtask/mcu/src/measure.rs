//! The benchmark's figures.

use crate::{Firmware, Run};
use anyhow::Result;

/// One of the figures that libraries are compared by.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Figure {
    /// Mean instructions for one sample, pushed and drawn.
    Instructions,
    /// Mean bytes on the bus for one sample.
    BusBytes,
    /// Text and data of the whole image.
    Flash,
    /// Statics, the heap's peak and the stack's peak.
    Ram,
}

impl Figure {
    /// Every figure.
    pub const ALL: [Self; 4] = [Self::Instructions, Self::BusBytes, Self::Flash, Self::Ram];

    /// Its name in reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Instructions => "instructions",
            Self::BusBytes => "bus_bytes",
            Self::Flash => "flash",
            Self::Ram => "ram",
        }
    }
}

/// What one firmware cost. Means are rounded up.
#[derive(Debug)]
pub struct Figures {
    instructions: u64,
    bus_bytes: u64,
    flash: u64,
    /// Instructions for the slowest sample.
    pub slowest: u64,
    /// The part of RAM that is statics.
    pub statics: u64,
    /// The part of RAM that is stack.
    pub stack: u64,
    /// The part of RAM that is heap.
    pub heap: u64,
}

impl Figures {
    /// One figure.
    pub fn get(&self, figure: Figure) -> u64 {
        match figure {
            Figure::Instructions => self.instructions,
            Figure::BusBytes => self.bus_bytes,
            Figure::Flash => self.flash,
            Figure::Ram => self.statics + self.stack + self.heap,
        }
    }
}

impl Firmware {
    /// Runs it and works out its figures.
    pub fn measure(&self) -> Result<Figures> {
        let (elf, run) = (self.elf()?, self.run()?);
        let instructions = |ticks: u32| (f64::from(ticks) * self.chip.instructions_per_tick) as u64;
        Ok(Figures {
            instructions: instructions(run.ticks).div_ceil(run.frames.into()),
            bus_bytes: run.mean_bus_bytes(),
            flash: elf.flash,
            slowest: instructions(run.slowest_ticks),
            statics: elf.static_ram,
            stack: run.stack_peak.into(),
            heap: run.heap_peak.into(),
        })
    }
}

impl Run {
    /// Bytes on the bus for one sample, rounded up.
    pub fn mean_bus_bytes(&self) -> u64 {
        self.bus_bytes.div_ceil(self.frames).into()
    }
}
