use super::labels::CanvasRef;
use crate::{
    shape::{Align, Caption, Frame, Side},
    style::Color,
    value::{Fixed, Turn},
};

/// An axis's title, with the code that wraps it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Title<'a> {
    text: &'a str,
    set: fn(&str, Side, i32, Color, &Frame, &mut CanvasRef) -> i32,
}

impl<'a> Title<'a> {
    pub(super) const fn new(text: &'a str) -> Self {
        Self { text, set }
    }

    /// Measures or draws it, `offset` pixels from a side of the plot. Returns its height.
    pub(super) fn set(
        &self,
        (side, offset): (Side, i32),
        color: Option<Color>,
        frame: &Frame,
        canvas: &mut CanvasRef,
    ) -> i32 {
        (self.set)(self.text, side, offset, color.unwrap_or(frame.theme.text()), frame, canvas)
    }
}

fn set(
    text: &str,
    side: Side,
    offset: i32,
    color: Color,
    frame: &Frame,
    canvas: &mut CanvasRef,
) -> i32 {
    let plot = frame.plot;
    let lines = text.bytes().fold(1, |lines, byte| (lines + i32::from(byte == b'\n')).min(8));
    let (turn, length) = match side.is_vertical() {
        true => (Turn::UPRIGHT, plot.height()),
        false => (Turn::LEVEL, plot.width()),
    };
    let caption = Caption::new(text, color).turned(turn).align(Align::Middle, Align::Start);
    let title = caption.within(length, lines.max(3)).measure(canvas.get());
    if let CanvasRef::Draw(canvas) = canvas {
        let strip = side.strip(plot, offset, offset + title.height());
        let middle = Fixed::whole(length) / 2;
        let (x, y) = (Fixed::whole(strip.left), Fixed::whole(strip.top));
        let anchor = if side.is_vertical() { (x, y + middle) } else { (x + middle, y) };
        if frame.bounds.holds(title.area_at(anchor)) {
            title.draw_at(*canvas, anchor);
        }
    }
    title.height()
}
