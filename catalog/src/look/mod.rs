//! How a shape becomes the bytes of a picture.

mod letters;

use std::io::Cursor;

use plotlet::{shape::Shape, style::Theme};
use plotlet_image::{DisplaySpec, Picture, Typeface, image::ImageFormat};

use crate::{Chart, ChartOption, Description, Error, names::Record, view::View};

/// The least that a font shrinks to for the sake of names, and the usual size at 800×480.
const FONT_SIZES: [f32; 2] = [11.0, 13.0];
/// With more rows, trying other sizes would take too long.
const MOST_REHEARSED: usize = 20_000;

/// A description's size, theme and `picture` settings, checked.
#[derive(Clone)]
pub struct Look {
    size: (u32, u32),
    theme: &'static Theme,
    density: f32,
    font: Option<Typeface>,
    font_size: Option<f32>,
    is_transparent: bool,
    is_scalable: bool,
    display: Option<DisplaySpec>,
    enlargement: u32,
    view: View,
}

impl std::fmt::Debug for Look {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter
            .debug_struct("Look")
            .field("size", &self.size)
            .field("density", &self.density)
            .finish_non_exhaustive()
    }
}

impl Look {
    /// What [`Description::picture`] may hold.
    pub const SETTINGS: &[ChartOption] = &[
        ChartOption::number("density", 0.25, 16.0, "Pixels of a PNG to one of the chart's").or("1"),
        ChartOption::text("font", "A TrueType or OpenType font for all text"),
        ChartOption::number("font-size", 4.0, 200.0, "The labels' size in pixels"),
        ChartOption::flag("transparent", "Leaves out the background"),
        ChartOption::flag("scalable", "Lets an SVG fill whatever holds it"),
        ChartOption::text(
            "display",
            "Shows exactly what a panel would, such as 128x64:mono or 320x240:rgb565",
        ),
        ChartOption::number("enlarge", 1.0, 64.0, "Makes each of a display's pixels this wide"),
        ChartOption::range("x-zoom", "Shows this part of the X axis, and changes nothing else"),
        ChartOption::range("y-zoom", "Shows this part of the Y axis, and changes nothing else"),
        ChartOption::text("hide", "Hides series by their places in the legend, such as 1,3"),
    ];

    /// The look that a description asks for.
    ///
    /// # Errors
    ///
    /// If a setting is bad, or its font cannot be read.
    pub fn new(description: &Description) -> Result<Self, Error> {
        let settings = &description.picture;
        ChartOption::check_all(Self::SETTINGS.iter(), settings)?;
        let text = |wanted: &str| {
            settings.iter().rfind(|(name, _)| name == wanted).map(|(_, value)| value.as_str())
        };
        let number = |name| text(name).and_then(|value| value.trim().parse::<f32>().ok());
        let look = Self {
            size: description.size,
            theme: description.find_theme()?,
            density: number("density").unwrap_or(1.0),
            font: text("font").map(Typeface::open).transpose().map_err(failed)?,
            font_size: number("font-size"),
            is_transparent: text("transparent") == Some("true"),
            is_scalable: text("scalable") == Some("true"),
            display: text("display").map(str::parse).transpose().map_err(failed)?,
            enlargement: number("enlarge").unwrap_or(1.0) as u32,
            view: View::new([text("x-zoom"), text("y-zoom")], text("hide"))?,
        };
        if number("enlarge").is_some_and(|factor| factor.fract() != 0.0) {
            return Err(failed("--enlarge must be a whole number"));
        }
        if look.display.is_none() && look.enlargement != 1 {
            return Err(failed("--enlarge needs --display; --density sharpens a smooth picture"));
        }
        look.picture(&None::<&dyn Shape>).image_size().map_err(failed)?;
        Ok(look)
    }

    /// With the font in the bytes of a TTF or OTF file, where there are no files to name.
    ///
    /// # Errors
    ///
    /// If they are no such font.
    pub fn with_font(self, bytes: Vec<u8>) -> Result<Self, Error> {
        Ok(Self { font: Some(Typeface::from_bytes(bytes).map_err(failed)?), ..self })
    }

    /// A chart as the bytes of a PNG file, and [notes](Chart::with_notes) on what that picture lacks,
    /// letters included. Unless its size is set, a large picture's font shrinks if all names then fit.
    ///
    /// # Errors
    ///
    /// As for [`to_png`](Self::to_png).
    pub fn draw_png(&self, chart: &Chart) -> Result<(Vec<u8>, Vec<String>), Error> {
        let (look, record) = (self.fitted(chart)?, Record::default());
        let png = chart.witnessed(Some(&record), |shape| look.to_png(shape))?;
        let mut notes = record.notes(&chart.names);
        notes.extend(match self.display {
            Some(_) => letters::on_display(&record.letters()),
            None => letters::in_picture(&record.letters(), &look.picture(&None::<&dyn Shape>)),
        });
        Ok((png, notes))
    }

    /// The same as an SVG document. Its text stays text, so a viewer finds the letters in any font.
    ///
    /// # Errors
    ///
    /// As for [`to_svg`](Self::to_svg).
    pub fn draw_svg(&self, chart: &Chart) -> Result<(String, Vec<String>), Error> {
        let look = self.fitted(chart)?;
        let (svg, notes) = chart.with_notes(|shape| look.to_svg(shape));
        Ok((svg?, notes))
    }

    /// A font that grows with the picture would take back the room that a larger size gives.
    fn fitted(&self, chart: &Chart) -> Result<Self, Error> {
        let sized = |pixels| Self { font_size: Some(pixels), ..self.clone() };
        let has_room = |pixels| {
            let record = Record::rehearsal();
            chart.witnessed(Some(&record), |shape| sized(pixels).to_svg(shape))?;
            Ok::<_, Error>(record.lacks(&chart.names).is_empty())
        };
        let (mut fitting, mut large) =
            (FONT_SIZES[0], self.picture(&None::<&dyn Shape>).label_size());
        let is_free = self.font_size.is_none() && self.display.is_none() && large > FONT_SIZES[1];
        if !is_free || chart.rows > MOST_REHEARSED || has_room(large)? || !has_room(fitting)? {
            return Ok(self.clone());
        }
        while fitting + 1.0 < large {
            let middle = fitting.midpoint(large).floor();
            *if has_room(middle)? { &mut fitting } else { &mut large } = middle;
        }
        Ok(sized(fitting))
    }

    /// The bytes of a PNG file.
    ///
    /// # Errors
    ///
    /// If one of the shape's settings is bad.
    pub fn to_png(&self, shape: &dyn Shape) -> Result<Vec<u8>, Error> {
        let shape = &self.view.of(shape)?;
        let (picture, mut png) = (self.picture(shape), Cursor::new(Vec::new()));
        match self.is_transparent {
            true => picture.to_rgba_image().map_err(failed)?.write_to(&mut png, ImageFormat::Png),
            false => picture.to_image().map_err(failed)?.write_to(&mut png, ImageFormat::Png),
        }
        .map_err(failed)?;
        Ok(png.into_inner())
    }

    /// An SVG document.
    ///
    /// # Errors
    ///
    /// If one of the shape's settings is bad, or the look is a display's.
    pub fn to_svg(&self, shape: &dyn Shape) -> Result<String, Error> {
        if self.display.is_some() {
            return Err(failed("--display shows pixels, so it needs a PNG"));
        }
        let shape = &self.view.of(shape)?;
        let picture = self.picture(shape);
        if self.is_scalable { picture.scalable() } else { picture }.to_svg().map_err(failed)
    }

    fn picture<'a>(&'a self, shape: &'a dyn Shape) -> Picture<'a> {
        let mut picture = Picture::new(shape, self.size).theme(self.theme).density(self.density);
        if let Some(font) = &self.font {
            picture = picture.font(font);
        }
        if let Some(pixels) = self.font_size {
            picture = picture.font_size(pixels);
        }
        if let Some(display) = self.display {
            picture = picture.on_display(display).enlarged(self.enlargement);
        }
        if self.is_transparent { picture.without_background() } else { picture }
    }
}

fn failed(cause: impl ToString) -> Error {
    Error::Setting(cause.to_string())
}
