//! Equally spaced edges of bins.

use crate::chart::real::Real;

/// The most bins that a histogram has.
pub const MAX_BINS: u16 = 1024;
/// How many bins one pass over the data counts.
const BATCH: usize = 64;

/// Hands each number that is counted to a visitor.
pub(super) type Numbers<'n, R> = &'n dyn Fn(&mut dyn FnMut(R));

/// What one pass over some numbers finds.
pub(super) struct Summary<R> {
    pub(super) min: R,
    pub(super) max: R,
    count: usize,
    is_whole: bool,
}

impl<R: Real> Summary<R> {
    /// `None` if there are no numbers.
    pub(super) fn of(numbers: Numbers<R>) -> Option<Self> {
        let (mut min, mut max, mut count, mut is_whole) = (R::MAX, -R::MAX, 0, true);
        numbers(&mut |number| {
            (min, max, count) = (min.min(number), max.max(number), count + 1);
            is_whole = is_whole && number.floor() == number;
        });
        (count > 0).then_some(Self { min, max, count, is_whole })
    }

    /// The size of the number that is furthest from zero.
    pub(super) fn size(&self) -> R {
        self.max.max(-self.min)
    }

    /// One of `parts` equal parts of the range.
    fn part(&self, parts: u16) -> R {
        let unit = self.size().prescale();
        (self.max * unit - self.min * unit) / R::from(parts) / unit
    }

    /// A round width that suits them and reaches `least`, as a quotient.
    pub(super) fn round_width(&self, least: R) -> (R, R) {
        // Rice's rule of twice the cube root, and half as much again since widths round up.
        let root = (1..13_u16).find(|root| usize::from(root.pow(3)) >= self.count).unwrap_or(13);
        let width = self.part(3 * root);
        let width = if self.is_whole || width == R::ZERO { width.max(R::ONE) } else { width };
        let (width, ten) = (width.max(least), R::from(10_u16));
        let (mut power, mut divisor) = (R::ONE, R::ONE);
        while power * ten < width {
            power = power * ten;
        }
        while R::ONE / divisor > width && divisor < R::FAR {
            divisor = divisor * ten;
        }
        let mut steps = [1_u16, 2, 5].into_iter().map(|factor| R::from(factor) * power);
        (steps.find(|&step| step / divisor >= width).unwrap_or(ten * power), divisor)
    }
}

/// Edges are quotients, so that the third of width 0.1 is the same number as 0.3.
pub(super) struct Edges<R> {
    origin: R,
    /// Steps from the origin to the first edge. Counting them keeps an edge at zero exact.
    first: R,
    step: R,
    divisor: R,
    count: usize,
}

impl<R: Real> Edges<R> {
    /// At multiples of `step / divisor`.
    pub(super) fn covering(data: &Summary<R>, (step, divisor): (R, R)) -> Self {
        let (least, unit) =
            (data.part(MAX_BINS - 4).max(data.size() * R::NOISE), data.size().prescale());
        let step = step * (least / (step / divisor)).ceil().max(R::ONE);
        let (step, divisor) = if step.is_finite() { (step, divisor) } else { (least, R::ONE) };
        let (step, divisor) = (step * unit, divisor * unit);
        let first = (data.min * divisor / step).floor() - R::ONE;
        let mut edges = Self { origin: R::ZERO, first, step, divisor, count: MAX_BINS.into() };
        edges.first = first + R::from_count(edges.bin(data.min));
        edges.count = edges.bin(data.max) + 1;
        edges
    }

    pub(super) fn at(&self, index: usize) -> R {
        let edge = (self.origin + (self.first + R::from_count(index)) * self.step) / self.divisor;
        edge.max(-R::MAX).min(R::MAX)
    }

    fn bin(&self, value: R) -> usize {
        let steps = (value * self.divisor - self.origin) / self.step - self.first;
        let guess = steps.to_count().min(self.count);
        // 0.7 as an `f32` is a little under 0.7, but is meant to be on that edge.
        let is_single = R::from(value.to_f32()) == value
            && self.step / self.divisor > value.abs() * R::either(1e-5, 1e-5);
        let reaches = |edge: R| {
            value >= edge
                || (is_single && value.floor() != value && edge.to_f32() == value.to_f32())
        };
        let index = if reaches(self.at(guess + 1)) {
            guess + 1
        } else {
            guess.saturating_sub((!reaches(self.at(guess))).into())
        };
        index.min(self.count - 1)
    }

    /// Hands each bin's index and its count to `visit`, from the lowest up.
    pub(super) fn tally(&self, numbers: Numbers<R>, visit: &mut dyn FnMut(usize, u32)) {
        for first in (0..self.count.div_ceil(BATCH)).map(|batch| batch * BATCH) {
            let mut counts = [0_u32; BATCH];
            numbers(&mut |number| {
                if let Some(count) = counts.get_mut(self.bin(number).wrapping_sub(first)) {
                    *count = count.saturating_add(1);
                }
            });
            (first..self.count).zip(&counts).for_each(|(index, &count)| visit(index, count));
        }
    }
}

impl Edges<f32> {
    /// The same edges, to the last digit of an `f64`.
    pub(super) fn widened(&self) -> Edges<f64> {
        let [origin, first, step, divisor] =
            [self.origin, self.first, self.step, self.divisor].map(f64::from);
        Edges { origin, first, step, divisor, count: self.count }
    }
}

impl Edges<f64> {
    /// So many bins from the least number to the greatest.
    pub(super) fn dividing(data: &Summary<f64>, count: u16) -> Self {
        let unit = data.size().prescale();
        let (step, divisor) = (data.max * unit - data.min * unit, f64::from(count) * unit);
        Self { origin: data.min * divisor, first: 0.0, step, divisor, count: count.into() }
    }

    /// Without a last bin that starts at `end`: values there belong to the one below.
    pub(super) fn up_to(mut self, end: f64) -> Self {
        if self.at(self.count - 1) >= end {
            self.first -= f64::from(self.count == 1);
            self.count = (self.count - 1).max(1);
        }
        self
    }
}
