//! Breaks text into lines.

pub(crate) const ELLIPSIS: &str = "...";

/// No line is longer, so that measuring ends soon whatever the text.
const MOST_CHARACTERS: usize = 400;

/// Measures text in some font.
pub(crate) trait Measure {
    fn of(&self, text: &str) -> i32;
}

type Widths<'w> = &'w dyn Measure;

/// One line of a text.
pub(crate) struct TextLine<'t> {
    pub(crate) text: &'t str,
    /// With the ellipsis, if it has one.
    pub(crate) width: i32,
    pub(crate) is_cut: bool,
}

/// Finds the start of a paragraph that is too long or on the last line, and takes it from the rest.
type Breaker = for<'t> fn(&Wrap, &mut &'t str, &'t str, bool, Widths) -> Option<TextLine<'t>>;

/// The room that a text has.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wrap {
    pub(crate) width: i32,
    lines: i32,
    breaker: Breaker,
}

impl Wrap {
    /// Lines end only at the text's own breaks.
    pub(crate) const NONE: Self = Self { width: i32::MAX, lines: 16, breaker: cut_short };

    /// Lines also end at spaces. What does not fit ends in an ellipsis.
    pub(crate) const fn within(width: i32, lines: i32) -> Self {
        Self { width, lines, breaker: break_at_space }
    }

    pub(crate) const fn is_limited(&self) -> bool {
        self.width < i32::MAX
    }

    /// Takes the line of this number from the rest of a text.
    pub(crate) fn next_line<'t>(
        &self,
        rest: &mut &'t str,
        number: i32,
        widths: Widths,
    ) -> Option<TextLine<'t>> {
        if rest.is_empty() || number >= self.lines {
            return None;
        }
        let (mut paragraph, later) = split(rest, b'\n');
        if paragraph.as_bytes().last() == Some(&b'\r') {
            paragraph = paragraph.get(..paragraph.len() - 1)?;
        }
        let is_last = number + 1 >= self.lines;
        if paragraph.len() <= 4 * MOST_CHARACTERS && (later.is_empty() || !is_last) {
            let width = widths.of(paragraph);
            if width <= self.width {
                *rest = later;
                return Some(TextLine { text: paragraph, width, is_cut: false });
            }
        }
        (self.breaker)(self, rest, paragraph, is_last, widths)
    }
}

fn cut_short<'t>(
    _: &Wrap,
    rest: &mut &'t str,
    paragraph: &'t str,
    _: bool,
    widths: Widths,
) -> Option<TextLine<'t>> {
    let ends = (0..paragraph.len().min(MOST_CHARACTERS) + 1).rev();
    let text =
        ends.filter(|&end| !is_in_number(paragraph, end)).find_map(|end| paragraph.get(..end))?;
    *rest = "";
    Some(TextLine { text, width: widths.of(text) + widths.of(ELLIPSIS), is_cut: true })
}

fn break_at_space<'t>(
    wrap: &Wrap,
    rest: &mut &'t str,
    paragraph: &'t str,
    is_last: bool,
    widths: Widths,
) -> Option<TextLine<'t>> {
    let dots = widths.of(ELLIPSIS);
    let full = longest_start(paragraph, wrap.width, widths);
    let short = longest_start(paragraph, wrap.width.saturating_sub(dots), widths);
    // The longest start that ends a word, and the longest that leaves room for an ellipsis.
    let (mut words, mut cut, bytes) = (None, "", paragraph.as_bytes());
    for end in 1..full + 1 {
        let Some(start) = paragraph.get(..end).filter(|_| bytes.get(end - 1) != Some(&b' ')) else {
            continue;
        };
        if !is_last && bytes.get(end).is_none_or(|&next| next == b' ') {
            words = Some(start);
        }
        if end <= short && !is_in_number(paragraph, end) {
            cut = start;
        }
    }
    let (text, is_cut) = (words.unwrap_or(cut), words.is_none());
    let unread = rest.get(text.len()..)?;
    let unread = if is_cut { split(unread, b' ').1 } else { unread };
    let spaces = unread.bytes().take_while(|&byte| byte == b' ').count();
    *rest = if is_last { "" } else { unread.get(spaces..)? };
    let dots = if is_cut && !text.is_empty() { dots } else { 0 };
    Some(TextLine { text, width: widths.of(text) + dots, is_cut })
}

/// The length of the longest start of a text that is no wider than `room`. It is found by halving,
/// since each start is measured whole.
fn longest_start(text: &str, room: i32, widths: Widths) -> usize {
    let (mut length, mut too_many, mut fitting) = (0, MOST_CHARACTERS.min(text.len()) + 1, 0);
    while fitting + 1 < too_many {
        // Where there is no limit, the first guess is right.
        let count = if room > i32::MAX / 2 { too_many - 1 } else { fitting.midpoint(too_many) };
        let mut boundaries = (0..text.len()).filter(|&end| text.is_char_boundary(end));
        let end = boundaries.nth(count).unwrap_or(text.len());
        if widths.of(text.get(..end).unwrap_or("")) <= room {
            (fitting, length) = (count, end);
        } else {
            too_many = count;
        }
    }
    length
}

/// Whether a cut after so many bytes would go through a number, which is never done.
fn is_in_number(text: &str, end: usize) -> bool {
    let is_numeric = |at| matches!(text.as_bytes().get(at), Some(b'0'..=b'9' | b'.' | b','));
    is_numeric(end.wrapping_sub(1)) && is_numeric(end)
}

/// What comes before the first `separator`, and after it.
fn split(text: &str, separator: u8) -> (&str, &str) {
    let at = text.bytes().position(|byte| byte == separator).unwrap_or(text.len());
    (text.get(..at).unwrap_or(""), text.get(at + 1..).unwrap_or(""))
}
