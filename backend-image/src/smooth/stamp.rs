//! Small shapes that are drawn many times: glyphs and markers.

use super::target::Coverage;
use ab_glyph_rasterizer::{Point, Rasterizer, point};
use plotlet::canvas::{Position, Rect, Segment};

/// Stamps are made for this many positions along a pixel.
pub(super) const PHASES: i32 = 4;

/// The whole pixel at or before `at`, and the nearest phase after that.
pub(super) fn split(at: f32) -> (i32, u8) {
    let steps = (at * PHASES as f32 + 0.5).floor() as i32;
    (steps.div_euclid(PHASES), steps.rem_euclid(PHASES) as u8)
}

/// The exact coverage of closed outlines once `transform` has moved them, unless they stray further
/// than `reach` from the origin. Holes wind the other way.
pub(super) fn cover(
    outline: &[Segment],
    transform: impl Fn(Position) -> Position,
    reach: f32,
) -> Coverage {
    let points = outline.iter().flat_map(|segment| match *segment {
        Segment::Move(to) | Segment::Line(to) => [Some(to), None, None],
        Segment::Curve(first, second, to) => [first, second, to].map(Some),
        Segment::Close => [None; 3],
    });
    let area = points.flatten().map(|at| Rect::around(transform(at), 2.0)).reduce(Rect::union);
    let Some(area) = area.filter(|&area| Rect::default().grown(reach as i32 + 4).holds(area))
    else {
        return Coverage::default();
    };
    let local = |at| {
        let Position { x, y } = transform(at);
        point(x - area.left as f32, y - area.top as f32)
    };
    let mut rasterizer = Rasterizer::new(area.width() as usize, area.height() as usize);
    let (mut start, mut last) = (Point::default(), Point::default());
    for segment in outline.iter().chain([&Segment::Close]) {
        let from = last;
        match *segment {
            Segment::Move(to) => {
                rasterizer.draw_line(from, start);
                (start, last) = (local(to), local(to));
            }
            Segment::Line(to) => {
                last = local(to);
                rasterizer.draw_line(from, last);
            }
            Segment::Curve(first, second, to) => {
                last = local(to);
                rasterizer.draw_cubic(from, local(first), local(second), last);
            }
            Segment::Close => {
                last = start;
                rasterizer.draw_line(from, last);
            }
        }
    }
    let mut values = vec![0; area.width() as usize * area.height() as usize];
    rasterizer.for_each_pixel(|index, covered| values[index] = (covered * 255.0 + 0.5) as u8);
    Coverage { area, values }
}
