//! Bitmap text at any angle.

use super::{
    brush::Brush,
    grid::Hull,
    mask::{self, Mask},
};
use crate::{
    canvas::{Font, Position, Rect, arithmetic::first_center, sine},
    value::float::floor,
};

pub(super) fn draw(brush: &mut Brush, font: &dyn Font, text: &str, corner: Position, angle: i16) {
    let corner = Position::new(first_center(corner.x) as f32, first_center(corner.y) as f32);
    let extent = Rect::new(0, 0, font.width(text), font.metrics().height);
    let degrees = i32::from(angle).rem_euclid(360);
    let turn = Turn { corner, sin: sine(degrees), cos: sine(degrees + 90) };
    let area = Hull::of(&corners(extent).map(|at| turn.onto_screen(at))).pixels(0.0);
    mask::paint(brush, area, &mut |mask| {
        let hull = Hull::of(&corners(mask.tile()).map(|at| turn.onto_text(at)));
        let window = hull.pixels(1.0).intersection(extent);
        if !window.is_empty() {
            font.rasterize(text, window, &mut |x, y| turn.ink(mask, center(x, y)));
        }
    });
}

/// A turn anticlockwise about the text's corner.
struct Turn {
    corner: Position,
    sin: f32,
    cos: f32,
}

impl Turn {
    fn onto_screen(&self, Position { x, y }: Position) -> Position {
        let Self { corner, sin, cos } = *self;
        Position::new(corner.x + x * cos + y * sin, corner.y - x * sin + y * cos)
    }

    fn onto_text(&self, at: Position) -> Position {
        let (x, y) = (at.x - self.corner.x, at.y - self.corner.y);
        Position::new(x * self.cos - y * self.sin, x * self.sin + y * self.cos)
    }

    /// Inks each pixel whose centre maps back into a pixel of the text, so that no hole opens. If
    /// there is none it inks the nearest, so that no dot is lost.
    fn ink(&self, mask: &mut Mask, source: Position) {
        let landing = self.onto_screen(source);
        let (x, y) = (floor(landing.x), floor(landing.y));
        let mut lost = true;
        for (right, down) in [(0, 0), (-1, 0), (1, 0), (0, -1), (0, 1)] {
            let (x, y) = (x.saturating_add(right), y.saturating_add(down));
            let back = self.onto_text(center(x, y));
            if (back.x - source.x).abs() <= 0.5 && (back.y - source.y).abs() <= 0.5 {
                mask.set(x, y);
                lost = false;
            }
        }
        if lost {
            mask.set(x, y);
        }
    }
}

fn center(x: i32, y: i32) -> Position {
    Position::new(x as f32 + 0.5, y as f32 + 0.5)
}

fn corners(rect: Rect) -> [Position; 4] {
    let Rect { left, top, right, bottom } = rect;
    [(left, top), (right, top), (left, bottom), (right, bottom)]
        .map(|(x, y)| Position::new(x as f32, y as f32))
}
