//! What a column's name and first rows suggest that it is: a clock, a counter, a sweep.

use plotlet::scale::Time;

use crate::{
    Dimension,
    charts::{shared::is_called, traces::steps::Steps},
    table::{Column, Kind, Numbers},
};

/// How many rows tell what a column is like.
pub(super) const SAMPLE: usize = 20_000;

pub(super) fn is_named(column: &Column, names: &[&str]) -> bool {
    let word = before_unit(column).trim();
    names.iter().any(|name| word.eq_ignore_ascii_case(name))
}

/// Its name up to any bracket.
pub(super) fn before_unit(column: &Column) -> &str {
    column.name().split_once(['(', '[']).map_or(column.name(), |(name, _)| name)
}

pub(super) fn has_word(column: &Column, words: &[&str]) -> bool {
    let mut own = column.name().as_bytes().split(|letter| !letter.is_ascii_alphabetic());
    own.any(|own| words.iter().any(|word| own.eq_ignore_ascii_case(word.as_bytes())))
}

/// Whether it is words, such as `on` and `off`, that can be drawn as numbers.
pub(super) fn is_switch(column: &Column) -> bool {
    column.alternative().is_some_and(|it| it.kind() == Kind::Number)
}

pub(super) fn is_uptime(column: &Column) -> bool {
    is_called(column, &["millis", "micros", "uptime", "timestamp", "elapsed", "epoch"])
}

/// Whether it is dates, or numbers that are named as a time.
pub(in crate::charts) fn is_clock(column: &Column) -> bool {
    let names = ["t", "ts", "s", "ms", "us", "ns", "sec", "second", "seconds", "tick", "ticks"];
    let has_name = is_uptime(column) || is_called(column, &["time"]) || is_named(column, &names);
    column.kind() == Kind::Date
        || column.origin().is_some()
        || (column.kind() == Kind::Number && has_name)
}

/// The values of the first rows, in which times that are under a millisecond apart still differ.
pub(super) fn sample(column: &Column) -> Numbers {
    let first = column.select(&Vec::from_iter(0..column.len().min(SAMPLE)));
    let start = first.values().iter().copied().find(|value| value.is_finite()).unwrap_or(0.0);
    first.seconds_after(Time::from_millis(start as i64)).values()
}

/// How many of the first rows rise, fall and stay.
pub(super) fn moves(column: &Column) -> [usize; 3] {
    let (values, mut counts) = (sample(column), [0; 3]);
    for pair in values.windows(2) {
        counts[if pair[0] < pair[1] { 0 } else { 2 - usize::from(pair[0] > pair[1]) }] += 1;
    }
    counts
}

/// A clock that runs, though it may start again. A column of durations does not.
pub(super) fn is_running(column: &Column) -> bool {
    let [rises, falls, _] = if is_clock(column) { moves(column) } else { [0; 3] };
    let is_long = column.len() > 20 || is_uptime(column);
    rises > 0
        && rises >= 3 * falls
        && (is_long || Steps::of(&column.values()).are_steady())
        && (is_uptime(column) || !speeds_up(&sample(column)))
}

/// Whether steps grow all along, as a benchmark's times do with its size.
fn speeds_up(values: &[f64]) -> bool {
    let mut thirds = values.chunks(values.len().div_ceil(3).max(1)).map(|it| Steps::of(it).usual());
    let [first, second, third] = [(); 3].map(|()| thirds.next().unwrap_or(f64::NAN));
    second > 1.2 * first && third > 1.2 * second
}

/// It counts rows, or is named as an index.
pub(super) fn is_counter(column: &Column) -> bool {
    column.values().windows(2).take(SAMPLE).all(|pair| pair[1] - pair[0] == 1.0)
        || !Dimension::is_measurement(column, &[])
}

/// Whether values are stepped evenly, for at least `leg` rows between turns on average.
fn is_stepped(values: &[f64], leg: usize) -> bool {
    let turns = values.windows(3).filter(|it| (it[1] - it[0]) * (it[2] - it[1]) <= 0.0).count();
    values.len() > 4 && leg * turns + 2 <= values.len() && Steps::of(values).are_steady()
}

/// A setting that is stepped evenly, up and down or again and again.
pub(super) fn is_swept(column: &Column) -> bool {
    is_stepped(&sample(column), 2)
}

/// The same by a ratio, which a few values more easily seem to be.
pub(super) fn is_log_swept(column: &Column) -> bool {
    let values = sample(column);
    is_wide(&values) && is_stepped(&Vec::from_iter(values.iter().map(|value| value.ln())), 4)
}

/// Whether they cover a third of their size or more, which a drifting reading does not.
pub(super) fn is_wide(values: &[f64]) -> bool {
    let least = values.iter().copied().fold(f64::INFINITY, f64::min);
    let most = values.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    3.0 * (most - least) >= most.abs().max(least.abs())
}

/// Whether values look chosen rather than measured: two of whole, even and wide.
pub(super) fn is_set(values: &[f64]) -> bool {
    let is_whole = values.iter().all(|value| value.fract() == 0.0);
    let is_even = values.windows(3).all(|it| {
        ((it[2] - it[1]).abs() - (it[1] - it[0]).abs()).abs() < (it[1] - it[0]).abs() / 100.0
    });
    values.len() > 4 && u8::from(is_whole) + u8::from(is_even) + u8::from(is_wide(values)) >= 2
}

/// The frequencies of a sweep.
pub(super) fn is_spectrum(column: &Column) -> bool {
    has_word(column, &["freq", "frequency"])
        && (Dimension::is_sequence(column, &[]) || is_swept(column) || is_log_swept(column))
}
