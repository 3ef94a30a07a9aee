use alloc::{collections::BTreeMap, format, string::String, vec::Vec};

use plotlet::{
    Error,
    canvas::{Canvas, Fill, Rect},
    scale::{Datum, Extent, Value},
    shape::{Emphasis, Frame, Inspector, Mark, Series, Shape, Symbol},
    style::{Hatch, Marker},
};

use super::lanes::Lanes;
use crate::groups::owned;

/// A box for each band and series among rows of `(band, series, value)`, with Tukey's whiskers and a
/// point for each outlier. [`Scale::categories`](plotlet::scale::Scale::categories) names the bands,
/// and [`BoxPlot::names`] the series.
///
/// ```
/// let boxes = plotlet_analysis::points::box_plot([1.0, 2.0, 3.0, 4.0, 5.0].map(|value| (0, 0, value)));
/// assert_eq!(boxes.summaries()[0].quartiles, [2.0, 3.0, 4.0]);
/// ```
pub fn box_plot(rows: impl IntoIterator<Item = (usize, usize, f64)>) -> BoxPlot {
    let mut samples = BTreeMap::<_, Vec<_>>::new();
    for (band, series, value) in rows.into_iter().filter(|row| row.2.is_finite()) {
        samples.entry((band, series)).or_default().push(value);
    }
    let boxes = samples.into_iter().map(|(key, values)| BoxSummary::new(key, values)).collect();
    BoxPlot { boxes, names: Vec::new(), lanes: Lanes { is_upright: true } }
}

/// Made by [`box_plot`].
#[derive(Clone, Debug)]
#[must_use]
pub struct BoxPlot {
    boxes: Vec<BoxSummary>,
    names: Vec<String>,
    lanes: Lanes,
}

/// The numbers behind one box.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct BoxSummary {
    /// Its band.
    pub band: usize,
    /// Its series.
    pub series: usize,
    /// The lower quartile, the median and the upper quartile, interpolated linearly between values.
    pub quartiles: [f64; 3],
    /// The least and the greatest value within 1.5 lengths of the box from it, or else its own end.
    pub whiskers: [f64; 2],
    /// The values beyond the whiskers, from the least.
    pub outliers: Vec<f64>,
}

impl BoxSummary {
    /// There is at least one value.
    fn new((band, series): (usize, usize), mut values: Vec<f64>) -> Self {
        values.sort_unstable_by(f64::total_cmp);
        let quartiles @ [lower, _, upper] = [1, 2, 3].map(|quarters| {
            let rank = (values.len() - 1) * quarters;
            let (below, above) = (values[rank / 4], values[rank.div_ceil(4)]);
            // In halves, so that the difference cannot overflow.
            let half = (above / 2.0 - below / 2.0) * ((rank % 4) as f64 / 4.0);
            below + half + half
        });
        let reach = 1.5 * (upper - lower);
        let (inside, outliers): (Vec<_>, _) =
            values.into_iter().partition(|value| (lower - reach..=upper + reach).contains(value));
        let whiskers = inside
            .into_iter()
            .fold([lower, upper], |[low, high], value: f64| [low.min(value), high.max(value)]);
        Self { band, series, quartiles, whiskers, outliers }
    }

    /// From the lower whisker to the upper one.
    fn levels(&self) -> [f64; 5] {
        let ([low, high], [lower, median, upper]) = (self.whiskers, self.quartiles);
        [low, lower, median, upper, high]
    }
}

/// Where a box is across its band: its middle pixel, and how many more it has on either side.
#[derive(Clone, Copy)]
struct Slot {
    middle: i32,
    half: i32,
}

impl BoxPlot {
    /// The series' names, for the legend. A series past the last is left out; without names, all but
    /// the first are.
    pub fn names(mut self, names: &[impl AsRef<str>]) -> Self {
        self.names = owned(names);
        self
    }

    /// Whether the values run across.
    pub const fn sideways(mut self, is_sideways: bool) -> Self {
        self.lanes.is_upright = !is_sideways;
        self
    }

    /// The boxes, by band and then by series.
    pub fn summaries(&self) -> &[BoxSummary] {
        &self.boxes
    }

    fn shown(&self) -> impl Iterator<Item = &BoxSummary> {
        self.boxes.iter().filter(|summary| summary.series < self.names.len().max(1))
    }

    fn slots(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
    ) -> impl Iterator<Item = (&BoxSummary, Slot)> {
        let is_shared = self.shown().zip(self.shown().skip(1)).any(|(a, b)| a.band == b.band);
        let (count, line) =
            (if is_shared { self.names.len() } else { 1 }, canvas.line_height() as f32);
        self.shown().filter_map(move |summary| {
            let (middle, width) = self.lanes.band(frame, summary.band)?;
            let pitch = (width * 0.78 / count as f32).min(line * 5.5);
            let place =
                if is_shared { summary.series as f32 - (count - 1) as f32 / 2.0 } else { 0.0 };
            let middle = libm::floorf(middle + place * pitch) as i32;
            Some((summary, Slot { middle, half: (pitch * 0.41 - 0.5) as i32 }))
        })
    }

    fn draw_box(&self, summary: &BoxSummary, slot: Slot, frame: &Frame, canvas: &mut dyn Canvas) {
        let (along, theme) = (self.lanes.along(frame), frame.theme);
        let style = theme.series(frame.series + summary.series);
        let ink = frame.tint(style.color, summary.series, None);
        let [low, lower, median, upper, high] = summary.levels().map(|value| {
            // What a logarithmic scale has no place for lies far beyond its small end.
            let at = Some(along.place(value)).filter(|at| !at.is_nan());
            let at = at.unwrap_or_else(|| along.place(f64::MIN_POSITIVE));
            libm::floorf(if at.is_nan() { -1e6 } else { at.clamp(-1e6, 1e6) }) as i32
        });
        let bar = |from: i32, to: i32, half: i32| {
            let (left, top) = self.lanes.turn(from.min(to), slot.middle - half);
            let (right, bottom) = self.lanes.turn(from.max(to) + 1, slot.middle + half + 1);
            Rect::new(left, top, right, bottom)
        };
        let body = bar(lower, upper, slot.half);
        for cap in [low, high] {
            canvas.fill_rect(bar(cap, cap, slot.half / 2), ink.into());
        }
        canvas.fill_rect(bar(low, high, 0), ink.into());
        canvas.fill_rect(body, ink.into());
        canvas.fill_rect(body.grown(-1), theme.background().into());
        let is_tinted = style.hatch == Hatch::Solid && !theme.is_patterned();
        let alpha = if is_tinted { ink.alpha() / 3 } else { ink.alpha() };
        canvas.fill_rect(body.grown(-1), Fill::new(ink.with_alpha(alpha), style.hatch));
        let weight = i32::from(canvas.line_height() as f32 >= 12.0 && slot.half > 2);
        if theme.is_patterned() {
            let clearing = bar(median - weight - 1, median + weight + 1, slot.half);
            canvas.fill_rect(clearing.intersection(body.grown(-1)), theme.background().into());
        }
        canvas.fill_rect(bar(median - weight, median + weight, slot.half), ink.into());

        let size = ((canvas.line_height() as f32 * 0.4) as i32).min(2 * slot.half + 1).max(2) | 1;
        let color = if theme.is_patterned() { ink } else { ink.with_alpha(ink.alpha() / 3 * 2) };
        let places = summary.outliers.iter().map(|&value| along.place(value));
        let mut last = f32::NAN;
        for at in places.filter(|&at| along.spans(at)) {
            // However many there are, a pixel needs only a few.
            if last.is_nan() || (at - last).abs() >= 0.25 {
                let center = self.lanes.position(at, slot.middle as f32 + 0.5);
                canvas.draw_marker(Marker::Circle, center, size as f32, color.into());
                last = at;
            }
        }
    }
}

impl Shape for BoxPlot {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        let rows = self.shown().flat_map(|summary| {
            let values = summary.levels().into_iter().chain(summary.outliers.iter().copied());
            values.map(|value| (summary.band, value))
        });
        self.lanes.include(x, y, rows);
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let slots = Vec::from_iter(self.slots(frame, canvas));
        frame.clipped(canvas, 0, |canvas| {
            for (summary, slot) in slots {
                if frame.emphasis(summary.series, None) != Emphasis::Hidden {
                    self.draw_box(summary, slot, frame, canvas);
                }
            }
        });
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        let names =
            self.names.iter().map(String::as_str).chain(self.names.is_empty().then_some(""));
        names.for_each(|name| visit(&Series::new(name, Symbol::Area)));
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        const LEVELS: [&str; 5] =
            ["lower whisker", "lower quartile", "median", "upper quartile", "upper whisker"];
        inspector.plot(frame);
        let (along, mut row) = (self.lanes.along(frame), 0);
        for (summary, slot) in self.slots(frame, canvas) {
            let outliers = summary.outliers.iter().map(|&value| ("outlier", value));
            for (part, value) in LEVELS.into_iter().zip(summary.levels()).chain(outliers) {
                let name = self
                    .names
                    .get(summary.series)
                    .map_or(part.into(), |name| format!("{name}: {part}"));
                let (x, y) = self.lanes.turn(value.value(), Value::band(summary.band, 0.5));
                let mut mark = Mark::new(frame, summary.series, row, x, y).named(&name);
                mark.position = self.lanes.position(along.place(value), slot.middle as f32 + 0.5);
                if frame.shows(mark.position) {
                    inspector.mark(frame, &mark);
                }
                row += 1;
            }
        }
        Ok(())
    }
}
