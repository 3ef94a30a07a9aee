//! A column of days and a column of their times of day.

use super::clock::DAY;
use crate::{Cells, Column};

/// Whether a column's name lets it be the time of a neighbour's days. One that is named for
/// something else, such as `sunrise`, is a value in its own right.
pub(super) fn is_clock(name: &str) -> bool {
    #[rustfmt::skip]
    const CLOCKS: [&str; 14] = [
        "time", "zeit", "heure", "hora", "ora", "tijd", "tid", "hour", "utc", "hh", "column ",
        "время", "時", "时",
    ];
    let name = name.to_lowercase();
    let is_zone = matches!(name.as_bytes(), [_, _, b't'] | [_, b'e', b's', b't']);
    let is_length = ["lap", "elapsed", "total", "finish"].iter().any(|word| name.contains(word));
    (is_zone || CLOCKS.iter().any(|clock| name.contains(clock))) && !is_length
}

/// One column for neighbours that are a date and its time of day, in either order.
pub(super) fn join(one: &Column, other: &Column) -> Option<Column> {
    date_and_time(one, other).or_else(|| date_and_time(other, one))
}

fn date_and_time(date: &Column, time: &Column) -> Option<Column> {
    let (Cells::Date(days), Cells::Date(times)) = (date.cells(), time.cells()) else { return None };
    // Joining must lose no date.
    let fits = |(day, time): (&f64, &f64)| day.is_nan() || day % DAY == 0.0 && time.abs() <= DAY;
    let is_pair = time.is_time_of_day() && !date.is_time_of_day() && is_clock(time.name());
    (is_pair && days.iter().zip(times).all(fits)).then_some(())?;
    let sums = days.iter().zip(times).map(|(day, time)| day + time);
    let joined = Column::new(date.name(), Cells::Date(sums.collect()));
    let joined = date.aliases().iter().fold(joined, Column::with_alias);
    Some(joined.with_nanos(time.nanos().unwrap_or(&[]).to_vec()))
}
