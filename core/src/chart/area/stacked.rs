use core::marker::PhantomData;

use super::between::Between;
use crate::{
    Error,
    canvas::{Canvas, Fill, Needs, Position, Stroke},
    scale::{Datum, Extent, Scale, Value},
    shape::{
        Curve, Frame, Inspector, Mark, Named, Room, Series, Shape, Symbol, debug_without_data,
        each_named,
    },
};

/// Named areas on top of each other, the first nearest to zero. Negative values stack downward. A gap
/// breaks its own layer, and adds nothing to the next.
///
/// ```
/// use plotlet::prelude::*;
///
/// let series = [("Solar", [0, 4, 1]), ("Battery", [2, -3, 1])];
/// let chart = stacked_area(&[6, 12, 18], series).axes().legend();
/// ```
pub const fn stacked_area<'a, X: Datum, S, V: AsRef<[T]>, T: Datum>(
    xs: &'a [X],
    series: S,
) -> StackedArea<'a, X, S, T>
where
    S: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
{
    // A patterned theme hatches and outlines the layers.
    let needs = Needs::POLYGONS.and(Needs::HATCHES).and(Needs::THIN_LINES);
    StackedArea { xs, series, curve: Curve::Straight, needs, values: PhantomData }
}

/// Made by [`stacked_area`].
#[derive(Clone)]
#[must_use]
pub struct StackedArea<'a, X, S, T> {
    xs: &'a [X],
    series: S,
    curve: Curve,
    needs: Needs,
    values: PhantomData<T>,
}

impl<X, S, T> StackedArea<'_, X, S, T> {
    /// How the edges get from one point to the next.
    pub const fn curve(mut self, curve: Curve) -> Self {
        self.curve = curve;
        self.needs = self.needs.and(Needs::CURVES);
        self
    }
}

fn cell<'v, T: Datum + 'v>(values: &[T], row: usize) -> Value<'v> {
    values.get(row).copied().value()
}

impl<'a, X: Datum, S, V: AsRef<[T]>, T: Datum> StackedArea<'a, X, S, T>
where
    S: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
{
    /// The sum of the first `layers` in a row, on one side of zero.
    fn total(&self, layers: usize, row: usize, is_downward: bool) -> Value<'static> {
        let cells = each_named(&self.series).take(layers);
        cells
            .map(|(_, values)| cell(values.as_ref(), row))
            .filter(|value| value.is_negative() == is_downward)
            .fold(0.value(), Value::plus)
    }

    fn draw_layer(
        &self,
        index: usize,
        values: &[T],
        is_downward: bool,
        frame: &Frame,
        canvas: &mut dyn Canvas,
    ) {
        let is_on_side = |value: Value| !value.is_gap() && value.is_negative() == is_downward;
        if !values.iter().any(|value| is_on_side(value.value())) {
            return;
        }
        let base = frame.y.baseline();
        let edges = |row: usize| {
            let (value, near) = (cell(values, row), self.total(index, row, is_downward));
            let far = if is_on_side(value) { near.plus(value) } else { near };
            let x = if value.is_gap() { f32::NAN } else { frame.x.place(self.xs[row]) };
            [near, far]
                .map(|sum| frame.y.place(sum))
                .map(|y| Position::new(x, if y.is_nan() { base } else { y }))
        };
        let (rows, curve) = (self.xs.len().min(values.len()), self.curve);
        let style = frame.style(index, &Series::new("", Symbol::Area));
        let color = frame.tint(style.color, index, None);
        Between { rows, curve, edges: &edges }.fill(Fill::new(color, style.hatch), frame, canvas);
        // Hatches alone would run into each other.
        if frame.theme.is_patterned() {
            let density = canvas.density();
            let outline = |pen: &mut dyn FnMut(_)| {
                curve.trace((0..rows).map(|row| edges(row)[1]), frame.plot, density, pen);
            };
            frame
                .clipped(canvas, 0, |canvas| canvas.stroke_path(&outline, Stroke::new(color, 1.0)));
        }
    }
}

impl<'a, X: Datum, S, V: AsRef<[T]>, T: Datum> Shape for StackedArea<'a, X, S, T>
where
    S: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
{
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        y.suggest_scale(Scale::auto().rounded());
        y.include(0);
        for (row, &across) in self.xs.iter().enumerate() {
            x.include(across);
            // Every level counts, since a logarithmic scale starts at the least.
            let mut sums = [0.value(); 2];
            for (_, values) in each_named(&self.series) {
                let value = cell(values.as_ref(), row);
                let sum = &mut sums[usize::from(value.is_negative())];
                *sum = sum.plus(value);
                y.include(*sum);
            }
        }
    }

    fn measure(&self, _frame: &Frame, _canvas: &dyn Canvas) -> Result<Room, Error> {
        self.curve.check().map(|()| Room::NONE)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        for (index, (_, values)) in each_named(&self.series).enumerate() {
            for is_downward in [false, true] {
                self.draw_layer(index, values.as_ref(), is_downward, frame, canvas);
            }
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        self.needs
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        each_named(&self.series).for_each(|(name, _)| visit(&Series::new(name, Symbol::Area)));
    }

    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        for (index, (name, values)) in each_named(&self.series).enumerate() {
            let values: &[T] = values.as_ref();
            for (row, (x, y)) in self.xs.iter().zip(values).enumerate() {
                let mut mark = Mark::new(frame, index, row, x, y).named(name);
                mark.position.y = frame.y.place(self.total(index + 1, row, mark.y.is_negative()));
                if !mark.y.is_gap() && frame.shows(mark.position) {
                    inspector.mark(frame, &mark);
                }
            }
        }
        Ok(())
    }
}

debug_without_data!(StackedArea<'a, X, S, T>: curve);
