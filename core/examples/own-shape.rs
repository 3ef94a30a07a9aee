//! A shape of your own, which gets its scales and axes as any other does: lollipops.

mod terminal;

use embedded_graphics::geometry::Dimensions;
use plotlet::{prelude::*, shape::prelude::*};
use terminal::Terminal;

struct Lollipops<'a>(&'a [(&'a str, i32)]);

impl Shape for Lollipops<'_> {
    /// Tells the scales what they must cover.
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        y.include(0);
        for &(name, value) in self.0 {
            x.include(name);
            y.include(value);
        }
    }

    /// The frame turns values into positions.
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        let color = frame.theme.series(0).color;
        for &(name, value) in self.0 {
            let stick = [frame.place(name, 0), frame.place(name, value)];
            canvas.stroke_path(&stick, Stroke::new(color, 1.0));
            canvas.draw_marker(Marker::Circle, stick[1], 7.0, color.into());
        }
        Ok(())
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut display = Terminal::new();
    let visits = Lollipops(&[("Mon", 12), ("Tue", 25), ("Wed", 7), ("Thu", 17)]);
    visits.y_range(0..=30).axes().at(display.bounding_box()).draw(&mut display)?;
    print!("{display}");
    Ok(())
}
