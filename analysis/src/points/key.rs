//! A colour bar with a title.

use plotlet::{
    Error,
    canvas::{Canvas, Position, TextRole},
    chart::{ColorBar, Shaded, Shading, color_bar},
    scale::Format,
    shape::{Align, Caption, Frame, Room, Shape, Side},
    style::{Color, ColorScale, Theme},
};

/// A colour of the theme's ramp without its first `skipped` share, which fades into the background.
pub(super) fn shade(theme: &Theme, skipped: f32, fraction: f32) -> Color {
    ColorScale::sequential(theme).color(skipped + (1.0 - skipped) * fraction)
}

/// Colours that are already worked out, so that the bar does not lay the chart out again.
struct Colors<'a>(Shading<'a>);

impl Shape for Colors<'_> {
    fn draw(&self, _frame: &Frame, _canvas: &mut dyn Canvas) -> Result<(), Error> {
        Ok(())
    }
}

impl Shaded for Colors<'_> {
    fn shading(&self, _frame: &Frame, _canvas: &dyn Canvas) -> Result<Shading<'_>, Error> {
        Ok(self.0.clone())
    }
}

pub(super) struct Key<'a> {
    bar: ColorBar<'a, Colors<'a>>,
    title: &'a str,
}

impl<'a> Key<'a> {
    /// Without a title there is no key.
    pub(super) fn new(shading: Shading<'a>, format: Format<'a>, title: Option<&'a str>) -> Self {
        let bar = color_bar(Colors(shading)).format(format).shown(title.is_some());
        Self { bar, title: title.unwrap_or("") }
    }

    pub(super) fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let room = self.bar.measure(frame, canvas)?;
        let (taken, line) = (room.taken(Side::Right), canvas.font_metrics(TextRole::Label).height);
        let has_title = taken > 0 && !self.title.is_empty();
        Ok(if has_title { room.taking(Side::Right, taken + line / 3 + line + 1) } else { room })
    }

    pub(super) fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.bar.draw(frame, canvas)?;
        let taken = self.bar.measure(frame, canvas)?.taken(Side::Right);
        let (plot, line) = (frame.plot, canvas.font_metrics(TextRole::Label).height);
        // The length of the bar.
        let length = plot.height().min(20 * line);
        let title = Caption::new(self.title, frame.theme.muted()).angle(90).within(length, 1);
        let title = title.align(Align::Middle, Align::Start).measure(canvas);
        let at =
            Position::new((plot.right + taken + line / 3) as f32, (plot.top + length / 2) as f32);
        if taken > 0 && frame.bounds.holds(title.area(at)) {
            title.draw(canvas, at);
        }
        Ok(())
    }
}
