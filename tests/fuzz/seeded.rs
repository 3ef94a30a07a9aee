//! Each target of the fuzzer on seeded inputs.

mod targets;

fn holds_for_seeded_inputs(name: &str, count: u64) {
    let target = targets::named(name);
    let (mut tried, mut accepted) = (0, 0);
    plotlet_tests::for_each_seed(count, |rng| {
        tried += 1;
        accepted += u64::from((target.check)(&(target.example)(rng)));
    });
    assert!(accepted >= tried / 5, "only {accepted} of {tried} inputs got past the checks");
}

#[test]
fn tables() {
    holds_for_seeded_inputs("table", 1_000);
}

#[test]
fn cells() {
    holds_for_seeded_inputs("cell", 3_000);
}

#[test]
fn descriptions() {
    holds_for_seeded_inputs("description", 1_000);
}

#[test]
fn charts() {
    holds_for_seeded_inputs("chart", 400);
}

#[test]
fn strip_charts() {
    holds_for_seeded_inputs("strip", 300);
}
