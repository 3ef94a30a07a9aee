//! What the project's commands share: running programs and finding cross toolchains.

pub mod qemu;
pub mod shell;
pub mod toolchain;

/// The folder of the benchmarks' firmware, a cargo workspace that builds only for Cortex-M.
pub const FIRMWARE: &str = "bench/firmware";
/// The folder of the Raspberry Pi Pico's firmware, another such workspace.
pub const PICO: &str = "backend-embedded/examples/pico";
/// The folder of the npm project that builds the package and the page.
pub const WEB: &str = "backend-wasm";
/// The folder of a user's firmware, another such workspace.
pub const USER_FIRMWARE: &str = "tests/programs/firmware";
/// The folder of a user's program for a computer.
pub const USER_HOST: &str = "tests/programs/host";
/// The folder of a user's page.
pub const USER_PAGE: &str = "backend-wasm/tests/fixtures/app";
