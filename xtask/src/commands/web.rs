//! `cargo xtask web`: the npm package and the page.

use super::Command;
use anyhow::Result;
use xtask::shell::{self, Profile};

pub(super) const COMMAND: Command = Command {
    name: "web",
    summary: "Build the npm package and the page, and serve or test them",
    run: |args| run(&[], args),
};

/// Runs `cargo xtask web WORDS ARGS`.
pub(super) fn run(words: &[&str], args: &[String]) -> Result<()> {
    let all: Vec<String> = words.iter().map(|&word| word.into()).chain(args.to_vec()).collect();
    shell::hand_over("plotlet-web", Profile::Dev, &all)
}
