use super::{Frame, view::View};
use crate::{
    canvas::{Position, Rect},
    scale::{Datum, Value},
};

/// Is told where a chart's parts are, by [`Shape::inspect`](super::Shape::inspect).
pub trait Inspector {
    /// A plot with its scales, at the innermost level of nesting. It may come more than once.
    fn plot(&mut self, _frame: &Frame) {}

    /// One row of data that shows.
    fn mark(&mut self, _frame: &Frame, _mark: &Mark) {}

    /// One row of data that is counted in a bin at `x`, and has no mark of its own.
    fn binned_row(&mut self, _frame: &Frame, _row: usize, _x: Value) {}

    /// A series' entry in a legend.
    fn legend_entry(&mut self, _series: usize, _area: Rect) {}

    /// A cell of a scatterplot matrix or a facet grid, by its column and its row.
    fn cell(&mut self, _cell: (usize, usize), _area: Rect) {}

    /// A plot whose scales follow a view.
    fn view(&mut self, _frame: &Frame, _view: &View) {}
}

/// One row of data as it is drawn.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Mark<'m> {
    /// The number of its series in the whole chart.
    pub series: usize,
    /// Its index in the data.
    pub row: usize,
    /// The name of its series, or its own.
    pub name: &'m str,
    /// Its value across.
    pub x: Value<'m>,
    /// Its value up.
    pub y: Value<'m>,
    /// The point that stands for it.
    pub position: Position,
    /// What it covers, if it is a bar or a cell.
    pub area: Option<Rect>,
}

impl<'m> Mark<'m> {
    /// A point of the shape's series at `index`.
    pub fn new(
        frame: &Frame,
        index: usize,
        row: usize,
        x: impl Datum + 'm,
        y: impl Datum + 'm,
    ) -> Self {
        let (series, position) = (frame.series + index, frame.place(x, y));
        Self { series, row, name: "", x: x.value(), y: y.value(), position, area: None }
    }

    /// With a name.
    #[must_use]
    pub const fn named(mut self, name: &'m str) -> Self {
        self.name = name;
        self
    }

    /// Covering an area.
    #[must_use]
    pub const fn covering(mut self, area: Rect) -> Self {
        self.area = Some(area);
        self
    }
}
