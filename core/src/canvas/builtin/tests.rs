use std::collections::BTreeSet;

use super::PixelFont;
use crate::canvas::{Font, Rect};

const FONTS: [PixelFont; 3] = [PixelFont::REGULAR, PixelFont::BOLD, PixelFont::TINY];
const EVERYWHERE: Rect = Rect::new(i32::MIN, i32::MIN, i32::MAX, i32::MAX);

fn pixels(font: PixelFont, text: &str, window: Rect) -> BTreeSet<(i32, i32)> {
    let mut pixels = BTreeSet::new();
    font.rasterize(text, window, &mut |x, y| assert!(pixels.insert((x, y)), "inked twice"));
    pixels
}

fn picture(font: PixelFont, text: &str) -> Vec<String> {
    let ink = pixels(font, text, EVERYWHERE);
    let row =
        |y| (0..font.width(text)).map(|x| if ink.contains(&(x, y)) { '#' } else { '.' }).collect();
    (0..font.metrics().height).map(row).collect()
}

#[test]
fn ink_stays_in_the_box_and_off_the_spacing() {
    for font in FONTS {
        for text in ('\0'..'\u{2500}').chain(['\u{100b0}', char::MAX]).map(String::from) {
            let inside = Rect::new(0, 0, font.width(&text) - 1, font.metrics().height);
            assert_eq!(pixels(font, &text, EVERYWHERE), pixels(font, &text, inside), "{text}");
        }
    }
}

#[test]
fn a_window_shows_its_part_of_the_whole() {
    let text = "Éjï -0.5ç";
    for font in FONTS {
        let whole = pixels(font, text, EVERYWHERE);
        for (left, top) in (-4..50).flat_map(|left| (-4..12).map(move |top| (left, top))) {
            for (width, height) in [(1, 1), (7, 3), (40, 40), (0, 5), (5, -2)] {
                let mut part = whole.clone();
                part.retain(|(x, y)| {
                    (left..left + width).contains(x) && (top..top + height).contains(y)
                });
                assert_eq!(pixels(font, text, Rect::sized(left, top, width, height)), part);
            }
        }
    }
}

#[test]
fn digits_are_tabular_and_labels_stand_on_the_baseline() {
    for (font, advance) in FONTS.into_iter().zip([6, 7, 4]) {
        for digit in '0'..='9' {
            assert_eq!(font.width(&digit.to_string()), advance);
        }
        let lowest = pixels(font, "0123456789.:-kMGTeshd", EVERYWHERE).iter().map(|p| p.1).max();
        assert_eq!(lowest, Some(font.metrics().ascent - 1));
    }
}

#[test]
fn covered_characters_are_neither_boxes_nor_blank() {
    let others = "°µ±²³×÷£¥¢§·¼½€−–—…‰ΩΔμ₂’“”ĄąĆćČčĘęĚěĞğİıŁłŃńŇňŐőŘřŚśŞşŠšŮůŰűŸŹźŻżŽž";
    for font in FONTS {
        let missing = picture(font, "中");
        assert!(missing.concat().contains('#'));
        for text in ('!'..='~').chain('À'..='ÿ').chain(others.chars()).map(String::from) {
            let drawn = picture(font, &text);
            assert!(drawn != missing && drawn.concat().contains('#'), "{text}");
        }
        assert_eq!(picture(font, "\0\n\u{7f}\u{9f}\u{a0}"), picture(font, "     "));
    }
}

#[test]
fn accented_letters_keep_the_foot_of_their_base() {
    let foot = |letter: char| picture(PixelFont::REGULAR, &letter.to_string())[3..8].to_vec();
    for (accented, base) in "ÀÇÑÝàçñÿĀāķĽŃńňŌšűŸŹźž".chars().zip("ACNYacnyAakLNnnOsuYZzz".chars())
    {
        assert_eq!(foot(accented), foot(base), "{accented}");
    }
}

#[test]
fn a_number_and_accents_look_as_drawn() {
    let expected = [
        ".............#.#.......",
        ".....###..........#..#.",
        "....#...#....###.......",
        "....#...#...#...#..##..",
        "###.#...#...#...#.#..#.",
        "....#...#...#...#.#..#.",
        "....#...#...#...#.#..#.",
        ".....###..#..###...##..",
        ".......................",
        ".......................",
    ];
    assert_eq!(picture(PixelFont::REGULAR, "-0.Öö"), expected);
}

#[test]
fn a_descender_reaches_the_last_row() {
    let expected = ["...", ".#.", "...", ".#.", ".#.", ".#.", ".#.", ".#.", ".#.", "#.."];
    assert_eq!(picture(PixelFont::REGULAR, "j"), expected);
}
