//! What a chart asks of a canvas, as values that can be kept, hashed or carried out.

use plotlet::{
    canvas::{
        Canvas, Fill, FontMetrics, Path, Position, Rect, Segment, Stroke, TextRole, TextStyle,
    },
    style::{Color, Marker},
};

#[derive(Clone, Copy)]
pub(super) enum Call<'c> {
    /// Fills its whole area.
    Rect(Fill),
    Fill(&'c dyn Path, Fill),
    Stroke(&'c dyn Path, Stroke),
    Marker(Marker, Position, f32, Fill),
    Text(&'c str, Position, TextStyle),
    Backdrop(Color),
}

/// Takes each call, with the area outside which it draws nothing.
pub(super) type Sink<'s> = dyn FnMut(Rect, Call) + 's;

impl Call<'_> {
    pub(super) fn carry_out(self, area: Rect, canvas: &mut dyn Canvas) {
        canvas.set_clip(area);
        match self {
            Self::Rect(fill) => canvas.fill_rect(area, fill),
            Self::Fill(path, fill) => canvas.fill_path(path, fill),
            Self::Stroke(path, stroke) => canvas.stroke_path(path, stroke),
            Self::Marker(marker, center, size, fill) => {
                canvas.draw_marker(marker, center, size, fill)
            }
            Self::Text(text, corner, style) => canvas.draw_text(text, corner, style),
            Self::Backdrop(color) => canvas.set_backdrop(color),
        }
    }
}

/// The pixels within `reach` of a point, and one more. One that is not finite may be anywhere.
pub(super) fn near(at: Position, reach: f32) -> Rect {
    const FAR: i32 = 1 << 20;
    if !at.is_finite() || !reach.is_finite() {
        return Rect::default().grown(FAR);
    }
    let edge = |position: f32| (position as i32).clamp(-FAR, FAR);
    Rect::new(
        edge(at.x - reach) - 1,
        edge(at.y - reach) - 1,
        edge(at.x + reach) + 2,
        edge(at.y + reach) + 2,
    )
}

/// The points of a segment, of which the last is its end.
pub(super) fn points(segment: Segment) -> impl Iterator<Item = Position> {
    let (points, count) = match segment {
        Segment::Move(to) | Segment::Line(to) => ([to; 3], 1),
        Segment::Curve(first, second, to) => ([first, second, to], 3),
        Segment::Close => ([Position::default(); 3], 0),
    };
    points.into_iter().take(count)
}

/// A canvas that hands its calls on. It measures text with another.
pub(super) struct Relay<'r> {
    pub(super) measure: &'r dyn Canvas,
    pub(super) bounds: Rect,
    pub(super) clip: Rect,
    pub(super) sink: &'r mut Sink<'r>,
}

impl Relay<'_> {
    fn pass(&mut self, area: Rect, call: Call) {
        let area = area.intersection(self.clip);
        if !area.is_empty() {
            (self.sink)(area, call);
        }
    }
}

impl Canvas for Relay<'_> {
    fn clip(&self) -> Rect {
        self.clip
    }

    fn set_clip(&mut self, clip: Rect) {
        self.clip = clip.intersection(self.bounds);
    }

    fn fill_rect(&mut self, rect: Rect, fill: Fill) {
        self.pass(rect, Call::Rect(fill));
    }

    fn fill_path(&mut self, path: &dyn Path, fill: Fill) {
        self.pass(self.clip, Call::Fill(path, fill));
    }

    fn stroke_path(&mut self, path: &dyn Path, stroke: Stroke) {
        self.pass(self.clip, Call::Stroke(path, stroke));
    }

    fn draw_marker(&mut self, marker: Marker, center: Position, size: f32, fill: Fill) {
        self.pass(near(center, size.abs() / 2.0 + 1.0), Call::Marker(marker, center, size, fill));
    }

    fn font_metrics(&self, role: TextRole) -> FontMetrics {
        self.measure.font_metrics(role)
    }

    fn text_width(&self, text: &str, role: TextRole) -> i32 {
        self.measure.text_width(text, role)
    }

    fn draw_text(&mut self, text: &str, corner: Position, style: TextStyle) {
        let (width, height) =
            (self.text_width(text, style.role) as f32, self.font_metrics(style.role).height as f32);
        let far = match style.angle {
            0 => near(Position::new(corner.x + width - 1.0, corner.y + height - 1.0), 0.0),
            90 => near(Position::new(corner.x + height, corner.y - width), 1.0),
            _ => near(corner, width + height),
        };
        self.pass(near(corner, 0.0).union(far), Call::Text(text, corner, style));
    }

    fn set_backdrop(&mut self, color: Color) {
        (self.sink)(self.bounds, Call::Backdrop(color));
    }

    fn is_monochrome(&self) -> bool {
        self.measure.is_monochrome()
    }
}
