use std::collections::HashSet;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use plotlet::{
    Error,
    canvas::{
        Canvas, Fill, Font, FontMetrics, Path, PixelFont, Position, Raster, Rect, Stroke, Surface,
        TextRole, TextStyle,
    },
    shape::{Layout, Shape},
    style::{Color, Marker, Theme},
};
use plotlet_image::{Screen, image::RgbImage};

/// A shape as drawn in the light theme, with every piece of text on record.
#[derive(Debug)]
pub struct Sketch {
    /// Where the plot is.
    pub plot: Rect,
    /// The text, in the order in which it was drawn.
    pub texts: Vec<Written>,
    screen: Screen<Rgb888>,
}

/// One line of text.
#[derive(Clone, Debug)]
pub struct Written {
    /// What it says.
    pub text: String,
    /// How it is drawn.
    pub style: TextStyle,
    /// Around its ink, clipped or not.
    pub area: Rect,
    ink: Vec<(i32, i32)>,
    clip: Rect,
}

impl Sketch {
    /// Draws in the regular font, and panics on an error or on text that is cut or overlaps.
    #[track_caller]
    pub fn new(shape: &impl Shape, width: u32, height: u32) -> Self {
        let sketch = Self::try_new(shape, Size::new(width, height), &PixelFont::REGULAR).unwrap();
        sketch.assert_text_is_whole();
        sketch
    }

    /// Draws in any font.
    pub fn try_new(shape: &impl Shape, size: Size, font: &dyn Font) -> Result<Self, Error> {
        let mut screen = Screen::new(size).expect("a size within the limit");
        let area = screen.bounding_box();
        let mut surface = plotlet::canvas::DisplaySurface::new(&mut screen, area);
        let mut canvas =
            Recorder { raster: Raster::new(&mut surface, font, font), font, texts: Vec::new() };
        let area = Rect::new(0, 0, size.width as i32, size.height as i32);
        let layout = Layout::new(shape, area, &Theme::LIGHT, &canvas)?;
        canvas.set_backdrop(Color::WHITE);
        canvas.fill_rect(area, Color::WHITE.into());
        shape.draw(&layout.frame(), &mut canvas)?;
        Ok(Self { plot: layout.frame().plot, texts: canvas.texts, screen })
    }

    /// Panics if any text is clipped, or touches another.
    #[track_caller]
    pub fn assert_text_is_whole(&self) {
        let mut taken = HashSet::new();
        for (index, written) in self.texts.iter().enumerate() {
            assert!(
                written.ink.iter().all(|&(x, y)| written.clip.contains(x, y)),
                "{:?} at {:?} is cut",
                written.text,
                written.area
            );
            assert!(
                written.ink.iter().all(|pixel| !taken.contains(pixel)),
                "{:?} at {:?} is on other text",
                written.text,
                written.area
            );
            taken.extend(written.ink.iter().copied());
            for other in self.texts[..index]
                .iter()
                .filter(|other| other.style.angle % 90 == 0 && written.style.angle % 90 == 0)
            {
                assert!(
                    !other.area.overlaps(written.area),
                    "{:?} overlaps {:?} at {:?}",
                    written.text,
                    other.text,
                    written.area
                );
            }
        }
    }

    fn words(&self, is_wanted: impl Fn(Rect) -> bool) -> Vec<&str> {
        self.texts
            .iter()
            .filter(|written| is_wanted(written.area))
            .map(|written| &*written.text)
            .collect()
    }

    /// All the text.
    pub fn all(&self) -> Vec<&str> {
        self.words(|_| true)
    }

    /// The text to the left of the plot.
    pub fn left(&self) -> Vec<&str> {
        self.words(|area| {
            area.right <= self.plot.left
                && area.top < self.plot.bottom
                && area.bottom > self.plot.top
        })
    }

    /// The text below the plot.
    pub fn below(&self) -> Vec<&str> {
        self.words(|area| area.top >= self.plot.bottom)
    }

    /// The first piece that says `text`.
    #[track_caller]
    pub fn find(&self, text: &str) -> &Written {
        let found = self.texts.iter().find(|written| written.text == text);
        found.unwrap_or_else(|| panic!("no {text:?} in {:?}", self.all()))
    }

    /// The colour of a pixel.
    #[track_caller]
    pub fn color(&self, x: i32, y: i32) -> Color {
        self.screen.pixel(Point::new(x, y)).expect("a pixel of the picture").into()
    }

    /// The pixels of one colour, row by row.
    pub fn pixels(&self, color: Color) -> Vec<(i32, i32)> {
        let points = self.screen.bounding_box().points();
        points.filter(|at| self.color(at.x, at.y) == color).map(|at| (at.x, at.y)).collect()
    }

    /// The picture.
    pub fn to_image(&self) -> RgbImage {
        self.screen.to_image()
    }
}

struct Recorder<'r> {
    raster: Raster<'r>,
    font: &'r dyn Font,
    texts: Vec<Written>,
}

/// Notes which pixels are written, wherever they are.
struct Ink(Vec<(i32, i32)>);

impl Surface for Ink {
    fn bounds(&self) -> Rect {
        Rect::default().grown(30_000)
    }

    fn fill(&mut self, rect: Rect, _: Color) {
        self.0.extend(
            (rect.top..rect.bottom).flat_map(|y| (rect.left..rect.right).map(move |x| (x, y))),
        );
    }

    fn write(&mut self, rect: Rect, _: &[Color]) {
        self.fill(rect, Color::BLACK);
    }
}

impl Canvas for Recorder<'_> {
    fn draw_text(&mut self, text: &str, corner: Position, style: TextStyle) {
        let mut ink = Ink(Vec::new());
        Raster::new(&mut ink, self.font, self.font).draw_text(text, corner, style);
        let cells = ink.0.iter().map(|&(x, y)| Rect::sized(x, y, 1, 1));
        if let Some(area) = cells.reduce(Rect::union) {
            self.texts.push(Written {
                text: text.into(),
                style,
                area,
                ink: ink.0,
                clip: self.clip(),
            });
        }
        self.raster.draw_text(text, corner, style);
    }

    fn clip(&self) -> Rect {
        self.raster.clip()
    }

    fn set_clip(&mut self, clip: Rect) {
        self.raster.set_clip(clip);
    }

    fn fill_rect(&mut self, rect: Rect, fill: Fill) {
        self.raster.fill_rect(rect, fill);
    }

    fn fill_path(&mut self, path: &dyn Path, fill: Fill) {
        self.raster.fill_path(path, fill);
    }

    fn stroke_path(&mut self, path: &dyn Path, stroke: Stroke) {
        self.raster.stroke_path(path, stroke);
    }

    fn draw_marker(&mut self, marker: Marker, center: Position, size: f32, fill: Fill) {
        self.raster.draw_marker(marker, center, size, fill);
    }

    fn font_metrics(&self, role: TextRole) -> FontMetrics {
        self.raster.font_metrics(role)
    }

    fn text_width(&self, text: &str, role: TextRole) -> i32 {
        self.raster.text_width(text, role)
    }

    fn set_backdrop(&mut self, color: Color) {
        self.raster.set_backdrop(color);
    }
}
