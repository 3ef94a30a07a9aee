//! Several charts on one display, fed from the same rows.

pub(crate) mod dashboard;
pub(crate) mod signals;
mod strip;

use crate::input::Row;
use anyhow::Result;
use embedded_graphics::{
    mono_font::iso_8859_1 as fonts, pixelcolor::Rgb888, prelude::*, primitives::Rectangle,
};
use plotlet::{
    canvas::{Font, PixelFont},
    style::Theme,
};
use plotlet_embedded::BusMeter;
use plotlet_image::Screen;
use strip::{Builder, Strip, Widget};

pub(crate) type Panel<C> = BusMeter<Screen<C>>;

pub(crate) trait PanelColor: PixelColor + From<Rgb888> + Into<Rgb888> {}
impl<C: PixelColor + From<Rgb888> + Into<Rgb888>> PanelColor for C {}

pub(crate) struct Scene<'a, C> {
    widgets: Vec<Box<dyn Widget<C> + 'a>>,
    /// The space between charts, until it has been painted.
    gaps: Vec<Rectangle>,
}

impl<'a, C: PanelColor> Scene<'a, C> {
    fn new(gaps: Vec<Rectangle>) -> Self {
        Self { widgets: Vec::new(), gaps }
    }

    fn add<const TRACES: usize>(&mut self, strip: Strip<'a, TRACES>) {
        self.widgets.push(Box::new(strip));
    }

    pub(crate) fn push(&mut self, row: &Row) {
        self.widgets.iter_mut().for_each(|widget| widget.push(row));
    }

    pub(crate) fn update(&mut self, panel: &mut Panel<C>) -> Result<()> {
        let [red, green, blue] = Theme::DARK.background().channels();
        for gap in self.gaps.drain(..) {
            panel.fill_solid(&gap, Rgb888::new(red, green, blue).into())?;
        }
        let mut gutter = 0;
        for widget in &mut self.widgets {
            gutter = gutter.max(widget.measure_gutter()?);
        }
        self.widgets.iter_mut().try_for_each(|widget| widget.update(gutter, panel))
    }
}

/// Text in proportion to a display, or to its share of one.
fn font_for(size: Size) -> &'static dyn Font {
    match size.width.min(size.height * 3) {
        0..200 => &PixelFont::TINY,
        200..600 => &PixelFont::REGULAR,
        600..1000 => &fonts::FONT_8X13,
        _ => &fonts::FONT_10X20,
    }
}

/// Cuts `area` in two, with `top` rows above.
fn split_rows(area: Rectangle, top: u32) -> [Rectangle; 2] {
    let rest = area.size.height - top;
    [(0, top), (top, rest)].map(|(offset, height)| {
        Rectangle::new(area.top_left + Size::new(0, offset), Size::new(area.size.width, height))
    })
}
