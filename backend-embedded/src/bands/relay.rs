//! A canvas that hands its calls on.

use core::any::Any;

use plotlet::{
    axis::LabelCache,
    canvas::{
        Canvas, Fill, Fingerprint, Fixed, FontMetrics, Path, Position, Rect, Stroke, TextRole,
        TextStyle,
    },
    style::{Color, Hatch, Marker},
};

use super::calls::{Call, Lines, Sink, near, reach};

/// The most steps in one call of [`Lines`].
const MOST_STEPS: usize = 48;

pub(super) struct Relay<'r> {
    /// Measures text.
    measure: &'r dyn Canvas,
    cache: Option<&'r LabelCache<'r>>,
    bounds: Rect,
    clip: Rect,
    /// Whether the sink can do with [`Call::Skipped`].
    pub(super) skips: bool,
    sink: &'r mut Sink<'r>,
    held: Option<Held>,
    steps: [u8; MOST_STEPS],
}

/// Lines that are held back, in case the next rectangle is another.
#[derive(Clone, Copy)]
struct Held {
    color: Color,
    first: Rect,
    last: Rect,
    steps: usize,
}

impl Held {
    /// How far `next` is from the last line, if it is like that and further the same way.
    fn step_to(&self, next: Rect) -> Option<u8> {
        let Self { first, last, .. } = *self;
        let (right, down) = (next.left - last.left, next.top - last.top);
        if (next.right - last.right, next.bottom - last.bottom) != (right, down) {
            return None;
        }
        let (step, so_far) = match (right, down) {
            (_, 0) if next.right - next.left == 1 => (right, last.left - first.left),
            (0, _) if next.bottom - next.top == 1 => (down, last.top - first.top),
            _ => return None,
        };
        let is_onward = step != 0 && (self.steps == 0 || step * so_far > 0);
        u8::try_from(step.abs()).ok().filter(|_| is_onward)
    }
}

impl<'r> Relay<'r> {
    /// Hands on what touches `bounds`. Call [`flush`](Self::flush) at the end.
    pub(super) fn new(
        measure: &'r dyn Canvas,
        cache: Option<&'r LabelCache<'r>>,
        bounds: Rect,
        sink: &'r mut Sink<'r>,
    ) -> Self {
        let steps = [0; MOST_STEPS];
        Self { measure, cache, bounds, clip: bounds, skips: false, sink, held: None, steps }
    }

    /// Hands on the lines that are held back.
    pub(super) fn flush(&mut self) {
        let Some(Held { color, first, last, steps }) = self.held.take() else { return };
        let (area, steps) = (first.union(last), self.steps.get_mut(..steps).unwrap_or(&mut []));
        if steps.is_empty() {
            return (self.sink)(area, Call::Rect(color.into()));
        }
        if last.left < first.left || last.top < first.top {
            steps.reverse();
        }
        (self.sink)(area, Call::Lines(Lines { color, are_vertical: first.top == last.top, steps }));
    }

    fn pass(&mut self, area: Rect, call: Call) {
        let area = area.intersection(self.clip);
        if !area.is_empty() {
            self.flush();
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
        let rect = rect.intersection(self.clip);
        if rect.is_empty() || fill.hatch != Hatch::Solid {
            return self.pass(rect, Call::Rect(fill));
        }
        if let Some(held) = self.held.as_mut().filter(|held| held.color == fill.color)
            && let (Some(step), Some(place)) = (held.step_to(rect), self.steps.get_mut(held.steps))
        {
            (*place, held.last, held.steps) = (step, rect, held.steps + 1);
        } else {
            self.flush();
            self.held = Some(Held { color: fill.color, first: rect, last: rect, steps: 0 });
        }
    }

    fn fill_path(&mut self, path: &dyn Path, fill: Fill) {
        self.pass(self.clip, Call::Fill(path, fill));
    }

    fn stroke_path(&mut self, path: &dyn Path, stroke: Stroke) {
        self.pass(self.clip, Call::Stroke(path, stroke));
    }

    fn draw_marker(&mut self, marker: Marker, center: Position, size: f32, fill: Fill) {
        self.pass(near(center, reach(size)), Call::Marker(marker, center, size, fill));
    }

    fn font_metrics(&self, role: TextRole) -> FontMetrics {
        self.measure.font_metrics(role)
    }

    fn text_width(&self, text: &str, role: TextRole) -> i32 {
        self.measure.text_width(text, role)
    }

    fn draw_text(&mut self, text: &str, corner: Position, style: TextStyle) {
        let sizes = [self.text_width(text, style.role), self.font_metrics(style.role).height];
        let [width, height] = sizes.map(|size| size.clamp(0, 1 << 20));
        let at = near(corner, Fixed::ZERO);
        let area = match style.angle {
            0 => Rect { right: at.right + width - 1, bottom: at.bottom + height - 1, ..at },
            90 => Rect { top: at.top - width - 1, right: at.right + height + 1, ..at },
            _ => at.grown(width + height),
        };
        self.pass(area, Call::Text(text, corner, style));
    }

    fn set_backdrop(&mut self, color: Color) {
        self.flush();
        (self.sink)(self.bounds, Call::Backdrop(color));
    }

    fn is_monochrome(&self) -> bool {
        self.measure.is_monochrome()
    }

    fn cache(&self) -> Option<(&dyn Any, &dyn Any)> {
        self.cache.map(LabelCache::parts)
    }

    fn skip(&mut self, area: Rect, key: Fingerprint) -> bool {
        if self.skips {
            self.pass(area, Call::Skipped(key));
        }
        self.skips
    }
}
