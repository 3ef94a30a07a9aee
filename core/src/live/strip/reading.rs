use crate::scale::Sample;

/// One sample for each of a strip chart's traces.
///
/// With one trace it is a `T` or an `Option<T>`; with any number, an array of either. `None`, NaN
/// and the infinities leave a gap.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not one `{T}` for each of the chart's {TRACES} trace(s)",
    note = "push a `{T}` or an `Option<{T}>` to one trace, and an array of {TRACES} of them to several"
)]
pub trait Reading<T, const TRACES: usize> {
    /// The samples, in the order of the traces.
    fn samples(self) -> [Option<T>; TRACES];
}

impl<T: Sample> Reading<T, 1> for T {
    fn samples(self) -> [Option<T>; 1] {
        [Some(self)]
    }
}

impl<T: Sample> Reading<T, 1> for Option<T> {
    fn samples(self) -> [Option<T>; 1] {
        [self]
    }
}

impl<T: Sample, const TRACES: usize> Reading<T, TRACES> for [T; TRACES] {
    fn samples(self) -> [Option<T>; TRACES] {
        self.map(Some)
    }
}

impl<T: Sample, const TRACES: usize> Reading<T, TRACES> for [Option<T>; TRACES] {
    fn samples(self) -> [Option<T>; TRACES] {
        self
    }
}
