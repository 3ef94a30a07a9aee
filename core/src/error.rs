use core::fmt;

/// A setting that cannot be drawn. Bad data is never an error: it leaves a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// An end of an axis range is NaN or infinite.
    RangeNotFinite,
    /// A strip chart's window is under two samples or two milliseconds.
    WindowTooShort,
    /// The chart is wider or taller than [`MAX_SIDE`](crate::canvas::MAX_SIDE).
    AreaTooLarge,
    /// One scale has both categories and numbers or times.
    CategoriesMixedWithNumbers,
    /// One scale has both times and plain numbers.
    TimesMixedWithNumbers,
    /// A scale has more than [`MAX_CATEGORIES`](crate::scale::MAX_CATEGORIES) that were not listed.
    TooManyCategories,
    /// A buffer that was lent for drawing has no room.
    BufferEmpty,
    /// A logarithmic range reaches or crosses zero.
    LogRangeIncludesZero,
    /// A logarithm's base is not a finite number above 1.
    LogBaseInvalid,
    /// A time scale is more than a day ahead of UTC or behind it.
    UtcOffsetInvalid,
    /// The step between ticks is not a finite number above zero.
    TickStepInvalid,
    /// This setting is out of its range.
    OutOfRange(Setting),
    /// A histogram has no bins or too many, or their width is not a finite number above zero.
    BinsInvalid,
    /// A grid has no columns.
    NoColumns,
    /// A selection has no bit for a row.
    SelectionTooSmall,
    /// A shape drew something that its [`Needs`](crate::canvas::Needs) do not name.
    NeedUndeclared,
}

/// What is [out of range](Error::OutOfRange).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Setting {
    /// Of a line or a band.
    Width,
    /// Of a point, a bubble, a bin or a blur.
    Size,
    /// Of a scale.
    Padding,
    /// Of a smooth curve.
    Tension,
    /// Of a symmetric logarithmic scale.
    Constant,
    /// Of diverging colours, or a baseline.
    Center,
    /// Of a donut.
    Hole,
    /// How many contours or bands there are.
    Levels,
    /// Of a canvas's pixels.
    Density,
    /// Of labels.
    FontSize,
}

impl Setting {
    const fn rule(self) -> &'static str {
        match self {
            Self::Width => "a width must be finite and not negative",
            Self::Size => "a size or a radius is too small, or not finite",
            Self::Padding => "a scale's padding must be finite and not negative",
            Self::Tension => "a curve's tension must be from 0 to 1",
            Self::Constant => "a symmetric logarithm's constant must be finite and above zero",
            Self::Center => "a centre or a baseline must be a value that its scale can show",
            Self::Hole => "a donut's hole must be at least 0 and less than 1",
            Self::Levels => "there are no levels or bands, or too many",
            Self::Density => "the pixel density must be from 0.05 to 64",
            Self::FontSize => "the font size must be from 4 to 200",
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::RangeNotFinite => "an end of the axis range is NaN or infinite",
            Self::WindowTooShort => "the window must span at least two samples or two milliseconds",
            Self::BinsInvalid => "a histogram needs 1 to 1,024 bins, or a finite width above zero",
            Self::AreaTooLarge => "the chart is wider or taller than 16,384 pixels",
            Self::CategoriesMixedWithNumbers => {
                "one scale has both categories and numbers or times"
            }
            Self::TimesMixedWithNumbers => "one scale has both times and plain numbers",
            Self::TooManyCategories => {
                "a scale has more than 32 categories; list them in `Scale::categories`"
            }
            Self::BufferEmpty => "the buffer that was lent for drawing is empty",
            Self::LogRangeIncludesZero => "a logarithmic range cannot reach or cross zero",
            Self::LogBaseInvalid => "a logarithm's base must be a finite number above 1",
            Self::UtcOffsetInvalid => "the offset from UTC must be within 1,440 minutes",
            Self::SelectionTooSmall => "the selection needs a byte for every eight rows",
            Self::NeedUndeclared => "a shape drew something that its `Shape::needs` does not name",
            Self::NoColumns => "a grid needs at least one column",
            Self::TickStepInvalid => "the step between ticks must be a finite number above zero",
            Self::OutOfRange(setting) => setting.rule(),
        })
    }
}

impl core::error::Error for Error {}

/// Why a chart did not reach a display whose own error type is `E`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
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
