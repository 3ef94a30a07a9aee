//! Builds firmware, runs it under QEMU and measures it. `bench mcu` and the firmware's tests
//! share this.

mod cases;
mod chip;
#[path = "../../backend-embedded/tests/common/controller.rs"]
mod controller;
mod elf;
mod firmware;
mod footprint;
mod lvgl;
mod measure;
mod picture;
mod profile;
#[path = "../firmware/rig/src/protocol.rs"]
pub mod protocol;
mod qemu;
mod signal;

pub use cases::{CASES, Case, Goal};
pub use chip::Chip;
pub use elf::{Baggage, Elf};
pub use firmware::{Firmware, Mode, Program};
pub use footprint::Footprint;
pub use measure::{Figure, Figures};
pub use picture::{Command, Picture};
pub use profile::Profile;
pub use qemu::{Run, Tally};
pub use signal::{Selection, Signal};
