//! Anti-aliased lines, shaded by each pixel's distance from them.

use plotlet::canvas::{Path, Position, Rect, Stroke, Surface, stroke_edges};

#[derive(Clone, Copy)]
struct Piece {
    from: Position,
    way: Position,
}

impl Piece {
    fn new((from, to): (Position, Position)) -> Self {
        Self { from, way: Position::new(to.x - from.x, to.y - from.y) }
    }

    /// How much of a pixel a line of half-width `radius` covers.
    fn coverage(&self, x: f32, y: f32, radius: f32) -> f32 {
        let (Position { x: dx, y: dy }, x, y) = (self.way, x - self.from.x, y - self.from.y);
        let length = dx * dx + dy * dy;
        let along = if length > 0.0 { ((x * dx + y * dy) / length).clamp(0.0, 1.0) } else { 0.0 };
        let (x, y) = (x - along * dx, y - along * dy);
        let squared = x * x + y * y;
        if squared < (radius + 0.5) * (radius + 0.5) {
            (radius + 0.5 - libm::sqrtf(squared)).min(2.0 * radius).min(1.0)
        } else {
            0.0
        }
    }

    /// Shades what `before` has not, so that a join is no darker than the rest.
    fn draw(&self, before: Option<Self>, stroke: Stroke, clip: Rect, surface: &mut dyn Surface) {
        let (Self { from, way }, radius) = (*self, stroke.width / 2.0);
        let (reach, opacity) = (radius + 1.0, f32::from(stroke.color.alpha()) / 255.0);
        let span = |a: f32, b: f32, low: i32, high: i32| {
            ((a.min(b) - reach) as i32).max(low)
                ..((a.max(b) + reach) as i32).saturating_add(1).min(high)
        };
        for y in span(from.y, from.y + way.y, clip.top, clip.bottom) {
            let middle = y as f32 + 0.5;
            let x_at = |y: f32, flat: f32| {
                from.x
                    + way.x
                        * if way.y == 0.0 { flat } else { ((y - from.y) / way.y).clamp(0.0, 1.0) }
            };
            for x in
                span(x_at(middle - reach, 0.0), x_at(middle + reach, 1.0), clip.left, clip.right)
            {
                let shade = |piece: &Self| opacity * piece.coverage(x as f32 + 0.5, middle, radius);
                let wanted = shade(self);
                let had = before.as_ref().filter(|_| wanted > 0.0).map_or(0.0, shade);
                let alpha = ((wanted - had) / (1.0 - had) * 255.0 + 0.5) as u8;
                if alpha > 0 {
                    surface.fill(Rect::sized(x, y, 1, 1), stroke.color.with_alpha(alpha));
                }
            }
        }
    }
}

/// [`stroke`], as the call that asks for smoothing stores it.
pub(super) type Smooth = fn(&dyn Path, Stroke, Rect, &mut dyn Surface);

pub(super) const fn if_wanted(is_smooth: bool) -> Option<Smooth> {
    if is_smooth { Some(stroke) } else { None }
}

/// Draws a solid line on a surface that blends.
fn stroke(path: &dyn Path, stroke: Stroke, clip: Rect, surface: &mut dyn Surface) {
    stroke_edges(path, clip, stroke.width / 2.0 + 1.0, &mut |ends, before| {
        Piece::new(ends).draw(before.map(Piece::new), stroke, clip, surface);
    });
}
