//! The benchmark's figures.

use crate::{Firmware, Tally};
use anyhow::{Context, Result};

/// At 40 MHz.
const BYTES_PER_MICROSECOND: u64 = 5;

/// One of the figures that libraries are compared by. A frame is one sample, pushed and drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Figure {
    /// Mean instructions for a frame, the driver's included.
    Instructions,
    /// Mean bytes on the bus for a frame.
    BusBytes,
    /// Mean SPI transactions for a frame.
    Writes,
    /// Mean microseconds on the bus for a frame, at 1 µs a write.
    BusTimeAt1,
    /// The same at 10 µs a write.
    BusTimeAt10,
    /// The most instructions for a frame after the first.
    WorstInstructions,
    /// The most bytes for a frame after the first.
    WorstBusBytes,
    /// The most transactions for a frame after the first.
    WorstWrites,
    /// Text and data, over those of the empty firmware.
    Flash,
    /// The next three together.
    Ram,
    /// Bytes of statics.
    Statics,
    /// The stack's peak.
    Stack,
    /// The heap's peak.
    Heap,
}

impl Figure {
    /// Every figure.
    pub const ALL: [Self; 13] = [
        Self::Instructions,
        Self::BusBytes,
        Self::Writes,
        Self::BusTimeAt1,
        Self::BusTimeAt10,
        Self::WorstInstructions,
        Self::WorstBusBytes,
        Self::WorstWrites,
        Self::Flash,
        Self::Ram,
        Self::Statics,
        Self::Stack,
        Self::Heap,
    ];

    /// Whether it tells of the bus, and so is the same on every chip.
    pub fn is_of_bus(self) -> bool {
        use Figure::*;
        matches!(self, BusBytes | Writes | BusTimeAt1 | BusTimeAt10 | WorstBusBytes | WorstWrites)
    }

    /// Its name in reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Instructions => "instructions",
            Self::BusBytes => "bus_bytes",
            Self::Writes => "writes",
            Self::BusTimeAt1 => "bus_us_at_1",
            Self::BusTimeAt10 => "bus_us_at_10",
            Self::WorstInstructions => "worst_instructions",
            Self::WorstBusBytes => "worst_bus_bytes",
            Self::WorstWrites => "worst_writes",
            Self::Flash => "flash",
            Self::Ram => "ram",
            Self::Statics => "statics",
            Self::Stack => "stack",
            Self::Heap => "heap",
        }
    }
}

/// What one firmware cost.
#[derive(Debug)]
pub struct Figures {
    /// Bytes on the bus.
    pub bus_bytes: Tally,
    /// SPI transactions.
    pub writes: Tally,
    instructions: Tally,
    frames: u64,
    flash: u64,
    statics: u64,
    stack: u64,
    heap: u64,
}

impl Figures {
    /// One figure. Means are rounded up.
    pub fn get(&self, figure: Figure) -> u64 {
        let mean = |sum: u64| sum.div_ceil(self.frames);
        let bus_time = |per_write: u64| {
            mean(self.bus_bytes.sum.div_ceil(BYTES_PER_MICROSECOND) + self.writes.sum * per_write)
        };
        match figure {
            Figure::Instructions => mean(self.instructions.sum),
            Figure::BusBytes => mean(self.bus_bytes.sum),
            Figure::Writes => mean(self.writes.sum),
            Figure::BusTimeAt1 => bus_time(1),
            Figure::BusTimeAt10 => bus_time(10),
            Figure::WorstInstructions => self.instructions.worst,
            Figure::WorstBusBytes => self.bus_bytes.worst,
            Figure::WorstWrites => self.writes.worst,
            Figure::Flash => self.flash,
            Figure::Ram => self.statics + self.stack + self.heap,
            Figure::Statics => self.statics,
            Figure::Stack => self.stack,
            Figure::Heap => self.heap,
        }
    }
}

impl Firmware {
    /// Runs it and works out its figures, with its flash over [`Firmware::empty_flash`].
    pub fn measure(&self, empty_flash: u64) -> Result<Figures> {
        let (elf, run) = (self.elf()?, self.run()?);
        let instructions = |ticks: u64| (ticks as f64 * self.chip.instructions_per_tick) as u64;
        let Tally { sum, worst } = run.ticks;
        Ok(Figures {
            bus_bytes: run.bus_bytes,
            writes: run.writes,
            instructions: Tally { sum: instructions(sum), worst: instructions(worst) },
            frames: run.frames.into(),
            flash: elf.flash.checked_sub(empty_flash).context("it is less than the empty one")?,
            statics: elf.static_ram,
            stack: run.stack_peak.into(),
            heap: run.heap_peak.into(),
        })
    }
}
