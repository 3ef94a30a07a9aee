use core::marker::PhantomData;

use crate::{
    Error,
    canvas::{Canvas, Needs, Position, Rect, TextRole},
    scale::{Datum, Extent, Scale, Value},
    shape::{
        Frame, Inspector, Mark, Points, Room, Series, Shape, Symbol, debug_without_data,
        series::series_builders,
    },
    value::float::floor,
};

/// How far error bars reach, as columns that are aligned with the points.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Uncertainty<'a, T> {
    /// From a low value to a high one.
    Between(&'a [T], &'a [T]),
    /// This far on each side of the point, which must be a number.
    PlusMinus(&'a [T]),
}

/// A marker on each point, and a capped bar over its uncertainty. An end that is a gap is left out,
/// and one that is off the scale has no cap.
///
/// ```
/// use plotlet::prelude::*;
///
/// let means = [("A", 4.0), ("B", 5.5)];
/// let even = error_bars(means, Uncertainty::PlusMinus(&[0.5, 0.8]));
/// let uneven = error_bars(means, Uncertainty::Between(&[3.8, 4.0], &[5.0, 5.9])).sideways(true);
/// ```
pub const fn error_bars<'a, D: Points<Form>, Form, T: Datum>(
    points: D,
    uncertainty: Uncertainty<'a, T>,
) -> ErrorBars<'a, D, Form, T> {
    let series = Series::new("", Symbol::Point);
    ErrorBars {
        points,
        uncertainty,
        series,
        is_sideways: false,
        has_markers: true,
        form: PhantomData,
    }
}

/// Made by [`error_bars`].
#[must_use]
pub struct ErrorBars<'a, D, Form, T> {
    points: D,
    uncertainty: Uncertainty<'a, T>,
    series: Series<'a>,
    is_sideways: bool,
    has_markers: bool,
    form: PhantomData<Form>,
}

impl<'a, D: Points<Form>, Form, T: Datum> ErrorBars<'a, D, Form, T> {
    series_builders!(name, color, marker);

    /// Whether the two coordinates swap axes, so that the bars run across.
    pub const fn sideways(mut self, is_sideways: bool) -> Self {
        self.is_sideways = is_sideways;
        self
    }

    /// Whether the points have markers. Turn them off over bars or a line.
    pub const fn markers(mut self, has_markers: bool) -> Self {
        self.has_markers = has_markers;
        self
    }

    fn ends(&self, row: usize, value: D::Y) -> [Value<'a>; 2] {
        match self.uncertainty {
            Uncertainty::Between(low, high) => [low.get(row).value(), high.get(row).value()],
            Uncertainty::PlusMinus(errors) => {
                let known = value.value().to_f64().zip(errors.get(row).value().to_f64());
                [-1.0, 1.0].map(|sign| known.map(|(value, by)| value + sign * by.abs()).value())
            }
        }
    }

    /// From key and value to across and up, or back.
    fn turned<V>(&self, key: V, value: V) -> (V, V) {
        if self.is_sideways { (value, key) } else { (key, value) }
    }

    /// How far a cap reaches on each side of its bar.
    fn reach(&self, frame: &Frame, canvas: &dyn Canvas) -> i32 {
        let each =
            self.turned(frame.x, frame.y).0.length() / self.points.points().count().max(1) as f32;
        (canvas.font_metrics(TextRole::Label).height / 3).min((each / 3.0) as i32)
    }
}

impl<D: Points<Form>, Form, T: Datum> Shape for ErrorBars<'_, D, Form, T> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        let (keys, values) = self.turned(x, y);
        self.points.extent(keys, values);
        for (row, (_, value)) in self.points.points().enumerate() {
            self.ends(row, value).into_iter().for_each(|end| values.include(end));
        }
        keys.suggest_scale(Scale::auto().padded(0.04));
        values.suggest_scale(Scale::auto().rounded());
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        Ok(Room::around(self.reach(frame, canvas)))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (keys, values) = self.turned(frame.x, frame.y);
        let (style, reach) = (frame.style(0, &self.series), self.reach(frame, canvas));
        let (start, end) = values.positions();
        let pixel = |at: f32| floor(at.max(start.min(end)).min(start.max(end)));
        for (row, (key, value)) in self.points.points().enumerate() {
            let (key, middle) = (keys.place(key), values.place(value));
            if !keys.spans(key) || frame.plot.is_empty() {
                continue;
            }
            let (color, stem) = (frame.tint(style.color, 0, Some(row)), floor(key));
            let mut fill = |half: i32, from: i32, to: i32| {
                let (left, top) = self.turned(stem - half, from.min(to));
                let (right, bottom) = self.turned(stem + half + 1, from.max(to) + 1);
                canvas.fill_rect(Rect::new(left, top, right, bottom), color.into());
            };
            let ends = self.ends(row, value).map(|limit| match values.place(limit) {
                // A logarithmic scale has no place for zero, which lies past its low end.
                at if at.is_nan() && !limit.is_gap() => {
                    2.0 * values.baseline() - (start + end) / 2.0
                }
                at => at,
            });
            let [low, high] = ends.map(|at| if at.is_nan() { middle } else { at });
            let shows = values.spans(low) || values.spans(high) || pixel(low) != pixel(high);
            if shows && !low.is_nan() && !high.is_nan() {
                fill(0, pixel(low), pixel(high));
                for at in ends.into_iter().filter(|&at| values.spans(at)) {
                    fill(reach, pixel(at), pixel(at));
                }
            }
            if self.has_markers && values.spans(middle) {
                let (x, y) = self.turned(stem as f32 + 0.5, middle);
                let size = ((reach * 3 / 2) | 1) as f32;
                canvas.draw_marker(style.marker, Position::new(x, y), size, color.into());
            }
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        Needs::MARKERS
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        visit(&self.series);
    }

    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        for (row, (key, value)) in self.points.points().enumerate() {
            let (x, y) = self.turned(key.value(), value.value());
            let mark = Mark::new(frame, 0, row, x, y).named(self.series.name);
            if frame.shows(mark.position) {
                inspector.mark(frame, &mark);
            }
        }
        Ok(())
    }
}

debug_without_data!(ErrorBars<'a, D, Form, T>: series, is_sideways, has_markers);
