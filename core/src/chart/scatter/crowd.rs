//! Draws very many points with one marker for each device pixel that has any.
//!
//! Skipping a point would lose the density that translucency shows. So the points on each pixel are
//! counted, and its marker is as opaque as all of theirs together. With no heap, the counts cover a
//! run of pixels at a time. Markers are drawn in reading order, whatever the run's length or the clip.

use super::cloud::{Cloud, Spot};
use crate::{
    canvas::{Canvas, Position},
    shape::{Emphasis, Frame, Points},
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

impl Crowd {
    /// `None` where it is better to draw each point.
    pub(super) fn of(count: usize, groups: usize, frame: &Frame, density: f32) -> Option<Self> {
        let pixels = |length: i32| ((length as f32 * density) as usize).saturating_add(1);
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
    #[inline(never)]
    pub(super) fn draw<D: Points<Form>, Form>(
        &self,
        cloud: &Cloud<D, Form>,
        frame: &Frame,
        canvas: &mut dyn Canvas,
        reach: i32,
        draw: impl Fn(&mut dyn Canvas, usize, Position, Emphasis, u8),
    ) {
        let (left, top) = (frame.plot.left as f32, frame.plot.top as f32);
        let step = |offset: f32, steps: usize| ((offset * self.density) as usize).min(steps - 1);
        let line_start = |y: f32| step(y - top, self.rows) * self.columns;
        let near = canvas.clip().grown(reach);
        let (mut start, end) =
            (line_start(near.top as f32), line_start(near.bottom as f32) + self.columns);
        let mut piles = [Pile::default(); RUN];
        while start < end {
            // Empty stretches are skipped.
            let mut next = end;
            for spot @ Spot { at, group, .. } in cloud.spots(frame) {
                let index = line_start(at.y) + step(at.x - left, self.columns);
                match index.checked_sub(start).map(|offset| piles.get_mut(offset)) {
                    Some(Some(pile)) => pile.add(group as u16, spot.emphasis(frame)),
                    Some(None) => next = next.min(index),
                    None => {}
                }
            }
            for (index, pile) in (start..).zip(&mut piles).filter(|(_, pile)| pile.count > 0) {
                let Pile { group, count, is_lit } = core::mem::take(pile);
                let middle = |steps: usize| (steps as f32 + 0.5) / self.density;
                let (x, y) = (middle(index % self.columns), middle(index / self.columns));
                let emphasis = if is_lit { Emphasis::Normal } else { Emphasis::Dimmed };
                draw(canvas, group.into(), Position::new(left + x, top + y), emphasis, count);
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
    let clear = 1.0 - f32::from(alpha) / 255.0;
    (255.5 - 255.0 * (0..count).fold(1.0, |left, _| left * clear)) as u8
}
