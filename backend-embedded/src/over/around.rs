use core::{fmt, ops::Range};

use embedded_graphics::{prelude::*, primitives::Rectangle};

/// A display with a hole in it, so that an animation does not draw over the chart on top of it.
pub struct Around<'a, D> {
    display: &'a mut D,
    hole: Rectangle,
}

impl<'a, D: DrawTarget> Around<'a, D> {
    /// Passes on all drawing but that inside `hole`.
    pub const fn new(display: &'a mut D, hole: Rectangle) -> Self {
        Self { display, hole }
    }
}

impl<D> fmt::Debug for Around<'_, D> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Around").field("hole", &self.hole).finish_non_exhaustive()
    }
}

impl<D: DrawTarget> Dimensions for Around<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.display.bounding_box()
    }
}

impl<D: DrawTarget> DrawTarget for Around<'_, D> {
    type Color = D::Color;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<D::Color>>,
    {
        self.display.draw_iter(pixels.into_iter().filter(|pixel| !self.hole.contains(pixel.0)))
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = D::Color>,
    {
        if self.hole.intersection(area).is_zero_sized() {
            return self.display.fill_contiguous(area, colors);
        }
        let (hole, mut colors) = (self.hole.intersection(area), colors.into_iter());
        let Range { start, end } = area.columns();
        for y in area.rows() {
            let gap = if hole.rows().contains(&y) { hole.columns() } else { end..end };
            for (run, is_shown) in
                [(start..gap.start, true), (gap.clone(), false), (gap.end..end, true)]
            {
                let mut pixels = colors.by_ref().take(run.len());
                if is_shown && !run.is_empty() {
                    let row =
                        Rectangle::new(Point::new(run.start, y), Size::new(run.len() as u32, 1));
                    self.display.fill_contiguous(&row, &mut pixels)?;
                }
                pixels.for_each(drop);
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: D::Color) -> Result<(), D::Error> {
        let area = area.intersection(&self.bounding_box());
        let hole = self.hole.intersection(&area);
        if hole.is_zero_sized() {
            return self.display.fill_solid(&area, color);
        }
        let (columns, rows) = (area.columns(), area.rows());
        let sides = [
            (columns.clone(), rows.start..hole.rows().start),
            (columns.start..hole.columns().start, hole.rows()),
            (hole.columns().end..columns.end, hole.rows()),
            (columns, hole.rows().end..rows.end),
        ];
        for (x, y) in sides.into_iter().filter(|(x, y)| !x.is_empty() && !y.is_empty()) {
            let size = Size::new(x.len() as u32, y.len() as u32);
            self.display.fill_solid(&Rectangle::new(Point::new(x.start, y.start), size), color)?;
        }
        Ok(())
    }
}
