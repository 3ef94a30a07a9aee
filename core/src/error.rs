use core::fmt;

/// A setting that cannot be drawn. Bad data is never an error: it leaves a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// An end of an axis range is NaN or infinite.
    RangeNotFinite,
    /// A strip chart's window is under two samples or two milliseconds.
    WindowTooShort,
    /// The chart is wider or taller than [`MAX_SIZE`](crate::canvas::MAX_SIZE).
    AreaTooLarge,
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::RangeNotFinite => "an end of the axis range is NaN or infinite",
            Self::WindowTooShort => "the window must span at least two samples or two milliseconds",
            Self::AreaTooLarge => "the chart is wider or taller than 16,384 pixels",
        })
    }
}

impl core::error::Error for Error {}

/// Why a chart did not reach a display whose own error type is `E`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DrawError<E> {
    /// The display failed.
    Display(E),
    /// The chart has a bad setting.
    Chart(Error),
}

impl<E> From<Error> for DrawError<E> {
    fn from(error: Error) -> Self {
        Self::Chart(error)
    }
}

impl<E: fmt::Debug> fmt::Display for DrawError<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Display(error) => write!(formatter, "the display failed: {error:?}"),
            Self::Chart(error) => error.fmt(formatter),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for DrawError<E> {}
