//! Agreement with d3. `docs/scales.md` lists the deliberate differences.

use plotlet::scale::{Format, Mapping, Scale, Ticks, Value};
use plotlet_tests::{Rng, ask_reference, for_each_seed};

/// A question for d3, our answer, and how far each of its numbers may be from d3's.
type Claim = (String, Vec<f64>, f64);

fn agree(claims: impl Fn(&mut Rng) -> Vec<Claim>) {
    let mut all = Vec::new();
    for_each_seed(1000, |rng| all.extend(claims(rng)));
    let answers =
        ask_reference("scales.js", &Vec::from_iter(all.iter().map(|claim| claim.0.clone())));
    let wrong = all.iter().zip(answers).filter_map(|((question, ours, slack), theirs)| {
        let is_near = |(a, b): (&f64, &f64)| (a - b).abs() <= slack + b.abs() * 1e-13;
        let agrees = ours.len() == theirs.len() && ours.iter().zip(&theirs).all(is_near);
        (!agrees).then(|| format!("{question}: {ours:?}, d3 {theirs:?}"))
    });
    let wrong = Vec::from_iter(wrong);
    assert!(wrong.is_empty(), "{} differ: {:#?}", wrong.len(), &wrong[..wrong.len().min(4)]);
}

fn onto(scale: Scale, count: u32) -> Mapping {
    scale.onto(0.0, 1000.0, count).unwrap()
}

fn ticks(scale: Scale, count: u32, minor: u8) -> Vec<f64> {
    let (mut values, rule) = (Vec::new(), Ticks::auto().minor(minor));
    let mapping = onto(scale, count);
    mapping
        .ticks(&rule, &Format::auto(), &mut |tick| values.extend(tick.value().to_f64()))
        .unwrap();
    values
}

/// The rounded ends. Below 7 intervals ours may be tighter on purpose.
fn nice(name: &str, scale: Scale, (start, end, count): (f64, f64, u32), slack: f64) -> Claim {
    let mapping = onto(scale.range(start, end).rounded(), count);
    let ends = [0.0, 1000.0].map(|at| mapping.invert(at).to_f64().unwrap());
    (format!("{name} {start} {end} {count}"), ends.into(), slack)
}

fn placed(name: &str, scale: Scale, start: f64, end: f64, rng: &mut Rng) -> Claim {
    let (mapping, position) = (onto(scale.range(start, end), 5), rng.u16(..=1000));
    let value = mapping.invert(position.into()).to_f64().unwrap();
    let question = format!("{name} {start} {end} {value} {position}");
    (question, vec![mapping.place(value).into(), value], 1e-3)
}

fn range(rng: &mut Rng) -> (f64, f64) {
    let size = 10f64.powf(rng.f64() * 24.0 - 12.0);
    let start = (rng.f64() - 0.5) * size * 10f64.powi(rng.i32(0..3));
    (start, start + size)
}

#[test]
#[ignore = "needs Node.js: cargo xtask test"]
fn linear_ticks_and_round_ends() {
    agree(|rng| {
        let ((start, end), count) = (range(rng), rng.u32(2..20));
        let zoom = 10f64.powi(6 - (end - start).log10() as i32);
        let ours = ticks(Scale::linear().range(start, end), count, 0);
        vec![
            (format!("ticks {start} {end} {count}"), ours, 0.0),
            // With steps below 1, float noise sometimes sends d3 a step too far.
            nice("nice", Scale::linear(), (start * zoom, end * zoom, count.max(7)), 0.0),
        ]
    });
}

#[test]
#[ignore = "needs Node.js: cargo xtask test"]
fn positions_and_values() {
    agree(|rng| {
        let ((start, end), constant) = (range(rng), 10f64.powi(rng.i32(-3..4)));
        let (count, padding) = (rng.usize(1..30), rng.f32());
        let (names, index) = (vec![""; count], rng.usize(..count));
        let bands = onto(Scale::categories(&names).padded(padding), 5);
        let edges = [0.0, 1.0].map(|at| f64::from(bands.place(Value::band(index, at))));
        vec![
            placed("linear", Scale::linear(), start, end, rng),
            placed("sqrt", Scale::sqrt(), start, end, rng),
            placed("log", Scale::log(10.0), start.abs(), range(rng).1.abs(), rng),
            placed(&format!("symlog {constant}"), Scale::symlog(constant), start, end, rng),
            (format!("band {count} {padding} {index}"), edges.into(), 1e-3),
        ]
    });
}

#[test]
#[ignore = "needs Node.js: cargo xtask test"]
fn log_ticks_and_round_ends() {
    agree(|rng| {
        let start = range(rng).0.abs();
        let end = start * 10f64.powf(2.0 + rng.f64() * 9.0);
        let ours = ticks(Scale::log(10.0).range(start, end), 100, 1);
        vec![
            (format!("logTicks {start} {end}"), ours, 0.0),
            nice("logNice", Scale::log(10.0), (start, end, 5), 0.0),
        ]
    });
}

#[test]
#[ignore = "needs Node.js: cargo xtask test"]
fn calendar_ticks_and_round_ends() {
    agree(|rng| {
        let start = rng.i64(-4_000_000_000_000..4_000_000_000_000) as f64;
        let (end, count) = (start + 10f64.powf(1.5 + rng.f64() * 12.0).round(), rng.u32(3..15));
        let ours = ticks(Scale::time(0).range(start, end), count, 0);
        let (question, mut place, _) = placed("utc", Scale::time(0), start, end, rng);
        // d3 cuts a time down to the millisecond where we round it. It answers in seconds.
        place[1] /= 1000.0;
        vec![
            (format!("utcTicks {start} {end} {count}"), ours, 0.0),
            nice("utcNice", Scale::time(0), (start, end, count.max(7)), 0.0),
            (question, place, 1.1e-3),
        ]
    });
}
