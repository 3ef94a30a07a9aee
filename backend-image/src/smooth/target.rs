//! The caller's pixels, and blending into them.

use plotlet::{
    canvas::{Fill, Rect},
    style::Hatch,
};

/// Pixels that are blended together.
const RUN: usize = 16;

/// How much of each pixel of `area` a shape covers, row by row.
#[derive(Default)]
pub(super) struct Coverage {
    pub(super) area: Rect,
    pub(super) values: Vec<u8>,
}

/// RGB or RGBA bytes, addressed in device pixels from the picture's corner.
pub(crate) struct Target<'a> {
    bytes: &'a mut [u8],
    width: usize,
    channels: usize,
    corner: (i32, i32),
    /// The part of the picture that is on the image.
    visible: Rect,
    clip: Rect,
    /// Device pixels to one of a hatch: whole, so that the pattern stays crisp.
    pub(super) hatch_scale: i32,
}

impl<'a> Target<'a> {
    pub(crate) fn new(
        bytes: &'a mut [u8],
        image: (u32, u32),
        channels: usize,
        corner: (i32, i32),
        picture: (u32, u32),
    ) -> Self {
        let rect = |left, top, (width, height): (u32, u32)| {
            let side = |length| i32::try_from(length).unwrap_or(i32::MAX);
            Rect::sized(left, top, side(width), side(height))
        };
        let visible = rect(corner.0.saturating_neg(), corner.1.saturating_neg(), image)
            .intersection(rect(0, 0, picture));
        let width = image.0 as usize;
        Self { bytes, width, channels, corner, visible, clip: visible, hatch_scale: 1 }
    }

    pub(super) fn clip(&self) -> Rect {
        self.clip
    }

    pub(super) fn set_clip(&mut self, clip: Rect) {
        self.clip = clip.intersection(self.visible);
    }

    fn row(&mut self, area: Rect, y: i32) -> &mut [u8] {
        let first =
            (y + self.corner.1) as usize * self.width + (area.left + self.corner.0) as usize;
        &mut self.bytes[first * self.channels..][..area.width() as usize * self.channels]
    }

    pub(super) fn fill(&mut self, rect: Rect, fill: Fill) {
        let area = rect.intersection(self.clip);
        if area.is_empty() {
            return;
        }
        let width = area.width() as usize;
        if fill.hatch == Hatch::Solid && fill.color.alpha() == u8::MAX {
            let [red, green, blue] = fill.color.channels();
            let row = [red, green, blue, u8::MAX][..self.channels].repeat(width);
            (area.top..area.bottom).for_each(|y| self.row(area, y).copy_from_slice(&row));
        } else {
            let whole = vec![u8::MAX; width];
            (area.top..area.bottom).for_each(|y| self.blend_row(area, y, &whole, fill));
        }
    }

    /// Paints through `coverage`, moved right and down by `shift`.
    pub(super) fn stamp(&mut self, coverage: &Coverage, shift: (i32, i32), fill: Fill) {
        let own = coverage.area;
        let (left, top) = (own.left.saturating_add(shift.0), own.top.saturating_add(shift.1));
        let area = Rect::sized(left, top, own.width(), own.height()).intersection(self.clip);
        if area.is_empty() {
            return;
        }
        for y in area.top..area.bottom {
            let first = (y - top) as usize * own.width() as usize + (area.left - left) as usize;
            self.blend_row(area, y, &coverage.values[first..][..area.width() as usize], fill);
        }
    }

    fn blend_row(&mut self, area: Rect, y: i32, values: &[u8], fill: Fill) {
        let (channels, scale) = (self.channels, self.hatch_scale);
        let row = self.row(area, y);
        let hatched: Vec<u8>;
        let values = if fill.hatch == Hatch::Solid {
            values
        } else {
            let keep =
                |(&value, x)| if fill.hatch.covers(x / scale, y / scale) { value } else { 0 };
            hatched = values.iter().zip(area.left..area.right).map(keep).collect();
            &hatched
        };
        match channels {
            3 => blend_runs::<3>(row, values, fill),
            _ => blend_runs::<4>(row, values, fill),
        }
    }
}

/// Most of a line's box is empty, and most of the rest of a dense one is solid.
fn blend_runs<const CHANNELS: usize>(row: &mut [u8], values: &[u8], fill: Fill) {
    let [red, green, blue] = fill.color.channels();
    let solid = [std::array::from_fn(|at| [red, green, blue, u8::MAX][at]); RUN];
    let (runs, last) = row.as_chunks_mut::<CHANNELS>().0.as_chunks_mut::<RUN>();
    let (values, last_values) = values.as_chunks::<RUN>();
    for (run, values) in runs.iter_mut().zip(values) {
        match u128::from_le_bytes(*values) {
            0 => {}
            u128::MAX if fill.color.alpha() == u8::MAX => *run = solid,
            _ if CHANNELS == 3 => mix(run, &solid, values, fill.color.alpha()),
            _ => blend_each(run, values, fill),
        }
    }
    blend_each(last, last_values, fill);
}

/// [`blend`] for opaque pixels, with no branch, so that it is done in vectors.
fn mix<const CHANNELS: usize>(
    run: &mut [[u8; CHANNELS]; RUN],
    solid: &[[u8; CHANNELS]; RUN],
    values: &[u8; RUN],
    opacity: u8,
) {
    let weights = values.map(|value| (u16::from(value) * u16::from(opacity) + 127) / 255);
    let weights = weights.map(|weight| [weight; CHANNELS]);
    let news = solid.as_flattened().iter().zip(weights.as_flattened());
    for (old, (&new, &weight)) in run.as_flattened_mut().iter_mut().zip(news) {
        *old = ((u16::from(new) * weight + u16::from(*old) * (255 - weight) + 127) / 255) as u8;
    }
}

fn blend_each<const CHANNELS: usize>(pixels: &mut [[u8; CHANNELS]], values: &[u8], fill: Fill) {
    for (pixel, &value) in pixels.iter_mut().zip(values).filter(|(_, value)| **value > 0) {
        blend(pixel, value, fill);
    }
}

/// Source over destination, with alpha that is not premultiplied, as `image` keeps it.
fn blend<const CHANNELS: usize>(pixel: &mut [u8; CHANNELS], value: u8, fill: Fill) {
    let mut weight = (u32::from(value) * u32::from(fill.color.alpha()) + 127) / 255;
    if let Some(alpha) = pixel.get_mut(3).filter(|alpha| **alpha < u8::MAX) {
        let total = weight + (u32::from(*alpha) * (255 - weight) + 127) / 255;
        *alpha = total as u8;
        weight = (weight * 255 + total / 2) / total.max(1);
    }
    for (old, new) in pixel.iter_mut().zip(fill.color.channels()) {
        *old = ((u32::from(new) * weight + u32::from(*old) * (255 - weight) + 127) / 255) as u8;
    }
}
