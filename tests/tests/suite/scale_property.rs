//! What holds for every kind of scale and rule of ticks, on any numbers.

use plotlet::scale::{Datum, Extent, Format, Mapping, Scale, Ticks, Value};
use plotlet_tests::{Rng, for_each_seed};

fn number(rng: &mut Rng) -> Value<'static> {
    const FLOATS: [f64; 8] =
        [0.0, 5e-324, f64::MIN_POSITIVE, 1.0, f64::MAX, f64::MIN, f64::NAN, f64::INFINITY];
    match rng.u8(..9) {
        0 => rng.choice(FLOATS).value(),
        1 => f64::from_bits(rng.u64(..)).value(),
        2 => f32::from_bits(rng.u32(..)).value(),
        3 => rng.choice([i64::MIN, i64::MAX, i64::MAX - 1, 0]).value(),
        4 => (u64::MAX >> rng.u8(..64)).value(),
        5 => (rng.i64(..) >> rng.u8(..64)).value(),
        6 => (rng.i16(..) as f32 / 100.0).value(),
        _ => (rng.f64() * 10f64.powi(rng.i32(-6..14))).value(),
    }
}

fn pair(rng: &mut Rng) -> [Value<'static>; 2] {
    let first = number(rng);
    let near = first.to_f64().map(|first| first * (1.0 + 10f64.powi(-rng.i32(..).rem_euclid(18))));
    [first, if rng.bool() { number(rng) } else { near.value() }]
}

/// The kind's name, the scale, and whether an end is fixed, which may leave data beyond it.
fn scale(rng: &mut Rng, [start, end]: [Value<'static>; 2]) -> (&'static str, Scale<'static>, bool) {
    let base = rng.choice([10.0, 10.0, 2.0, 4.5, 1.000_001, 1e30]).unwrap();
    let kinds = [
        ("linear", Scale::linear()),
        ("log", Scale::log(base)),
        ("anchored", Scale::log(base).anchored()),
        ("symlog", Scale::symlog(rng.choice([1.0, 0.03, 1e-300, 1e300]).unwrap())),
        ("sqrt", Scale::sqrt()),
        ("time", Scale::time(rng.i32(-1440..=1440))),
        ("elapsed", Scale::elapsed()),
    ];
    let (kind, mut scale) = rng.choice(kinds).unwrap();
    let settings = Vec::from_iter((0..5).filter(|_| rng.u8(..3) == 0));
    for setting in &settings {
        scale = match setting {
            0 => scale.start_at(start),
            1 => scale.end_at(end),
            2 => scale.rounded(),
            3 => scale.padded(rng.f32()),
            _ => scale.reversed(),
        };
    }
    (kind, scale, settings.first().is_some_and(|&setting| setting < 2))
}

fn check_ticks(
    mapping: &Mapping,
    ticks: Ticks,
    format: Format,
    has_dates: bool,
    case: &str,
) -> usize {
    let (start, end) = mapping.positions();
    let (mut positions, mut labels) = (Vec::new(), Vec::new());
    let listed = mapping.ticks(&ticks, &format, &mut |tick| {
        positions.push(tick.position());
        labels.extend(tick.is_major().then(|| tick.label().to_string()));
    });
    let case = format!("{case} {ticks:?} {format:?}");
    assert!(listed.is_ok() || positions.is_empty(), "{case}");
    assert!(positions.len() < 30_000, "too many: {case}");
    assert!(positions.iter().all(|at| (start.min(end)..=start.max(end)).contains(at)), "{case}");
    let is_sorted = |sign: f32| positions.is_sorted_by(|a, b| sign * (b - a) > -0.25);
    assert!(is_sorted(1.0) || is_sorted(-1.0), "out of order: {case}");
    if !has_dates {
        labels.sort();
    }
    let twins = labels.windows(2).find(|pair| pair[0] == pair[1] || pair[0].is_empty());
    assert!(twins.is_none(), "alike {twins:?}: {case}");
    labels.len()
}

/// The room between a value and the next that its type can hold. It shows only on a sliver.
fn grain_in_pixels(mapping: &Mapping, value: Value, is_time: bool) -> f32 {
    let [start, end] = [10.0, 510.0].map(|at| mapping.invert(at).to_f64().unwrap());
    let value = value.to_f64().unwrap();
    let epsilon =
        if f64::from(value as f32) == value { f32::EPSILON.into() } else { 4.0 * f64::EPSILON };
    let grain = (value.abs() * epsilon).max(if is_time { 1.0 } else { 1e-323 });
    (grain / (end - start).abs() * 500.0) as f32
}

#[test]
fn any_scale_has_ordered_ticks_and_distinct_labels() {
    for_each_seed(4000, |rng| {
        let data = pair(rng);
        let (kind, scale, is_fixed) = scale(rng, data);
        let mut extent = Extent::new();
        data.into_iter().for_each(|value| extent.include(value));
        extent.set_scale(scale);
        let Ok(mapping) = extent.onto(10.0, 510.0, rng.u32(..12)) else {
            let is_log = matches!(kind, "log" | "anchored");
            let is_bad = |value: &Value| value.to_f64().is_none_or(|value| is_log && value <= 0.0);
            return assert!(data.iter().any(is_bad), "{kind} {data:?}");
        };
        let case = format!("{kind} {data:?} {mapping:?}");
        let formats = [Format::auto(), Format::si(), Format::percent(), Format::scientific()];
        let format = rng.choice(formats).unwrap();
        let format = if rng.u8(..4) == 0 { format.decimals(rng.u8(..4)) } else { format };

        for value in data {
            let position = mapping.place(value);
            assert!(!mapping.label(value, &format).is_empty(), "{case}");
            if mapping.spans(position) || !(position.is_nan() || is_fixed) {
                let slack = 0.5 + grain_in_pixels(&mapping, value, kind == "time");
                assert!((position - 260.0).abs() <= 250.0 + slack, "data at {position}: {case}");
                let again = mapping.place(mapping.invert(position));
                assert!((again - position).abs() <= slack, "{position} became {again}: {case}");
            }
            assert!(!value.is_gap() || position.is_nan(), "{case}");
        }
        assert!(!mapping.place(number(rng)).is_infinite(), "{case}");

        let minor = rng.u8(..4);
        let check =
            |ticks: Ticks| check_ticks(&mapping, ticks.minor(minor), format, kind == "time", &case);
        let count = rng.u32(1..20);
        assert!(
            (1..=3 * count as usize + 2).contains(&check(Ticks::about(count))),
            "about {count}: {case}"
        );
        check(Ticks::intervals(count));
        let mut listed = [60.0, 61.0, 300.0, 510.0].map(|at| mapping.invert(at).to_f64().unwrap());
        listed.sort_by(f64::total_cmp);
        check(Ticks::at(&listed));
        check(Ticks::every(listed[2] - listed[0], listed[1]));
        if rng.u8(..8) == 0 {
            check(Ticks::every(number(rng), number(rng)));
        }
    });
}
