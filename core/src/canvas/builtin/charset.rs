//! Which glyph, and which accent over it, stands for a character. All the fonts share this.
//!
//! Glyphs are numbered: printable ASCII, then [`SYMBOLS`], then [`PARTS`].

use super::utf8::{characters, position};

const ASCII: usize = 95;

/// The characters beyond ASCII that have a picture of their own.
static SYMBOLS: [u16; 37] = characters("ı°µ±²³₂×÷£¥¢€§·¼½‰–—…’“”ΩΔßÆæØøÐðÞþŁł");

/// The accents, after the box that stands for a missing character. `‥` is a wider `¨`.
const PARTS: [u16; 15] = characters("□¨‥¯˙ˋ´ˆ˜˚ˇ˘˝¸˛");

pub(super) const GLYPHS: usize = MISSING + PARTS.len();
const MISSING: usize = ASCII + 37;
const DOTLESS_I: usize = number('ı' as u16);
pub(super) const DIAERESIS: usize = number('¨' as u16);
pub(super) const WIDE_DIAERESIS: usize = number('‥' as u16);
/// The accents before this one are one row high.
pub(super) const FIRST_TALL_ACCENT: usize = number('ˋ' as u16);
/// The accents from this one on hang below the letter.
pub(super) const FIRST_LOW_ACCENT: usize = number('¸' as u16);

/// The letters that take accents.
const BASES: [u8; 16] = *b"ACDEGIKLNORSTUYZ";

/// One recipe for each pair of a capital and a small letter: 32 for Latin-1, then Latin
/// Extended-A. The high half of the byte picks a base and the low half an accent.
static RECIPES: [u8; 95] = recipes(concat!(
    "AˋA´AˆA˜A¨A˚--C¸EˋE´EˆE¨IˋI´IˆI¨--N˜OˋO´OˆO˜O¨----UˋU´UˆU¨Y´--Y¨",
    "A¯A˘A˛C´CˆC˙CˇDˇ--E¯E˘E˙E˛EˇGˆG˘G˙G¸----I˜I¯I˘I˛I˙----K¸L´L¸Lˇ--",
    "--N´N¸Nˇ----O¯O˘O˝--R´R¸RˇS´SˆS¸SˇT¸Tˇ--U˜U¯U˘U˚U˝U˛--YˆZ´Z˙Zˇ",
));

const fn recipes<const N: usize>(pairs: &str) -> [u8; N] {
    let pairs: [u16; 190] = characters(pairs);
    let mut recipes = [0; N];
    let mut index = 0;
    while index < N {
        if pairs[2 * index] != b'-' as u16 {
            let mut base = 0;
            while BASES[base] as u16 != pairs[2 * index] {
                base += 1;
            }
            recipes[index] = (base << 4 | (number(pairs[2 * index + 1]) - MISSING)) as u8;
        }
        index += 1;
    }
    recipes
}

/// The number of the glyph that a sheet names with this character.
pub(super) const fn number(name: u16) -> usize {
    match (name, position(&SYMBOLS, name), position(&PARTS, name)) {
        (0x2423, ..) => 0, // ␣
        (0x21..0x7f, ..) => name as usize - 0x20,
        (_, Some(index), _) => ASCII + index,
        (_, _, Some(index)) => MISSING + index,
        _ => panic!("a sheet names a glyph that is not in the character set"),
    }
}

/// How a character is put together from glyphs.
pub(super) struct Spelling {
    pub(super) base: usize,
    /// The space, glyph 0, if there is no accent.
    pub(super) accent: usize,
    pub(super) capital: bool,
}

pub(super) fn spell(code: u32) -> Spelling {
    let plain = |base| Spelling { base, accent: 0, capital: false };
    let code = match code {
        0x20..0x7f => return plain(code as usize - 0x20),
        // Controls, the no-break space and the narrow one that groups digits.
        ..=0xa0 | 0x202f => return plain(0),
        0x3bc => 'µ' as u32,
        0x2212 => '–' as u32,
        _ => code,
    };
    if let Some(index) = SYMBOLS.iter().position(|&symbol| u32::from(symbol) == code) {
        return plain(ASCII + index);
    }
    let (pair, small) = match code {
        0xc0..0x100 => (code & 31, code >> 5 & 1),
        0x178 => (31, 0), // Ÿ, whose small letter is in Latin-1
        0x100..0x17f if code != 0x138 => {
            // Two stretches of the block have their capitals at odd codes.
            let code = code - u32::from(matches!(code, 0x139..0x149 | 0x179..));
            (code / 2 - 0x60, code & 1)
        }
        _ => return plain(MISSING),
    };
    let recipe = RECIPES.get(pair as usize).map_or(0, |&recipe| usize::from(recipe));
    if recipe == 0 {
        return plain(MISSING);
    }
    let letter = BASES[recipe >> 4] as usize + 0x20 * small as usize;
    Spelling {
        base: if letter == 'i' as usize { DOTLESS_I } else { letter - 0x20 },
        accent: MISSING + (recipe & 15),
        capital: small == 0,
    }
}
