//! How a heatmap's numbers are spaced along one axis. They come in any order, and with no heap to
//! sort them in, the steps at both ends and a check of the rest must tell.

/// How many of the least numbers are looked at.
const SAMPLE: usize = 16;
/// Steps of up to this many times the least are the same step: months differ, and clocks jitter.
const ALIKE: f64 = 1.25;
/// A step of more than this many usual ones leaves a hole.
pub(super) const HOLE: f64 = 1.6;
/// How far a number may be off its place on a grid, in steps.
const ROUNDING: f64 = 0.02;

/// Hands each finite number to a visitor.
type Numbers<'n> = &'n dyn Fn(&mut dyn FnMut(f64));

#[derive(Clone, Copy)]
pub(super) enum Steps {
    /// The user's size of a cell.
    Given(f64),
    /// Every number is a whole number of steps from the origin.
    Grid { origin: f64, step: f64 },
    /// With the usual step, if there is one.
    Uneven(Option<f64>),
}

#[derive(Clone, Copy)]
pub(super) struct Spacing {
    pub(super) steps: Steps,
    /// The outer edges of the first cell and the last.
    pub(super) ends: [f64; 2],
    least_positive: f64,
}

/// The least distinct numbers so far, in order.
#[derive(Default)]
struct Least<const N: usize>(heapless::Vec<f64, N>);

impl<const N: usize> Least<N> {
    fn add(&mut self, number: f64) {
        // 0.1 × 3 and 0.3 are one column.
        let noise = number.abs() * 1e-15;
        let place = self.0.partition_point(|&other| other < number - noise);
        if place < N && self.0.get(place).is_none_or(|&other| other > number + noise) {
            self.0.truncate(N - 1);
            let _ = self.0.insert(place, number);
        }
    }

    fn steps(&self) -> impl Iterator<Item = f64> + Clone {
        self.0.iter().zip(self.0.iter().skip(1)).map(|(low, high)| high - low)
    }
}

impl Spacing {
    /// `None` if there are no numbers.
    #[inline(never)]
    pub(super) fn of(numbers: Numbers, size: Option<f64>) -> Option<Self> {
        let (mut low, mut high) = (Least::<SAMPLE>::default(), Least::<3>::default());
        let mut least_positive = f64::MAX;
        numbers(&mut |number| {
            low.add(number);
            high.add(-number);
            least_positive = if number > 0.0 { least_positive.min(number) } else { least_positive };
        });
        let (min, max) = (*low.0.first()?, -*high.0.first()?);
        let (first, last) = (low.steps().next().unwrap_or(1.0), high.steps().next().unwrap_or(1.0));
        let steps = match size {
            Some(size) => Steps::Given(size),
            None if low.0.len() == 1 => Steps::Given(1.0),
            None => Steps::of(numbers, &low, &high, (min, max)),
        };
        let (first_ratio, last_ratio) = ((min + first) / min, max / (max - last));
        let is_geometric = min > 0.0
            && last > 1.5 * first
            && first_ratio.max(last_ratio) <= first_ratio.min(last_ratio) * ALIKE * ALIKE;
        let ends = match steps {
            Steps::Given(step) | Steps::Grid { step, .. } | Steps::Uneven(Some(step)) => {
                [min - step / 2.0, max + step / 2.0]
            }
            _ if is_geometric => [min / libm::sqrt(first_ratio), max * libm::sqrt(last_ratio)],
            _ => [min - first / 2.0, max + last / 2.0],
        };
        // An edge that just misses zero would add decades to a logarithmic scale.
        let is_near_zero = !is_geometric && ends[0] > 0.0 && ends[0] < min / 16.0;
        let start = if is_near_zero { 0.0 } else { ends[0].max(f64::MIN) };
        Some(Self { steps, ends: [start, ends[1].min(f64::MAX)], least_positive })
    }

    /// What a scale must hold. A logarithmic one cannot start at zero, so it gets an edge above that.
    pub(super) fn reach(&self) -> [f64; 3] {
        let [start, end] = self.ends;
        let has_zero = start <= 0.0 && self.least_positive <= end;
        [start, end, if has_zero { self.least_positive / 2.0 } else { end }]
    }
}

impl Steps {
    fn of(numbers: Numbers, low: &Least<SAMPLE>, high: &Least<3>, (min, max): (f64, f64)) -> Self {
        let least = low.steps().fold(f64::MAX, f64::min);
        let alike = low.steps().filter(|&step| step <= least * ALIKE);
        let (count, all) = (alike.clone().count(), low.steps().count());
        let usual = alike.sum::<f64>() / count as f64;
        // Long steps in a row are a coarser part of the axis, and no holes.
        if 2 * count <= all || high.steps().all(|step| step > usual * HOLE) {
            return Self::Uneven(None);
        }
        let (step, mut is_grid) = ((max - min) / libm::round((max - min) / usual), true);
        numbers(&mut |number| {
            let place = (number - min) / step;
            is_grid &= (place - libm::round(place)).abs() <= ROUNDING;
        });
        match is_grid {
            true => Self::Grid { origin: min, step },
            false => Self::Uneven((count >= 5 && 4 * count >= 3 * all).then_some(usual)),
        }
    }
}
