//! Which columns make a good first picture along X.

mod evidence;

pub(super) use evidence::is_clock;
use evidence::{
    SAMPLE, before_unit, has_word, is_counter, is_log_swept, is_named, is_running, is_set,
    is_spectrum, is_swept, is_switch, is_uptime, is_wide, moves, sample,
};

use plotlet_table::sorted_indices;

use super::shared::is_called;
use crate::{
    Dimension,
    table::{Cells, Column, Kind},
};

/// What the column that names a log's series is called.
const SERIES_NAMES: &[&str] = &[
    "run",
    "entity_id",
    "_field",
    "series",
    "sensor",
    "sensor_id",
    "channel",
    "device",
    "device_id",
    "node",
    "topic",
    "metric",
    "symbol",
    "ticker",
    "table",
    "id",
];
/// What the usual sensors measure. Beside another of these, one that happens to rise is no X.
#[rustfmt::skip]
const READINGS: &[&str] = &[
    "temp", "tempc", "tempf", "temperature", "hum", "humid", "humidity", "rh", "lux", "light", "co",
    "pressure", "sensor", "accel", "acceleration", "gyro", "rotation",
];

/// The columns that pass a test.
fn those<'c>(columns: &[&'c Column], test: &dyn Fn(&Column) -> bool) -> Vec<&'c Column> {
    columns.iter().copied().filter(|column| test(column)).collect()
}

/// Those that have values and are not chosen yet.
fn free<'c>(all: &'c [Column], chosen: &[Column]) -> Vec<&'c Column> {
    those(&Vec::from_iter(all), &|column| {
        chosen.iter().all(|other| other.name() != column.name())
            && (0..column.len()).any(|row| !column.is_missing(row))
    })
}

fn is_number(column: &Column) -> bool {
    column.kind() == Kind::Number
}

fn owned(columns: &[&Column]) -> Vec<Column> {
    columns.iter().map(|&column| column.clone()).collect()
}

/// The first of the free columns with the best score, unless that is 0.
fn best(all: &[Column], chosen: &[Column], score: &dyn Fn(&Column) -> u8) -> Vec<Column> {
    let (mut best, mut most) = (None, 0);
    for column in free(all, chosen) {
        let score = score(column);
        if score > most {
            (best, most) = (Some(column), score);
        }
    }
    owned(best.as_slice())
}

/// For `x`: dates, a clock, numbers that rise or are swept, or a few names.
pub(super) fn sequence(all: &[Column], chosen: &[Column]) -> Vec<Column> {
    let numbers = those(&Vec::from_iter(all), &|it| is_number(it) && !Dimension::is_constant(it));
    let is_axis = |column: &Column| is_running(column) || is_spectrum(column);
    let has_axis = numbers.len() > 2 && numbers.iter().any(|column| is_axis(column));
    let has_readings = those(&numbers, &|column| has_word(column, READINGS)).len() > 1;
    let first = numbers.first().map(|column| column.name());
    let is_named_x = |column: &Column| {
        is_called(column, &["year", "time"])
            || is_named(column, &["x", "age", "month", "week", "day"])
    };
    // The only numbers are the values, even if they rise.
    let is_value =
        |it: &&Column| it.kind() == Kind::Number || (it.kind() == Kind::Text && is_switch(it));
    let needs_value = chosen.is_empty() && all.iter().filter(is_value).nth(1).is_none();
    let only_drifts = |column: &Column| {
        let (values, is_first) = (sample(column), first == Some(column.name()));
        match has_word(column, READINGS) {
            true => !(is_first && is_set(&values)),
            false => !(is_first || is_wide(&values) || is_set(&values)),
        }
    };
    best(all, chosen, &|column| match column.kind() {
        _ if Dimension::is_constant(column) => 0,
        Kind::Date => {
            let [rises, falls, stays] = moves(column);
            let is_aside = is_called(column, &["_start", "_stop"]);
            if is_aside { 5 } else { 6 + u8::from(rises + falls > stays) }
        }
        Kind::Text => {
            let is_short = column.misfit().is_none() && column.len() <= 60;
            let is_time = is_called(column, &["year", "time"])
                || is_named(column, &["age", "month", "week", "day"]);
            u8::from(is_time || (is_short && !is_named(column, &SERIES_NAMES[..3])))
        }
        _ if is_named(column, SERIES_NAMES) && 2 * moves(column)[2] >= column.len().min(SAMPLE) => {
            0
        }
        _ if is_uptime(column) && is_running(column) => 4,
        _ if needs_value && !is_clock(column) && !is_named_x(column) => 0,
        _ if has_readings && !is_clock(column) && !is_named_x(column) && only_drifts(column) => 0,
        _ if has_axis && !is_clock(column) && !is_axis(column) && is_counter(column) => 2,
        _ if Dimension::is_sequence(column, chosen) || is_axis(column) || is_named_x(column) => 3,
        _ if first != Some(column.name()) => 0,
        _ if column.len() == 2 && column.values().is_sorted() => 3,
        _ if all[0].name() == column.name() && is_log_swept(column) => 3,
        _ => 3 * u8::from(is_clock(column) || is_swept(column)),
    })
}

/// For the `x` of bars: names, or else dates, or else the same as for a line.
pub(super) fn category(all: &[Column], chosen: &[Column]) -> Vec<Column> {
    let along = sequence(all, chosen);
    let has_spare = those(&free(all, chosen), &is_number).len() > 1;
    best(all, chosen, &|column| match column.kind() {
        Kind::Text if column.misfit().is_some() => 0,
        Kind::Text if Dimension::is_constant(column) => 2,
        Kind::Text => 4,
        kind if along.iter().any(|it| it.name() == column.name()) => {
            3 * u8::from(kind == Kind::Date || has_spare || !chosen.is_empty())
        }
        _ => u8::from(Dimension::is_measurement(column, chosen)),
    })
}

/// How much a column of numbers looks like something that was measured.
fn merit(column: &Column) -> u8 {
    match column.kind() {
        Kind::Number if Dimension::is_constant(column) => {
            1 + 3 * u8::from(is_named(column, &["_value"]))
        }
        Kind::Number if is_named(column, &["_value"]) => 6,
        Kind::Number if is_running(column) && column.len() > 2 => 2,
        Kind::Number if is_named(column, SERIES_NAMES) => 2,
        Kind::Number => 3 + 2 * u8::from(Dimension::is_measurement(column, &[])),
        _ => 0,
    }
}

/// For `y`: a measurement, and only failing that a counter, a second clock or a constant.
pub(super) fn values(all: &[Column], chosen: &[Column]) -> Vec<Column> {
    best(all, chosen, &merit)
}

/// The same, or all the channels of an instrument, or all of a few readings that have no X.
pub(super) fn channels(all: &[Column], chosen: &[Column]) -> Vec<Column> {
    let values = values(all, chosen);
    let free = free(all, chosen);
    let numbers = those(&free, &is_number);
    let is_channel = |column: &Column| {
        let name = column.name().to_ascii_lowercase();
        let (stem, _) = name.split_once(|letter: char| letter.is_ascii_digit()).unwrap_or_default();
        ["ch", "chan", "channel", "adc"].contains(&stem.trim_end_matches([' ', '_']))
    };
    // `ch1_share` is about a channel, and takes no place from a column before it.
    let is_plain = |column: &Column| {
        // From `À` on, nearly all that names have are letters.
        let is_letter = |it: char| it.is_ascii_alphabetic() || it >= 'À';
        before_unit(column).split(|it| !is_letter(it)).skip(1).all(|word| word.len() < 3)
    };
    let channels = those(&numbers, &is_channel);
    if channels.iter().any(|it| is_plain(it)) || values.iter().any(is_channel) {
        return owned(&channels);
    }
    let is_bare = chosen.is_empty() && all.len() <= 8 && all.iter().all(is_number);
    let readings = those(&numbers, &|column| is_bare && merit(column) > 2);
    match (readings.is_empty(), values.is_empty()) {
        (false, _) => owned(&readings),
        (true, false) => values,
        (true, true) => owned(free.into_iter().find(|it| is_switch(it)).as_slice()),
    }
}

/// The codes of the first rows, if the column has a few values that repeat.
fn codes(column: &Column) -> Option<Vec<usize>> {
    let is_known = is_named(column, SERIES_NAMES);
    let (count, mut codes) = match column.cells() {
        Cells::Text { names, codes } if column.misfit().is_none() => {
            (names.len(), Vec::from_iter(codes.iter().take(SAMPLE).map(|&code| code as usize)))
        }
        Cells::Number(_) if is_known || Dimension::is_grouping(column, &[]) => {
            let groups = column.groups();
            (groups.names.len(), groups.indices)
        }
        _ => return None,
    };
    codes.truncate(SAMPLE);
    // A bare id is more often a row's own, with a few slips.
    let most = if is_named(column, &["id"]) { column.len() / 2 } else { column.len() - 1 };
    let is_few = is_known && (2..=most.min(100)).contains(&count);
    (is_few || Dimension::is_grouping(column, &[])).then_some(codes)
}

/// For `series`: the column that tells apart rows that would otherwise be averaged or joined.
pub(super) fn series(all: &[Column], chosen: &[Column]) -> Vec<Column> {
    let Some(key) = chosen.first() else { return Vec::new() };
    let xs = match key.cells() {
        Cells::Text { codes, .. } => Vec::from_iter(codes.iter().take(SAMPLE).map(|&it| it.into())),
        _ => sample(key).to_vec(),
    };
    // How many rows differ in their key or their code.
    let count = |codes: &[usize]| {
        let code = |row: usize| codes.get(row).copied().unwrap_or(0);
        let cells = |row: usize| (f64::to_bits(xs[row]), code(row));
        let rows = sorted_indices(xs.len(), &|a, b| cells(a).cmp(&cells(b)));
        rows.len() - rows.windows(2).filter(|pair| cells(pair[0]) == cells(pair[1])).count()
    };
    let keys = count(&[]);
    best(all, chosen, &|column| {
        let Some(codes) = codes(column) else { return 0 };
        let changes = || (1..codes.len()).filter(|&row| codes[row] != codes[row - 1]);
        let period = codes.iter().skip(1).position(|&code| code == codes[0]).map_or(0, |it| it + 1);
        let takes_turns = period > 1 && codes.iter().zip(&codes[period..]).all(|(a, b)| a == b);
        let starts_again = !xs.iter().rev().is_sorted()
            && changes().count() < 16
            && changes().next().is_some()
            && changes().all(|row| xs[row] < xs[row - 1]);
        let is_known = is_named(column, SERIES_NAMES);
        let is_along = chosen.len() > 1 && key.kind() != Kind::Text;
        let parts_all = count(&codes) == xs.len();
        let is_series = is_known
            || (is_along && (takes_turns || starts_again) && parts_all)
            || (keys < xs.len() && parts_all && is_along)
            || 2 * keys <= xs.len();
        u8::from(is_series)
            * (1 + 4 * u8::from(parts_all)
                + 2 * u8::from(column.kind() == Kind::Text)
                + u8::from(is_known))
    })
}

/// The same, or else any column with a few values that repeat.
pub(super) fn panels(all: &[Column], chosen: &[Column]) -> Vec<Column> {
    let grouping = free(all, chosen).into_iter().find(|it| Dimension::is_grouping(it, chosen));
    series(all, chosen).into_iter().chain(grouping.cloned()).collect()
}
