//! What must hold for any input. The tests check it on seeded inputs, and `cargo xtask fuzz`
//! on those that libFuzzer breeds.

mod cell;
mod chart;
mod choices;
mod description;
mod strip;
mod table;

use plotlet_tests::Rng;

/// Something to fuzz.
pub struct Target {
    /// Its name on the command line.
    pub name: &'static str,
    /// Panics if the input breaks a promise. Otherwise tells whether the product accepted it.
    pub check: fn(&[u8]) -> bool,
    /// Makes an input that is likely to get far.
    pub example: fn(&mut Rng) -> Vec<u8>,
}

/// Every target.
pub const TARGETS: [Target; 5] =
    [table::TARGET, cell::TARGET, description::TARGET, chart::TARGET, strip::TARGET];

/// A refusal must say something.
#[track_caller]
fn assert_explains(error: &dyn std::fmt::Display) {
    let message = error.to_string();
    assert!(message.split_whitespace().count() >= 3, "{message:?} explains nothing");
}

/// One of `texts`, with a few stretches cut out or replaced by `words`.
fn garbled(rng: &mut Rng, texts: &[&str], words: &[&str]) -> Vec<u8> {
    let mut bytes = texts[rng.usize(..texts.len())].as_bytes().to_vec();
    for _ in 0..rng.u32(..3) {
        let start = rng.usize(..=bytes.len());
        let end = bytes.len().min(start + rng.usize(..3));
        bytes.splice(start..end, words[rng.usize(..words.len())].bytes());
    }
    bytes
}

#[cfg(test)]
mod tests {
    use super::*;

    fn holds_for_seeded_inputs(target: &Target, count: u64) {
        let (mut tried, mut accepted) = (0, 0);
        plotlet_tests::for_each_seed(count, |rng| {
            tried += 1;
            accepted += u64::from((target.check)(&(target.example)(rng)));
        });
        assert!(accepted >= tried / 5, "only {accepted} of {tried} inputs got past the checks");
    }

    #[test]
    fn tables() {
        holds_for_seeded_inputs(&table::TARGET, 1_000);
    }

    #[test]
    fn cells() {
        holds_for_seeded_inputs(&cell::TARGET, 3_000);
    }

    #[test]
    fn descriptions() {
        holds_for_seeded_inputs(&description::TARGET, 1_000);
    }

    #[test]
    fn charts() {
        holds_for_seeded_inputs(&chart::TARGET, 400);
    }

    #[test]
    fn strip_charts() {
        holds_for_seeded_inputs(&strip::TARGET, 300);
    }
}
