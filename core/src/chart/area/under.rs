use super::between::wash;
use crate::{
    Error,
    canvas::{Canvas, Needs, Position, Segment},
    forward_shape,
    scale::{Extent, Scale},
    shape::{Curve, Frame, Line, Points, Series, Shape, Symbol, debug_without_data, line},
    style::{Color, Dash, Hatch},
};

/// A line with the area between it and zero filled. A gap breaks both.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = area([3, 1, -2, 1, 5]).curve(Curve::Monotone).axes();
/// ```
pub fn area<'a, D: Points<Form>, Form>(points: D) -> Area<'a, D, Form> {
    Area { line: line(points).dash(Dash::Solid), hatch: None, needs: Needs::POLYGONS }
}

/// Made by [`area`].
#[must_use]
pub struct Area<'a, D, Form> {
    line: Line<'a, D, Form>,
    hatch: Option<Hatch>,
    needs: Needs,
}

impl<D: Clone, Form> Clone for Area<'_, D, Form> {
    fn clone(&self) -> Self {
        Self { line: self.line.clone(), ..*self }
    }
}

impl<'a, D, Form> Area<'a, D, Form> {
    /// Its name in the legend.
    pub fn name(self, name: &'a str) -> Self {
        Self { line: self.line.name(name), ..self }
    }

    /// The colour of its line, instead of the theme's. The fill is a fainter form of it.
    pub fn color(self, color: Color) -> Self {
        Self { line: self.line.color(color), ..self }
    }

    /// The width of its line in pixels, which may be 0.
    pub fn width(self, pixels: f32) -> Self {
        Self { line: self.line.width(pixels), ..self }
    }

    /// How it gets from one point to the next.
    pub fn curve(self, curve: Curve) -> Self {
        Self { line: self.line.curve(curve), ..self }
    }

    /// The pattern of its fill, instead of the theme's.
    pub const fn hatch(mut self, hatch: Hatch) -> Self {
        self.hatch = Some(hatch);
        self.needs = self.needs.and(Needs::HATCHES);
        self
    }
}

impl<D: Points<Form>, Form> Shape for Area<'_, D, Form> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.line.extent(x, y);
        y.include(0);
        y.suggest_scale(Scale::auto().rounded());
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (style, density, base) = (self.line.style(frame), canvas.density(), frame.y.baseline());
        let path = |pen: &mut dyn FnMut(Segment)| {
            let (foot, mut end) = (|at: Position| Position::new(at.x, base), None);
            self.line.trace(frame, density, &mut |segment| match segment {
                Segment::Move(at) => {
                    end.replace(at).into_iter().for_each(|end| pen(Segment::Line(foot(end))));
                    pen(Segment::Move(foot(at)));
                    pen(Segment::Line(at));
                }
                Segment::Line(at) | Segment::Curve(_, _, at) => {
                    end = Some(at);
                    pen(segment);
                }
                Segment::Close => {}
            });
            end.into_iter().for_each(|end| pen(Segment::Line(foot(end))));
        };
        let fill = wash(frame.tint(style.color, 0, None), self.hatch.unwrap_or(style.hatch));
        frame.clipped(canvas, 0, |canvas| canvas.fill_path(&path, fill));
        draw_outline(&self.line, frame, canvas)
    }

    fn needs(&self) -> Needs {
        self.needs.and(self.line.needs())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.line.series(&mut |series| {
            visit(&Series { symbol: Symbol::Area, hatch: self.hatch, ..*series });
        });
    }

    forward_shape!(line: measure, inspect);
}

#[inline(never)] // Its locals must be off the stack while the area is filled.
fn draw_outline(line: &impl Shape, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
    line.draw(frame, canvas)
}

debug_without_data!(Area<'a, D, Form>: hatch);
