use core::marker::PhantomData;

use super::bars::slots::{LEAST_APART, paint};
use crate::{
    Error,
    canvas::{Canvas, Fill, Needs, Position, Rect},
    scale::{Datum, Extent, Scale},
    shape::{Frame, Inspector, Mark, Points, Room, Series, Shape, Symbol, series::series_builders},
};

/// The most bins that a histogram has.
pub const MAX_BINS: u16 = 1024;
/// How many bins one pass over the data counts.
const BATCH: usize = 64;
/// Past this, multiples of the values' range may not be finite.
const FAR: f64 = 1e300;
/// What brings them back. It is a power of two, so nothing is rounded.
const SHRINK: f64 = 1.0 / (1_u64 << 32) as f64;

/// How many values fall in each bin. A value on an edge belongs to the bin above it.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = histogram([1.0, 1.2, 2.5, 2.7, 4.0]).bins(Bins::Width(0.5)).axes();
/// ```
pub const fn histogram<'a, D: Points<Form>, Form>(values: D) -> Histogram<'a, D, Form> {
    Histogram {
        values,
        bins: Bins::Auto,
        range: [f64::MIN, f64::MAX],
        bends: None,
        series: Series::new("", Symbol::Area),
        needs: Needs::BASIC,
        form: PhantomData,
    }
}

/// Where the edges of a histogram's bins are.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Bins {
    /// At round values, with more bins for more data, up to about 40.
    #[default]
    Auto,
    /// So many from the least value to the greatest, which is in the last. From 1 to [`MAX_BINS`].
    Count(u16),
    /// At multiples of this width, or of a multiple of it if there would be more than [`MAX_BINS`].
    Width(f64),
}

/// Made by [`histogram()`].
#[must_use]
pub struct Histogram<'a, D, Form> {
    values: D,
    bins: Bins,
    /// What is counted.
    range: [f64; 2],
    /// To the numbers that are binned, and back.
    bends: Option<[Bend; 2]>,
    series: Series<'a>,
    needs: Needs,
    form: PhantomData<Form>,
}

type Bend = fn(f64) -> f64;

/// Edges are quotients, so that the third of width 0.1 is the same number as 0.3.
struct Edges {
    origin: f64,
    /// Steps from the origin to the first edge. Counting them keeps an edge at zero exact.
    first: f64,
    step: f64,
    divisor: f64,
    count: usize,
}

impl Edges {
    /// At multiples of `step / divisor`.
    fn covering(min: f64, max: f64, step: f64, divisor: f64) -> Self {
        let unit = unit(min, max);
        let least = (max * unit - min * unit) / f64::from(MAX_BINS - 4) / unit;
        let least = least.max(min.abs().max(max.abs()) * 1e-15);
        let step = step * libm::ceil(least / (step / divisor)).max(1.0);
        let (step, divisor) = if step.is_finite() { (step, divisor) } else { (least, 1.0) };
        let (step, divisor) = (step * unit, divisor * unit);
        let first = libm::floor(min * divisor / step) - 1.0;
        let mut edges = Self { origin: 0.0, first, step, divisor, count: MAX_BINS.into() };
        edges.first += edges.bin(min) as f64;
        edges.count = edges.bin(max) + 1;
        edges
    }

    fn at(&self, index: usize) -> f64 {
        let edge = (self.origin + (self.first + index as f64) * self.step) / self.divisor;
        edge.clamp(f64::MIN, f64::MAX)
    }

    fn bin(&self, value: f64) -> usize {
        let steps = (value * self.divisor - self.origin) / self.step - self.first;
        let guess = (steps as usize).min(self.count);
        // 0.7 as an `f32` is a little under 0.7, but is meant to be on that edge.
        let is_single =
            f64::from(value as f32) == value && self.step / self.divisor > value.abs() * 1e-5;
        let reaches = |edge: f64| {
            value >= edge
                || (is_single && libm::floor(value) != value && edge as f32 == value as f32)
        };
        let index = if reaches(self.at(guess + 1)) {
            guess + 1
        } else {
            guess.saturating_sub((!reaches(self.at(guess))).into())
        };
        index.min(self.count - 1)
    }
}

/// What to multiply values between these by, before any sum.
fn unit(min: f64, max: f64) -> f64 {
    if max.max(-min) > FAR { SHRINK } else { 1.0 }
}

/// The least of 1, 2 or 5 times a power of ten that reaches `width`, as a quotient.
fn round_width(width: f64) -> (f64, f64) {
    let (mut power, mut divisor) = (1.0, 1.0);
    while power * 10.0 < width {
        power *= 10.0;
    }
    while 1.0 / divisor > width && divisor < FAR {
        divisor *= 10.0;
    }
    let factor = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power / divisor >= width);
    (factor.unwrap_or(10.0) * power, divisor)
}

/// A width as a whole number over a power of ten, if it has at most 15 decimals.
fn as_quotient(width: f64) -> (f64, f64) {
    let divisors = core::iter::successors(Some(1.0), |divisor| Some(divisor * 10.0)).take(16);
    let mut quotients = divisors.map(|divisor| (libm::floor(width * divisor + 0.5), divisor));
    quotients.find(|(step, divisor)| step / divisor == width).unwrap_or((width, 1.0))
}

impl<'a, D: Points<Form>, Form> Histogram<'a, D, Form> {
    series_builders!(name, color, hatch);

    /// Where the bins' edges are.
    pub const fn bins(mut self, bins: Bins) -> Self {
        self.bins = bins;
        self
    }

    /// Counts only the values from `low` to `high`, both included, and cuts the outer bins there.
    /// [`Bins::Count`] divides this range. An end that is not finite is left to the data.
    pub const fn within(mut self, low: f64, high: f64) -> Self {
        let low = if low.is_finite() { low } else { f64::MIN };
        let high = if high.is_finite() { high } else { f64::MAX };
        self.range = [low.min(high), low.max(high)];
        self
    }

    /// Makes the bins equally wide on a logarithmic scale, so that [`Bins::Width`] is in decades.
    /// Values that are not above zero are left out.
    pub const fn logarithmic(mut self) -> Self {
        self.bends = Some([libm::log10, libm::exp10]);
        self
    }

    fn bent(&self, value: f64) -> f64 {
        self.bends.map_or(value, |[bend, _]| bend(value))
    }

    fn numbers(&self) -> impl Iterator<Item = f64> {
        let numbers = self.values.points().filter_map(|(_, value)| value.value().to_f64());
        let counted = numbers.filter(|value| (self.range[0]..=self.range[1]).contains(value));
        counted.map(|value| self.bent(value)).filter(|value| value.is_finite())
    }

    fn check(&self) -> Result<(), Error> {
        match self.bins {
            Bins::Auto | Bins::Count(1..=MAX_BINS) | Bins::Width(f64::MIN_POSITIVE..=FAR) => Ok(()),
            _ => Err(Error::BinsInvalid),
        }
    }

    fn edges(&self) -> Option<Edges> {
        self.check().ok()?;
        let (mut min, mut max, mut total, mut is_whole) = (f64::MAX, f64::MIN, 0_usize, true);
        for value in self.numbers() {
            (min, max, total) = (min.min(value), max.max(value), total + 1);
            is_whole = is_whole && libm::floor(value) == value;
        }
        let [low, high] =
            self.range.map(|end| if end.abs() < f64::MAX { self.bent(end) } else { f64::NAN });
        if let Bins::Count(_) = self.bins {
            (min, max) = (if low.is_finite() { low } else { min }, max.max(high));
        }
        let unit = unit(min, max);
        let span = max * unit - min * unit;
        let (step, divisor) = match self.bins {
            _ if total == 0 => return None,
            Bins::Count(count) if max > min => {
                let (divisor, count) = (f64::from(count) * unit, count.into());
                return Some(Edges {
                    origin: min * divisor,
                    first: 0.0,
                    step: span,
                    divisor,
                    count,
                });
            }
            Bins::Width(width) => as_quotient(width),
            _ => {
                // Rice's rule of twice the cube root, and half as much again since widths round up.
                let root = (1..13_usize).find(|root| root.pow(3) >= total).unwrap_or(13);
                let width = span / (3 * root) as f64 / unit;
                round_width(if is_whole || width == 0.0 { width.max(1.0) } else { width })
            }
        };
        let mut edges = Edges::covering(min, max, step, divisor);
        // Values at the very end of the range have no bin above them.
        if edges.at(edges.count - 1) >= high {
            edges.first -= f64::from(edges.count == 1);
            edges.count = (edges.count - 1).max(1);
        }
        Some(edges)
    }

    /// Hands each bin's two edges and its count to `visit`, from the lowest up. This takes one pass
    /// over the data for its range, and one for every 64 bins.
    pub fn for_each_bin(&self, mut visit: impl FnMut(f64, f64, u32)) {
        let Some(edges) = self.edges() else { return };
        let edge = |index| {
            let edge = self.bends.map_or(edges.at(index), |[_, unbend]| unbend(edges.at(index)));
            edge.max(self.range[0]).min(self.range[1])
        };
        for first in (0..edges.count).step_by(BATCH) {
            let mut counts = [0_u32; BATCH];
            for value in self.numbers() {
                if let Some(count) = counts.get_mut(edges.bin(value).wrapping_sub(first)) {
                    *count = count.saturating_add(1);
                }
            }
            for (index, count) in (first..edges.count).zip(counts) {
                visit(edge(index), edge(index + 1), count);
            }
        }
    }

    /// Each bin that shows: its number, its middle, its count and its pixels.
    fn placed(&self, frame: &Frame, mut visit: impl FnMut(usize, f64, u32, Rect)) {
        let mut index = 0;
        self.for_each_bin(|low, high, count| {
            let foot = Position::new(frame.x.place(low), frame.y.baseline());
            let mut area = frame.rect(foot, frame.place(high, count));
            if count > 0 && !area.is_empty() {
                // Neighbours share a column, which is left empty if the bins can spare it.
                // Their whole pixels differ, so those must not decide.
                let is_apart = (frame.x.place(high) - foot.x).abs() > LEAST_APART - 0.003;
                area.left += i32::from(area.width() > 1);
                area.right -= i32::from(is_apart && area.width() > 1);
                visit(index, low / 2.0 + high / 2.0, count, area);
            }
            index += 1;
        });
    }
}

impl<D: Points<Form>, Form> Shape for Histogram<'_, D, Form> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.for_each_bin(|low, high, count| {
            x.include(low);
            x.include(high);
            y.include(count);
        });
        y.include(0);
        y.suggest_scale(Scale::auto().rounded());
    }

    fn measure(&self, _frame: &Frame, _canvas: &dyn Canvas) -> Result<Room, Error> {
        self.check().map(|()| Room::NONE)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let style = frame.style(0, &self.series);
        // A bin is no row of the data, so a selection of rows leaves it as it is.
        let fill = Fill::new(frame.tint(style.color, 0, None), style.hatch);
        frame.clipped(canvas, 0, |canvas| {
            self.placed(frame, |_, _, _, area| paint(canvas, area, fill))
        });
        Ok(())
    }

    fn needs(&self) -> Needs {
        self.needs
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        visit(&self.series);
    }

    fn inspect(
        &self,
        frame: &Frame,
        _: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        self.placed(frame, |index, middle, count, area| {
            let mark = Mark::new(frame, 0, index, middle, count).named(self.series.name);
            inspector.mark(frame, &mark.covering(area));
        });
        Ok(())
    }
}
