//! What is benchmarked, and the figures that plotlet must reach.

use crate::{
    Chip,
    Figure::{self, BusBytes, Flash, Instructions, Ram},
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
    /// Its limit on the reference recording that docs/performance.md names.
    pub limit: u64,
    /// Its limit in the tests, which play the project's own sample. Scrolling that busier signal
    /// sends 1.5 to 2.5 times the bytes. Limits with nothing to spare have 2% of slack for other compilers.
    pub limit_on_sample: u64,
}

impl Goal {
    const fn on_sample(self, limit_on_sample: u64) -> Self {
        Self { limit_on_sample, ..self }
    }
}

/// Every row of the benchmark. To add a scene, add a firmware binary and a line here.
pub const CASES: &[Case] = &[
    ours(
        "scroll",
        1,
        &[
            goal(Instructions, 27_000).on_sample(43_000),
            goal(BusBytes, 2_400).on_sample(4_500),
            goal(Flash, 20_000),
            goal(Ram, 3_000),
        ],
    ),
    peer("embedded-charts", "scroll", Program::Peer("embedded-charts-scroll")),
    peer("lvgl", "scroll", Program::Lvgl("lvgl-scroll")),
    ours("sweep", 1, &[goal(Instructions, 1_500), goal(BusBytes, 100)]),
    peer("lvgl", "sweep", Program::Lvgl("lvgl-sweep")),
    ours(
        "dashboard",
        3,
        &[
            goal(Instructions, 150_000).on_sample(285_000),
            goal(BusBytes, 20_000).on_sample(24_000),
            goal(Flash, 32_000).on_sample(32_500),
            goal(Ram, 6_000),
        ],
    ),
    // The instructions must be fewer than LVGL's.
    ours(
        "bars",
        1,
        &[goal(Instructions, 63_000), goal(BusBytes, 4_000), goal(Ram, 8_000).on_sample(8_160)],
    ),
    peer("lvgl", "bars", Program::Lvgl("lvgl-bars")),
    ours(
        "full",
        1,
        &[goal(Instructions, 800_000).on_sample(905_000), goal(Ram, 8_000).on_sample(8_160)],
    ),
    peer("lvgl", "full", Program::Lvgl("lvgl-full")),
    ours("hardware-scroll", 1, &[goal(BusBytes, 600)]),
    peer("lvgl", "hardware-scroll", Program::Lvgl("lvgl-noise")),
];

impl Case {
    /// The figures to reach on a chip. They are set for the M4.
    pub fn goals(&self, chip: Chip) -> &'static [Goal] {
        if chip == Chip::M4 { self.goals } else { &[] }
    }
}

const fn ours(scene: &'static str, signals: usize, goals: &'static [Goal]) -> Case {
    let program = Program::Plotlet(scene);
    Case { library: "plotlet", scene, program, chips: Chip::ALL, signals, goals }
}

/// No peer fits in the M0's 16 KB of RAM.
const fn peer(library: &'static str, scene: &'static str, program: Program) -> Case {
    Case { library, scene, program, chips: &[Chip::M4], signals: 1, goals: &[] }
}

const fn goal(figure: Figure, limit: u64) -> Goal {
    Goal { figure, limit, limit_on_sample: limit }
}
