//! A key to thickness, for a chart whose heights mean nothing.

use plotlet::{
    prelude::*,
    shape::{Detail, prelude::*},
};

/// An upright bar of a round length beside the plot, with that length and a title.
pub(super) struct ScaleBar<'t>(pub &'t str);

impl ScaleBar<'_> {
    /// Its label and its length in pixels: up to a quarter of the plot.
    fn plan(&self, frame: &Frame) -> Option<(String, f32)> {
        let (start, end) = frame.y.positions();
        let span = (frame.y.invert(end).to_f64()? - frame.y.invert(start).to_f64()?).abs();
        let unit = 10_f64.powf((span / 4.0).log10().floor());
        let round = [5.0, 2.0, 1.0].into_iter().map(|it| it * unit).find(|&it| it <= span / 4.0)?;
        let title = if frame.detail < Detail::Untitled { self.0 } else { "" };
        let label = format!("{}\n{title}", Format::auto().label(round));
        (frame.detail < Detail::Bare && round > 0.0)
            .then(|| (label.trim_end().into(), (round / span) as f32 * frame.y.length()))
    }
}

fn caption<'t>(label: &'t str, frame: &Frame, canvas: &dyn Canvas) -> Caption<'t> {
    let number = canvas.text_width(label.lines().next().unwrap_or(""), Default::default());
    let width = (frame.bounds.width() / 8).max(number);
    Caption::new(label, frame.theme.muted()).align(Align::End, Align::Middle).within(width, 4)
}

impl Shape for ScaleBar<'_> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, plotlet::Error> {
        let Some((label, _)) = self.plan(frame) else { return Ok(Room::NONE) };
        let width = caption(&label, frame, canvas).measure(canvas).width();
        Ok(Room::NONE.taking(Side::Left, width + canvas.line_height() * 3 / 2))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        let Some((label, length)) = self.plan(frame) else { return Ok(()) };
        let (line, middle) = (canvas.line_height(), frame.plot.center().y);
        let (x, top) = (frame.plot.left - line * 3 / 4, (middle - length / 2.0) as i32);
        let (bottom, reach) = (top + length.round() as i32, line / 4);
        let label = caption(&label, frame, canvas).measure(canvas);
        let at = Position::new((x - line * 2 / 3) as f32, middle);
        if frame.bounds.holds(label.area(at)) {
            label.draw(canvas, at);
            let caps = [top, bottom].map(|y| Rect::new(x - reach, y, x + reach + 1, y + 1));
            for area in caps.into_iter().chain([Rect::new(x, top, x + 1, bottom)]) {
                canvas.fill_rect(area, frame.theme.muted().into());
            }
        }
        Ok(())
    }
}
