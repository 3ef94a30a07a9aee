//! Hands the target that `PLOTLET_FUZZ_TARGET` names to libFuzzer. `cargo xtask fuzz` runs it.
#![no_main]

mod targets;

use plotlet_tests::Rng;
use std::{env, fs, path::PathBuf, sync::LazyLock};
use targets::Target;

static TARGET: LazyLock<&Target> = LazyLock::new(|| {
    let name = env::var("PLOTLET_FUZZ_TARGET").expect("PLOTLET_FUZZ_TARGET names a target");
    targets::named(&name)
});

/// Starts the search from the inputs that the tests use.
fn sow() {
    let Some(corpus) = env::var_os("PLOTLET_FUZZ_CORPUS").map(PathBuf::from) else { return };
    for seed in 0..200 {
        let input = (TARGET.example)(&mut Rng::with_seed(seed));
        fs::write(corpus.join(format!("seed-{seed}")), input).expect("a writable corpus");
    }
}

libfuzzer_sys::fuzz_target!(init: sow(), |input: &[u8]| {
    (TARGET.check)(input);
});
