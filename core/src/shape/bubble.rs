use super::{Frame, Inspector, Mark, Room, Series, Shape, Symbol, series::series_builders};
use crate::{
    Error, Setting,
    canvas::{Canvas, Needs, Rect},
    scale::{Datum, Extent},
    style::Marker,
};

/// A disc on a point, `diameter` pixels across whatever the scales are. It is whole at the plot's
/// edge, and left out if its centre is off the plot.
///
/// ```
/// use plotlet::prelude::*;
///
/// let today = bubble(14, 21.5, 9.0).color(Color::hex(0xd55e00));
/// ```
pub const fn bubble<'a, X: Datum, Y: Datum>(x: X, y: Y, diameter: f32) -> Bubble<'a, X, Y> {
    let series = Series { marker: Some(Marker::Circle), ..Series::new("", Symbol::Point) };
    Bubble { x, y, diameter, series }
}

/// Made by [`bubble()`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Bubble<'a, X, Y> {
    x: X,
    y: Y,
    diameter: f32,
    series: Series<'a>,
}

impl<'a, X, Y> Bubble<'a, X, Y> {
    series_builders!(name, color, marker);
}

impl<X: Datum, Y: Datum> Shape for Bubble<'_, X, Y> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        x.include(self.x);
        y.include(self.y);
    }

    fn measure(&self, frame: &Frame, _canvas: &dyn Canvas) -> Result<Room, Error> {
        let at = frame.place(self.x, self.y);
        match self.diameter {
            0.0..=f32::MAX if frame.shows(at) => {
                Ok(Room::NONE.reaching(frame.plot, Rect::around(at, self.diameter)))
            }
            0.0..=f32::MAX => Ok(Room::NONE),
            _ => Err(Error::OutOfRange(Setting::Size)),
        }
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (at, style) = (frame.place(self.x, self.y), frame.style(0, &self.series));
        if frame.shows(at) {
            let color = frame.tint(style.color, 0, None);
            canvas.draw_marker(style.marker, at, self.diameter, color.into());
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
        let mark = Mark::new(frame, 0, 0, self.x, self.y).named(self.series.name);
        if frame.shows(mark.position) {
            inspector.mark(frame, &mark);
        }
        Ok(())
    }
}
