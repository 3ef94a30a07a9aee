//! Stacked areas, each drawn on the running total of those before it.

use plotlet::{prelude::*, shape::prelude::*};

use super::{
    traces::{grid::Grid, position},
    window::Window,
};

/// Like [`stacked_area`], which has no heap and so adds up the layers beneath each one anew.
pub(super) struct Layers {
    pub grid: Grid,
    pub curve: Curve,
}

/// The part of a series that lies on one side of zero.
struct Layer<'l> {
    index: usize,
    values: &'l [f64],
    base: &'l [f64],
    is_downward: bool,
}

impl Layer<'_> {
    fn holds(&self, row: usize) -> bool {
        self.values[row].is_finite() && (self.values[row] < 0.0) == self.is_downward
    }

    /// The edge that is further from zero.
    fn far(&self, row: usize) -> f64 {
        let value = if self.holds(row) { self.values[row] } else { 0.0 };
        (self.base[row] + value).clamp(f64::MIN, f64::MAX)
    }
}

impl Layers {
    fn each(&self, visit: &mut dyn FnMut(&Layer)) {
        for is_downward in [false, true] {
            let mut base = vec![0.0; self.grid.xs.len()];
            for (index, (_, values)) in self.grid.series.iter().enumerate() {
                let layer = Layer { index, values, base: &base, is_downward };
                if (0..base.len()).any(|row| layer.holds(row)) {
                    visit(&layer);
                    base = (0..base.len()).map(|row| layer.far(row)).collect();
                }
            }
        }
    }

    fn position(&self, row: usize) -> Value<'static> {
        position(self.grid.xs[row], self.grid.has_categories)
    }

    pub(super) fn fit(&self, mut window: Window) -> Window {
        self.each(&mut |layer| {
            let rows = self.grid.xs.iter().enumerate();
            window.line(&mut rows.map(|(row, &x)| (x, layer.far(row))), self.curve);
        });
        window.with_zero()
    }

    fn trace(&self, layer: &Layer, frame: &Frame, density: f32, pen: &mut dyn FnMut(Segment)) {
        let place = |row: usize, level: f64| match frame.place(self.position(row), level) {
            at if at.y.is_nan() => Position::new(at.x, frame.y.baseline()),
            at => at,
        };
        let mut start = 0;
        for run in layer.values.split(|value| value.is_nan()) {
            let rows = start..start + run.len();
            start = rows.end + 1;
            let far = rows.clone().map(|row| place(row, layer.far(row)));
            let near = rows.rev().map(|row| place(row, layer.base[row]));
            if run.len() == 1 {
                // A lone value has no width of its own.
                let ends = far.chain(near).flat_map(|at| [at; 2]).zip([-1.5, 1.5, 1.5, -1.5]);
                let corners = ends.map(|(at, step)| Position::new(at.x + step, at.y));
                Curve::Straight.trace(corners, frame.plot, density, pen);
            } else {
                self.curve.trace(far, frame.plot, density, pen);
                self.curve.reversed().trace(
                    near,
                    frame.plot,
                    density,
                    &mut |segment| match segment {
                        Segment::Move(at) => pen(Segment::Line(at)),
                        _ => pen(segment),
                    },
                );
            }
        }
    }
}

impl Shape for Layers {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        (0..self.grid.xs.len()).for_each(|row| x.include(self.position(row)));
        y.include(0);
        y.suggest_scale(Scale::auto().rounded());
        self.each(&mut |layer| (0..layer.base.len()).for_each(|row| y.include(layer.far(row))));
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        let density = canvas.density();
        frame.clipped(canvas, 0, |canvas| {
            self.each(&mut |layer| {
                let style = frame.theme.series(frame.series + layer.index);
                let color = frame.tint(style.color, layer.index, None);
                let path = |pen: &mut dyn FnMut(Segment)| self.trace(layer, frame, density, pen);
                canvas.fill_path(&path, Fill::new(color, style.hatch));
                // Hatches alone would run into each other.
                if frame.theme.is_patterned() {
                    canvas.stroke_path(&path, Stroke::new(color, 1.0));
                }
            });
        });
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.grid.series.iter().for_each(|(name, _)| visit(&Series::new(name, Symbol::Area)));
    }

    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), plotlet::Error> {
        inspector.plot(frame);
        self.each(&mut |layer| {
            for row in (0..layer.base.len()).filter(|&row| layer.holds(row)) {
                let mark =
                    Mark::new(frame, layer.index, row, self.position(row), layer.values[row]);
                let mut mark = mark.named(&self.grid.series[layer.index].0);
                mark.position.y = frame.y.place(layer.far(row));
                if frame.shows(mark.position) {
                    inspector.mark(frame, &mark);
                }
            }
        });
        Ok(())
    }
}
