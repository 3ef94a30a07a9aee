use core::marker::PhantomData;

use super::{Frame, Inspector, Mark, Points, Room, Series, Shape, Symbol, series::series_builders};
use crate::{
    Error,
    canvas::{Canvas, Segment, Stroke, TextRole},
    scale::Extent,
};

/// A line through points, in their order. A gap breaks it, and it is cut where it leaves the plot.
///
/// ```
/// use plotlet::prelude::*;
///
/// let by_index = line([3, 1, 4, 1, 5]);
/// let by_pairs = line([(0.0, 1.5), (2.5, f32::NAN), (4.0, 2.0)]).width(2.0);
/// ```
pub const fn line<'a, D: Points<Form>, Form>(points: D) -> Line<'a, D, Form> {
    Line { points, series: Series::new("", Symbol::Line), width: None, form: PhantomData }
}

/// Made by [`line()`].
#[must_use]
pub struct Line<'a, D, Form> {
    points: D,
    series: Series<'a>,
    width: Option<f32>,
    form: PhantomData<Form>,
}

impl<'a, D, Form> Line<'a, D, Form> {
    series_builders!(name, color, dash);

    /// Its width in pixels.
    pub const fn width(mut self, pixels: f32) -> Self {
        self.width = Some(pixels);
        self
    }

    fn width_on(&self, canvas: &dyn Canvas) -> f32 {
        let line = canvas.font_metrics(TextRole::Label).height as f32;
        self.width.unwrap_or(if canvas.is_smooth() { (line / 8.0).max(1.0) } else { 1.0 })
    }

    /// How far it may reach past the plot, so that it keeps its width along the edge.
    fn reach(&self, canvas: &dyn Canvas) -> i32 {
        (self.width_on(canvas).clamp(0.0, 64.0) / 2.0 + 0.4) as i32
    }
}

impl<D: Points<Form>, Form> Shape for Line<'_, D, Form> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.points.extent(x, y);
    }

    fn measure(&self, _frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        match self.width_on(canvas) {
            0.0..=f32::MAX => Ok(Room::NONE),
            _ => Err(Error::SettingOutOfRange),
        }
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let style = frame.style(0, &self.series);
        let stroke =
            Stroke::new(frame.tint(style.color, 0, None), self.width_on(canvas)).dashed(style.dash);
        let path = |pen: &mut dyn FnMut(Segment)| {
            let mut is_down = false;
            for at in self.points.points().map(|(x, y)| frame.place(x, y)) {
                if at.is_finite() {
                    pen(if is_down { Segment::Line(at) } else { Segment::Move(at) });
                }
                is_down = at.is_finite();
            }
        };
        let reach = self.reach(canvas);
        frame.clipped(canvas, reach, |canvas| canvas.stroke_path(&path, stroke));
        Ok(())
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
        for (row, (x, y)) in self.points.points().enumerate() {
            let mark = Mark::new(frame, 0, row, x, y).named(self.series.name);
            if frame.shows(mark.position) {
                inspector.mark(frame, &mark);
            }
        }
        Ok(())
    }
}
