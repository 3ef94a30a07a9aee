//! Anti-aliased lines, shaded by each pixel's distance from them.

use plotlet::canvas::{Path, Position, Rect, Segment, Stroke, Surface};

const CURVE_PIECES: u8 = 12;

#[derive(Clone, Copy)]
struct Piece {
    from: Position,
    way: Position,
}

impl Piece {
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

/// Draws a solid line on a surface that blends.
pub(super) fn stroke(path: &dyn Path, stroke: Stroke, clip: Rect, surface: &mut dyn Surface) {
    let nowhere = Position::new(f32::NAN, f32::NAN);
    let (mut start, mut pen, mut before) = (nowhere, nowhere, None);
    path.trace(&mut |segment| {
        let from = pen;
        let mut line_to = |to: Position| {
            let piece = Piece { from: pen, way: Position::new(to.x - pen.x, to.y - pen.y) };
            if piece.way.is_finite() {
                piece.draw(before, stroke, clip, surface);
            }
            (pen, before) = (to, Some(piece).filter(|piece| piece.way.is_finite()));
        };
        match segment {
            Segment::Move(to) => (start, pen, before) = (to, to, None),
            Segment::Line(to) => line_to(to),
            Segment::Close => line_to(start),
            Segment::Curve(first, second, to) => {
                for t in (1..=CURVE_PIECES).map(|piece| f32::from(piece) / f32::from(CURVE_PIECES))
                {
                    let s = 1.0 - t;
                    let mix =
                        |a, b, c, d| s * s * (s * a + 3.0 * t * b) + t * t * (3.0 * s * c + t * d);
                    line_to(Position::new(
                        mix(from.x, first.x, second.x, to.x),
                        mix(from.y, first.y, second.y, to.y),
                    ));
                }
            }
        }
    });
}
