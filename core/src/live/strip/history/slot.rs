use crate::scale::Sample;

/// The least and greatest sample in one stretch of the X axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Slot<T> {
    pub(crate) min: T,
    pub(crate) max: T,
}

impl<T: Sample> Slot<T> {
    /// Nothing arrived: the line passes through.
    pub(crate) const EMPTY: Self = Self { min: T::GREATEST, max: T::ZERO };
    /// Never read. With zeros the compiler builds a ring in place, and not on the stack first.
    pub(crate) const UNUSED: Self = Self { min: T::ZERO, max: T::ZERO };
    /// Only gaps arrived: the line breaks.
    pub(crate) const GAP: Self = Self { min: T::ONE, max: T::ZERO };

    pub(crate) fn has_samples(self) -> bool {
        self.min <= self.max
    }

    pub(crate) fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    pub(crate) fn holds(self, sample: T) -> bool {
        self.min <= sample && sample <= self.max
    }

    /// Includes the samples of another.
    pub(crate) fn cover(&mut self, other: Self) {
        if other.has_samples() {
            self.include(other.min);
            self.include(other.max);
        }
    }

    pub(crate) fn include(&mut self, sample: T) {
        if !self.has_samples() {
            *self = Self { min: sample, max: sample };
        } else if sample < self.min {
            self.min = sample;
        } else if sample > self.max {
            self.max = sample;
        }
    }
}
