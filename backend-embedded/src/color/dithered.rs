use embedded_graphics::{
    pixelcolor::{Gray2, Gray4, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use plotlet::style::Color;

/// Bayer's matrix, spread evenly between 0 and 255.
const THRESHOLDS: [[u8; 4]; 4] =
    [[7, 135, 39, 167], [199, 71, 231, 103], [55, 183, 23, 151], [247, 119, 215, 87]];
const LOWEST: u8 = THRESHOLDS[0][0];
const HIGHEST: u8 = THRESHOLDS[3][0];

/// A colour type with so few values that [`Dithered`] mixes them to show the others.
pub trait Dither: PixelColor {
    /// One of the values whose mix looks like `color`. As `threshold` goes from 0 to 254, each
    /// takes one unbroken stretch, as long as its share of the mix.
    fn dither(color: Rgb888, threshold: u8) -> Self;
}

impl Dither for Gray2 {
    fn dither(color: Rgb888, threshold: u8) -> Self {
        Self::new(gray_level(color, Self::WHITE.luma(), threshold))
    }
}

impl Dither for Gray4 {
    fn dither(color: Rgb888, threshold: u8) -> Self {
        Self::new(gray_level(color, Self::WHITE.luma(), threshold))
    }
}

fn gray_level(color: Rgb888, white: u8, threshold: u8) -> u8 {
    let scaled = u16::from(Color::from(color).luma()) * u16::from(white);
    ((scaled + u16::from(threshold.min(254))) / 255) as u8
}

/// Makes a grey or three-colour display take any colour, so that ramps and tints show.
///
/// The display's own colours stay solid, and the rest become a 4×4 pattern. That is fixed to the
/// screen, so bands and partial updates join without a seam. Charts dither on 1-bit panels unaided.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::{Gray2, Rgb888}};
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use plotlet_embedded::Dithered;
///
/// let mut display = MockDisplay::<Gray2>::new();
/// let area = Rectangle::new(Point::zero(), Size::new(4, 2));
/// Dithered::new(&mut display).fill_solid(&area, Rgb888::new(128, 128, 128))?;
/// display.assert_pattern(&["1212", "2121"]);
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Debug)]
pub struct Dithered<'a, D> {
    display: &'a mut D,
}

impl<'a, D: DrawTarget<Color: Dither>> Dithered<'a, D> {
    /// Borrows a display to draw on.
    pub const fn new(display: &'a mut D) -> Self {
        Self { display }
    }
}

fn dither_at<C: Dither>(point: Point, color: Rgb888) -> C {
    C::dither(color, THRESHOLDS[(point.y & 3) as usize][(point.x & 3) as usize])
}

impl<D: Dimensions> Dimensions for Dithered<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.display.bounding_box()
    }
}

impl<D: DrawTarget<Color: Dither>> DrawTarget for Dithered<'_, D> {
    type Color = Rgb888;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<Rgb888>>,
    {
        let pixels = pixels.into_iter();
        self.display.draw_iter(pixels.map(|Pixel(at, color)| Pixel(at, dither_at(at, color))))
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Rgb888>,
    {
        let colors = area.points().zip(colors).map(|(at, color)| dither_at(at, color));
        self.display.fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb888) -> Result<(), D::Error> {
        let first = D::Color::dither(color, LOWEST);
        if first == D::Color::dither(color, HIGHEST) {
            return self.display.fill_solid(area, first);
        }
        self.fill_contiguous(&area.intersection(&self.bounding_box()), core::iter::repeat(color))
    }
}
