//! The last step before the surface: clipping, and joining neighbours.

use crate::{
    canvas::{Rect, Surface},
    style::Color,
};

/// A fill, as one surface can show it.
pub(super) struct Ink {
    pub(super) color: Color,
    /// Four pixels by four. Each hexadecimal digit is a row, top row last.
    pub(super) pattern: u16,
    /// How to send it, if it has holes.
    pub(super) send: Option<fn(&mut dyn Surface, Rect, &Self)>,
}

impl Ink {
    pub(super) fn solid(color: Color) -> Self {
        Self { color, pattern: u16::MAX, send: None }
    }
}

/// Paints rectangles in one ink. It holds the last one back, in case the next extends it.
pub(super) struct Brush<'a> {
    surface: &'a mut dyn Surface,
    clip: Rect,
    ink: Ink,
    held: Rect,
}

impl<'a> Brush<'a> {
    pub(super) fn new(surface: &'a mut dyn Surface, clip: Rect, ink: Ink) -> Self {
        Self { surface, clip, ink, held: Rect::default() }
    }

    /// Never empty, and inside `DRAWABLE`.
    pub(super) fn clip(&self) -> Rect {
        self.clip
    }

    /// Whether painting a pixel twice would show.
    pub(super) fn blends(&self) -> bool {
        self.ink.color.alpha() < 255
    }

    pub(super) fn fill(&mut self, rect: Rect) {
        let rect = rect.intersection(self.clip);
        if rect.is_empty() {
            return;
        }
        let held = &mut self.held;
        let same_columns = rect.left == held.left && rect.right == held.right;
        let same_rows = rect.top == held.top && rect.bottom == held.bottom;
        if same_columns && rect.top <= held.bottom && held.top <= rect.bottom {
            (held.top, held.bottom) = (held.top.min(rect.top), held.bottom.max(rect.bottom));
        } else if same_rows && rect.left <= held.right && held.left <= rect.right {
            (held.left, held.right) = (held.left.min(rect.left), held.right.max(rect.right));
        } else {
            self.flush();
            self.held = rect;
        }
    }

    /// Sends the rectangle that is held back.
    pub(super) fn flush(&mut self) {
        let rect = core::mem::take(&mut self.held);
        match self.ink.send {
            _ if rect.is_empty() => {}
            None => self.surface.fill(rect, self.ink.color),
            Some(send) => send(self.surface, rect, &self.ink),
        }
    }
}
