//! How a map is drawn: as a scatter plot whose two scales have the same unit.

use alloc::{string::String, vec::Vec};

use plotlet::{
    Error,
    canvas::Canvas,
    prelude::*,
    scale::{Extent, Mapping},
    shape::{Detail, Frame, Inspector, Room, Series},
};

use super::SimilarityMap;

/// The space around the points, as a fraction of their span.
const PADDING: f64 = 0.05;

impl SimilarityMap {
    fn with_shape<R>(&self, then: impl FnOnce(&dyn Shape) -> R) -> R {
        let [names, labels] = [&self.groups.names, &self.labels]
            .map(|texts| Vec::from_iter(texts.iter().map(String::as_str)));
        let points = scatter(self.positions().iter().map(|&[x, y]| (x, y)));
        let points = points.groups(&self.groups.indices, &names).labels(&labels);
        let points =
            self.point_size.into_iter().fold(points, |points, size| points.point_size(size));
        let (bottom, left) = (Axis::bottom().title(&self.titles[0]), Axis::left());
        if self.explained_variance().is_some() {
            then(&points.axis(left.title(&self.titles[1])).axis(bottom.grid(Grid::Under)))
        } else {
            // Only nearness has a meaning here, so there are no numbers to read.
            then(&points.axis(bottom.labels(false).marks(false).line(false).grid(Grid::None)))
        }
    }
}

fn with_scales<'f>(frame: &Frame<'f>, scales: &'f [Mapping<'f>; 2]) -> Frame<'f> {
    let mut frame = *frame;
    [frame.x, frame.y] = scales.each_ref();
    frame
}

/// The frame's scales, with the finer one widened to match the other.
fn equal_scales<'f>(frame: &Frame<'f>, canvas: &dyn Canvas) -> [Mapping<'f>; 2] {
    let ends = |mapping: &Mapping| {
        let (start, end) = mapping.positions();
        [start, end].map(|position| mapping.invert(position).to_f64().unwrap_or(f64::NAN))
    };
    let pixel = |mapping: &Mapping| {
        let [start, end] = ends(mapping);
        (end - start).abs() / f64::from(mapping.length())
    };
    let coarser = pixel(frame.x).max(pixel(frame.y));
    let pitch = 5.0 * canvas.line_height() as f32;
    // The same number of intervals to a pixel gives both scales the same ticks, and a square grid.
    let pitch = pitch.min(frame.x.length().min(frame.y.length()) / 3.0);
    [frame.x, frame.y].map(|mapping| {
        let ([start, end], (from, to)) = (ends(mapping), mapping.positions());
        let growth = (end - start) * (coarser / pixel(mapping) - 1.0) / 2.0;
        let scale = Scale::auto().range(start - growth, end + growth);
        // A plot with no length has no finite range.
        scale.onto(from, to, (mapping.length() / pitch + 0.5) as u32).unwrap_or(mapping.clone())
    })
}

impl Shape for SimilarityMap {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        let ranges = [0, 1].map(|axis| {
            let values = self.positions().iter().map(|at| at[axis]);
            values.fold([f64::NAN; 2], |[low, high], value| [low.min(value), high.max(value)])
        });
        let longest = ranges.iter().fold(0.0, |longest, [low, high]| (high - low).max(longest));
        for (extent, [low, high]) in [x, y].into_iter().zip(ranges) {
            // Points on a line still need a range across it, in the same order of size.
            let padding = PADDING * (high - low).max(longest / 10.0);
            extent.include(low - padding);
            extent.include(high + padding);
            extent.suggest_scale(Scale::auto().tight());
        }
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let scales = equal_scales(frame, canvas);
        self.with_shape(|shape| shape.measure(&with_scales(frame, &scales), canvas))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        if self.explained_variance().is_none() && frame.detail != Detail::Bare {
            for side in [Side::Left, Side::Top, Side::Right, Side::Bottom] {
                let edge = side.strip(frame.plot, -1, 0).intersection(frame.plot);
                canvas.fill_rect(edge, frame.theme.grid().into());
            }
        }
        let scales = equal_scales(frame, canvas);
        self.with_shape(|shape| shape.draw(&with_scales(frame, &scales), canvas))
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.with_shape(|shape| shape.series(visit));
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        let scales = equal_scales(frame, canvas);
        self.with_shape(|shape| shape.inspect(&with_scales(frame, &scales), canvas, inspector))
    }
}
