use super::between::{Between, wash};
use crate::{
    Error,
    canvas::{Canvas, Needs},
    scale::{Datum, Extent, Scale},
    shape::{
        Curve, Frame, Inspector, Mark, Points, Room, Series, Shape, Symbol, series::series_builders,
    },
};

/// The translucent area between a low and a high series, as for an error band. With a colour and no
/// name, it takes no turn in the theme's colours.
///
/// ```
/// use plotlet::prelude::*;
///
/// let (hours, low, mean, high) = ([0, 1, 2], [1, 2, 2], [2, 3, 5], [3, 5, 7]);
/// let blue = Color::hex(0x0072b2);
/// let chart = overlay((band(&hours, &low, &high).color(blue), line((&hours, &mean)))).axes();
/// ```
pub const fn band<'a, X: Datum, T: Datum>(
    xs: &'a [X],
    low: &'a [T],
    high: &'a [T],
) -> Band<'a, X, T> {
    Band {
        xs,
        low,
        high,
        curve: Curve::Straight,
        series: Series::new("", Symbol::Area),
        needs: Needs::POLYGONS,
    }
}

/// Made by [`band`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Band<'a, X, T> {
    xs: &'a [X],
    low: &'a [T],
    high: &'a [T],
    curve: Curve,
    series: Series<'a>,
    needs: Needs,
}

impl<'a, X, T> Band<'a, X, T> {
    series_builders!(name, color, hatch);

    /// How its edges get from one point to the next.
    pub const fn curve(mut self, curve: Curve) -> Self {
        self.curve = curve;
        self
    }
}

impl<X: Datum, T: Datum> Shape for Band<'_, X, T> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        Points::extent(&(self.xs, self.low), x, y);
        Points::extent(&(self.xs, self.high), x, y);
        y.suggest_scale(Scale::auto().rounded());
    }

    fn measure(&self, _frame: &Frame, _canvas: &dyn Canvas) -> Result<Room, Error> {
        self.curve.check().map(|()| Room::NONE)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let edges = |row: usize| {
            [self.low[row], self.high[row]].map(|y| {
                let mut at = frame.place(self.xs[row], y);
                // What is too low for a logarithmic scale reaches its end.
                if at.y.is_nan() && !y.value().is_gap() {
                    at.y = frame.y.baseline();
                }
                at
            })
        };
        let rows = self.xs.len().min(self.low.len()).min(self.high.len());
        let style = frame.style(0, &self.series);
        let fill = match self.series.is_decoration() {
            true => wash(style.color, self.series.hatch.unwrap_or_default()),
            false => wash(frame.tint(style.color, 0, None), style.hatch),
        };
        Between { rows, curve: self.curve, edges: &edges }.fill(fill, frame, canvas);
        Ok(())
    }

    fn needs(&self) -> Needs {
        self.needs
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        if !self.series.is_decoration() {
            visit(&self.series);
        }
    }

    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        if self.series.is_decoration() {
            return Ok(());
        }
        for (row, ((x, low), high)) in self.xs.iter().zip(self.low).zip(self.high).enumerate() {
            for mark in [low, high].map(|y| Mark::new(frame, 0, row, x, y).named(self.series.name))
            {
                if frame.shows(mark.position) {
                    inspector.mark(frame, &mark);
                }
            }
        }
        Ok(())
    }
}
