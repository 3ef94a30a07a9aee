//! Paints any rectangle of a strip chart, whatever its options.

use core::ops::Range;

use super::{
    changes::Look,
    grid::{self, GridPainter},
    levels::Levels,
    pass::Pass,
    pictures::Pictures,
    track::Walks,
};
use crate::{
    Error,
    canvas::Rect,
    live::{
        span::{Interval, RowSpan},
        strip::{
            history::History,
            trace::Layer,
            view::{Lane, View},
        },
        tile::{Paint, Tile},
    },
    scale::Sample,
};

/// Room for one trace's lines in a slab: a third of the plot on a panel 320 pixels wide. No window
/// crosses from one slab to the next, so less room means more windows.
pub(crate) const SCRATCH: usize = 104;
/// It is filled only as far as it is used, which in a sweep is a few lines.
pub(crate) type Scratch = heapless::Vec<RowSpan, SCRATCH>;
/// How many of the old picture's lines are worked out at a time.
pub(crate) const OLD_LINES: usize = 32;

/// The parts of an update that only some charts have. Each is set by the calls that need it.
#[derive(Clone, Copy)]
pub(crate) struct Stages<T: Sample> {
    /// For a picture that mostly stands still: plans an update in which only the columns of the strip
    /// from this one on are new. The flag tells whether the last pass noted its tip lines.
    pub(crate) ends: Option<fn(&mut Painter<T>, i32, bool)>,
    pub(crate) reviser: Option<&'static dyn Reviser<T>>,
    pub(crate) layers: Option<&'static dyn Layers<T>>,
    /// These two are used by the layers.
    pub(crate) patterns: Option<&'static Patterns>,
    pub(crate) levels: Option<&'static dyn Levels<T>>,
    pub(crate) walks: Walks<T>,
}

impl<T: Sample> Stages<T> {
    pub(crate) const fn none() -> Self {
        Self {
            ends: None,
            reviser: None,
            layers: None,
            patterns: None,
            levels: None,
            walks: Walks { dense: None, look_back: None },
        }
    }
}

/// For a chart whose axes or header change with its samples.
pub(crate) trait Reviser<T: Sample>: Sync {
    /// Does what [`View::prepare`] does, and notes what that replaces around the traces.
    fn prepare(
        &self,
        view: &mut View<T>,
        history: &mut History<T>,
        lanes: &mut [Lane<T>],
    ) -> Result<(), Error>;

    /// Adds that to the windows of the slab.
    fn compare(&self, painter: &mut Painter<T>);
}

/// For a plot that has more than plain lines on a plain grid.
pub(crate) trait Layers<T: Sample>: Sync {
    /// Paints the tile's clip, whose lines are in these `cells` of the scratch.
    fn paint(&self, painter: &Painter<T>, cells: Range<usize>, tile: &mut Tile);

    /// What a trace changes between these lines, if the strip has slid under them or not.
    fn look(&self, view: &View<T>, lane: &Lane<T>, lines: [&[RowSpan]; 2], has_slid: bool) -> Look;
}

/// The code for dashed lines, and for dotted or translucent grids.
pub(crate) struct Patterns {
    pub(crate) dash: Layer,
    pub(crate) grid: GridPainter,
}

pub(crate) struct Painter<'p, T: Sample> {
    pub(crate) pictures: Pictures<'p, T>,
    pub(crate) stages: &'p Stages<T>,
    pub(crate) pass: &'p mut Pass,
    /// Each trace's line in the tip's column, if the pass has noted them.
    pub(crate) tip_lines: &'p mut [RowSpan],
    pub(crate) scratch: &'p mut [Scratch],
    /// The columns whose lines the scratch holds, and how many earlier ones it has before them.
    pub(crate) loaded: Interval,
    pub(crate) lead_in: i32,
}

impl<T: Sample> Painter<'_, T> {
    /// Fills the scratch with the new lines of some columns of the screen, which follow each other on
    /// the strip, and of `lead_in` columns before them.
    pub(crate) fn load(&mut self, columns: Interval, lead_in: i32) {
        let first = self.pictures.column_at(columns.start);
        let length = lead_in + columns.len() + SCRATCH as i32 - self.pictures.capacity(SCRATCH);
        for (index, lines) in self.scratch.iter_mut().enumerate() {
            if lines.len() < length as usize {
                let _ = lines.resize(length as usize, RowSpan::UNUSED);
            }
            self.pictures.lines(
                index,
                false,
                Interval::new(first - lead_in, first + columns.len()),
                lines,
            );
        }
        (self.loaded, self.lead_in) = (columns, lead_in);
    }

    /// Paints the tile's clip, whose lines are loaded.
    fn paint_plot(&self, tile: &mut Tile) {
        let (pictures, clip) = (&self.pictures, tile.clip());
        let first = (pictures.margin() + self.lead_in + clip.left - self.loaded.start) as usize;
        let cells = first..first + (clip.right - clip.left) as usize;
        if let Some(layers) = self.stages.layers {
            return layers.paint(self, cells, tile);
        }
        grid::solid_rows(pictures.view.theme, pictures.view.shown.layout.y.grid_rows(), tile);
        // The first trace goes on top.
        for (lane, lines) in pictures.lanes.iter().zip(&*self.scratch).rev() {
            tile.stroke(lines.get(cells.clone()).unwrap_or(&[]), lane.pen.color);
        }
    }
}

impl<T: Sample> Paint for Painter<'_, T> {
    fn paint(&mut self, tile: &mut Tile) {
        let (rect, plot) = (tile.rect(), self.pictures.view.shown.layout.plot);
        if !plot.holds(rect) {
            self.pictures.view.paint_surroundings(self.pictures.lanes, tile);
        } else if self.loaded.holds(Interval::columns_of(&rect)) {
            return self.paint_plot(tile);
        }
        let mut rest = rect.intersection(plot);
        while !rest.is_empty() {
            let mut columns = Interval::columns_of(&rest);
            if !self.loaded.holds(columns) {
                let limit = columns.start + self.pictures.capacity(SCRATCH);
                columns.end = columns.end.min(limit).min(self.pictures.wrap_after(columns.start));
                self.load(columns, 0);
            }
            tile.clip_to(Rect { right: columns.end, ..rest });
            self.paint_plot(tile);
            rest.left = columns.end;
        }
    }
}
