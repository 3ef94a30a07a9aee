use crate::StrictDisplay;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use plotlet::canvas::{Font, Rect};
use std::{cmp::Reverse, collections::BTreeSet, fmt::Debug};

/// Where a small font draws two characters alike, the earlier one is read.
const ALPHABET: &str = "0123456789-+.:/%°µabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// Pixels as `(y, x)`, which sorts them in reading order.
type Ink = BTreeSet<(i32, i32)>;

/// Characters read from a display with no space between them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    /// What it says.
    pub text: String,
    /// Its box, as the font measures it.
    pub area: Rectangle,
}

struct Glyph {
    letter: char,
    size: Size,
    ink: Ink,
}

impl Glyph {
    fn new(letter: char, font: &dyn Font) -> Self {
        let text = letter.to_string();
        let (width, height, mut ink) = (font.width(&text), font.metrics().height, Ink::new());
        font.rasterize(&text, Rect::sized(0, 0, width, height), &mut |x, y| {
            ink.insert((y, x));
        });
        Self { letter, size: Size::new(width as u32, height as u32), ink }
    }

    /// Takes the glyph out of `unread` if it starts at `(y, x)` with nothing else in its box.
    fn take(&self, unread: &mut Ink, (y, x): (i32, i32)) -> Option<Word> {
        let &(first_y, first_x) = self.ink.first()?;
        let area = Rectangle::new(Point::new(x - first_x, y - first_y), self.size);
        let Point { x: left, y: top } = area.top_left;
        let pixels = area.points().map(|at| (at.y, at.x));
        let is_right = |at| unread.contains(&at) == self.ink.contains(&(at.0 - top, at.1 - left));
        pixels.clone().all(is_right).then(|| {
            pixels.for_each(|at| _ = unread.remove(&at));
            Word { text: self.letter.into(), area }
        })
    }
}

/// Reads the level text in `color` back from the pixels, word by word from the top left.
///
/// It knows digits, ASCII letters and `- + . : / % ° µ`, and panics on any other ink in that
/// colour, such as a cut or overlapped character.
#[track_caller]
pub fn read_text<C>(display: &StrictDisplay<C>, font: &dyn Font, color: C) -> Vec<Word>
where
    C: PixelColor + Debug,
{
    let mut glyphs: Vec<_> = ALPHABET.chars().map(|letter| Glyph::new(letter, font)).collect();
    // A small glyph can look like part of a large one.
    glyphs.sort_by_key(|glyph| Reverse(glyph.ink.len()));

    let inked = display.bounding_box().points().filter(|&at| display.pixel(at) == Some(color));
    let mut unread: Ink = inked.map(|at| (at.y, at.x)).collect();
    let mut letters = Vec::new();
    for glyph in &glyphs {
        letters.extend(unread.clone().into_iter().filter_map(|at| glyph.take(&mut unread, at)));
    }
    assert!(unread.is_empty(), "unreadable text at (y, x) = {:?}", unread.first());

    letters.sort_by_key(|letter| (letter.area.top_left.y, letter.area.top_left.x));
    letters.dedup_by(|next, word| {
        let follows = next.area.top_left == word.area.top_left + word.area.size.x_axis();
        if follows {
            word.text += &next.text;
            word.area.size.width += next.area.size.width;
        }
        follows
    });
    letters
}

#[cfg(test)]
mod tests {
    use super::*;
    use embedded_graphics::{
        mono_font::iso_8859_1::FONT_6X10,
        pixelcolor::BinaryColor::{self, On},
    };
    use plotlet::canvas::PixelFont;

    /// Writes the first `columns` of `text` with its corner at (3, 2).
    fn write(text: &str, font: &dyn Font, columns: i32) -> StrictDisplay<BinaryColor> {
        let mut display = StrictDisplay::new(Size::new(300, 20));
        font.rasterize(text, Rect::sized(0, 0, columns, 18), &mut |x, y| {
            Pixel(Point::new(x + 3, y + 2), On).draw(&mut display).unwrap();
        });
        display
    }

    #[test]
    fn every_kind_of_font_reads_back() {
        let text = "-1234.5k 06:78 9e+3 2min";
        for font in
            [&PixelFont::REGULAR as &dyn Font, &PixelFont::BOLD, &PixelFont::TINY, &FONT_6X10]
        {
            let words = read_text(&write(text, font, 290), font, On);
            assert_eq!(Vec::from_iter(words.iter().map(|word| &*word.text)).join(" "), text);
            assert_eq!(words[0].area.top_left, Point::new(3, 2));
            assert_eq!(words[0].area.size.width as i32, font.width("-1234.5k"));
        }
    }

    #[test]
    #[should_panic(expected = "unreadable text")]
    fn a_cut_digit_is_refused() {
        read_text(&write("24", &PixelFont::REGULAR, 10), &PixelFont::REGULAR, On);
    }
}
