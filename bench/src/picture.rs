//! The panel's picture, rebuilt from the SPI bytes that the firmware streams out.

use crate::controller::{Controller, UNWRITTEN};
use anyhow::{Context, Result};
use std::{fs::File, io::BufWriter, path::Path};

/// How the rig holds the panel.
const DEGREES: i32 = 90;
const WIDTH: u32 = 320;
const HEIGHT: u32 = 240;

/// A command's byte, and the data that followed it.
pub type Command = (u8, Vec<u8>);

/// What the panel shows.
#[derive(Debug)]
pub struct Picture {
    controller: Controller,
}

impl Picture {
    /// The RGB565 colour of a pixel never drawn.
    pub const UNDRAWN: u16 = UNWRITTEN;

    pub(crate) fn new() -> Self {
        Self { controller: Controller::new() }
    }

    /// RGB565, row by row.
    pub fn pixels(&self) -> Vec<u16> {
        let row = |y| (0..WIDTH as usize).map(move |x| self.controller.seen(DEGREES, x, y));
        (0..HEIGHT as usize).flat_map(row).collect()
    }

    pub(crate) fn obey(&mut self, commands: &[Command]) {
        commands.iter().for_each(|(command, data)| self.controller.obey(*command, data));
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
        writer.write_image_data(&self.pixels().iter().flat_map(to_rgb).collect::<Vec<u8>>())?;
        Ok(writer.finish()?)
    }
}
