/// How some data stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Emphasis {
    /// As usual.
    Normal,
    /// Faint, so that the rest stands out.
    Dimmed,
    /// Not drawn.
    Hidden,
}

/// Decides what stands out.
pub trait Focus {
    /// For a whole series, or for one row of it.
    fn emphasis(&self, series: usize, row: Option<usize>) -> Emphasis;
}

impl<F: Fn(usize, Option<usize>) -> Emphasis> Focus for F {
    fn emphasis(&self, series: usize, row: Option<usize>) -> Emphasis {
        self(series, row)
    }
}
