//! What a run leaves behind: a GIF, a PNG and the figures.

use crate::feed::{FRAME_TIME, frame_budget};
use crate::options::Options;
use anyhow::{Context, Result};
use embedded_graphics::geometry::Size;
use plotlet_image::{Gif, image::RgbImage, save_png};
use std::{fs, path::PathBuf, time::Duration};

pub(crate) struct Recording {
    display: String,
    gif: Gif,
    gif_path: PathBuf,
    /// The most frames in the GIF, as a stream may run for days.
    limit: usize,
    frames: usize,
    rows: usize,
    first_bytes: u64,
    later_bytes: u64,
    most_bytes: u64,
}

impl Recording {
    pub(crate) fn start(size: Size, display: &str, options: &Options) -> Result<Self> {
        let Options { out, frames, .. } = options;
        fs::create_dir_all(out)
            .with_context(|| format!("cannot make the folder {}", out.display()))?;
        let gif_path = out.join("sim.gif");
        Ok(Self {
            display: display.to_owned(),
            gif: Gif::create(&gif_path, size)?,
            gif_path,
            limit: frames.unwrap_or(frame_budget(size)),
            frames: 0,
            rows: 0,
            first_bytes: 0,
            later_bytes: 0,
            most_bytes: 0,
        })
    }

    pub(crate) fn frames(&self) -> usize {
        self.frames
    }

    /// Adds a frame that took in `rows` and sent `bytes` to the display.
    pub(crate) fn add(&mut self, picture: &RgbImage, rows: usize, bytes: u64) -> Result<()> {
        if self.frames == 0 {
            self.first_bytes = bytes;
        } else {
            self.later_bytes += bytes;
            self.most_bytes = self.most_bytes.max(bytes);
        }
        self.frames += 1;
        self.rows += rows;
        if self.frames <= self.limit {
            self.gif.push(picture, FRAME_TIME)?;
        }
        Ok(())
    }

    /// Lets the GIF stand still while a stream is silent.
    pub(crate) fn hold(&mut self, picture: &RgbImage) -> Result<()> {
        if (1..self.limit).contains(&self.frames) {
            self.gif.push(picture, FRAME_TIME)?;
        }
        Ok(())
    }

    /// Saves both files, with `last` as the last frame, and prints the summary.
    pub(crate) fn finish(mut self, last: &RgbImage) -> Result<()> {
        let png_path = self.gif_path.with_extension("png");
        save_png(last, &png_path)?;
        // A pause shows where the loop starts again.
        self.gif.push(last, Duration::from_secs(1))?;
        self.gif.finish()?;
        if self.frames > self.limit {
            let limit = self.limit;
            eprintln!("note: the GIF holds the first {limit} frames and the last; see --frames");
        }

        println!("display     {}", self.display);
        println!("frames      {}", self.frames);
        if self.rows > 0 {
            println!("rows        {}", self.rows);
        }
        print!("bus bytes   {} for the first frame", self.first_bytes);
        if self.frames > 1 {
            let mean = self.later_bytes / (self.frames as u64 - 1);
            print!(", then {mean} a frame on average and {} at most", self.most_bytes);
        }
        println!("\nanimation   {}", self.gif_path.display());
        println!("last frame  {}", png_path.display());
        Ok(())
    }
}
