//! The emulated chips.

use xtask::{
    qemu,
    toolchain::{CORTEX_M0, CORTEX_M4F},
};

/// A core, and the QEMU board that has it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Chip {
    /// Its name in flags and reports.
    pub name: &'static str,
    /// Rust's name for it.
    pub target: &'static str,
    pub(crate) qemu_args: &'static [&'static str],
    /// `-icount shift=0` runs one instruction a nanosecond, so this is 1 GHz over the core clock.
    pub(crate) instructions_per_tick: f64,
}

impl Chip {
    /// A Cortex-M4F.
    pub const M4: Self =
        Self { name: "m4", target: CORTEX_M4F, qemu_args: qemu::MPS2, instructions_per_tick: 40.0 };

    /// A Cortex-M0 with 16 KB of RAM.
    pub const M0: Self = Self {
        name: "m0",
        target: CORTEX_M0,
        qemu_args: qemu::MICROBIT,
        instructions_per_tick: 62.5,
    };

    /// Both chips.
    pub const ALL: &[Self] = &[Self::M4, Self::M0];
}
