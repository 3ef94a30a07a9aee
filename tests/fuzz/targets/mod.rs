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
pub(crate) struct Target {
    /// Its name on the command line.
    pub(crate) name: &'static str,
    /// Panics if the input breaks a promise. Otherwise tells whether the product accepted it.
    pub(crate) check: fn(&[u8]) -> bool,
    /// Makes an input that is likely to get far.
    pub(crate) example: fn(&mut Rng) -> Vec<u8>,
}

static TARGETS: [Target; 5] =
    [table::TARGET, cell::TARGET, description::TARGET, chart::TARGET, strip::TARGET];

pub(crate) fn named(name: &str) -> &'static Target {
    TARGETS.iter().find(|target| target.name == name).expect("a known target")
}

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
