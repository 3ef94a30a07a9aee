//! `cargo xtask sim`: the display simulator.

use super::Command;
use xtask::shell::{self, Profile};

pub(super) const COMMAND: Command = Command {
    name: "sim",
    summary: "Play a live chart on a simulated display, to a window, a GIF and a PNG",
    run: |args| shell::hand_over("plotlet-sim", Profile::Release, args),
};
