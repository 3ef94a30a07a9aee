use fastrand::Rng;
use std::{env, panic};

/// Runs `case` with generators seeded from 0 up to `count`, and names the seed that fails.
///
/// `PLOTLET_SEED=N` runs that seed alone, and `PLOTLET_CASES=N` replaces `count`.
pub fn for_each_seed(count: u64, mut case: impl FnMut(&mut Rng)) {
    let seeds = match setting("PLOTLET_SEED") {
        Some(seed) => seed..seed + 1,
        None => 0..setting("PLOTLET_CASES").unwrap_or(count),
    };
    assert!(!seeds.is_empty(), "no case to run");
    for seed in seeds {
        let run = panic::AssertUnwindSafe(|| case(&mut Rng::with_seed(seed)));
        if let Err(failure) = panic::catch_unwind(run) {
            eprintln!("repeat this case with PLOTLET_SEED={seed}");
            panic::resume_unwind(failure);
        }
    }
}

fn setting(name: &str) -> Option<u64> {
    let text = env::var(name).ok()?;
    Some(text.parse().unwrap_or_else(|_| panic!("{name} must be a whole number, not {text:?}")))
}
