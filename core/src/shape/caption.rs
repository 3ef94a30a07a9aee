//! Text that is measured, wrapped, shortened and aligned, in pixels.

use crate::{
    canvas::{Canvas, Position, Rect, TextRole, TextStyle, first_center, sine},
    style::Color,
};

const ELLIPSIS: &str = "...";
/// No line is longer, so that measuring ends soon whatever the text.
const MOST_CHARACTERS: usize = 400;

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

/// Text for a shape to draw: one line, or several at its line breaks.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Caption<'t> {
    text: &'t str,
    style: TextStyle,
    align: (Align, Align),
    width: i32,
    lines: i32,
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
    middle: f32,
    is_shortened: bool,
}

/// One line: its text, its width, and whether an ellipsis follows.
type Line<'t> = (&'t str, i32, bool);

impl<'t> Caption<'t> {
    /// Level text in the labels' font, centred on its anchor.
    pub const fn new(text: &'t str, color: Color) -> Self {
        let style = TextStyle::new(color, TextRole::Label);
        Self { text, style, align: (Align::Middle, Align::Middle), width: i32::MAX, lines: 16 }
    }

    /// In another colour.
    pub const fn color(mut self, color: Color) -> Self {
        self.style.color = color;
        self
    }

    /// In another font.
    pub const fn role(mut self, role: TextRole) -> Self {
        self.style.role = role;
        self
    }

    /// Turned anticlockwise about its anchor.
    pub const fn angle(mut self, degrees: i16) -> Self {
        self.style.angle = degrees;
        self
    }

    /// Which part of it is at the anchor: along its lines, and across them.
    pub const fn align(mut self, along: Align, across: Align) -> Self {
        self.align = (along, across);
        self
    }

    /// Wraps at spaces to `width`, on at most `lines` lines. What does not fit ends in `...`.
    pub const fn within(mut self, width: i32, lines: i32) -> Self {
        (self.width, self.lines) = (width, lines);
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
        let Self { style, align, width, lines, .. } = *self;
        Caption { text, style, align, width, lines }
    }

    #[cfg_attr(not(feature = "alloc"), inline(always))]
    fn measure_lines(self, canvas: &dyn Canvas) -> Measured<'t> {
        let metrics = canvas.font_metrics(self.style.role);
        let (mut rest, mut width, mut lines, mut is_shortened) = (self.text, 0, 0, false);
        while let Some((_, line_width, is_cut)) = self.next_line(&mut rest, lines, canvas) {
            (width, lines, is_shortened) =
                (width.max(line_width), lines + 1, is_shortened || is_cut);
        }
        let pitch = metrics.height + (metrics.height + 2) / 8;
        let above_last = (lines - 1).max(0) * pitch;
        let height = if width > 0 { above_last + metrics.height } else { 0 };
        let middle = above_last as f32 / 2.0 + metrics.ascent as f32 * 9.0 / 16.0;
        Measured {
            caption: self,
            width,
            height,
            pitch,
            middle,
            is_shortened: is_shortened || !rest.is_empty(),
        }
    }

    fn next_line(&self, rest: &mut &'t str, number: i32, canvas: &dyn Canvas) -> Option<Line<'t>> {
        if rest.is_empty() || number >= self.lines {
            return None;
        }
        let (paragraph, later) = split(rest, b'\n');
        let paragraph = paragraph.strip_suffix('\r').unwrap_or(paragraph);
        let is_last = number + 1 >= self.lines;
        if paragraph.len() <= 4 * MOST_CHARACTERS && (later.is_empty() || !is_last) {
            let whole = canvas.text_width(paragraph, self.style.role);
            if whole <= self.width {
                *rest = later;
                return Some((paragraph, whole, false));
            }
        }
        self.broken_line(rest, paragraph, is_last, canvas)
    }

    /// The start of a paragraph that is too long. Apart, since labels are measured on a deep stack.
    #[inline(never)]
    fn broken_line(
        &self,
        rest: &mut &'t str,
        paragraph: &'t str,
        is_last: bool,
        canvas: &dyn Canvas,
    ) -> Option<Line<'t>> {
        let width = |text: &str| canvas.text_width(text, self.style.role);
        let dots = width(ELLIPSIS);
        let [full, short] =
            [0, dots].map(|kept| longest_start(paragraph, self.width.saturating_sub(kept), &width));
        // The longest start that ends a word, and the longest that leaves room for an ellipsis.
        let (mut words, mut cut) = (None, "");
        for (end, next) in paragraph.char_indices().skip(1).chain([(paragraph.len(), ' ')]) {
            let start = paragraph.get(..end)?;
            if end > full {
                break;
            } else if start.ends_with(' ') {
                continue;
            }
            if next == ' ' && !is_last {
                words = Some(start);
            }
            // A number is never cut.
            if end <= short && !(start.ends_with(is_numeric) && is_numeric(next)) {
                cut = start;
            }
        }
        let start = words.unwrap_or(cut);
        let dots = if words.is_some() || start.is_empty() { 0 } else { dots };
        let line = (start, width(start) + dots, words.is_none());
        let unread = rest.get(line.0.len()..)?;
        let unread = if line.2 { split(unread, b' ').1 } else { unread };
        *rest = if is_last { "" } else { unread.trim_start_matches(' ') };
        Some(line)
    }
}

/// The length of the longest start of a text that is no wider than `room`. It is found by halving,
/// since each start is measured whole.
fn longest_start(text: &str, room: i32, width: &dyn Fn(&str) -> i32) -> usize {
    let (mut length, mut too_many, mut fitting) = (0, MOST_CHARACTERS.min(text.len()) + 1, 0);
    while fitting + 1 < too_many {
        // Where there is no limit, the first guess is right.
        let count = if room > i32::MAX / 2 { too_many - 1 } else { fitting.midpoint(too_many) };
        let end = text.char_indices().nth(count).map_or(text.len(), |(end, _)| end);
        if width(text.get(..end).unwrap_or("")) <= room {
            (fitting, length) = (count, end);
        } else {
            too_many = count;
        }
    }
    length
}

fn is_numeric(character: char) -> bool {
    matches!(character, '0'..='9' | '.' | ',')
}

/// What comes before the first `separator`, and after it.
fn split(text: &str, separator: u8) -> (&str, &str) {
    let at = text.bytes().position(|byte| byte == separator).unwrap_or(text.len());
    (text.get(..at).unwrap_or(""), text.get(at + 1..).unwrap_or(""))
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
    fn locate(&self, anchor: Position, along: f32, across: f32) -> Position {
        let Caption { align, style, .. } = self.caption;
        let along = along - share(align.0) * self.width as f32;
        let across = across
            - if align.1 == Align::Middle {
                self.middle
            } else {
                share(align.1) * self.height as f32
            };
        if style.angle == 0 {
            return Position::new(anchor.x + along, anchor.y + across);
        }
        turned(anchor, along, across, style.angle)
    }

    /// The pixels that it may ink, with its anchor at `anchor`.
    pub fn area(&self, anchor: Position) -> Rect {
        let (width, height) = (self.width as f32, self.height as f32);
        // Pixel fonts start on the pixel whose centre is the first past the corner.
        let snap = |position: f32| first_center(position.clamp(-1e6, 1e6));
        if self.caption.style.angle == 0 {
            let corner = self.locate(anchor, 0.0, 0.0);
            return Rect::sized(snap(corner.x), snap(corner.y), self.width, self.height);
        }
        let mut area = Rect::new(i32::MAX, i32::MAX, i32::MIN, i32::MIN);
        for (along, across) in [(0.0, 0.0), (width, 0.0), (0.0, height), (width, height)] {
            let corner = self.locate(anchor, along, across);
            area = area.union(Rect::sized(snap(corner.x), snap(corner.y), 0, 0));
        }
        area.grown((self.caption.style.angle % 90 != 0).into())
    }

    /// Draws it with its anchor at `anchor`.
    pub fn draw(&self, canvas: &mut dyn Canvas, anchor: Position) {
        let Caption { text, style, align, .. } = self.caption;
        if !anchor.is_finite() || !self.area(anchor).grown(2).overlaps(canvas.clip()) {
            return;
        }
        #[cfg(feature = "alloc")]
        canvas.start_label(text);
        #[cfg(feature = "alloc")]
        let abbreviation = self.abbreviation(canvas);
        #[cfg(feature = "alloc")]
        let text = abbreviation.as_deref().unwrap_or(text);
        if self.height <= self.pitch && !self.is_shortened && !text.ends_with(['\n', '\r']) {
            return canvas.draw_text(text, self.locate(anchor, 0.0, 0.0), style);
        }
        let (mut rest, mut number) = (text, 0);
        while let Some((line, width, is_cut)) = self.caption.next_line(&mut rest, number, canvas) {
            let indent = (share(align.0) * (self.width - width) as f32) as i32;
            let corner =
                |along: i32| self.locate(anchor, along as f32, (number * self.pitch) as f32);
            if width > 0 {
                canvas.draw_text(line, corner(indent), style);
            }
            if is_cut && width > 0 {
                let along = indent + canvas.text_width(line, style.role);
                canvas.draw_text(ELLIPSIS, corner(along), style);
            }
            number += 1;
        }
    }
}

/// Apart, so that level text does not pay for the sines.
#[cold]
fn turned(anchor: Position, along: f32, across: f32, angle: i16) -> Position {
    let degrees = i32::from(angle).rem_euclid(360);
    let (sin, cos) = (sine(degrees), sine(degrees + 90));
    Position::new(anchor.x + along * cos + across * sin, anchor.y - along * sin + across * cos)
}

const fn share(align: Align) -> f32 {
    match align {
        Align::Start => 0.0,
        Align::Middle => 0.5,
        Align::End => 1.0,
    }
}
