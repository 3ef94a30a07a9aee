//! What a run leaves behind: a GIF, a PNG and the figures.

use crate::costs::Costs;
use crate::feed::{FRAME_TIME, frame_budget};
use crate::options::Options;
use anyhow::{Context, Result};
use embedded_graphics::geometry::Size;
use plotlet_embedded::Traffic;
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
    costs: Costs,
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
            costs: Costs::default(),
        })
    }

    pub(crate) fn frames(&self) -> usize {
        self.frames
    }

    /// Adds a frame that took in `rows` and caused `traffic`.
    pub(crate) fn add(&mut self, picture: &RgbImage, rows: usize, traffic: Traffic) -> Result<()> {
        self.costs.add(traffic);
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
        print!("{}", self.costs);
        println!("animation   {}", self.gif_path.display());
        println!("last frame  {}", png_path.display());
        Ok(())
    }
}
