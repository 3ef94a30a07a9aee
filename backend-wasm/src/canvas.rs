//! plotlet's canvas on a browser's, in that one's own pixels.

use std::{cell::Cell, f64::consts::TAU};

use plotlet::{
    canvas::{
        Canvas, Fill, FontMetrics, Path, Position, Rect, Segment, Stroke, TextRole, TextStyle,
        split_crowded, trace_guarded,
    },
    style::Marker,
};
use wasm_bindgen::JsValue;
use web_sys::{
    CanvasRenderingContext2d as Context, CanvasWindingRule,
    js_sys::{Array, Reflect},
};

use crate::{ink, text::Fonts};

/// It saves the context twice: the owner's state, and then its own with no clip.
pub(crate) struct Browser<'a> {
    context: &'a Context,
    bounds: Rect,
    density: f32,
    fonts: Fonts,
    clip: Rect,
    /// What the context is set to. Setting it again would be the greater part of most calls.
    set_clip: Option<Rect>,
    set_fill: Option<Fill>,
    set_font: Cell<Option<TextRole>>,
}

impl<'a> Browser<'a> {
    pub(crate) fn new(
        context: &'a Context,
        (left, top): (i32, i32),
        bounds: Rect,
        density: f32,
        fonts: Fonts,
    ) -> Self {
        context.save();
        // These calls fail only for numbers that no `f64` can be, so their errors are dropped.
        let _ = context.set_transform(1.0, 0.0, 0.0, 1.0, left.into(), top.into());
        let _ = context.set_global_composite_operation("source-over");
        context.set_global_alpha(1.0);
        context.set_shadow_color("transparent");
        // In a right-to-left page, -20 would read "20-". `web-sys` has no setter for this.
        let _ = Reflect::set(context, &"direction".into(), &"ltr".into());
        context.set_text_align("left");
        context.set_text_baseline("alphabetic");
        context.set_line_cap("butt");
        context.set_line_join("round");
        context.set_line_dash_offset(0.0);
        context.save();
        let (set_clip, set_fill, set_font) = Default::default();
        Self { context, bounds, density, fonts, clip: bounds, set_clip, set_fill, set_font }
    }

    /// The nearest edge of one of the canvas's pixels.
    fn snap(&self, at: f32) -> f32 {
        (at * self.density + 0.5).floor()
    }

    fn device(&self, rect: Rect) -> Rect {
        let snap = |edge: i32| self.snap(edge as f32) as i32;
        Rect::new(snap(rect.left), snap(rect.top), snap(rect.right), snap(rect.bottom))
    }

    /// Sets the clip and starts a path. Tells whether anything in this fill could show.
    fn begin(&mut self, fill: Fill) -> bool {
        if self.clip.is_empty() || fill.color.alpha() == 0 {
            return false;
        }
        let context = self.context;
        if self.set_clip.replace(self.clip) != Some(self.clip) {
            context.restore();
            context.save();
            (self.set_fill, self.set_font) = Default::default();
            let clip = self.device(self.clip);
            context.begin_path();
            context.rect(
                clip.left.into(),
                clip.top.into(),
                clip.width().into(),
                clip.height().into(),
            );
            context.clip();
        }
        if self.set_fill.replace(fill) != Some(fill) {
            ink::set_fill(context, fill, self.density);
        }
        context.begin_path();
        true
    }

    /// Hands `pen` a path in the canvas's pixels, of which little lies outside the clip.
    fn trace(&self, path: &dyn Path, reach: f32, is_filled: bool, pen: &mut dyn FnMut(Segment)) {
        let guard_band = self.device(self.clip).grown(reach as i32 + 2);
        trace_guarded(path, self.density, guard_band, is_filled, pen);
    }

    fn add(&self, segment: Segment) {
        let context = self.context;
        match segment {
            Segment::Move(to) => context.move_to(to.x.into(), to.y.into()),
            Segment::Line(to) => context.line_to(to.x.into(), to.y.into()),
            Segment::Curve(a, b, to) => {
                let [ax, ay, bx, by, x, y] = [a.x, a.y, b.x, b.y, to.x, to.y].map(f64::from);
                context.bezier_curve_to(ax, ay, bx, by, x, y);
            }
            Segment::Close => context.close_path(),
        }
    }

    fn use_font(&self, role: TextRole) {
        if self.set_font.replace(Some(role)) != Some(role) {
            self.context.set_font(self.fonts.css(role));
        }
    }
}

impl Drop for Browser<'_> {
    fn drop(&mut self) {
        self.context.restore();
        self.context.restore();
    }
}

impl Canvas for Browser<'_> {
    fn clip(&self) -> Rect {
        self.clip
    }

    fn set_clip(&mut self, clip: Rect) {
        self.clip = clip.intersection(self.bounds);
    }

    fn fill_rect(&mut self, rect: Rect, fill: Fill) {
        let rect = rect.intersection(self.clip);
        if rect.is_empty() || !self.begin(fill) {
            return;
        }
        // At a fractional density, rounding each edge would make some rules thicker than others.
        let (device, rule) = (self.device(rect), (self.snap(1.0) as i32).max(1));
        let width = if rect.width() == 1 { rule } else { device.width() };
        let height = if rect.height() == 1 { rule } else { device.height() };
        self.context.fill_rect(device.left.into(), device.top.into(), width.into(), height.into());
    }

    fn fill_path(&mut self, path: &dyn Path, fill: Fill) {
        if self.begin(fill) {
            self.trace(path, 0.0, true, &mut |segment| self.add(segment));
            self.context.fill_with_canvas_winding_rule(CanvasWindingRule::Evenodd);
        }
    }

    fn stroke_path(&mut self, path: &dyn Path, stroke: Stroke) {
        if !(stroke.width > 0.0 && self.begin(stroke.color.into())) {
            return;
        }
        let (context, width) = (self.context, (stroke.width * self.density).min(1e5));
        let dashes = stroke.dash.lengths().iter().map(|&length| f32::from(length) * width.max(1.0));
        let _ = context.set_line_dash(&Array::from_iter(dashes.map(JsValue::from)));
        context.set_line_width(width.into());
        context.set_stroke_style_str(&ink::css(stroke.color));
        let guarded = |pen: &mut dyn FnMut(Segment)| self.trace(path, width, false, pen);
        let mut bar = |from: Position, to: Position| {
            let (across, down) = (to.x - from.x, to.y - from.y);
            context.fill_rect(from.x.into(), from.y.into(), across.into(), down.into());
        };
        split_crowded(&guarded, (stroke, width), &mut bar, &mut |segment| self.add(segment));
        context.stroke();
    }

    fn draw_marker(&mut self, marker: Marker, center: Position, size: f32, fill: Fill) {
        let is_real = center.is_finite() && size.is_finite() && size > 0.0;
        if !(is_real && Rect::around(center, size).overlaps(self.clip) && self.begin(fill)) {
            return;
        }
        let device = |length: f32| f64::from(length * self.density);
        let (context, x, y, radius) =
            (self.context, device(center.x), device(center.y), device(size / 2.0));
        for &(across, down) in marker.corners() {
            context.line_to(x + f64::from(across) * radius, y + f64::from(down) * radius);
        }
        let disc = if marker.corners().is_empty() { radius } else { 0.0 };
        for radius in [disc, device(marker.hole(size))] {
            if radius > 0.0 {
                context.move_to(x + radius, y);
                let _ = context.arc(x, y, radius, 0.0, TAU);
            }
        }
        context.fill_with_canvas_winding_rule(CanvasWindingRule::Evenodd);
    }

    fn font_metrics(&self, role: TextRole) -> FontMetrics {
        self.fonts.metrics(role)
    }

    fn text_width(&self, text: &str, role: TextRole) -> i32 {
        self.use_font(role);
        let width = self.context.measure_text(text).map_or(0.0, |metrics| metrics.width());
        (width as f32 / self.density).ceil() as i32
    }

    fn draw_text(&mut self, text: &str, corner: Position, style: TextStyle) {
        if !(corner.is_finite() && self.begin(style.color.into())) {
            return;
        }
        self.use_font(style.role);
        // A baseline on the edge of a pixel keeps level and upright text sharp.
        let (context, ascent) = (self.context, self.fonts.metrics(style.role).ascent as f32);
        context.save();
        let _ = context.translate(self.snap(corner.x).into(), self.snap(corner.y).into());
        let _ = context.rotate(-f64::from(style.angle).to_radians());
        let _ = context.fill_text(text, 0.0, self.snap(ascent).into());
        context.restore();
    }

    fn is_smooth(&self) -> bool {
        true
    }

    fn density(&self) -> f32 {
        self.density
    }
}
