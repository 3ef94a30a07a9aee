//! Notes on the letters that a picture of pixels cannot show.

use std::collections::BTreeSet;

use plotlet::canvas::{Font, PixelFont, Rect};
use plotlet_image::Picture;

/// How many letters a note names.
const MOST_NAMED: usize = 12;

pub(super) fn in_picture(letters: &BTreeSet<char>, picture: &Picture) -> Vec<String> {
    let (known, lacking): (Vec<_>, Vec<_>) = letters.iter().partition(|&&it| picture.can_write(it));
    let lacking = list(lacking).map(|list| {
        format!(
            "the font lacks {list}, so boxes stand in; --font FILE gives another, and an SVG uses its viewer's fonts"
        )
    });
    let unshaped = list(known.into_iter().filter(needs_shaping).collect()).map(|list| {
        format!(
            "{list} are drawn one by one from left to right, which is not how their script is written; an SVG has them right"
        )
    });
    lacking.into_iter().chain(unshaped).collect()
}

pub(super) fn on_display(letters: &BTreeSet<char>) -> Vec<String> {
    let ink = |letter: char| {
        let (mut pixels, window) = (Vec::new(), Rect::new(0, 0, 32, 32));
        PixelFont::REGULAR.rasterize(&letter.to_string(), window, &mut |x, y| pixels.push((x, y)));
        pixels
    };
    let lacking = letters.iter().copied().filter(|&letter| ink(letter) == ink(char::MAX));
    Vec::from_iter(list(lacking.collect()).map(|list| {
        format!(
            "a display's font lacks {list}, so boxes stand in; without --display, --font FILE gives another"
        )
    }))
}

/// Whether its script runs from right to left, or joins or reorders its letters.
const fn needs_shaping(letter: &char) -> bool {
    matches!(
        letter,
        '\u{590}'..='\u{dff}' | '\u{f00}'..='\u{109f}' | '\u{1780}'..='\u{18af}'
            | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}'
    )
}

fn list(letters: Vec<char>) -> Option<String> {
    let named = Vec::from_iter(letters.iter().take(MOST_NAMED).map(char::to_string)).join(" ");
    match letters.len() {
        0 => None,
        1..=MOST_NAMED => Some(format!("`{named}`")),
        count => Some(format!("`{named}` and {} more", count - MOST_NAMED)),
    }
}
