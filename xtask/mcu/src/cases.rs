//! What is benchmarked, and the figures that plotlet must reach.

use crate::{
    Chip,
    Figure::{self, BusBytes, BusTimeAt1, BusTimeAt10, Flash, Instructions, Ram},
    Program,
};

/// One library drawing one scene.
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
        goal(Instructions, 65_000, 190_000),
        goal(BusTimeAt1, 1_000, 3_000),
        goal(BusTimeAt10, 2_200, 20_000),
        goal(Flash, 22_000, 30_000),
        held(Ram, 4_300),
    ]),
    peer("embedded-charts", "scroll", Program::Peer("embedded-charts-scroll")),
    lvgl("scroll", "lvgl-scroll"),
    ours("threshold", &[goal(Instructions, 90_000, 460_000), goal(BusTimeAt10, 2_500, 19_000)]),
    ours("format", &[
        goal(Instructions, 90_000, 540_000),
        goal(BusTimeAt10, 2_500, 18_000),
        goal(Flash, 34_000, 69_000),
    ]),
    ours("filled", &[goal(Instructions, 150_000, 750_000), goal(BusTimeAt10, 3_500, 22_000)]),
    ours("auto-range", &[goal(Instructions, 160_000, 320_000), goal(BusTimeAt10, 5_000, 36_000)]),
    ours("sweep", &[goal(Instructions, 3_200, 3_200), goal(BusTimeAt10, 250, 240)]),
    lvgl("sweep", "lvgl-sweep"),
    ours("timed-sweep", &[goal(Instructions, 4_500, 11_000), goal(BusTimeAt10, 350, 350)]),
    ours("styled", &[]),
    ours("log", &[]),
    Case { chips: &[Chip::M4], ..ours("noise", &[]) },
    Case { signals: 3, ..ours("dashboard", &[
        held(Instructions, 830_000),
        held(BusTimeAt10, 75_000),
        held(Flash, 33_000),
        held(Ram, 7_500),
    ]) },
    ours("hardware-scroll", &[held(BusBytes, 600)]),
    lvgl("hardware-scroll", "lvgl-noise"),
    ours("bars", &[held(Instructions, 88_000), held(BusBytes, 4_000), held(Ram, 8_900)]),
    lvgl("bars", "lvgl-bars"),
    ours("full", &[held(Instructions, 2_200_000), held(Ram, 8_900)]),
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
