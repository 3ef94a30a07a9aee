//! From a chart's paths to tiny-skia's, and from those to coverage.

use super::target::Coverage;
use plotlet::canvas::{Path, Rect, Segment, trace_guarded};
use tiny_skia::{FillRule, IntSize, Mask, PathBuilder, Transform};

/// `path` in device pixels, [kept inside](trace_guarded) `guard_band`.
pub(crate) fn guarded(
    path: &dyn Path,
    density: f32,
    guard_band: Rect,
    is_filled: bool,
) -> Option<tiny_skia::Path> {
    let mut builder = PathBuilder::new();
    trace_guarded(path, density, guard_band, is_filled, &mut |segment| match segment {
        Segment::Move(to) => builder.move_to(to.x, to.y),
        Segment::Line(to) => builder.line_to(to.x, to.y),
        Segment::Curve(a, b, to) => builder.cubic_to(a.x, a.y, b.x, b.y, to.x, to.y),
        Segment::Close => builder.close(),
    });
    builder.finish()
}

/// The coverage of the part of `path` that is inside `window`.
pub(super) fn cover(path: &tiny_skia::Path, rule: FillRule, window: Rect) -> Option<Coverage> {
    let bounds = path.bounds().round_out()?;
    let area = Rect::new(bounds.left(), bounds.top(), bounds.right(), bounds.bottom())
        .grown(1)
        .intersection(window);
    let size = IntSize::from_wh(area.width() as u32, area.height() as u32)?;
    let mut mask = Mask::new(size.width(), size.height())?;
    mask.fill_path(
        path,
        rule,
        true,
        Transform::from_translate(-area.left as f32, -area.top as f32),
    );
    Some(Coverage { area, values: mask.take() })
}
