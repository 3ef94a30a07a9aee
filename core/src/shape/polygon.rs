use core::marker::PhantomData;

use super::{Frame, Points, Series, Shape, Symbol, debug_without_data, series::series_builders};
use crate::{
    Error,
    canvas::{Canvas, Fill, Needs, Segment},
    scale::Extent,
    style::Hatch,
};

/// The area inside points, which may be concave. A gap among them is left out.
pub const fn polygon<'a, D: Points<Form>, Form>(points: D) -> Polygon<'a, D, Form> {
    Polygon {
        points,
        series: Series::new("", Symbol::Area),
        needs: Needs::POLYGONS,
        form: PhantomData,
    }
}

/// Made by [`polygon`].
#[must_use]
pub struct Polygon<'a, D, Form> {
    points: D,
    series: Series<'a>,
    needs: Needs,
    form: PhantomData<Form>,
}

impl<'a, D, Form> Polygon<'a, D, Form> {
    series_builders!(name, color, hatch);
}

impl<D: Points<Form>, Form> Shape for Polygon<'_, D, Form> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.points.extent(x, y);
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let style = frame.style(0, &self.series);
        let fill = match self.series.is_decoration() {
            true => Fill::new(style.color, self.series.hatch.unwrap_or(Hatch::Solid)),
            false => Fill::new(frame.tint(style.color, 0, None), style.hatch),
        };
        let path = |pen: &mut dyn FnMut(Segment)| {
            let corners = self.points.points().map(|(x, y)| frame.place(x, y));
            for (index, at) in corners.filter(|at| at.is_finite()).enumerate() {
                pen(if index == 0 { Segment::Move(at) } else { Segment::Line(at) });
            }
        };
        frame.clipped(canvas, 0, |canvas| canvas.fill_path(&path, fill));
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
}

debug_without_data!(Polygon<'a, D, Form>: series);
