//! `cargo xtask gallery`: the example charts.

use super::Command;
use xtask::shell::{self, Profile};

pub(super) const COMMAND: Command = Command {
    name: "gallery",
    summary: "Draw every example chart to target/gallery, and write docs/gallery.md",
    run: |args| shell::hand_over("plotlet-gallery", Profile::Dev, args),
};
