use crate::{
    DisplaySpec, Error, MAX_SIDE, Typeface, save_png,
    screen::scaled,
    smooth::{Smooth, Target},
    typeface::{Fonts, REGULAR, SEMIBOLD, SizedFont},
};
use embedded_graphics::{
    geometry::Size, pixelcolor::Rgb888, prelude::Point, primitives::Rectangle,
};
use image::{ImageBuffer, Pixel, Rgb, RgbImage, Rgba, RgbaImage, imageops};
use plotlet::{
    Compose,
    canvas::Canvas,
    shape::{Focus, Layout, Placed, Shape},
    style::Theme,
};
use std::{
    fmt,
    ops::{DerefMut, RangeInclusive},
    path::Path,
};

const TITLE_SCALE: f32 = 1.25;

/// Saves a smooth, light picture of `shape`, in the format that the path's extension names.
pub fn save(shape: &dyn Shape, size: (u32, u32), path: impl AsRef<Path>) -> Result<(), Error> {
    Picture::new(shape, size).save(path)
}

/// A chart with a size and a look, ready to become an image or a file.
///
/// ```
/// use plotlet::prelude::*;
/// use plotlet_image::Picture;
///
/// let chart = line(&[3, 1, 4, 1, 5]).axes();
/// let image = Picture::new(&chart, (400, 240)).theme(&Theme::DARK).density(2.0).to_image()?;
/// assert_eq!(image.dimensions(), (800, 480));
/// # Ok::<(), plotlet_image::Error>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Picture<'a> {
    shape: &'a dyn Shape,
    pub(crate) size: (u32, u32),
    pub(crate) theme: Option<&'a Theme>,
    pub(crate) density: f32,
    pub(crate) font: Option<&'a Typeface>,
    pub(crate) title_font: Option<&'a Typeface>,
    font_size: Option<f32>,
    focus: Option<&'a dyn Focus>,
    has_background: bool,
    pub(crate) display: Option<DisplaySpec>,
    enlargement: u32,
    pub(crate) is_scalable: bool,
    pub(crate) label: Option<&'a str>,
    pub(crate) id_salt: &'a str,
}

impl fmt::Debug for Picture<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Picture")
            .field("size", &self.size)
            .field("density", &self.density)
            .field("display", &self.display)
            .finish_non_exhaustive()
    }
}

impl<'a> Picture<'a> {
    /// A smooth picture of this width and height.
    pub const fn new(shape: &'a dyn Shape, size: (u32, u32)) -> Self {
        Self {
            shape,
            size,
            theme: None,
            density: 1.0,
            font: None,
            title_font: None,
            font_size: None,
            focus: None,
            has_background: true,
            display: None,
            enlargement: 1,
            is_scalable: false,
            label: None,
            id_salt: "",
        }
    }

    /// The colours, instead of [`Theme::LIGHT`], or [`Theme::DARK`] on a display.
    pub const fn theme(mut self, theme: &'a Theme) -> Self {
        self.theme = Some(theme);
        self
    }

    /// Image pixels to one of the chart's, from 0.25 to 16. The layout stays the same.
    pub const fn density(mut self, density: f32) -> Self {
        self.density = density;
        self
    }

    /// The font of all text, instead of Inter.
    pub const fn font(mut self, font: &'a Typeface) -> Self {
        self.font = Some(font);
        self
    }

    /// The font of titles alone.
    pub const fn title_font(mut self, font: &'a Typeface) -> Self {
        self.title_font = Some(font);
        self
    }

    /// The size of labels in pixels, from 4 to 200. Titles are a quarter larger. Unless set, it is
    /// 13 at 800×480 and follows the picture's size.
    pub const fn font_size(mut self, pixels: f32) -> Self {
        self.font_size = Some(pixels);
        self
    }

    /// What is highlighted or hidden.
    pub const fn focus(mut self, focus: &'a dyn Focus) -> Self {
        self.focus = Some(focus);
        self
    }

    /// Leaves what lies beneath the chart, or transparency in a file. A display keeps its background.
    pub const fn without_background(mut self) -> Self {
        self.has_background = false;
        self
    }

    /// Exactly what `display` would show, at its size and with bitmap fonts. The density and the
    /// font settings no longer apply.
    pub const fn on_display(mut self, display: DisplaySpec) -> Self {
        self.size = (display.size().width, display.size().height);
        self.display = Some(display);
        self
    }

    /// Makes each pixel of a [display](Self::on_display) a square of `factor` pixels a side.
    pub const fn enlarged(mut self, factor: u32) -> Self {
        self.enlargement = factor;
        self
    }

    /// Gives an SVG no size of its own, so that it fills the room that it is put in.
    pub const fn scalable(mut self) -> Self {
        self.is_scalable = true;
        self
    }

    /// What a screen reader says of an SVG, instead of the chart's title.
    pub const fn label(mut self, text: &'a str) -> Self {
        self.label = Some(text);
        self
    }

    /// Any text, to give an SVG other ids than a copy of the very same picture in the same page.
    /// Pictures that differ have ids of their own without it.
    pub const fn id_salt(mut self, salt: &'a str) -> Self {
        self.id_salt = salt;
        self
    }

    /// The width and height of the image. Fails if a setting is bad or a side is over [`MAX_SIDE`],
    /// so it can check them before any data is read.
    pub fn image_size(&self) -> Result<(u32, u32), Error> {
        let size = scaled(self.size.into(), 1)?;
        within("density", self.density, 0.25..=16.0)?;
        within("font size", self.label_size(), 4.0..=200.0)?;
        within("enlargement", self.enlargement as f32, 1.0..=MAX_SIDE as f32)?;
        if size.width == 0 || size.height == 0 {
            return Err(Error::Empty);
        }
        let dense = |side: u32| ((side as f32 * self.density).round() as u32).max(1);
        Ok(match self.display {
            Some(_) => scaled(size, self.enlargement)?,
            None => scaled(Size::new(dense(size.width), dense(size.height)), 1)?,
        }
        .into())
    }

    /// Draws it to a new, opaque image.
    pub fn to_image(&self) -> Result<RgbImage, Error> {
        Self { has_background: true, ..*self }.draw_anew()
    }

    /// Draws it to a new image that is transparent [without a background](Self::without_background).
    pub fn to_rgba_image(&self) -> Result<RgbaImage, Error> {
        self.draw_anew()
    }

    fn draw_anew<P: ImagePixel>(&self) -> Result<ImageBuffer<P, Vec<u8>>, Error> {
        let (width, height) = self.image_size()?;
        let mut image = ImageBuffer::new(width, height);
        self.draw_into(&mut image, (0, 0))?;
        Ok(image)
    }

    /// Draws it into an RGB or RGBA image, with its top left corner at the pixel `corner`. What
    /// falls outside the image is left out, and no pixel outside the picture is touched.
    pub fn draw_into<P: ImagePixel, B: DerefMut<Target = [u8]>>(
        &self,
        image: &mut ImageBuffer<P, B>,
        corner: (i32, i32),
    ) -> Result<(), Error> {
        let size = self.image_size()?;
        if let Some(display) = self.display {
            let shown = self.shown_by(display, self.enlargement)?;
            let shown = ImageBuffer::from_fn(size.0, size.1, |x, y| {
                let [red, green, blue] = shown[(x, y)].0;
                *P::from_slice(&[red, green, blue, u8::MAX][..P::CHANNEL_COUNT.into()])
            });
            imageops::replace(image, &shown, corner.0.into(), corner.1.into());
            return Ok(());
        }
        let dimensions = image.dimensions();
        let target = Target::new(image, dimensions, P::CHANNEL_COUNT.into(), corner, size);
        self.paint(&mut Smooth::new(target, self.size, self.density, &self.fonts()))
    }

    /// Saves it in the format that the path's extension names. An existing file is replaced only
    /// once the new one is complete.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        match extension.to_str() {
            Some("png") if self.has_background => save_png(&self.to_image()?, path),
            Some("png") => crate::file::write_png(&self.to_rgba_image()?, path),
            Some("svg") => crate::save_bytes(self.to_svg()?.as_bytes(), path),
            _ => Err(Error::Format { path: path.to_owned() }),
        }
    }

    /// Call it only once [`image_size`](Self::image_size) has checked the settings.
    pub(crate) fn fonts(&self) -> Fonts<'a> {
        let (size, title) = (self.label_size(), self.title_font.or(self.font));
        Fonts {
            label: SizedFont::new(self.font.unwrap_or(&REGULAR), &REGULAR, size),
            title: SizedFont::new(title.unwrap_or(&SEMIBOLD), &SEMIBOLD, size * TITLE_SCALE),
        }
    }

    /// Whether its font, or the built-in one, has a character. A smooth image draws any other as a box.
    pub fn can_write(&self, character: char) -> bool {
        SizedFont::new(self.font.unwrap_or(&REGULAR), &REGULAR, 13.0).has(character)
    }

    /// The size of its labels in pixels, whether that is [set](Self::font_size) or not.
    pub fn label_size(&self) -> f32 {
        let side = (self.size.0 as f32 * self.size.1 as f32).sqrt();
        self.font_size.unwrap_or((8.5 + side / 140.0).round().clamp(11.0, 200.0))
    }

    /// Lays the chart out, and draws its background and itself.
    pub(crate) fn paint(&self, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let placed = self.placed::<Rgb888>();
        let placed = if self.has_background { placed } else { placed.without_background() };
        let mut layout = Layout::blank(&Theme::LIGHT);
        placed.fit_on(&mut layout, canvas)?;
        Ok(placed.paint(&layout, canvas)?)
    }

    pub(crate) fn placed<C>(&self) -> Placed<'a, &'a dyn Shape, C> {
        let usual = if self.display.is_some() { &Theme::DARK } else { &Theme::LIGHT };
        let area = Rectangle::new(Point::zero(), self.size.into());
        let placed = Compose::at(self.shape, area).theme(self.theme.unwrap_or(usual));
        match self.focus {
            Some(focus) => placed.focus(focus),
            None => placed,
        }
    }
}

fn within(name: &'static str, value: f32, range: RangeInclusive<f32>) -> Result<(), Error> {
    if range.contains(&value) { Ok(()) } else { Err(Error::Setting { name, value, range }) }
}

/// The pixels that a [`Picture`] can be drawn into: `Rgb<u8>` and `Rgba<u8>`.
pub trait ImagePixel: Pixel<Subpixel = u8> + sealed::Sealed {}

impl ImagePixel for Rgb<u8> {}
impl ImagePixel for Rgba<u8> {}

mod sealed {
    pub trait Sealed {}

    impl Sealed for image::Rgb<u8> {}
    impl Sealed for image::Rgba<u8> {}
}
