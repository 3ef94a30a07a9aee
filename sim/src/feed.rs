//! Deals the rows of an input out to frames.

use crate::{
    input::{Reader, Row},
    options::Span,
};
use anyhow::Result;
use embedded_graphics::geometry::Size;
use std::time::{Duration, Instant};

/// 25 frames a second.
pub(crate) const FRAME_TIME: Duration = Duration::from_millis(40);
/// A file is slowed down until it gives this many frames, if it has the rows.
const FEWEST_FRAMES: usize = 50;

/// The most frames recorded unless `--frames` says otherwise: 30 s, and fewer on a large display.
pub(crate) fn frame_budget(display: Size) -> usize {
    let pixels = display.width as usize * display.height as usize;
    (750 * 800 * 480 / pixels).clamp(10, 750)
}

/// The median time between rows, in milliseconds.
fn typical_step(rows: &[Row]) -> Option<f64> {
    // Several rows may share a reading of a coarse clock.
    let readings = rows.chunk_by(|a, b| a.millis == b.millis).collect::<Vec<_>>();
    let step =
        |pair: &[&[Row]]| Some((pair[1][0].millis? - pair[0][0].millis?) / pair[0].len() as f64);
    let mut steps: Vec<_> = readings.windows(2).filter_map(step).collect();
    steps.sort_by(f64::total_cmp);
    steps.get(steps.len() / 2).copied()
}

/// A round span of about a sample a pixel. A short file is shown whole, a long one by halves.
pub(crate) fn fitting_span(rows: &[Row], is_live: bool, width: u32) -> Span {
    let fit = |whole: f64, step: f64| {
        let filled = f64::from(width) * 0.8 * step;
        if is_live { filled } else { filled.max(whole / 2.0).min(whole) }
    };
    if let (Some(step), Some(whole)) = (typical_step(rows), rows.last().and_then(|row| row.millis))
    {
        let millis = round_time(fit(whole, step));
        if (10.0..=Span::MAX_MILLIS).contains(&millis) {
            return Span::Millis(millis as u32);
        }
        eprintln!("note: a time axis spans 10 ms to 20 days, so this one counts samples");
    }
    Span::Samples(round_up(fit(rows.len() as f64, 1.0)).max(2.0) as u32)
}

fn round_up(value: f64) -> f64 {
    let power = 10f64.powf(value.log10().floor());
    let steps = [1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0];
    power * steps.into_iter().find(|step| step * power >= value).unwrap_or(10.0)
}

fn round_time(millis: f64) -> f64 {
    let unit = [86_400_000.0, 3_600_000.0, 60_000.0].into_iter().find(|&unit| millis >= unit);
    unit.map_or(round_up(millis), |unit| round_up(millis / unit) * unit)
}

pub(crate) struct Feed {
    rows: std::vec::IntoIter<Row>,
    /// How many rows the next frame takes.
    next: usize,
    per_frame: usize,
    stream: Option<Reader>,
}

impl Feed {
    /// Plays `rows` in real time where that takes a sensible number of frames. If they well
    /// outlast the `span`, the first frame starts with it full.
    pub(crate) fn recorded(rows: Vec<Row>, span: Span, budget: usize) -> Self {
        let filling = match span {
            Span::Samples(count) => count as usize,
            Span::Millis(millis) => rows.partition_point(|row| row.millis <= Some(millis.into())),
        };
        let first = if filling <= rows.len() / 4 * 3 { filling } else { 1 };
        let rest = rows.len().saturating_sub(first);
        let real_time = typical_step(&rows).map(|step| FRAME_TIME.as_millis() as f64 / step);
        let real_time = real_time.map_or(1, |rows| rows.round() as usize);
        let per_frame = real_time.min(rest / FEWEST_FRAMES).max(rest.div_ceil(budget - 1)).max(1);
        Self { rows: rows.into_iter(), next: first, per_frame, stream: None }
    }

    /// Plays the `rows` that have come at once, and then those of `stream` as they arrive.
    pub(crate) fn live(rows: Vec<Row>, stream: Reader) -> Self {
        Self { next: rows.len(), rows: rows.into_iter(), per_frame: 0, stream: Some(stream) }
    }

    /// Whether the input sets the pace.
    pub(crate) fn is_live(&self) -> bool {
        self.stream.is_some()
    }

    /// The rows of the next frame, of which a silent stream has none, or `None` at the end.
    pub(crate) fn next_frame(&mut self) -> Result<Option<Vec<Row>>> {
        let count = std::mem::replace(&mut self.next, self.per_frame);
        let mut rows: Vec<_> = self.rows.by_ref().take(count).collect();
        let is_open = match &mut self.stream {
            Some(stream) if rows.is_empty() => {
                stream.read_until(Some(Instant::now() + FRAME_TIME), &mut rows)?
            }
            _ => false,
        };
        Ok((is_open || !rows.is_empty()).then_some(rows))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(count: u32, step: Option<f64>) -> Vec<Row> {
        let row = |index| Row { millis: step.map(|step| step * f64::from(index)), values: vec![] };
        (0..count).map(row).collect()
    }

    #[test]
    fn the_span_suits_the_input() {
        for (count, step, is_live, span) in [
            (3_500, Some(10.0), false, Span::Millis(20_000)),
            (1_440, Some(60_000.0), false, Span::Millis(15 * 3_600_000)),
            (1_000, Some(86_400_000.0), false, Span::Samples(500)),
            (19, None, false, Span::Samples(20)),
            (1, Some(1.0), false, Span::Samples(2)),
            (5, Some(10.0), true, Span::Millis(3_000)),
        ] {
            assert_eq!(fitting_span(&rows(count, step), is_live, 320), span, "{count} rows");
        }
    }

    #[test]
    fn every_row_is_played_within_the_budget() {
        for (count, step, frames) in
            [(1, None, 1), (30, None, 30), (1_100, Some(10.0), 251), (100_000, None, 747)]
        {
            let mut feed = Feed::recorded(rows(count, step), Span::Samples(100), 750);
            let sizes = std::iter::from_fn(|| feed.next_frame().unwrap()).map(|rows| rows.len());
            let sizes: Vec<_> = sizes.collect();
            assert_eq!((sizes.len(), sizes.iter().sum()), (frames, count as usize));
        }
    }
}
