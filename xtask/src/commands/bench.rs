//! `cargo xtask bench KIND`: each kind of benchmark is a program of its own.

use super::{Command, dispatch, web};
use anyhow::Result;
use xtask::shell::{self, Profile};

pub(super) const COMMAND: Command = Command {
    name: "bench",
    summary: "Measure plotlet beside other libraries",
    run: |args| dispatch("cargo xtask bench", KINDS, args),
};

const KINDS: &[Command] = &[
    Command {
        name: "mcu",
        summary: "Instructions, bus bytes, flash and RAM on emulated Cortex-M chips",
        run: |args| run("bench-mcu", args),
    },
    Command {
        name: "host",
        summary: "Milliseconds for lines of up to ten million points, beside plotters",
        run: |args| run("bench-host --features host", args),
    },
    Command {
        name: "web",
        summary: "Milliseconds for a line of a million points in Chromium, beside uPlot",
        run: |args| web::run(&["bench"], args),
    },
    Command {
        name: "similarity",
        summary: "Milliseconds and trustworthiness of t-SNE, beside scikit-learn",
        run: |args| run("bench-similarity --features similarity", args),
    },
];

fn run(binary: &str, args: &[String]) -> Result<()> {
    shell::hand_over(&format!("plotlet-bench --bin {binary}"), Profile::Release, args)
}
