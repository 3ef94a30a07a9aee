use super::{Align, Caption, Frame, Measured, Room, Shape};
use crate::{
    Error,
    canvas::{Canvas, Needs, Position, TextRole},
    scale::{Datum, Extent},
    style::Color,
};

/// Text centred on a point. It asks for the room that it needs past the plot, and is left out if it
/// would be cut or its point is off the plot.
///
/// ```
/// use plotlet::prelude::*;
///
/// let note = text(3, 9.5, "Peak").align(Align::Middle, Align::End).offset(0, -4);
/// ```
pub const fn text<X: Datum, Y: Datum>(x: X, y: Y, text: &str) -> Note<'_, X, Y> {
    Note {
        x,
        y,
        caption: Caption::new(text, Color::BLACK),
        color: None,
        offset: (0, 0),
        needs: Needs::BASIC,
    }
}

/// Made by [`text()`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Note<'a, X, Y> {
    x: X,
    y: Y,
    caption: Caption<'a>,
    color: Option<Color>,
    offset: (i16, i16),
    needs: Needs,
}

impl<'a, X: Datum, Y: Datum> Note<'a, X, Y> {
    /// Which part of it is at the point: along its lines, and across them.
    pub const fn align(mut self, along: Align, across: Align) -> Self {
        self.caption = self.caption.align(along, across);
        self
    }

    /// Moves it by pixels, to the right and down.
    pub const fn offset(mut self, right: i16, down: i16) -> Self {
        self.offset = (right, down);
        self
    }

    /// Turns it anticlockwise.
    pub const fn angle(mut self, degrees: i16) -> Self {
        self.caption = self.caption.angle(degrees);
        if degrees % 90 != 0 {
            self.needs = self.needs.and(Needs::SLANTED_TEXT);
        }
        self
    }

    /// Its colour, instead of that of the theme's text.
    pub const fn color(mut self, color: Color) -> Self {
        self.color = Some(color);
        self
    }

    /// Its font, instead of the labels'.
    pub const fn role(mut self, role: TextRole) -> Self {
        self.caption = self.caption.role(role);
        self.needs = self.needs.and(Needs::TITLES);
        self
    }

    fn site(&self, frame: &Frame, canvas: &dyn Canvas) -> Option<(Measured<'a>, Position)> {
        let at = Some(frame.place(self.x, self.y)).filter(|&at| frame.shows(at))?;
        let caption = self.caption.color(self.color.unwrap_or(frame.theme.text())).measure(canvas);
        let (right, down) = self.offset;
        Some((caption, Position::new(at.x + f32::from(right), at.y + f32::from(down))))
    }
}

impl<X: Datum, Y: Datum> Shape for Note<'_, X, Y> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        x.include(self.x);
        y.include(self.y);
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let area = self.site(frame, canvas).map(|(caption, anchor)| caption.area(anchor));
        // Text that can never fit must not cost the chart its axes.
        let fits = area.filter(|area| {
            area.width() <= frame.bounds.width() && area.height() <= frame.bounds.height()
        });
        Ok(fits.map_or(Room::NONE, |area| Room::NONE.reaching(frame.plot, area)))
    }

    fn needs(&self) -> Needs {
        self.needs
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let site = self.site(frame, canvas);
        if let Some((caption, at)) = site.filter(|(text, at)| frame.bounds.holds(text.area(*at))) {
            caption.draw(canvas, at);
        }
        Ok(())
    }
}
