//! The canvas that writes elements.

use super::{
    data::{Number, PathData},
    document::{Document, Merge, rectangle},
    markers::{self, Look},
    paint, text,
};
use crate::{MAX_SIDE, Picture, Typeface, marker, smooth::guarded, typeface::Fonts};
use plotlet::{
    canvas::{
        Canvas, Fill, FontMetrics, Path, Position, Rect, Segment, Stroke, TextRole, TextStyle,
    },
    style::Marker,
};

/// Markers that are larger than this are cut to the picture, as paths are.
const LARGEST_MARKER: f32 = 1000.0;

pub(super) struct Svg<'a> {
    picture: &'a Picture<'a>,
    fonts: &'a Fonts<'a>,
    document: Document,
    bounds: Rect,
    clip: Rect,
    /// The latest markers, which are written together under the document's clip.
    markers: Vec<(Look, Position)>,
    /// Each line that is set as a title.
    headings: Vec<String>,
}

impl<'a> Svg<'a> {
    pub(super) fn new(picture: &'a Picture<'a>, bounds: Rect, fonts: &'a Fonts<'a>) -> Self {
        let (document, markers, headings) = (Document::new(bounds), Vec::new(), Vec::new());
        Self { picture, fonts, document, bounds, clip: bounds, markers, headings }
    }

    /// The elements, and the chart's title if it has one.
    pub(super) fn finish(mut self) -> (String, Option<String>) {
        self.open(self.bounds);
        (self.document.finish(), (!self.headings.is_empty()).then(|| self.headings.join(" ")))
    }

    /// The document, ready for an element with this clip.
    fn open(&mut self, clip: Rect) -> &mut Document {
        markers::write(&std::mem::take(&mut self.markers), &mut self.document);
        self.document.clip_to(clip);
        &mut self.document
    }

    fn data(&self, path: &dyn Path, reach: i32, is_filled: bool) -> Option<String> {
        let guard_band = Some(self.clip).filter(|clip| !clip.is_empty())?.grown(reach + 2);
        Some(PathData::of(&guarded(path, 1.0, guard_band, is_filled)?))
    }

    /// The attributes that name the font of a role.
    fn font(&self, role: TextRole) -> String {
        let is_title = role == TextRole::Title;
        let own = self.picture.title_font.filter(|_| is_title).or(self.picture.font);
        let quoted = |name: String| format!("'{}',", name.replace(['\'', '\\'], ""));
        format!(
            " font-family=\"{}Inter,Helvetica,Arial,sans-serif\" font-size=\"{}\"{}",
            text::escaped(&own.and_then(Typeface::family).map(quoted).unwrap_or_default()),
            Number::new(self.fonts.of(role).size),
            if is_title && own.is_none() { " font-weight=\"600\"" } else { "" },
        )
    }
}

impl Canvas for Svg<'_> {
    fn clip(&self) -> Rect {
        self.clip
    }

    fn set_clip(&mut self, clip: Rect) {
        self.clip = clip.intersection(self.bounds);
    }

    fn fill_rect(&mut self, rect: Rect, fill: Fill) {
        let rect = rect.intersection(self.clip);
        if rect.is_empty() || fill.color.alpha() == 0 {
            return;
        }
        // Snapped to the pixels of a shrunken picture, a rule could vanish.
        let is_crisp = !self.picture.is_scalable || rect.width().min(rect.height()) > 1;
        let document = self.open(self.bounds);
        let paint = paint::fill(fill, document) + if is_crisp { paint::CRISP } else { "" };
        document.path(&paint, rectangle(rect), Merge::if_opaque(fill.color));
    }

    fn fill_path(&mut self, path: &dyn Path, fill: Fill) {
        if fill.color.alpha() > 0
            && let Some(data) = self.data(path, 0, true)
        {
            let document = self.open(self.clip);
            let paint = paint::fill(fill, document) + " fill-rule=\"evenodd\"";
            document.path(&paint, data, Merge::Never);
        }
    }

    fn stroke_path(&mut self, path: &dyn Path, mut stroke: Stroke) {
        if stroke.width > 0.0 && stroke.color.alpha() > 0 {
            stroke.width = stroke.width.min(2.0 * MAX_SIDE as f32);
            if let Some(data) = self.data(path, stroke.width as i32, false) {
                let merge = Merge::if_opaque(stroke.color);
                self.open(self.clip).path(&paint::stroke(stroke), data, merge);
            }
        }
    }

    fn draw_marker(&mut self, marker: Marker, center: Position, size: f32, fill: Fill) {
        let is_real = center.is_finite() && size.is_finite() && size > 0.0;
        if !is_real || fill.color.alpha() == 0 || !Rect::around(center, size).overlaps(self.clip) {
            return;
        }
        if size > LARGEST_MARKER {
            let path = |pen: &mut dyn FnMut(Segment)| marker::trace(marker, center, size, pen);
            return self.fill_path(&path, fill);
        }
        if self.markers.is_empty() || self.document.clip() != self.clip {
            self.open(self.clip);
        }
        self.markers.push((Look { marker, size: Number::new(size), fill }, center));
    }

    fn font_metrics(&self, role: TextRole) -> FontMetrics {
        self.fonts.of(role).metrics()
    }

    fn text_width(&self, text: &str, role: TextRole) -> i32 {
        self.fonts.of(role).width(text)
    }

    fn draw_text(&mut self, text: &str, corner: Position, style: TextStyle) {
        let (font, line) = (self.fonts.of(style.role), text::printable(text));
        let length = font.lay_out(text, |_, _| {});
        let is_near = Rect::around(corner, 2.0 * length + 4.0 * font.size).overlaps(self.clip);
        if !corner.is_finite() || !is_near || line.trim().is_empty() {
            return;
        }
        let (angle, ascent) = (style.angle.rem_euclid(360), font.metrics().ascent as f32);
        let (sin, cos) = f32::from(angle).to_radians().sin_cos();
        let (x, y) = (Number::new(corner.x + ascent * sin), Number::new(corner.y + ascent * cos));
        let turn = format!(" transform=\"rotate(-{angle} {x} {y})\"");
        // The length holds a stand-in font to the room that was measured.
        let element = format!(
            "<text x=\"{x}\" y=\"{y}\"{}{} textLength=\"{}\" lengthAdjust=\"spacingAndGlyphs\"{}>{}</text>",
            if angle == 0 { "" } else { &turn },
            self.font(style.role) + &paint::color("fill", style.color),
            Number::new(length),
            if text::has_loose_spaces(&line) { " xml:space=\"preserve\"" } else { "" },
            text::escaped(&line),
        );
        self.open(self.clip).element(&element);
        if style.role == TextRole::Title {
            self.headings.push(line);
        }
    }

    fn is_smooth(&self) -> bool {
        true
    }

    fn density(&self) -> f32 {
        self.picture.density
    }
}
