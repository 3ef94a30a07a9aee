//! What one type of chart adds to a firmware.

use crate::{Chip, Figure, Figures, Firmware, Mode, Program, Signal};
use anyhow::{Result, ensure};

/// Bytes on the M4, over those of the firmware that draws one rectangle.
#[derive(Clone, Copy, Debug)]
pub struct Footprint {
    /// Code and constants.
    pub flash: u64,
    /// State, buffers and stack.
    pub ram: u64,
    /// The stack that drawing takes, without the chart's state and the buffers that it is lent.
    pub stack: u64,
}

impl Footprint {
    /// Measures the empty firmware, and gives what measures others over it.
    pub fn meter(mode: Mode, signal: &Signal) -> Result<impl Fn(Program) -> Result<Self>> {
        let measure = move |program| -> Result<(Figures, u64)> {
            let firmware = Firmware::build(program, Chip::M4, mode, signal)?;
            let figures = firmware.measure(0)?;
            ensure!(figures.get(Figure::BusBytes) > 0, "{program:?} drew nothing");
            Ok((figures, firmware.elf()?.state))
        };
        let (empty, _) = measure(Program::Plotlet("empty"))?;
        Ok(move |program| {
            let (figures, state) = measure(program)?;
            let [flash, ram, stack] = [Figure::Flash, Figure::Ram, Figure::Stack]
                .map(|it| figures.get(it) - empty.get(it));
            Ok(Self { flash, ram, stack: stack.saturating_sub(state) })
        })
    }
}
