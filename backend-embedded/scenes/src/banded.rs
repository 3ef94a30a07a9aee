//! Composed charts, drawn in bands that are handed over whole, as to DMA.

use crate::{PANEL, Scene, strip::MARGINS};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet::{
    DrawError, Error,
    prelude::*,
    shape::{Layout, Placed},
};
use plotlet_embedded::{BandFrame, Tracker};

/// Takes a band's pixels, row by row.
type Send<'s> = dyn FnMut(&Rectangle, &[Rgb565]) + 's;

/// A screen that is drawn in bands.
pub trait Banded {
    /// Takes sample number `index` and sends the bands that bring the display up to date.
    fn frame(&mut self, index: u32, sample: i16, send: &mut Send) -> Result<(), Error>;
}

impl<B: Banded> Scene<1> for B {
    fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        index: u32,
        [sample]: [i16; 1],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        let mut outcome = Ok(());
        self.frame(index, sample, &mut |area, pixels| {
            if outcome.is_ok() {
                outcome = display.fill_contiguous(area, pixels.iter().copied());
            }
        })?;
        outcome.map_err(DrawError::Display)
    }
}

/// Apart from its caller, so that the buffer is not on the stack during layout.
#[inline(never)]
fn send_bands<const PIXELS: usize>(
    frame: &mut BandFrame<impl Shape, Rgb565>,
    send: &mut Send,
) -> Result<(), Error> {
    let mut buffer = [Rgb565::BLACK; PIXELS];
    while let Some(area) = frame.next(&mut buffer)? {
        send(&area, &buffer[..(area.size.width * area.size.height) as usize]);
    }
    Ok(())
}

/// Twelve labelled bars, of which each sample changes one.
pub struct Months {
    values: [i16; 12],
    is_started: bool,
    layout: Layout<'static>,
    tracker: Tracker<80>,
}

impl Default for Months {
    #[inline(always)]
    fn default() -> Self {
        Self {
            values: [0; 12],
            is_started: false,
            layout: Layout::blank(&Theme::DARK),
            tracker: Tracker::new(),
        }
    }
}

impl Months {
    fn chart(&self) -> Placed<'static, impl Shape + use<>, Rgb565> {
        const NAMES: &[&str] =
            &["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
        bars(NAMES.iter().copied().zip(self.values)).y_range(0..=400).axes().at(PANEL)
    }

    /// Neither the scales nor the labels will change, so this is done once.
    #[inline(never)]
    fn lay_out(&mut self) -> Result<(), Error> {
        self.chart().fit(&mut self.layout)
    }

    #[inline(never)]
    fn draw(&mut self, send: &mut Send) -> Result<(), Error> {
        let (chart, mut notes) = (self.chart(), [0; 900]);
        let mut frame = BandFrame::new(&chart).laid_out(&self.layout).notes(&mut notes);
        if self.is_started {
            frame = frame.plot_only().tracked(&mut self.tracker);
        }
        frame.prepare()?;
        send_bands::<320>(&mut frame, send)
    }
}

impl Banded for Months {
    fn frame(&mut self, index: u32, sample: i16, send: &mut Send) -> Result<(), Error> {
        self.values[index as usize % 12] = sample.saturating_abs().min(400);
        if !self.is_started {
            self.lay_out()?;
        }
        self.draw(send)?;
        self.is_started = true;
        Ok(())
    }
}

/// The strip chart's screen as/// The strip chart's screen as a composed chart, laid out and sent whole for each sample.
pub struct Full([i16; 240]);

impl Default for Full {
    fn default() -> Self {
        Self([0; 240])
    }
}

impl Banded for Full {
    fn frame(&mut self, index: u32, sample: i16, send: &mut Send) -> Result<(), Error> {
        let newest = index as usize % self.0.len();
        self.0[newest] = sample;
        let (newer, older) = self.0.split_at(newest + 1);
        let points = (-239_i16..=0).zip(older.iter().chain(newer).copied());
        let shape = line(points).y_range(-400..=400).axes().margins(MARGINS);
        let (chart, mut notes) = (shape.at(PANEL), [0; 1_400]);
        let mut frame = BandFrame::new(&chart).notes(&mut notes);
        frame.prepare()?;
        send_bands::<{ 320 * 4 }>(&mut frame, send)
    }
}
