//! A chart that the catalogue does not have, written as any user's shape would be.

use plotlet::{
    Error,
    canvas::{Canvas, Rect},
    prelude::*,
    scale::Extent,
    shape::{Frame, Series, Symbol},
};
use plotlet_wasm::{Picture, web_sys::CanvasRenderingContext2d};
use wasm_bindgen::prelude::*;

use crate::thrown;

const BANDS: [&str; 10] = ["31", "63", "125", "250", "500", "1k", "2k", "4k", "8k", "16k"];
const LAMPS: u8 = 20;
const DECIBELS_PER_LAMP: f32 = 3.0;
const SERIES: [Series; 2] = [Series::new("Level", Symbol::Area), Series::new("Peak", Symbol::Area)];

/// A column of lamps for each band: lit up to its level, and at its peak.
struct Meter<'a> {
    levels: &'a [f32],
    peaks: &'a [f32],
}

impl Shape for Meter<'_> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        BANDS.into_iter().for_each(|band| x.include(band));
        y.include(0);
        y.include(f32::from(LAMPS) * DECIBELS_PER_LAMP);
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let [level_color, peak_color] = [0, 1].map(|at| frame.style(at, &SERIES[at]).color);
        let width = 0.7 * (frame.place(BANDS[1], 0).x - frame.place(BANDS[0], 0).x);
        for ((band, &level), &peak) in BANDS.into_iter().zip(self.levels).zip(self.peaks) {
            for low in (0..LAMPS).map(|lamp| f32::from(lamp) * DECIBELS_PER_LAMP) {
                let high = low + DECIBELS_PER_LAMP;
                let color = match (low..high).contains(&peak) {
                    true => peak_color,
                    false if low < level => level_color,
                    false => continue,
                };
                let (top, bottom) = (frame.place(band, high), frame.place(band, low));
                let (left, height) = (top.x - width / 2.0, bottom.y as i32 - top.y as i32 - 2);
                let lamp = Rect::sized(left as i32, top.y as i32 + 1, width as i32, height.max(1));
                canvas.fill_rect(lamp, color.into());
            }
        }
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        SERIES.iter().for_each(visit);
    }
}

/// Draws ten bands' levels and peaks, from 0 to 60 dB, at a size in CSS pixels.
#[wasm_bindgen]
pub fn draw_meter(
    context: &CanvasRenderingContext2d,
    levels: &[f32],
    peaks: &[f32],
    width: u32,
    height: u32,
    density: f32,
    is_dark: bool,
) -> Result<(), JsError> {
    let chart = Meter { levels, peaks }.axes().legend().title("Sound level in dB, by octave in Hz");
    let theme = if is_dark { &Theme::DARK } else { &Theme::LIGHT };
    let picture = Picture::new(&chart, (width, height)).density(density).theme(theme);
    picture.draw(context, (0, 0)).map_err(thrown)
}
