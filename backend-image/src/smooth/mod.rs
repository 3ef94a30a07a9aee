//! The anti-aliased canvas.

mod outline;
mod stamp;
mod target;
#[cfg(test)]
mod tests;
mod thin;

pub(crate) use outline::guarded;
pub(crate) use target::Target;

use crate::{
    MAX_SIDE, marker,
    typeface::{Fonts, Glyph},
};
use plotlet::{
    canvas::{
        Canvas, Fill, FontMetrics, Path, Position, Rect, Segment, Stroke, TextRole, TextStyle,
    },
    style::Marker,
};
use stamp::{PHASES, split};
use std::collections::HashMap;
use target::Coverage;
use tiny_skia::{FillRule, LineJoin, PathBuilder, StrokeDash};

/// Markers of more device pixels than this are filled as paths, not kept as stamps.
const LARGEST_STAMP: f32 = 64.0;
/// Glyphs of more device pixels than this are not kept.
const LARGEST_KEPT_GLYPH: f32 = 128.0;

type Phase = (u8, u8);

pub(crate) struct Smooth<'a> {
    target: Target<'a>,
    bounds: Rect,
    clip: Rect,
    density: f32,
    fonts: &'a Fonts<'a>,
    glyphs: HashMap<(Glyph, TextRole, i16, Phase), Coverage>,
    /// By size in eighths of a device pixel.
    markers: HashMap<(Marker, u16, Phase), Coverage>,
    /// The latest rectangle, in the chart's pixels and in the device's.
    last_rect: (Rect, Rect),
}

impl<'a> Smooth<'a> {
    pub(crate) fn new(
        mut target: Target<'a>,
        size: (u32, u32),
        density: f32,
        fonts: &'a Fonts<'a>,
    ) -> Self {
        target.hatch_scale = (density.round() as i32).max(1);
        let bounds = Rect::new(0, 0, size.0 as i32, size.1 as i32);
        let (glyphs, markers, last_rect) = Default::default();
        Self { target, bounds, clip: bounds, density, fonts, glyphs, markers, last_rect }
    }

    /// The nearest edge of a device pixel.
    fn snap(&self, at: f32) -> f32 {
        (at * self.density + 0.5).floor()
    }

    fn device(&self, rect: Rect) -> Rect {
        let snap = |edge: i32| self.snap(edge as f32) as i32;
        Rect::new(snap(rect.left), snap(rect.top), snap(rect.right), snap(rect.bottom))
    }

    /// At a fractional density, rounding each edge would make some rules thicker than others. So
    /// all get one thickness, and one that abuts the latest rectangle starts where that ended.
    fn even_rule(&self, rect: Rect) -> Rect {
        let (mut device, (last, last_device)) = (self.device(rect), self.last_rect);
        let thickness = self.snap(1.0).max(1.0) as i32;
        if rect.width() == 1 && rect.height() > 1 {
            device.right = device.left + thickness;
            if last.right == rect.left && last.width() == 1 {
                device.left = last_device.right;
            }
        } else if rect.height() == 1 && rect.width() > 1 {
            device.bottom = device.top + thickness;
            if last.bottom == rect.top && last.height() == 1 {
                device.top = last_device.bottom;
            }
        }
        device
    }

    fn fill_outline(&mut self, path: &tiny_skia::Path, rule: FillRule, fill: Fill) {
        if let Some(coverage) = outline::cover(path, rule, self.target.clip()) {
            self.target.stamp(&coverage, (0, 0), fill);
        }
    }

    fn cover_stroke(&self, path: &dyn Path, stroke: Stroke) -> Option<Coverage> {
        let mut width = (stroke.width * self.density).min(2.0 * MAX_SIDE as f32);
        let guard_band = self.device(self.clip).grown(width as i32 + 2);
        let mut line = outline::guarded(path, self.density, guard_band, false)?;
        if stroke.width.fract() == 0.0
            && let Some(rule) = crisp_rule(&line, width)
        {
            (line, width) = (rule, width.round().max(1.0));
        }
        let lengths = stroke.dash.lengths().iter().map(|&it| f32::from(it) * width.max(1.0));
        // A line of over a million dashes stays solid.
        let dashed = StrokeDash::new(lengths.collect(), 0.0).and_then(|dash| line.dash(&dash, 1.0));
        let (line, window) = (dashed.unwrap_or(line), self.target.clip());
        if thin::WIDTHS.contains(&width) {
            return thin::cover(&line, (stroke, width), window);
        }
        let pen = tiny_skia::Stroke { width, line_join: LineJoin::Round, ..Default::default() };
        outline::cover(&line.stroke(&pen, 2.0)?, FillRule::Winding, window)
    }
}

/// `line` moved onto whole device pixels, if it is one level or upright stroke.
fn crisp_rule(line: &tiny_skia::Path, width: f32) -> Option<tiny_skia::Path> {
    let &[from, to] = line.points() else { return None };
    let middle = |at: f32| (at - width / 2.0 + 0.5).floor() + width.round().max(1.0) / 2.0;
    let mut rule = PathBuilder::new();
    if from.y == to.y && (from.x - to.x).abs() >= 1.0 {
        rule.move_to(from.x.round(), middle(from.y));
        rule.line_to(to.x.round(), middle(to.y));
    } else if from.x == to.x && (from.y - to.y).abs() >= 1.0 {
        rule.move_to(middle(from.x), from.y.round());
        rule.line_to(middle(to.x), to.y.round());
    }
    rule.finish()
}

fn fraction(phase: u8) -> f32 {
    f32::from(phase) / PHASES as f32
}

impl Canvas for Smooth<'_> {
    fn clip(&self) -> Rect {
        self.clip
    }

    fn set_clip(&mut self, clip: Rect) {
        self.clip = clip.intersection(self.bounds);
        self.target.set_clip(self.device(self.clip));
    }

    fn fill_rect(&mut self, rect: Rect, fill: Fill) {
        if rect.overlaps(self.clip) {
            let rect = rect.intersection(self.bounds.grown(2));
            let device = self.even_rule(rect);
            self.last_rect = (rect, device);
            self.target.fill(device, fill);
        }
    }

    fn fill_path(&mut self, path: &dyn Path, fill: Fill) {
        if fill.color.alpha() > 0
            && !self.target.clip().is_empty()
            && let Some(path) =
                outline::guarded(path, self.density, self.device(self.clip).grown(2), true)
        {
            self.fill_outline(&path, FillRule::EvenOdd, fill);
        }
    }

    fn stroke_path(&mut self, path: &dyn Path, stroke: Stroke) {
        if stroke.width > 0.0
            && stroke.color.alpha() > 0
            && !self.target.clip().is_empty()
            && let Some(coverage) = self.cover_stroke(path, stroke)
        {
            self.target.stamp(&coverage, (0, 0), stroke.color.into());
        }
    }

    fn draw_marker(&mut self, marker: Marker, center: Position, size: f32, fill: Fill) {
        if !(center.is_finite() && size.is_finite() && size > 0.0) {
            return;
        }
        let density = self.density;
        if size * density > LARGEST_STAMP {
            let path = |pen: &mut dyn FnMut(Segment)| marker::trace(marker, center, size, pen);
            return self.fill_path(&path, fill);
        }
        let ((x, across), (y, down)) = (split(center.x * density), split(center.y * density));
        let eighths = (size * density * 8.0 + 0.5) as u16;
        let coverage = self.markers.entry((marker, eighths, (across, down))).or_insert_with(|| {
            let outline = marker::outline(marker, f32::from(eighths) / 8.0 / density);
            let place = |at: Position| {
                Position::new(at.x * density + fraction(across), at.y * density + fraction(down))
            };
            stamp::cover(&outline, place, LARGEST_STAMP)
        });
        self.target.stamp(coverage, (x, y), fill);
    }

    fn font_metrics(&self, role: TextRole) -> FontMetrics {
        self.fonts.of(role).metrics()
    }

    fn text_width(&self, text: &str, role: TextRole) -> i32 {
        self.fonts.of(role).width(text)
    }

    fn draw_text(&mut self, text: &str, corner: Position, style: TextStyle) {
        if !corner.is_finite() {
            return;
        }
        let (font, density) = (self.fonts.of(style.role), self.density);
        let (angle, ascent) = (style.angle.rem_euclid(360), font.metrics().ascent as f32);
        let (sin, cos) = f32::from(angle).to_radians().sin_cos();
        // A baseline on the edge of a device pixel keeps level and upright text sharp.
        let start = (self.snap(corner.x + ascent * sin), self.snap(corner.y + ascent * cos));
        let reach = 3.0 * font.size * density;
        let near = self.target.clip().grown(reach as i32);
        font.lay_out(text, |glyph, along| {
            let (x, across) = split(start.0 + along * density * cos);
            let (y, down) = split(start.1 - along * density * sin);
            if !near.contains(x, y) {
                return;
            }
            let key = (glyph, style.role, angle, (across, down));
            let coverage = self.glyphs.entry(key).or_insert_with(|| {
                let mut outline = Vec::new();
                font.outline(glyph, &mut |segment| outline.push(segment));
                let place = |Position { x, y }| {
                    let (x, y) = ((x * cos + y * sin) * density, (y * cos - x * sin) * density);
                    Position::new(x + fraction(across), y + fraction(down))
                };
                stamp::cover(&outline, place, reach)
            });
            self.target.stamp(coverage, (x, y), style.color.into());
            if font.size * density > LARGEST_KEPT_GLYPH {
                self.glyphs.remove(&key);
            }
        });
    }

    fn is_smooth(&self) -> bool {
        true
    }

    fn density(&self) -> f32 {
        self.density
    }
}
