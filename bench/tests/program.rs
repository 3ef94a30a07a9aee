//! A user's firmware, from `tests/programs`.

use plotlet_bench::{Baggage, Elf};
use xtask::{
    USER_FIRMWARE, qemu, shell,
    toolchain::{CORTEX_M4F, Cross},
};

/// Unlike the benchmark's scenes it has a fill, markers, thresholds and settings made at run time.
#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn it_draws_both_traces_and_cannot_panic() {
    let cross = Cross::set_up(CORTEX_M4F).unwrap();
    let path = cross.build_firmware(&shell::root().join(USER_FIRMWARE), "user-firmware").unwrap();
    qemu::run(qemu::MPS2, &path).unwrap();
    let elf = Elf::read(&path).unwrap();
    assert!(elf.symbol_names().any(|name| name.contains("plotlet::")), "no symbols");
    for baggage in Baggage::ALL {
        assert_eq!(elf.find(baggage), [""; 0]);
    }
}
