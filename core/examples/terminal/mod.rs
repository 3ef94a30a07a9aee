//! A display that prints itself in Braille dots. It stands in for a driver: plotlet draws on any
//! `DrawTarget` of embedded-graphics.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use std::{convert::Infallible, fmt};

const COLUMNS: usize = 78;
const LINES: usize = 20;
/// The bit of each dot of a character, by row and column.
const DOTS: [[u8; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];

pub(crate) struct Terminal([[u8; COLUMNS]; LINES]);

impl Terminal {
    pub(crate) fn new() -> Self {
        Self([[0; COLUMNS]; LINES])
    }
}

impl OriginDimensions for Terminal {
    fn size(&self) -> Size {
        Size::new(2 * COLUMNS as u32, 4 * LINES as u32)
    }
}

impl DrawTarget for Terminal {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let area = self.bounding_box();
        for Pixel(point, color) in pixels.into_iter().filter(|pixel| area.contains(pixel.0)) {
            let (x, y) = (point.x as usize, point.y as usize);
            let (cell, dot) = (&mut self.0[y / 4][x / 2], DOTS[y % 4][x % 2]);
            *cell = if color.is_on() { *cell | dot } else { *cell & !dot };
        }
        Ok(())
    }
}

impl fmt::Display for Terminal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let braille = |&dots: &u8| char::from_u32(0x2800 + u32::from(dots));
        for line in &self.0 {
            writeln!(f, "{}", String::from_iter(line.iter().filter_map(braille)))?;
        }
        Ok(())
    }
}
