//! Draws very many points with one marker for each device pixel that has any.
//!
//! Skipping a point would lose the density that translucency shows. So the points on each pixel are
//! counted, and its marker is as opaque as all of theirs together. With no heap, the counts cover a
//! run of pixels at a time. Markers are drawn in reading order, whatever the run's length or the clip.

use super::cloud::{Cloud, Dot};
use crate::{
    canvas::{Canvas, Position},
    shape::{Emphasis, Frame, Points},
    value::{
        div_rem,
        float::{floor_product, from_fixed, to_fixed},
    },
};

/// With fewer rows, drawing each costs less than counting.
const FEWEST_ROWS: usize = 50_000;
/// Pixels that are counted in one pass over the data, at 4 bytes each.
const RUN: usize = if cfg!(any(target_os = "none", target_os = "espidf")) { 128 } else { 16_384 };
const MOST_PASSES: usize = 128;

/// The points on one pixel. Those that stand out hide those that are dimmed.
#[derive(Clone, Copy, Default)]
struct Pile {
    /// That of the last point.
    group: u16,
    count: u8,
    is_lit: bool,
}

/// The device pixels of a plot.
pub(super) struct Crowd {
    density: f32,
    columns: usize,
    rows: usize,
}

/// The device pixel at which one of ours starts.
fn device_pixel(pixel: i32, density: f32) -> i32 {
    floor_product(from_fixed(pixel, 0), density)
}

impl Crowd {
    /// The position of a device pixel's middle.
    fn middle(&self, pixel: i32) -> f32 {
        let halves = 2 * i64::from(pixel) + 1;
        let size = div_rem(halves.unsigned_abs() << 27, to_fixed(self.density, 16) as u64).0;
        from_fixed(size as i32 * halves.signum() as i32, -12)
    }

    /// `None` where it is better to draw each point.
    pub(super) fn of(count: usize, groups: usize, frame: &Frame, density: f32) -> Option<Self> {
        let pixels = |length| device_pixel(length, density).max(0) as usize + 1;
        let (columns, rows) = (pixels(frame.plot.width()), pixels(frame.plot.height()));
        let is_cheap = columns.saturating_mul(rows) <= RUN * MOST_PASSES;
        (count >= FEWEST_ROWS && is_cheap && groups <= u16::MAX.into()).then_some(Self {
            density,
            columns,
            rows,
        })
    }

    /// Calls `draw` with a group, a position, an emphasis and a count for each pile that is within
    /// `reach` of the clip.
    // Apart, so that a chart of few points does not have the counts on its stack.
    #[inline(never)]
    pub(super) fn draw<D: Points<Form>, Form>(
        &self,
        cloud: &Cloud<D, Form>,
        frame: &Frame,
        canvas: &mut dyn Canvas,
        reach: i32,
        draw: impl Fn(&mut dyn Canvas, usize, Position, Emphasis, u8),
    ) {
        let [left, top] =
            [frame.plot.left, frame.plot.top].map(|at| device_pixel(at, self.density));
        let step = |at: f32, first: i32, steps: usize| {
            (floor_product(at, self.density).saturating_sub(first).max(0) as usize).min(steps - 1)
        };
        let line_start = |y: f32| step(y, top, self.rows) * self.columns;
        let near = canvas.clip().grown(reach);
        let [mut start, last] = [near.top, near.bottom].map(|y| line_start(from_fixed(y, 0)));
        let end = last + self.columns;
        let mut piles = [Pile::default(); RUN];
        while start < end {
            // Empty stretches are skipped.
            let mut next = end;
            for dot @ Dot { at, group, .. } in cloud.dots(frame) {
                let index = line_start(at.y) + step(at.x, left, self.columns);
                match index.checked_sub(start).map(|offset| piles.get_mut(offset)) {
                    Some(Some(pile)) => pile.add(group as u16, dot.emphasis(frame)),
                    Some(None) => next = next.min(index),
                    None => {}
                }
            }
            for (index, pile) in (start..).zip(&mut piles).filter(|(_, pile)| pile.count > 0) {
                let Pile { group, count, is_lit } = core::mem::take(pile);
                let (column, row) = (index % self.columns, index / self.columns);
                let at =
                    Position::new(self.middle(left + column as i32), self.middle(top + row as i32));
                let emphasis = if is_lit { Emphasis::Normal } else { Emphasis::Dimmed };
                draw(canvas, group.into(), at, emphasis, count);
            }
            start = next;
        }
    }
}

impl Pile {
    fn add(&mut self, group: u16, emphasis: Emphasis) {
        let is_lit = emphasis == Emphasis::Normal;
        if emphasis != Emphasis::Hidden && (is_lit || !self.is_lit) {
            let below = if is_lit == self.is_lit { self.count } else { 0 };
            *self = Self { group, count: below.saturating_add(1), is_lit };
        }
    }
}

/// The opacity of `count` layers of `alpha`.
pub(super) fn piled(alpha: u8, count: u8) -> u8 {
    if count == 1 {
        return alpha;
    }
    // What still shows through, out of 255, with 16 bits of fraction.
    let clear = (0..count).fold(255_u32 << 16, |clear, _| clear * u32::from(255 - alpha) / 255);
    255 - ((clear + 0x7fff) >> 16) as u8
}
