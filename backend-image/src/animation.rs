use crate::{Error, file::Draft, screen::scaled};
use embedded_graphics::geometry::Size;
use gif::{DisposalMethod, Encoder, Frame, Repeat};
use image::RgbImage;
use std::{fmt, fs::File, io::BufWriter, path::Path, time::Duration};

/// Browsers play shorter delays, in hundredths of a second, as ten.
const SHORTEST_DELAY: u128 = 2;
/// From 1 (best) to 30 (fastest), for frames with too many colours.
const QUANTISER_SPEED: i32 = 10;

/// Writes a looping GIF frame by frame, in constant memory.
///
/// A frame stores only the pixels that changed. Their colours are exact if there are at most 255,
/// and quantised otherwise. The file appears at [`finish`](Self::finish); dropping the writer
/// leaves an existing file as it was.
pub struct Gif {
    encoder: Encoder<BufWriter<File>>,
    draft: Draft,
    size: (u32, u32),
    shown: Option<RgbImage>,
    /// Held back because identical frames after it lengthen its delay.
    pending: Option<Frame<'static>>,
    elapsed: Duration,
    written_hundredths: u128,
}

impl fmt::Debug for Gif {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Gif")
            .field("draft", &self.draft)
            .field("size", &self.size)
            .field("elapsed", &self.elapsed)
            .finish_non_exhaustive()
    }
}

impl Gif {
    /// Starts an animation whose frames are all of `size`.
    pub fn create(path: impl AsRef<Path>, size: Size) -> Result<Self, Error> {
        let Size { width, height } = scaled(size, 1)?;
        if width == 0 || height == 0 {
            return Err(Error::Empty);
        }
        let (draft, file) = Draft::create(path.as_ref())?;
        let mut encoder = Encoder::new(BufWriter::new(file), width as u16, height as u16, &[])
            .map_err(|cause| draft.error(cause))?;
        encoder.set_repeat(Repeat::Infinite).map_err(|cause| draft.error(cause))?;
        Ok(Self {
            encoder,
            draft,
            size: (width, height),
            shown: None,
            pending: None,
            elapsed: Duration::ZERO,
            written_hundredths: 0,
        })
    }

    /// Adds a frame that stays for `duration`. GIF counts in hundredths of a second, from 2 to
    /// 65,535; rounding does not build up over frames.
    pub fn push(&mut self, image: &RgbImage, duration: Duration) -> Result<(), Error> {
        if image.dimensions() != self.size {
            return Err(Error::FrameSize { expected: self.size, found: image.dimensions() });
        }
        if let Some(frame) = difference(self.shown.as_ref(), image) {
            self.write_pending()?;
            self.pending = Some(frame);
            self.shown = Some(image.clone());
        }
        self.elapsed = self.elapsed.saturating_add(duration);
        Ok(())
    }

    /// Completes the file and moves it into place. Fails if there is no frame.
    pub fn finish(mut self) -> Result<(), Error> {
        if self.shown.is_none() {
            return Err(Error::Empty);
        }
        self.write_pending()?;
        let buffered = self.encoder.into_inner().map_err(|cause| self.draft.error(cause))?;
        let file = buffered.into_inner().map_err(|cause| self.draft.error(cause.into_error()))?;
        self.draft.close(file)?.commit()
    }

    fn write_pending(&mut self) -> Result<(), Error> {
        let Some(mut frame) = self.pending.take() else { return Ok(()) };
        let due = self.elapsed.as_millis() / 10;
        frame.delay = (due - self.written_hundredths).clamp(SHORTEST_DELAY, u16::MAX.into()) as u16;
        self.written_hundredths = due;
        self.encoder.write_frame(&frame).map_err(|cause| self.draft.error(cause))
    }
}

/// The smallest frame that turns `shown` into `next`, if they differ.
fn difference(shown: Option<&RgbImage>, next: &RgbImage) -> Option<Frame<'static>> {
    let changed = |x, y| shown.is_none_or(|shown| shown.get_pixel(x, y) != next.get_pixel(x, y));
    let row_changed = |y: &u32| (0..next.width()).any(|x| changed(x, *y));
    let rows = (0..next.height()).find(row_changed)?..(0..next.height()).rfind(row_changed)? + 1;
    let column_changed = |x: &u32| rows.clone().any(|y| changed(*x, y));
    let columns =
        (0..next.width()).find(column_changed)?..(0..next.width()).rfind(column_changed)? + 1;

    let mut rgba = Vec::with_capacity(rows.len() * columns.len() * 4);
    for y in rows.clone() {
        for x in columns.clone() {
            let [red, green, blue] = next.get_pixel(x, y).0;
            rgba.extend(if changed(x, y) { [red, green, blue, u8::MAX] } else { [0; 4] });
        }
    }
    let (width, height) = (columns.len() as u16, rows.len() as u16);
    let frame = exact_frame(width, height, &rgba)
        .unwrap_or_else(|| Frame::from_rgba_speed(width, height, &mut rgba, QUANTISER_SPEED));
    Some(Frame {
        left: columns.start as u16,
        top: rows.start as u16,
        dispose: DisposalMethod::Keep,
        ..frame
    })
}

/// Indexes the colours if they fit a palette. A chart has so few that a linear search beats the
/// hash of every pixel that `gif` would take.
fn exact_frame(width: u16, height: u16, rgba: &[u8]) -> Option<Frame<'static>> {
    let mut colors = vec![[0; 4]];
    let mut indices = Vec::with_capacity(rgba.len() / 4);
    for pixel in rgba.as_chunks::<4>().0 {
        let index = colors.iter().position(|color| color == pixel).unwrap_or_else(|| {
            colors.push(*pixel);
            colors.len() - 1
        });
        indices.push(u8::try_from(index).ok()?);
    }
    let palette: Vec<u8> = colors.iter().flat_map(|color| &color[..3]).copied().collect();
    Some(Frame::from_palette_pixels(width, height, indices, palette, Some(0)))
}
