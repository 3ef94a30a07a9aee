//! What is benchmarked, and the figures that plotlet must reach.

use crate::{
    Chip,
    Figure::{self, BusBytes, BusTimeAt1, BusTimeAt10, Flash, Instructions, Ram},
    Program,
};

/// One library drawing one scene.
#[derive(Debug)]
pub struct Case {
    /// `plotlet` or a peer.
    pub library: &'static str,
    /// The scene's name.
    pub scene: &'static str,
    /// The firmware that draws it.
    pub program: Program,
    /// The chips that it fits.
    pub chips: &'static [Chip],
    /// How many columns of the input it draws.
    pub signals: usize,
    goals: &'static [Goal],
}

/// The most that a figure may be.
#[derive(Debug)]
pub struct Goal {
    /// Which figure.
    pub figure: Figure,
    /// What it must reach on the reference recording that docs/performance.md names.
    pub limit: Option<u64>,
    /// Its limit in the tests, which play the project's own, busier sample.
    pub limit_on_sample: u64,
}

/// Every row of the benchmark. To add a scene, add a firmware binary and a line here.
///
/// A `goal` has its limit on the reference recording and then that in the tests. A `held` figure
/// has only the second. Bus times are in microseconds.
#[rustfmt::skip]
pub const CASES: &[Case] = &[
    ours("scroll", &[
        goal(Instructions, 65_000, 130_000),
        goal(BusTimeAt1, 1_000, 2_000),
        goal(BusTimeAt10, 2_200, 3_300),
        goal(Flash, 22_000, 22_000),
        held(Ram, 6_400),
    ]),
    peer("embedded-charts", "scroll", Program::Peer("embedded-charts-scroll")),
    lvgl("scroll", "lvgl-scroll"),
    ours("threshold", &[goal(Instructions, 90_000, 138_000), goal(BusTimeAt10, 2_500, 3_400)]),
    ours("format", &[
        goal(Instructions, 90_000, 128_000),
        goal(BusTimeAt10, 2_500, 3_200),
        goal(Flash, 34_000, 26_000),
    ]),
    ours("filled", &[goal(Instructions, 150_000, 230_000), goal(BusTimeAt10, 3_500, 3_700)]),
    ours("auto-range", &[goal(Instructions, 160_000, 260_000), goal(BusTimeAt10, 5_000, 6_900)]),
    ours("sweep", &[goal(Instructions, 3_200, 3_000), goal(BusTimeAt10, 250, 100)]),
    lvgl("sweep", "lvgl-sweep"),
    ours("timed-sweep", &[goal(Instructions, 4_500, 4_500), goal(BusTimeAt10, 350, 120)]),
    ours("styled", &[held(Instructions, 470_000), held(BusTimeAt10, 5_000)]),
    ours("log", &[held(Instructions, 450_000), held(BusTimeAt10, 10_000)]),
    Case { chips: &[Chip::M4], ..ours("noise", &[]) },
    Case { signals: 3, ..ours("dashboard", &[
        held(Instructions, 770_000),
        held(BusTimeAt10, 16_000),
        held(Flash, 37_000),
        held(Ram, 11_000),
    ]) },
    ours("hardware-scroll", &[held(BusBytes, 360)]),
    lvgl("hardware-scroll", "lvgl-noise"),
    ours("bars", &[held(Instructions, 93_000), held(BusBytes, 2_400), held(Ram, 11_700)]),
    lvgl("bars", "lvgl-bars"),
    ours("full", &[held(Instructions, 2_050_000), held(Ram, 10_500)]),
    lvgl("full", "lvgl-full"),
];

impl Case {
    /// The figures to reach on a chip. They are set for the M4.
    pub fn goals(&self, chip: Chip) -> &'static [Goal] {
        if chip == Chip::M4 { self.goals } else { &[] }
    }
}

const fn ours(scene: &'static str, goals: &'static [Goal]) -> Case {
    let program = Program::Plotlet(scene);
    Case { library: "plotlet", scene, program, chips: Chip::ALL, signals: 1, goals }
}

/// No peer fits in the M0's 16 KB of RAM.
const fn peer(library: &'static str, scene: &'static str, program: Program) -> Case {
    Case { library, scene, program, chips: &[Chip::M4], signals: 1, goals: &[] }
}

const fn lvgl(scene: &'static str, binary: &'static str) -> Case {
    peer("lvgl", scene, Program::Lvgl(binary))
}

const fn goal(figure: Figure, limit: u64, limit_on_sample: u64) -> Goal {
    Goal { figure, limit: Some(limit), limit_on_sample }
}

const fn held(figure: Figure, limit_on_sample: u64) -> Goal {
    Goal { figure, limit: None, limit_on_sample }
}
