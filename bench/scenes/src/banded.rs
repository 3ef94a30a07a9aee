//! Composed charts, drawn in bands as the manual shows.

use crate::{PANEL, Scene, strip::MARGINS};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet::{DrawError, prelude::*};
use plotlet_embedded::{BandFrame, Bands, Tracker};

const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/// Twelve labelled bars, of which each sample changes one.
#[derive(Debug, Default)]
pub struct Months {
    values: [i16; 12],
    tracker: Tracker<140>,
}

impl Scene<1> for Months {
    fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        index: u32,
        [sample]: [i16; 1],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        self.values[index as usize % 12] = sample.saturating_abs().min(400);
        let chart = bars((&MONTHS, &self.values)).y_range(0..=400).axes().at(PANEL);
        let (mut buffer, mut notes) = ([Rgb565::BLACK; 320], [0; 900]);
        Bands::new(&mut buffer).notes(&mut notes).update(&chart, &mut self.tracker, display)
    }
}

/// The strip chart's screen as a composed chart, laid out and sent whole for each sample.
#[derive(Debug)]
pub struct Full([i16; 240]);

impl Default for Full {
    fn default() -> Self {
        Self([0; 240])
    }
}

impl Scene<1> for Full {
    fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        index: u32,
        [sample]: [i16; 1],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        let newest = index as usize % self.0.len();
        self.0[newest] = sample;
        let (newer, older) = self.0.split_at(newest + 1);
        let points = (-239_i16..=0).zip(older.iter().chain(newer).copied());
        let chart = line(points).y_range(-400..=400).axes().margins(MARGINS).at(PANEL);
        let mut notes = [0; 1_400];
        let mut frame = BandFrame::new(&chart).notes(&mut notes);
        frame.prepare()?;
        send(&mut frame, display)
    }
}

/// Apart from its caller, so that the buffer is not on the stack during layout.
#[inline(never)]
fn send<D: DrawTarget<Color = Rgb565>>(
    frame: &mut BandFrame<impl Shape, Rgb565>,
    display: &mut D,
) -> Result<(), DrawError<D::Error>> {
    let mut buffer = [Rgb565::BLACK; 320 * 4];
    while let Some(area) = frame.next(&mut buffer)? {
        let pixels = &buffer[..(area.size.width * area.size.height) as usize];
        display.fill_contiguous(&area, pixels.iter().copied()).map_err(DrawError::Display)?;
    }
    Ok(())
}
