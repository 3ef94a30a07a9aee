use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use plotlet_image::image::{Rgb, RgbImage};
use std::fmt::Debug;

/// Something that a chart must never do to a display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// A pixel outside the screen or the allowed rectangle.
    Stray(Point),
    /// A pixel written twice in one frame.
    Overdraw(Point),
    /// `fill_contiguous` got too few colours for this area.
    ShortFill(Rectangle),
    /// `fill_contiguous` got too many colours for this area.
    LongFill(Rectangle),
}

/// The error of a [`StrictDisplay`] that was told to fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BusError;

/// A display of any size that records every [`Fault`] and can fail on demand.
///
/// Pixels start out unknown, as on a panel that was just switched on.
#[derive(Clone, Debug)]
pub struct StrictDisplay<C> {
    size: Size,
    allowed: Rectangle,
    pixels: Vec<Option<C>>,
    written: Vec<bool>,
    allows_overdraw: bool,
    faults: Vec<Fault>,
    calls: usize,
    /// The call that fails, and how many of its pixels arrive first.
    failure: Option<(usize, usize)>,
}

impl<C: PixelColor + Debug> StrictDisplay<C> {
    /// A display on which every pixel may be written.
    pub fn new(size: Size) -> Self {
        let count = size.width as usize * size.height as usize;
        Self {
            size,
            allowed: Rectangle::new(Point::zero(), size),
            pixels: vec![None; count],
            written: vec![false; count],
            allows_overdraw: false,
            faults: Vec::new(),
            calls: 0,
            failure: None,
        }
    }

    /// From now on, a write outside `area` is a fault.
    pub fn allow(&mut self, area: Rectangle) {
        self.allowed = area;
    }

    /// From now on, a pixel may be written more than once in a frame.
    pub fn allow_overdraw(&mut self) {
        self.allows_overdraw = true;
    }

    /// Makes this frame's call number `call`, counted from 0, fail after at most `pixels` pixels.
    pub fn fail_at(&mut self, call: usize, pixels: usize) {
        self.failure = Some((call, pixels));
    }

    /// The drawing calls so far in this frame.
    pub fn calls(&self) -> usize {
        self.calls
    }

    /// The faults so far in this frame.
    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }

    /// Panics if the frame had a fault. Starts the next, and returns how many pixels this one wrote.
    #[track_caller]
    pub fn end_frame(&mut self) -> usize {
        let first = &self.faults[..self.faults.len().min(5)];
        assert!(first.is_empty(), "{} faults, starting with {first:?}", self.faults.len());
        let count = self.written.iter().filter(|&&written| written).count();
        self.written.fill(false);
        (self.calls, self.failure) = (0, None);
        count
    }

    /// The colour at `point`, if it is on the screen and was ever written.
    pub fn pixel(&self, point: Point) -> Option<C> {
        self.pixels[self.index(point)?]
    }

    /// Panics unless both displays show the same inside `area`.
    #[track_caller]
    pub fn assert_same(&self, expected: &Self, area: Rectangle) {
        let visible = area.intersection(&self.bounding_box());
        let mut wrong = visible.points().filter(|&at| self.pixel(at) != expected.pixel(at));
        if let Some(at) = wrong.next() {
            let (found, wanted, count) = (self.pixel(at), expected.pixel(at), wrong.count() + 1);
            panic!("{count} pixels differ; the first, at ({at}), is {found:?}, not {wanted:?}");
        }
    }

    /// The picture, with pixels that were never written in magenta.
    pub fn to_image(&self) -> RgbImage
    where
        C: Into<Rgb888>,
    {
        RgbImage::from_fn(self.size.width, self.size.height, |x, y| {
            let color = self.pixel(Point::new(x as i32, y as i32)).map_or(Rgb888::MAGENTA, C::into);
            Rgb([color.r(), color.g(), color.b()])
        })
    }

    fn index(&self, point: Point) -> Option<usize> {
        let inside = self.bounding_box().contains(point);
        inside.then(|| point.y as usize * self.size.width as usize + point.x as usize)
    }

    fn write(&mut self, Pixel(point, color): Pixel<C>) {
        let index = self.index(point);
        if index.is_none() || !self.allowed.contains(point) {
            self.faults.push(Fault::Stray(point));
        }
        if let Some(index) = index {
            if std::mem::replace(&mut self.written[index], true) && !self.allows_overdraw {
                self.faults.push(Fault::Overdraw(point));
            }
            self.pixels[index] = Some(color);
        }
    }
}

impl<C> OriginDimensions for StrictDisplay<C> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<C: PixelColor + Debug> DrawTarget for StrictDisplay<C> {
    type Color = C;
    type Error = BusError;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), BusError> {
        let cut = self.failure.filter(|&(call, _)| call == self.calls).map(|(_, pixels)| pixels);
        self.calls += 1;
        pixels.into_iter().take(cut.unwrap_or(usize::MAX)).for_each(|pixel| self.write(pixel));
        cut.map_or(Ok(()), |_| Err(BusError))
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), BusError>
    where
        I: IntoIterator<Item = C>,
    {
        let mut colors = colors.into_iter();
        let mut missing = u64::from(area.size.width) * u64::from(area.size.height);
        let pixels = area.points().zip(&mut colors).map(|(point, color)| Pixel(point, color));
        self.draw_iter(pixels.inspect(|_| missing -= 1))?;
        if missing > 0 {
            self.faults.push(Fault::ShortFill(*area));
        } else if colors.next().is_some() {
            self.faults.push(Fault::LongFill(*area));
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), BusError> {
        self.draw_iter(area.points().map(|point| Pixel(point, color)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};

    fn row(left: i32, width: u32) -> Rectangle {
        Rectangle::new(Point::new(left, 0), Size::new(width, 1))
    }

    fn display() -> StrictDisplay<BinaryColor> {
        StrictDisplay::new(Size::new(8, 1))
    }

    #[test]
    fn records_each_kind_of_fault() {
        let mut display = display();
        display.allow(row(1, 20));
        display.fill_solid(&row(0, 2), On).unwrap();
        display.fill_solid(&row(1, 1), On).unwrap();
        display.fill_contiguous(&row(2, 2), [On]).unwrap();
        display.fill_contiguous(&row(4, 2), [On; 3]).unwrap();
        display.fill_contiguous(&row(7, 2), [On; 2]).unwrap();
        let expected = [
            Fault::Stray(Point::new(0, 0)),
            Fault::Overdraw(Point::new(1, 0)),
            Fault::ShortFill(row(2, 2)),
            Fault::LongFill(row(4, 2)),
            Fault::Stray(Point::new(8, 0)),
        ];
        assert_eq!(display.faults(), expected);
        assert!(std::panic::catch_unwind(move || display.end_frame()).is_err());
    }

    #[test]
    fn fails_midway_through_the_chosen_call_of_one_frame() {
        let mut display = display();
        display.fail_at(1, 2);
        assert_eq!(display.fill_solid(&row(0, 1), On), Ok(()));
        assert_eq!(display.fill_contiguous(&row(1, 7), [On; 7]), Err(BusError));
        assert_eq!(display.end_frame(), 3);
        assert_eq!(display.pixel(Point::new(3, 0)), None);
        assert_eq!(display.fill_solid(&row(0, 1), Off), Ok(()));
        assert_eq!(display.fill_solid(&row(1, 1), Off), Ok(()));
        assert_eq!(display.end_frame(), 2);
    }

    #[test]
    #[should_panic(expected = "1 pixels differ; the first, at (3, 0)")]
    fn finds_a_difference() {
        let mut drawn = display();
        drawn.fill_solid(&row(3, 1), Off).unwrap();
        drawn.assert_same(&display(), row(0, 8));
    }
}
