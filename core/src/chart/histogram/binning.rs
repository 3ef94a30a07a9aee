//! From values to bins.

use super::edges::{Edges, MAX_BINS, Numbers, Summary};
use crate::{chart::real::Real, scale::Value};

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

impl Bins {
    pub(super) const fn is_valid(self) -> bool {
        matches!(
            self,
            Self::Auto | Self::Count(1..=MAX_BINS) | Self::Width(f64::MIN_POSITIVE..=1e300)
        )
    }
}

pub(super) struct Bin {
    pub(super) low: Value<'static>,
    pub(super) middle: Value<'static>,
    pub(super) high: Value<'static>,
    pub(super) count: u32,
}

impl Bin {
    fn new<R: Real>(low: R, high: R, count: u32) -> Self {
        let middle = low * R::from(0.5) + high * R::from(0.5);
        Self { low: low.value(), middle: middle.value(), high: high.value(), count }
    }
}

/// Hands each value to a visitor.
pub(super) type Values<'v> = &'v dyn Fn(&mut dyn FnMut(Value));
/// Hands each bin to a visitor, from the lowest up.
pub(super) type Binner = fn(&Binning, Values, &mut dyn FnMut(&Bin));
type Transform = fn(f64) -> f64;

/// A histogram's settings.
#[derive(Clone, Copy, Debug)]
pub(super) struct Binning {
    pub(super) bins: Bins,
    /// What is counted.
    pub(super) range: [f64; 2],
    /// To the numbers that are binned, and back.
    pub(super) transforms: Option<[Transform; 2]>,
}

/// A width as a whole number over a power of ten, if it has at most 15 decimals.
fn as_quotient(width: f64) -> (f64, f64) {
    let divisors = core::iter::successors(Some(1.0), |divisor| Some(divisor * 10.0)).take(16);
    let mut quotients = divisors.map(|divisor| (libm::floor(width * divisor + 0.5), divisor));
    quotients.find(|(step, divisor)| step / divisor == width).unwrap_or((width, 1.0))
}

/// Counts in the default bins, for values that `f32` holds.
pub(super) fn tally_singles(values: Values, visit: &mut dyn FnMut(&Edges<f32>, usize, u32)) {
    let numbers: Numbers<f32> =
        &|visit| values(&mut |value| f32::of(value).into_iter().for_each(&mut *visit));
    let Some(data) = Summary::of(numbers) else { return };
    // The edges of narrower bins would have more digits than `f32`.
    let edges = Edges::covering(&data, data.round_width(data.size() * 1e-6));
    edges.tally(numbers, &mut |index, count| visit(&edges, index, count));
}

impl Binning {
    pub(super) const DEFAULT: Self =
        Self { bins: Bins::Auto, range: [f64::MIN, f64::MAX], transforms: None };

    /// The [`Binner`] of the default settings, for values that `f32` holds.
    pub(super) fn in_f32(&self, values: Values, visit: &mut dyn FnMut(&Bin)) {
        tally_singles(values, &mut |edges, index, count| {
            visit(&Bin::new(edges.at(index), edges.at(index + 1), count));
        });
    }

    /// The [`Binner`] of any settings and any values.
    pub(super) fn in_f64(&self, values: Values, visit: &mut dyn FnMut(&Bin)) {
        self.tally(values, &mut |low, high, count| visit(&Bin::new(low, high, count)));
    }

    /// Hands each bin's two edges and its count to `visit`.
    pub(super) fn tally(&self, values: Values, visit: &mut dyn FnMut(f64, f64, u32)) {
        let [low, high] = self.range;
        let numbers: Numbers<f64> = &|visit| {
            values(&mut |value| {
                let counted = value.to_f64().filter(|number| (low..=high).contains(number));
                let number = counted.map(|number| self.transformed(number));
                number.filter(|number| number.is_finite()).into_iter().for_each(&mut *visit);
            });
        };
        let Some(edges) = self.edges(numbers) else { return };
        let edge = |index| {
            let edge = self.transforms.map_or(edges.at(index), |[_, back]| back(edges.at(index)));
            edge.max(low).min(high)
        };
        edges.tally(numbers, &mut |index, count| visit(edge(index), edge(index + 1), count));
    }

    fn transformed(&self, value: f64) -> f64 {
        self.transforms.map_or(value, |[there, _]| there(value))
    }

    fn edges(&self, numbers: Numbers<f64>) -> Option<Edges<f64>> {
        let mut data = Summary::of(numbers).filter(|_| self.bins.is_valid())?;
        let given = |end: f64| if end.abs() < f64::MAX { self.transformed(end) } else { f64::NAN };
        let [low, high] = self.range.map(given);
        if let Bins::Count(_) = self.bins {
            data.min = if low.is_finite() { low } else { data.min };
            data.max = data.max.max(high);
        }
        let width = match self.bins {
            Bins::Count(count) if data.max > data.min => {
                return Some(Edges::dividing(&data, count));
            }
            Bins::Width(width) => as_quotient(width),
            _ => data.round_width(0.0),
        };
        Some(Edges::covering(&data, width).up_to(high))
    }
}
