//! The range of the rows behind each bar that is a mean.

use plotlet::{prelude::*, shape::prelude::*};

/// Bars, with a whisker on each that has a range.
pub(super) struct WithRanges<'r> {
    pub bars: &'r dyn Shape,
    /// The row and the series of a bar, in that order, and the ends of its whisker.
    pub ranges: &'r [((usize, usize), [f64; 2])],
    pub is_sideways: bool,
    /// Whether whiskers keep to one side of their bars, clear of labels.
    pub is_aside: bool,
}

/// Finds where the bars are.
struct Finder<'f>(&'f mut dyn FnMut(&Mark));

impl Inspector for Finder<'_> {
    fn mark(&mut self, _frame: &Frame, mark: &Mark) {
        self.0(mark);
    }
}

impl WithRanges<'_> {
    /// The stem and the caps of a bar's whisker.
    fn parts(&self, frame: &Frame, bar: Rect, ends: [f64; 2], line: i32) -> [Rect; 3] {
        let (values, start, width) = match self.is_sideways {
            true => (frame.x, bar.top, bar.height()),
            false => (frame.y, bar.left, bar.width()),
        };
        let reach = (width / 8).min(line / if self.is_aside { 6 } else { 3 });
        let stem = start + if self.is_aside { 0 } else { width / 2 };
        let [from, to] = ends.map(|end| match values.place(end) {
            at if at.is_nan() => values.baseline() as i32,
            at => at.clamp(-1e6, 1e6).floor() as i32,
        });
        [(0, from, to), (reach, from, from), (reach, to, to)].map(|(reach, from, to)| {
            let (near, far, low, high) =
                (stem - reach, stem + reach + 1, from.min(to), from.max(to) + 1);
            if self.is_sideways {
                Rect::new(low, near, high, far)
            } else {
                Rect::new(near, low, far, high)
            }
        })
    }
}

impl Shape for WithRanges<'_> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.bars.extent(x, y);
        let values = if self.is_sideways { x } else { y };
        self.ranges.iter().flat_map(|(_, ends)| ends).for_each(|&end| values.include(end));
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        self.bars.draw(frame, canvas)?;
        if self.ranges.is_empty() {
            return Ok(());
        }
        let (mut whiskers, line) = (Vec::new(), canvas.line_height());
        let mut finder = Finder(&mut |mark| {
            let index = mark.series - frame.series;
            let found = self.ranges.binary_search_by_key(&(mark.row, index), |range| range.0);
            if let (Ok(found), Some(bar)) = (found, mark.area) {
                let color = frame.tint(frame.theme.text(), index, Some(mark.row));
                whiskers.push((self.parts(frame, bar, self.ranges[found].1, line), color));
            }
        });
        self.bars.inspect(frame, canvas, &mut finder)?;
        frame.clipped(canvas, 0, |canvas| {
            for (parts, color) in whiskers {
                // Ink on ink would not show.
                let halo = frame.theme.is_patterned().then(|| (1, frame.theme.background()));
                for (grown, color) in halo.into_iter().chain([(0, color)]) {
                    parts.iter().for_each(|part| canvas.fill_rect(part.grown(grown), color.into()));
                }
            }
        });
        Ok(())
    }

    forward_shape!(bars: measure, series, inspect);
}
