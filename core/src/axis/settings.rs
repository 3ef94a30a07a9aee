use super::{
    range_frame::{RANGE_FRAME, RangeFrame},
    title::Title,
};
use crate::{
    canvas::Needs,
    scale::{Format, Ticks},
    shape::Side,
    style::Color,
    value::Turn,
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
    pub(super) side: Side,
    pub(super) title: Option<Title<'a>>,
    pub(super) ticks: Ticks<'a>,
    pub(super) format: Format<'a>,
    pub(super) turn: Option<Turn>,
    pub(super) color: Option<Color>,
    pub(super) grid: Option<Grid>,
    pub(super) line: Option<bool>,
    pub(super) marks: Option<bool>,
    pub(super) labels: bool,
    pub(super) range_frame: Option<&'static RangeFrame>,
    pub(super) needs: &'static Needs,
}

impl<'a> Axis<'a> {
    /// An axis on any side.
    pub const fn new(side: Side) -> Self {
        Self {
            side,
            title: None,
            ticks: Ticks::auto(),
            format: Format::auto(),
            turn: None,
            color: None,
            grid: None,
            line: None,
            marks: None,
            labels: true,
            range_frame: None,
            needs: &Needs::BASIC,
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
        self.title = Some(Title::new(title));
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
        let turn = Turn::new(if folded > 90 || degrees == -90 { folded - 180 } else { folded });
        self.needs = if turn.is_slanted() { &Needs::SLANTED_TEXT } else { &Needs::BASIC };
        self.turn = Some(turn);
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
        self.range_frame = Some(&RANGE_FRAME);
        self
    }
}
