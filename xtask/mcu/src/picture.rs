//! The panel's picture, rebuilt from the windows that the firmware streams out.

use crate::protocol::{HEIGHT, WIDTH};
use anyhow::{Context, Result, ensure};
use std::{fs::File, io::BufWriter, ops::Range, path::Path};

/// What the panel shows. It starts magenta, so that a pixel never drawn stands out.
pub struct Picture {
    pixels: Vec<u16>,
    left: i32,
    top: i32,
    width: u32,
    height: u32,
    written: u32,
    /// The columns that scroll, and how far to the left they have gone round.
    ring: Range<usize>,
    turn: usize,
}

impl Picture {
    /// The RGB565 colour of a pixel never drawn.
    pub const UNDRAWN: u16 = 0xf81f;

    pub(crate) fn new() -> Self {
        let pixels = vec![Self::UNDRAWN; (WIDTH * HEIGHT) as usize];
        Self { pixels, left: 0, top: 0, width: 0, height: 0, written: 0, ring: 0..0, turn: 0 }
    }

    /// RGB565, row by row.
    pub fn pixels(&self) -> &[u16] {
        &self.pixels
    }

    pub(crate) fn open_window(&mut self, [x, y, width, height]: [u32; 4]) {
        (self.left, self.top, self.width, self.height) = (x as i32, y as i32, width, height);
        self.written = 0;
    }

    pub(crate) fn window_pixels(&self) -> u32 {
        self.width * self.height
    }

    pub(crate) fn set_scroll_area(&mut self, [left, right]: [u32; 2]) -> Result<()> {
        ensure!(left + right < WIDTH, "it left no column to scroll");
        self.turn_to(0);
        self.ring = left as usize..(WIDTH - right) as usize;
        Ok(())
    }

    pub(crate) fn set_scroll_offset(&mut self, [column]: [u32; 1]) -> Result<()> {
        ensure!(self.ring.contains(&(column as usize)), "it scrolled to a fixed column");
        self.turn_to(column as usize - self.ring.start);
        Ok(())
    }

    fn turn_to(&mut self, turn: usize) {
        for row in self.pixels.chunks_mut(WIDTH as usize) {
            row[self.ring.clone()].rotate_right(self.turn);
            row[self.ring.clone()].rotate_left(turn);
        }
        self.turn = turn;
    }

    /// Writes the window's next pixel.
    pub(crate) fn put(&mut self, color: u16) {
        let x = (self.written % self.width).checked_add_signed(self.left).filter(|&x| x < WIDTH);
        let y = (self.written / self.width).checked_add_signed(self.top).filter(|&y| y < HEIGHT);
        if let (Some(x), Some(y)) = (x, y) {
            let (mut x, Range { start, end }) = (x as usize, self.ring.clone());
            if self.ring.contains(&x) {
                x = start + (x + end - 2 * start - self.turn) % (end - start);
            }
            self.pixels[(y * WIDTH) as usize + x] = color;
        }
        self.written += 1;
    }

    /// Saves it as a PNG.
    pub fn save(&self, path: &Path) -> Result<()> {
        let file =
            File::create(path).with_context(|| format!("cannot write {}", path.display()))?;
        let mut encoder = png::Encoder::new(BufWriter::new(file), WIDTH, HEIGHT);
        encoder.set_color(png::ColorType::Rgb);
        let widen = |level: u16, max: u16| (((level & max) * 255 + max / 2) / max) as u8;
        let to_rgb =
            |&pixel: &u16| [widen(pixel >> 11, 31), widen(pixel >> 5, 63), widen(pixel, 31)];
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&self.pixels.iter().flat_map(to_rgb).collect::<Vec<u8>>())?;
        Ok(writer.finish()?)
    }
}
