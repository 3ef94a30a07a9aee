//! How a heatmap's numbers are spaced along one axis. They come in any order, and with no heap to
//! sort them in, the steps at both ends and a check of the rest must tell.

use crate::chart::real::Real;

/// How many of the least numbers are looked at.
const SAMPLE: usize = 16;
/// Steps of up to this many times the least are the same step: months differ, and clocks jitter.
const ALIKE: f32 = 1.25;
/// A step of more than this many usual ones leaves a hole.
pub(super) const HOLE: f32 = 1.6;
/// How far a number may be off its place on a grid, in steps.
const ROUNDING: f32 = 0.02;

/// Hands each finite number to a visitor.
type Numbers<'n, R> = &'n dyn Fn(&mut dyn FnMut(R));

#[derive(Clone, Copy)]
pub(super) enum Steps<R> {
    /// The user's size of a cell.
    Given(R),
    /// Every number is a whole number of steps from the origin.
    Grid { origin: R, step: R },
    /// With the usual step, if there is one.
    Uneven(Option<R>),
}

#[derive(Clone, Copy)]
pub(super) struct Spacing<R> {
    pub(super) steps: Steps<R>,
    /// The outer edges of the first cell and the last.
    pub(super) ends: [R; 2],
    least_positive: R,
}

/// The least distinct numbers so far, in order.
#[derive(Default)]
struct Least<R, const N: usize>(heapless::Vec<R, N>);

impl<R: Real, const N: usize> Least<R, N> {
    fn add(&mut self, number: R) {
        // 0.1 × 3 and 0.3 are one column.
        let noise = number.abs() * R::NOISE;
        let place = self.0.partition_point(|&other| other < number - noise);
        if place < N && self.0.get(place).is_none_or(|&other| other > number + noise) {
            self.0.truncate(N - 1);
            let _ = self.0.insert(place, number);
        }
    }

    fn steps(&self) -> impl Iterator<Item = R> + Clone {
        self.0.iter().zip(self.0.iter().skip(1)).map(|(&low, &high)| high - low)
    }
}

impl<R: Real> Spacing<R> {
    /// `None` if there are no numbers.
    pub(super) fn of(numbers: Numbers<R>, size: Option<R>) -> Option<Self> {
        let (mut low, mut high) = (Least::<R, SAMPLE>::default(), Least::<R, 3>::default());
        let mut least_positive = R::MAX;
        numbers(&mut |number| {
            low.add(number);
            high.add(-number);
            least_positive =
                if number > R::ZERO { least_positive.min(number) } else { least_positive };
        });
        let (min, max) = (*low.0.first()?, -*high.0.first()?);
        let (first, last) =
            (low.steps().next().unwrap_or(R::ONE), high.steps().next().unwrap_or(R::ONE));
        let steps = match size {
            Some(size) => Steps::Given(size),
            None if low.0.len() == 1 => Steps::Given(R::ONE),
            None => Steps::of(numbers, &low, &high, (min, max)),
        };
        let (first_ratio, last_ratio) = ((min + first) / min, max / (max - last));
        let is_geometric = min > R::ZERO
            && last > R::from(1.5) * first
            && first_ratio.max(last_ratio) <= first_ratio.min(last_ratio) * R::from(ALIKE * ALIKE);
        let two = R::from(2.0);
        let ends = match steps {
            Steps::Given(step) | Steps::Grid { step, .. } | Steps::Uneven(Some(step)) => {
                [min - step / two, max + step / two]
            }
            _ if is_geometric => [min / first_ratio.sqrt(), max * last_ratio.sqrt()],
            _ => [min - first / two, max + last / two],
        };
        // An edge that just misses zero would add decades to a logarithmic scale.
        let is_near_zero = !is_geometric && ends[0] > R::ZERO && ends[0] < min / R::from(16.0);
        let start = if is_near_zero { R::ZERO } else { ends[0].max(-R::MAX) };
        Some(Self { steps, ends: [start, ends[1].min(R::MAX)], least_positive })
    }

    /// What a scale must hold. A logarithmic one cannot start at zero, so it gets an edge above that.
    pub(super) fn reach(&self) -> [R; 3] {
        let [start, end] = self.ends.map(|edge| self.without_noise(edge));
        let has_zero = start <= R::ZERO && self.least_positive <= end;
        [start, end, if has_zero { self.least_positive / R::from(2.0) } else { end }]
    }

    /// An edge that was worked out in `f32` may be off in its last digit, which a label would show.
    fn without_noise(&self, edge: R) -> R {
        let [start, end] = self.ends;
        let noise = end.max(-start) * R::either(2.0 * f32::EPSILON, 0.0);
        let noise = noise.min((end - start) * R::from(1e-4));
        let powers = core::iter::successors(Some(R::ONE), |&power| Some(power * R::from(10.0)));
        let mut rounded = powers.take(8).map(|power| (edge * power).round() / power);
        rounded.find(|&near| (near - edge).abs() <= noise).unwrap_or(edge)
    }
}

impl<R: Real> Steps<R> {
    fn of(
        numbers: Numbers<R>,
        low: &Least<R, SAMPLE>,
        high: &Least<R, 3>,
        (min, max): (R, R),
    ) -> Self {
        let least = low.steps().fold(R::MAX, R::min);
        let alike = low.steps().filter(|&step| step <= least * R::from(ALIKE));
        let (count, all) = (alike.clone().count(), low.steps().count());
        let usual = alike.fold(R::ZERO, |sum, step| sum + step) / R::from_count(count);
        // Long steps in a row are a coarser part of the axis, and no holes.
        if 2 * count <= all || high.steps().all(|step| step > usual * R::from(HOLE)) {
            return Self::Uneven(None);
        }
        let (step, mut is_grid) = ((max - min) / ((max - min) / usual).round(), true);
        numbers(&mut |number| {
            let place = (number - min) / step;
            is_grid &= (place - place.round()).abs() <= R::from(ROUNDING);
        });
        match is_grid {
            true => Self::Grid { origin: min, step },
            false => Self::Uneven((count >= 5 && 4 * count >= 3 * all).then_some(usual)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reach(numbers: &[f32]) -> [f32; 2] {
        let spacing = Spacing::of(&|visit| numbers.iter().copied().for_each(visit), None);
        let [start, end, _] = spacing.unwrap().reach();
        [start, end]
    }

    #[test]
    fn outer_edges_have_no_stray_last_digit() {
        assert_eq!(reach(&[100.0, 100.3]), [99.85, 100.45]);
        assert_eq!(reach(&[0.1, 0.2, 0.3]), [0.05, 0.35]);
        assert_eq!(reach(&[8_000_000.0, 8_000_001.0]), [7_999_999.5, 8_000_001.5]);
    }
}
