//! Text that is measured, wrapped, shortened and aligned, in pixels.

use crate::{
    canvas::{Canvas, Position, Rect, TextRole, TextStyle},
    style::Color,
    ticks::{ELLIPSIS, Measure, TextLine, Wrap},
    value::{Fixed, Turn},
};

/// Which part of a text is at its anchor, along or across the lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    /// The start of the lines, or their top.
    Start,
    /// The middle.
    Middle,
    /// The end of the lines, or their bottom.
    End,
}

impl Align {
    /// From the start of a length to this part of it.
    fn of(self, length: i32) -> Fixed {
        Fixed(Fixed::whole(length).0 / 2 * self as i32)
    }
}

/// The point that a text is aligned to.
pub(crate) type Anchor = (Fixed, Fixed);

/// Text for a shape to draw: one line, or several at its line breaks.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Caption<'t> {
    text: &'t str,
    color: Color,
    role: TextRole,
    turn: Turn,
    align: (Align, Align),
    wrap: Wrap,
}

/// A [`Caption`] whose size is known.
#[derive(Clone, Copy, Debug)]
pub struct Measured<'t> {
    caption: Caption<'t>,
    width: i32,
    height: i32,
    /// From one line to the next.
    pitch: i32,
    /// From the top to the middle of the digits.
    middle: Fixed,
    is_shortened: bool,
}

impl Measure for (&dyn Canvas, TextRole) {
    fn of(&self, text: &str) -> i32 {
        self.0.text_width(text, self.1)
    }
}

impl<'t> Caption<'t> {
    /// Level text in the labels' font, centred on its anchor.
    pub const fn new(text: &'t str, color: Color) -> Self {
        let (role, align) = (TextRole::Label, (Align::Middle, Align::Middle));
        Self { text, color, role, turn: Turn::LEVEL, align, wrap: Wrap::NONE }
    }

    /// In another colour.
    pub const fn color(mut self, color: Color) -> Self {
        self.color = color;
        self
    }

    /// In another font.
    pub const fn role(mut self, role: TextRole) -> Self {
        self.role = role;
        self
    }

    /// Turned anticlockwise about its anchor.
    pub const fn angle(self, degrees: i16) -> Self {
        self.turned(Turn::new(degrees))
    }

    pub(crate) const fn turned(mut self, turn: Turn) -> Self {
        self.turn = turn;
        self
    }

    /// Which part of it is at the anchor: along its lines, and across them.
    pub const fn align(mut self, along: Align, across: Align) -> Self {
        self.align = (along, across);
        self
    }

    /// Wraps at spaces to `width`, on at most `lines` lines. What does not fit ends in `...`.
    pub const fn within(self, width: i32, lines: i32) -> Self {
        self.wrapped(Wrap::within(width, lines))
    }

    pub(crate) const fn wrapped(mut self, wrap: Wrap) -> Self {
        self.wrap = wrap;
        self
    }

    /// Finds its size.
    pub fn measure(self, canvas: &dyn Canvas) -> Measured<'t> {
        let measured = self.measure_lines(canvas);
        #[cfg(feature = "alloc")]
        if let Some(text) = measured.abbreviation(canvas) {
            let Measured { width, height, middle, .. } = self.saying(&text).measure_lines(canvas);
            return Measured { width, height, middle, ..measured };
        }
        measured
    }

    #[cfg(feature = "alloc")]
    const fn saying<'o>(&self, text: &'o str) -> Caption<'o> {
        let Self { color, role, turn, align, wrap, .. } = *self;
        Caption { text, color, role, turn, align, wrap }
    }

    fn measure_lines(self, canvas: &dyn Canvas) -> Measured<'t> {
        let metrics = canvas.font_metrics(self.role);
        let (mut rest, mut width, mut lines, mut is_shortened) = (self.text, 0, 0, false);
        while let Some(line) = self.wrap.next_line(&mut rest, lines, &(canvas, self.role)) {
            (width, lines) = (width.max(line.width), lines + 1);
            is_shortened |= line.is_cut;
        }
        let pitch = metrics.height + (metrics.height + 2) / 8;
        let above_last = (lines - 1).max(0) * pitch;
        let height = if width > 0 { above_last + metrics.height } else { 0 };
        let middle = Fixed::whole(above_last) / 2 + Fixed(Fixed::whole(metrics.ascent).0 / 16 * 9);
        let is_shortened = is_shortened || !rest.is_empty();
        Measured { caption: self, width, height, pitch, middle, is_shortened }
    }
}

impl Measured<'_> {
    /// The length of its longest line.
    pub const fn width(&self) -> i32 {
        self.width
    }

    /// The height of all its lines.
    pub const fn height(&self) -> i32 {
        self.height
    }

    /// Whether some of the text is left out.
    pub const fn is_shortened(&self) -> bool {
        self.is_shortened
    }

    /// What the canvas would have in place of a text that does not fit.
    #[cfg(feature = "alloc")]
    fn abbreviation(&self, canvas: &dyn Canvas) -> Option<alloc::string::String> {
        let fits = |text: &str| !self.caption.saying(text).measure_lines(canvas).is_shortened;
        self.is_shortened.then(|| canvas.abbreviate(self.caption.text, &fits))?
    }

    /// Where a point of the text is, measured from its top left corner before it is turned.
    fn locate(&self, (x, y): Anchor, along: i32, across: i32) -> (Fixed, Fixed) {
        let Caption { align, turn, .. } = self.caption;
        let top = if align.1 == Align::Middle { self.middle } else { align.1.of(self.height) };
        let (right, down) =
            turn.apply(Fixed::whole(along) - align.0.of(self.width), Fixed::whole(across) - top);
        (x + right, y + down)
    }

    /// The pixels that it may ink, with its anchor at `anchor`.
    pub fn area(&self, anchor: Position) -> Rect {
        self.area_at((Fixed::from_f32(anchor.x), Fixed::from_f32(anchor.y)))
    }

    pub(crate) fn area_at(&self, anchor: Anchor) -> Rect {
        // Pixel fonts start on the pixel whose centre is the first past the corner.
        let corner = |index: i32| {
            let (x, y) = self.locate(anchor, self.width * (index & 1), self.height * (index >> 1));
            Rect::new(x.first_center(), y.first_center(), x.first_center(), y.first_center())
        };
        let (first, turn) = (corner(0), self.caption.turn);
        if turn.is_level() {
            return Rect::sized(first.left, first.top, self.width, self.height);
        }
        let area = (1..4).fold(first, |area, index| area.union(corner(index)));
        area.grown(turn.is_slanted().into())
    }

    /// Draws it with its anchor at `anchor`.
    pub fn draw(&self, canvas: &mut dyn Canvas, anchor: Position) {
        if anchor.is_finite() {
            self.draw_at(canvas, (Fixed::from_f32(anchor.x), Fixed::from_f32(anchor.y)));
        }
    }

    pub(crate) fn draw_at(&self, canvas: &mut dyn Canvas, anchor: Anchor) {
        let text = self.caption.text;
        if !self.shows(anchor, canvas) {
            return;
        }
        #[cfg(feature = "alloc")]
        canvas.start_label(text);
        #[cfg(feature = "alloc")]
        let abbreviation = self.abbreviation(canvas);
        #[cfg(feature = "alloc")]
        let text = abbreviation.as_deref().unwrap_or(text);
        // Most text is one line, which need not be measured again.
        let has_break = matches!(text.as_bytes().last(), Some(b'\n' | b'\r'));
        if self.height <= self.pitch && !self.is_shortened && !has_break {
            return self.write(text, anchor, (0, 0), canvas);
        }
        self.write_lines(text, anchor, canvas);
    }

    #[inline(never)] // A label is drawn at the stack's deepest, by when its locals must be gone.
    fn shows(&self, anchor: Anchor, canvas: &dyn Canvas) -> bool {
        self.area_at(anchor).grown(2).overlaps(canvas.clip())
    }

    #[inline(never)] // The same, for a label of one line.
    fn write_lines(&self, text: &str, anchor: Anchor, canvas: &mut dyn Canvas) {
        let Caption { role, align, wrap, .. } = self.caption;
        let (mut rest, mut number) = (text, 0);
        while let Some(TextLine { text, width, is_cut }) =
            wrap.next_line(&mut rest, number, &(&*canvas, role))
        {
            let (indent, top) = (align.0.of(self.width - width).floor(), number * self.pitch);
            if width > 0 {
                self.write(text, anchor, (indent, top), canvas);
            }
            if is_cut && width > 0 {
                self.write(ELLIPSIS, anchor, (indent + canvas.text_width(text, role), top), canvas);
            }
            number += 1;
        }
    }

    fn write(
        &self,
        text: &str,
        anchor: Anchor,
        (along, across): (i32, i32),
        canvas: &mut dyn Canvas,
    ) {
        let (Caption { color, role, turn, .. }, (x, y)) =
            (self.caption, self.locate(anchor, along, across));
        let style = TextStyle::new(color, role).angle(turn.degrees);
        canvas.draw_text(text, Position::new(x.to_f32(), y.to_f32()), style);
    }
}
