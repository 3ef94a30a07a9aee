//! A panel that only counts.

use crate::{
    host,
    protocol::{BUFFER, FILL, HEIGHT, PIXEL, SCROLL_AREA, SCROLL_OFFSET, WIDTH, WINDOW},
};
use core::{convert::Infallible, hint::black_box, slice};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

const WINDOW_BYTES: u32 = 11;

/// A 320×240 RGB565 panel with no frame buffer.
///
/// A solid fill or a whole buffer takes constant time, as with DMA. An iterator is drained pixel by
/// pixel. Every coordinate and colour passes through `black_box`, so none goes uncomputed.
pub struct Panel {
    bus_bytes: u32,
}

impl Panel {
    pub(crate) fn new() -> Self {
        Self { bus_bytes: 0 }
    }

    pub(crate) fn take_bus_bytes(&mut self) -> u32 {
        core::mem::take(&mut self.bus_bytes)
    }

    /// Hands over all the pixels of a window.
    pub fn send_pixels(&mut self, area: &Rectangle, pixels: &[Rgb565]) {
        const { assert!(size_of::<Rgb565>() == 2) };
        // SAFETY: a pixel is a `u16` and nothing else.
        let bytes = unsafe { slice::from_raw_parts(pixels.as_ptr().cast(), size_of_val(pixels)) };
        self.send_buffer(area, bytes);
    }

    /// Hands over all the pixels of a window, two little-endian bytes each.
    pub fn send_buffer(&mut self, area: &Rectangle, pixels: &[u8]) {
        let count = self.open(area);
        host::capture(&[BUFFER]);
        host::capture_bytes(black_box(&pixels[..2 * count as usize]));
    }

    /// Fixes columns on the left and the right: a command and three 16-bit numbers.
    pub fn set_scroll_area(&mut self, left: u16, right: u16) {
        host::capture(&[SCROLL_AREA, black_box(left).into(), black_box(right).into()]);
        self.bus_bytes += 7;
    }

    /// Scrolls the columns between them: a command and one 16-bit number.
    pub fn set_scroll_offset(&mut self, column: u16) {
        host::capture(&[SCROLL_OFFSET, black_box(column).into()]);
        self.bus_bytes += 3;
    }

    /// Counts a window with its pixels, and returns how many they are.
    #[inline(always)]
    fn open(&mut self, area: &Rectangle) -> u32 {
        let Rectangle { top_left: Point { x, y }, size: Size { width, height } } = *area;
        black_box(area);
        host::capture(&[WINDOW, x as u32, y as u32, width, height]);
        let pixels = width * height;
        if pixels > 0 {
            self.bus_bytes += WINDOW_BYTES + 2 * pixels;
        }
        pixels
    }
}

#[inline(always)]
fn put(tag: u32, color: Rgb565) {
    host::capture(&[tag, black_box(color).into_storage().into()]);
}

impl OriginDimensions for Panel {
    fn size(&self) -> Size {
        Size::new(WIDTH, HEIGHT)
    }
}

impl DrawTarget for Panel {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<Rgb565>>,
    {
        for Pixel(point, color) in pixels {
            let point = black_box(point);
            host::capture(&[WINDOW, point.x as u32, point.y as u32, 1, 1]);
            put(PIXEL, color);
            self.bus_bytes += WINDOW_BYTES + 2;
        }
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Rgb565>,
    {
        let count = self.open(area);
        for color in colors.into_iter().take(count as usize) {
            put(PIXEL, color);
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        self.open(area);
        put(FILL, color);
        Ok(())
    }
}
