//! Scales, ticks and labels against values worked out from their definitions.

use plotlet::{
    Error, Setting,
    scale::{Datum, Extent, Format, Formatter, Mapping, Scale, Ticks, Time, Value},
};

fn onto(scale: Scale) -> Mapping {
    scale.onto(0.0, 100.0, 5).unwrap()
}

fn fitted<'a>(scale: Scale<'a>, data: &[impl Datum + 'a]) -> Mapping<'a> {
    let mut extent = Extent::new();
    data.iter().for_each(|&datum| extent.include(datum));
    extent.set_scale(scale);
    extent.onto(0.0, 100.0, 5).unwrap()
}

/// The labels between bars, with a dot for each minor tick.
fn written(mapping: &Mapping, ticks: Ticks, format: Format) -> String {
    let mut labels = Vec::new();
    let listed = mapping.ticks(&ticks, &format, &mut |tick| {
        labels.push(if tick.is_major() { tick.label().to_string() } else { ".".into() });
    });
    listed.unwrap();
    labels.join("|").replace("|.", ".").replace(".|", ".")
}

fn ends(mapping: &Mapping) -> [f64; 2] {
    [0.0, 100.0].map(|end| mapping.invert(end).to_f64().unwrap())
}

/// Reports every row that differs.
fn assert_labels(rows: &[(Scale, Ticks, &str)]) {
    let wrong = rows.iter().filter_map(|&(scale, ticks, expected)| {
        let actual = written(&onto(scale), ticks, Format::auto());
        (actual != expected).then(|| format!("{actual}\n    is not {expected}\n"))
    });
    let wrong = String::from_iter(wrong);
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
fn linear_ticks_follow_their_rule() {
    let (linear, auto) = (Scale::linear(), Ticks::auto());
    assert_labels(&[
        (linear.range(0, 365).rounded(), auto, "0|100|200|300|400"),
        (linear.range(40, -10), auto, "-10|0|10|20|30|40"),
        (linear.range(0.0, 0.5), auto, "0.0|0.1|0.2|0.3|0.4|0.5"),
        (linear.range(-0.3f32, 0.3f32), auto, "-0.3|-0.2|-0.1|0.0|0.1|0.2|0.3"),
        (linear.range(-2e6, 2e6), auto, "-2M|-1M|0|1M|2M"),
        (linear.range(0, 10), Ticks::intervals(4), "0.0|2.5|5.0|7.5|10.0"),
        (linear.range(0, 1), Ticks::intervals(3), "0.000|0.333|0.667|1.000"),
        (linear.range(0, 10), Ticks::intervals(2).minor(3), "0...5...10"),
        (linear.range(0, 10), Ticks::every(4, 1).minor(3), ".1...5...9."),
        (linear.range(0, 1), Ticks::every(0.3, 0), "0.0|0.3|0.6|0.9"),
        (linear.range(10, 100), Ticks::every(600, 0), ""),
        (linear.range(0, 10), Ticks::at(&[-1.0, 0.5, f64::NAN, 7.0, 11.0]), "0.5|7.0"),
        (linear.range(0, 1), Ticks::at(&[0.1, 0.1 + 0.2]), "0.1|0.3"),
        (linear.range(0, 10), Ticks::at(&[1.0, 1.0, 2.0]), "1|2"),
        (Scale::sqrt().range(0, 100), Ticks::intervals(2), "0|25|100"),
    ]);
}

#[test]
fn formats_never_write_two_ticks_alike() {
    let mapping = onto(Scale::linear().range(0, 1));
    let halves = |format| written(&mapping, Ticks::intervals(2), format);
    let whole: Formatter = &|value, text| write!(text, "{}", value.floor());
    assert_eq!(halves(Format::plain().decimals(2)), "0.00|0.50|1.00");
    assert_eq!(halves(Format::plain().decimals(0)), "0.0|0.5|1.0");
    assert_eq!(halves(Format::percent().decimals(0)), "0%|50%|100%");
    assert_eq!(halves(Format::custom(whole)), "0||1");
}

#[test]
fn log_ticks_are_exact() {
    let (log, auto, minor) = (Scale::log, Ticks::auto(), Ticks::auto().minor(1));
    assert_labels(&[
        (log(10.0).anchored().range(3.3, 500), auto, "3.3|33|330"),
        (log(4.5).anchored().range(1, 100), auto, "1|4.5|20.25|91.125"),
        (log(10.0).anchored().range(0.018, 1800), auto, "0.018|0.18|1.8|18|180|1800"),
        (log(10.0).range(1, 35), minor, "1........10.."),
        (log(5.7).range(1, 5.7), minor, "1...5.7"),
        (log(3.0).range(1, 9), minor, "1.3.9"),
        (log(2.0).range(8, 1), minor, "1|2|4|8"),
        (log(std::f64::consts::E).range(1, 8), auto, "1|2.718|7.389"),
        (log(10.0).range(2, 90), auto, "2|5|10|20|50"),
        (log(10.0).range(100, 101), Ticks::about(2), "100.0|100.5|101.0"),
        (log(10.0).range(1e-300, 1e300), Ticks::about(2), "1e-300|1|1e300"),
        (log(10.0).range(3, 800).rounded(), auto, "1|10|100|1000"),
        (log(10.0).range(1, 100), Ticks::intervals(4), "1|3.162|10|31.62|100"),
        (Scale::symlog(1.0).range(-10, 70).rounded(), auto, "-10|-1|0|1|10|100"),
    ]);
    let mapping = onto(log(10.0).range(0.018, 1800));
    assert_eq!([mapping.place(0.018), mapping.place(1800.0)], [0.0, 100.0]);
    assert!((mapping.place(18) - 60.0).abs() < 1e-4);
}

#[test]
fn time_labels_tell_the_date() {
    let (day, auto) = (Time::from_date, Ticks::auto());
    let (time, eve) = (Scale::time(0), day(2023, 12, 31));
    let noon = eve.at(12, 0, 0);
    assert_labels(&[
        (time.range(day(1700, 1, 1), day(2024, 1, 1)), Ticks::about(3), "1700|1800|1900|2000"),
        (time.range(day(2023, 10, 9), day(2024, 3, 9)), auto, "Nov 2023|Dec|2024|Feb|Mar"),
        (
            time.range(day(2024, 2, 28), day(2024, 3, 1)),
            Ticks::about(2),
            "28 Feb 2024|29 Feb|1 Mar",
        ),
        (
            time.range(noon, day(2024, 1, 1).at(6, 0, 0)),
            Ticks::about(3),
            "31 Dec 12:00|18:00|2024|06:00",
        ),
        (Scale::time(330).range(noon, eve.at(14, 0, 0)), Ticks::about(2), "31 Dec 18:00|19:00"),
        (
            time.range(noon, noon.plus_millis(400)),
            Ticks::about(2),
            "31 Dec 12:00:00.000|:00.200|:00.400",
        ),
        (time.range(eve, noon), Ticks::intervals(3), "31 Dec|04:00|08:00|12:00"),
        (time.range(eve, noon), Ticks::every(18_000_000, noon), "31 Dec 02:00|07:00|12:00"),
        (Scale::elapsed().range(0, 1000), Ticks::about(2), "0.0s|0.5s|1.0s"),
        (Scale::elapsed().range(-30_000, 90_000), Ticks::about(4), "-0:30|0:00|0:30|1:00|1:30"),
        (Scale::elapsed().range(0, 7_000_000).rounded(), Ticks::about(2), "0h00|1h00|2h00"),
        (Scale::elapsed().range(0, 864_000_000), Ticks::about(2), "0d|5d|10d"),
        (Scale::elapsed().range(0.0, 0.4), Ticks::about(2), "0.0 ms|0.2 ms|0.4 ms"),
    ]);
    let mapping = fitted(Scale::linear(), &[eve, noon]);
    assert_eq!(mapping.invert(50.0).to_time(), Some(eve.at(6, 0, 0)));
    assert_eq!(&*mapping.label(eve.at(6, 5, 9), &Format::auto()), "2023-12-31 06:05");
    assert_eq!(fitted(Scale::linear(), &[noon]).place(noon), 50.0);
}

#[test]
fn the_calendar_counts_every_day() {
    let mut time = Time::from_date(-401, 1, 1);
    for (year, month) in (-401..2401).flat_map(|year| (1..=12).map(move |month| (year, month))) {
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let lengths = [31, 28 + u8::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
        for day in 1..=lengths[usize::from(month) - 1] {
            assert_eq!(
                (time.date(), time),
                ((year, month, day), Time::from_date(year, month, day))
            );
            time = time.plus_millis(86_400_000);
        }
    }
    assert_eq!(Time::from_millis(-1).time_of_day(), (23, 59, 59));
}

#[test]
fn ranges_follow_the_data() {
    let linear = Scale::linear();
    assert_eq!(fitted(linear, &[7.5, 7.5]).place(7.5).round(), 50.0);
    assert_eq!(
        written(&fitted(linear, &[3e15]), Ticks::about(2), Format::auto()),
        "2.9e15|3.0e15|3.1e15"
    );
    assert_eq!(written(&fitted(linear, &[5e7f32]), Ticks::about(2), Format::auto()), "49M|50M|51M");
    assert_eq!(ends(&fitted(linear, &[f64::NEG_INFINITY, -42.0, -18.0])), [-42.0, -18.0]);
    assert_eq!(ends(&fitted(linear.padded(0.1), &[0.0, 10.0])), [-1.0, 11.0]);
    assert_eq!(ends(&fitted(linear.start_at(3).rounded(), &[20, 365])), [3.0, 400.0]);
    assert_eq!(ends(&fitted(linear.reversed(), &[1, 2])), [2.0, 1.0]);
    assert_eq!(onto(linear.range(-2_000_000_000, 2_000_000_000)).place(0).round(), 50.0);
    let wide = onto(linear.range(0, 18_000_000_000_000_000_000u64));
    assert_eq!(wide.place(9_000_000_000_000_000_000u64).round(), 50.0);

    let log = fitted(Scale::log(10.0), &[0, 3, 800, -5]);
    assert_eq!(ends(&log), [3.0, 800.0]);
    assert!(log.place(0).is_nan() && log.place(-5.0).is_nan());
    assert_eq!(ends(&fitted(Scale::log(10.0).end_at(900).rounded(), &[3, 800])), [1.0, 900.0]);
    let padded = fitted(Scale::log(10.0).padded(0.5), &[1, 100]);
    assert_eq!([1, 100].map(|value| padded.place(value).round()), [25.0, 75.0]);
}

#[test]
fn bad_settings_name_their_cause() {
    for (scale, error) in [
        (Scale::log(10.0).range(0, 5000), Error::LogRangeIncludesZero),
        (Scale::log(1.0), Error::LogBaseInvalid),
        (Scale::log(f64::NAN), Error::LogBaseInvalid),
        (Scale::symlog(0.0), Error::OutOfRange(Setting::Constant)),
        (Scale::time(1441), Error::UtcOffsetInvalid),
        (Scale::linear().end_at(f32::NAN), Error::RangeNotFinite),
        (Scale::linear().range(0, Time::from_millis(1)), Error::TimesMixedWithNumbers),
    ] {
        assert_eq!(scale.onto(0.0, 1.0, 5).unwrap_err(), error);
    }
    let listed = onto(Scale::time(0)).ticks(&Ticks::every(0, 0), &Format::auto(), &mut |_| {});
    assert_eq!(listed, Err(Error::TickStepInvalid));
}

#[test]
fn bands_have_padding_and_width() {
    let edges =
        |mapping: &Mapping| [0.0, 1.0].map(|at| mapping.place(Value::category("b", at)).round());
    let scale = Scale::categories(&["a", "b"]);
    assert_eq!(edges(&onto(scale)), [50.0, 100.0]);
    assert_eq!(edges(&onto(scale.padded(0.5))), [60.0, 80.0]);
    assert_eq!(edges(&onto(scale.band_width(10.0))), [70.0, 80.0]);
    assert_eq!(edges(&onto(scale.band_width(900.0))), [50.0, 100.0]);
    assert_eq!(onto(scale).invert(62.5).to_category(), Some(("b", 0.25)));
    assert!(onto(scale).place("c").is_nan());
    let found = fitted(Scale::linear(), &["z", "y", "z"]);
    assert_eq!(written(&found, Ticks::auto(), Format::auto()), "z|y");
}
