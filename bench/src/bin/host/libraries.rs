//! The same chart in each library. Only the buffer and the font outlive a frame.

use anyhow::{Result, anyhow};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use plotlet::{Compose, shape::line, style::Theme};
use plotlet_image::{Picture, Screen, image::RgbImage};
use std::hint::black_box;

const SIZE: (u32, u32) = (1280, 720);

pub(crate) trait Renderer {
    /// One whole frame: the background, the extent of the samples, axes, grid and line.
    fn draw(&mut self, samples: &[f32]) -> Result<()>;

    fn picture(&self) -> Option<RgbImage>;
}

#[derive(Clone, Copy)]
pub(crate) struct Library {
    pub(crate) name: &'static str,
    pub(crate) start: fn() -> Result<Box<dyn Renderer>>,
}

pub(crate) const LIBRARIES: [Library; 4] = [
    Library { name: "plotlet", start: || Ok(Box::new(Smooth(RgbImage::new(SIZE.0, SIZE.1)))) },
    Library { name: "plotlet-pixel", start: || Ok(Box::new(Pixels(Screen::new(SIZE.into())?))) },
    Library { name: "plotters", start: Plotters::start },
    Library { name: "scan", start: || Ok(Box::new(Scan)) },
];

struct Smooth(RgbImage);

impl Renderer for Smooth {
    fn draw(&mut self, samples: &[f32]) -> Result<()> {
        Ok(Picture::new(&line(samples).axes(), SIZE).draw_into(&mut self.0, (0, 0))?)
    }

    fn picture(&self) -> Option<RgbImage> {
        Some(self.0.clone())
    }
}

struct Pixels(Screen<Rgb888>);

impl Renderer for Pixels {
    fn draw(&mut self, samples: &[f32]) -> Result<()> {
        let chart = line(samples).axes().at(self.0.bounding_box()).theme(&Theme::LIGHT);
        Ok(chart.draw(&mut self.0)?)
    }

    fn picture(&self) -> Option<RgbImage> {
        Some(self.0.to_image())
    }
}

struct Plotters(RgbImage);

impl Plotters {
    fn start() -> Result<Box<dyn Renderer>> {
        use plotters::style::{FontStyle, register_font};
        let font = include_bytes!("../../../../backend-image/fonts/Inter-Regular.otf");
        register_font("sans-serif", FontStyle::Normal, font)
            .map_err(|_| anyhow!("plotters cannot read the font"))?;
        Ok(Box::new(Self(RgbImage::new(SIZE.0, SIZE.1))))
    }
}

impl Renderer for Plotters {
    fn draw(&mut self, samples: &[f32]) -> Result<()> {
        use plotters::prelude::*;
        let (least, most) = extent(samples);
        let area = BitMapBackend::with_buffer(&mut self.0, SIZE).into_drawing_area();
        area.fill(&WHITE)?;
        // X is a float, since plotters never returns from an integer axis with no minor grid.
        let mut chart = ChartBuilder::on(&area)
            .margin(16)
            .x_label_area_size(24)
            .y_label_area_size(40)
            .build_cartesian_2d(0.0..(samples.len() - 1) as f64, least..most)?;
        // plotlet draws no minor grid, and its lines need no blending.
        chart
            .configure_mesh()
            .max_light_lines(0)
            .bold_line_style(RGBColor(224, 224, 224))
            .draw()?;
        let points = samples.iter().enumerate().map(|(index, &y)| (index as f64, y));
        chart.draw_series(LineSeries::new(points, BLUE))?;
        Ok(area.present()?)
    }

    fn picture(&self) -> Option<RgbImage> {
        Some(self.0.clone())
    }
}

struct Scan;

impl Renderer for Scan {
    fn draw(&mut self, samples: &[f32]) -> Result<()> {
        black_box(extent(samples));
        Ok(())
    }

    fn picture(&self) -> Option<RgbImage> {
        None
    }
}

/// One vectorised pass. It shares no code with plotlet, whose limit it stands for.
fn extent(samples: &[f32]) -> (f32, f32) {
    let (chunks, rest) = samples.as_chunks();
    let [least, most] = lanes(chunks);
    let least = least.iter().chain(rest).copied().fold(f32::MAX, f32::min);
    (least, most.iter().chain(rest).copied().fold(f32::MIN, f32::max))
}

/// Inlined, it is no longer compiled to plain vector instructions.
#[inline(never)]
fn lanes(chunks: &[[f32; 16]]) -> [[f32; 16]; 2] {
    let (mut least, mut most) = ([f32::MAX; 16], [f32::MIN; 16]);
    for chunk in chunks {
        for (lane, &value) in chunk.iter().enumerate() {
            least[lane] = if least[lane] < value { least[lane] } else { value };
            most[lane] = if most[lane] > value { most[lane] } else { value };
        }
    }
    [least, most]
}
