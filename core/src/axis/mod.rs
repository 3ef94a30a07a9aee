//! Axes: a line, tick marks, labels, a grid and a title along any side of a plot.

mod cache;
mod labels;
mod plan;
mod render;

#[doc(hidden)]
pub use cache::{FittedLabels, LabelCache};
pub use render::WithAxis;

use crate::{
    scale::{Format, Ticks},
    shape::Side,
    style::Color,
};

/// Where an axis has its grid lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grid {
    /// Nowhere.
    None,
    /// Under the data.
    Under,
    /// Over the data in the background's colour, so that they show only as gaps in bars. This is
    /// Edward Tufte's way.
    Over,
}

/// The settings of one axis, for [`Compose::axis`](crate::Compose::axis).
///
/// Each part that is switched off gives its room back. An upright axis with a grid has no line and
/// no tick marks unless it asks for them.
///
/// ```
/// use plotlet::prelude::*;
///
/// let power = Axis::left().title("Power").format(Format::si().unit(" W"));
/// let chart = line([0, 1_200, 2_600]).axis(power).axis(Axis::bottom().grid(Grid::None));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Axis<'a> {
    side: Side,
    title: &'a str,
    ticks: Ticks<'a>,
    format: Format<'a>,
    angle: Option<i16>,
    color: Option<Color>,
    grid: Option<Grid>,
    line: Option<bool>,
    marks: Option<bool>,
    labels: bool,
    is_range_frame: bool,
}

impl<'a> Axis<'a> {
    /// An axis on any side.
    pub const fn new(side: Side) -> Self {
        Self {
            side,
            title: "",
            ticks: Ticks::auto(),
            format: Format::auto(),
            angle: None,
            color: None,
            grid: None,
            line: None,
            marks: None,
            labels: true,
            is_range_frame: false,
        }
    }

    /// For the Y scale, on the left.
    pub const fn left() -> Self {
        Self::new(Side::Left)
    }

    /// For the Y scale, on the right.
    pub const fn right() -> Self {
        Self::new(Side::Right)
    }

    /// For the X scale, above.
    pub const fn top() -> Self {
        Self::new(Side::Top)
    }

    /// For the X scale, below.
    pub const fn bottom() -> Self {
        Self::new(Side::Bottom)
    }

    /// A title, which wraps to the axis's length and at its own line breaks.
    pub const fn title(mut self, title: &'a str) -> Self {
        self.title = title;
        self
    }

    /// Where the ticks are. Labels that would collide are thinned.
    pub const fn ticks(mut self, ticks: Ticks<'a>) -> Self {
        self.ticks = ticks;
        self
    }

    /// How numbers are written.
    pub const fn format(mut self, format: Format<'a>) -> Self {
        self.format = format;
        self
    }

    /// Turns the labels anticlockwise, from -90 to 90 degrees. Otherwise they are level, unless names
    /// are too crowded for that.
    pub const fn label_angle(mut self, degrees: i16) -> Self {
        // Turned further, text would be upside down.
        let folded = degrees.rem_euclid(180);
        self.angle = Some(if folded > 90 || degrees == -90 { folded - 180 } else { folded });
        self
    }

    /// One colour for the line, labels and title, to tie the axis to its series.
    pub const fn color(mut self, color: Color) -> Self {
        self.color = Some(color);
        self
    }

    /// The grid. By default a scale of numbers or times has one under the data.
    pub const fn grid(mut self, grid: Grid) -> Self {
        self.grid = Some(grid);
        self
    }

    /// Whether it has a line along the plot.
    pub const fn line(mut self, shown: bool) -> Self {
        self.line = Some(shown);
        self
    }

    /// Whether it has tick marks.
    pub const fn marks(mut self, shown: bool) -> Self {
        self.marks = Some(shown);
        self
    }

    /// Whether its ticks have labels.
    pub const fn labels(mut self, shown: bool) -> Self {
        self.labels = shown;
        self
    }

    /// Makes the line span just the data, and labels its least and greatest values.
    pub const fn range_frame(mut self) -> Self {
        self.is_range_frame = true;
        self
    }
}
