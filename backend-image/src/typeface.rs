use crate::Error;
use plotlet::canvas::{FontMetrics, Position, Segment, TextRole};
use std::{borrow::Cow, fmt, fs, path::Path};
use ttf_parser::{
    Face, GlyphId, OutlineBuilder, Tag,
    gpos::{PairAdjustment, PositioningSubtable},
    name_id,
};

/// A TrueType or OpenType font. The built-in Inter stands in for characters that it lacks.
#[derive(Clone)]
pub struct Typeface {
    bytes: Cow<'static, [u8]>,
}

pub(crate) static REGULAR: Typeface =
    Typeface { bytes: Cow::Borrowed(include_bytes!("../fonts/Inter-Regular.otf")) };
pub(crate) static SEMIBOLD: Typeface =
    Typeface { bytes: Cow::Borrowed(include_bytes!("../fonts/Inter-SemiBold.otf")) };

impl Typeface {
    /// The font in the bytes of a TTF or OTF file, or the first of a collection.
    pub fn from_bytes(bytes: impl Into<Cow<'static, [u8]>>) -> Result<Self, Error> {
        Self::checked(bytes.into()).map_err(|cause| Error::Font { path: None, cause })
    }

    /// Reads a TTF or OTF file.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let read = || match fs::metadata(path)?.is_file() {
            true => fs::read(path),
            false => Err(std::io::Error::other("it is not a regular file")),
        };
        read()
            .map_err(|cause| cause.to_string())
            .and_then(|bytes| Self::checked(bytes.into()))
            .map_err(|cause| Error::Font { path: Some(path.to_owned()), cause })
    }

    fn checked(bytes: Cow<'static, [u8]>) -> Result<Self, String> {
        let face = Face::parse(&bytes, 0)
            .map_err(|cause| format!("it is not a TrueType or OpenType font ({cause})"))?;
        let tables = face.tables();
        if tables.glyf.is_none() && tables.cff.is_none() {
            return Err("it has no TrueType or CFF outlines".into());
        }
        if tables.cmap.is_none() || tables.hmtx.is_none() {
            return Err("its table of characters or of widths is missing".into());
        }
        Ok(Self { bytes })
    }

    /// The name of its family, such as `Inter`, if it has one.
    pub fn family(&self) -> Option<String> {
        let names = self.face().names();
        [name_id::TYPOGRAPHIC_FAMILY, name_id::FAMILY].into_iter().find_map(|id| {
            names.into_iter().filter(|name| name.name_id == id).find_map(|name| name.to_string())
        })
    }

    /// The font file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    fn face(&self) -> Face<'_> {
        Face::parse(&self.bytes, 0).expect("parsed when it was loaded")
    }
}

impl fmt::Debug for Typeface {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Typeface").field(&self.family()).finish()
    }
}

/// One shape of a [`SizedFont`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Glyph {
    /// 0 for the typeface itself, 1 for its stand-in.
    face: usize,
    id: u16,
}

/// A typeface at one size, in the chart's pixels.
pub(crate) struct SizedFont<'a> {
    faces: [Face<'a>; 2],
    /// The height of the em.
    pub(crate) size: f32,
    metrics: FontMetrics,
    kerning: Vec<PairAdjustment<'a>>,
}

impl<'a> SizedFont<'a> {
    pub(crate) fn new(typeface: &'a Typeface, stand_in: &'a Typeface, size: f32) -> Self {
        let faces = [typeface.face(), stand_in.face()];
        let metrics = FontMetrics::new(0, 0);
        let font = Self { kerning: kerning_tables(&faces[0]), faces, size, metrics };
        Self { metrics: font.measure(), ..font }
    }

    pub(crate) fn metrics(&self) -> FontMetrics {
        self.metrics
    }

    /// Tight, and such that the middle of a digit lies 9/16 of the ascent down, as layout expects.
    fn measure(&self) -> FontMetrics {
        let face = &self.faces[0];
        let bounds = |letter| face.glyph_bounding_box(face.glyph_index(letter)?);
        let capital = bounds('H').map_or(0.72 * self.size, |it| self.pixels(0, it.y_max));
        let descent = bounds('p').map_or(0.2 * self.size, |it| -self.pixels(0, it.y_min));
        let ascent = (capital * 8.0 / 7.0).round().clamp(1.0, 2.0 * self.size) as i32;
        FontMetrics::new(ascent + descent.ceil().clamp(0.0, self.size) as i32, ascent)
    }

    pub(crate) fn has(&self, character: char) -> bool {
        self.glyph(character).is_none_or(|glyph| glyph.id != 0)
    }

    /// Rounded up.
    pub(crate) fn width(&self, text: &str) -> i32 {
        self.lay_out(text, |_, _| {}).ceil() as i32
    }

    /// Hands each glyph to `place` with its distance from the start. Returns the whole advance.
    pub(crate) fn lay_out(&self, text: &str, mut place: impl FnMut(Glyph, f32)) -> f32 {
        let (mut pen, mut previous) = (0.0, None);
        for glyph in text.chars().filter_map(|character| self.glyph(character)) {
            let own = (glyph.face == 0).then_some(GlyphId(glyph.id));
            if let Some((left, right)) = previous.zip(own) {
                pen += self.pixels(0, self.kern(left, right).unwrap_or(0));
            }
            place(glyph, pen);
            let advance = self.faces[glyph.face].glyph_hor_advance(GlyphId(glyph.id));
            pen += self.pixels(glyph.face, advance.unwrap_or(0));
            previous = own;
        }
        pen
    }

    /// Traces a glyph about its origin on the baseline, with y downward. It is filled by winding.
    pub(crate) fn outline(&self, glyph: Glyph, pen: &mut dyn FnMut(Segment)) {
        let scale = self.pixels(glyph.face, 1u16);
        let mut tracer = Tracer { pen, scale, last: (0.0, 0.0) };
        self.faces[glyph.face].outline_glyph(GlyphId(glyph.id), &mut tracer);
    }

    fn pixels(&self, face: usize, units: impl Into<f32>) -> f32 {
        units.into() * self.size / f32::from(self.faces[face].units_per_em())
    }

    fn glyph(&self, character: char) -> Option<Glyph> {
        let find = |character| {
            (0..2).find_map(|face| {
                Some(Glyph { face, id: self.faces[face].glyph_index(character)?.0 })
            })
        };
        match character {
            '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' => None,
            _ if character.is_control() => find(' '),
            _ if character.is_whitespace() => find(character).or_else(|| find(' ')),
            _ => find(character).or(Some(Glyph { face: 0, id: 0 })),
        }
    }

    fn kern(&self, left: GlyphId, right: GlyphId) -> Option<i16> {
        if self.kerning.is_empty() {
            let tables = self.faces[0].tables().kern?.subtables.into_iter();
            return tables.filter(|it| it.horizontal).find_map(|it| it.glyphs_kerning(left, right));
        }
        self.kerning.iter().find_map(|table| {
            let index = table.coverage().get(left)?;
            let (first, _) = match table {
                PairAdjustment::Format1 { sets, .. } => sets.get(index)?.get(right)?,
                PairAdjustment::Format2 { classes, matrix, .. } => {
                    matrix.get((classes.0.get(left), classes.1.get(right)))?
                }
            };
            Some(first.x_advance)
        })
    }
}

fn kerning_tables<'a>(face: &Face<'a>) -> Vec<PairAdjustment<'a>> {
    let Some(layout) = face.tables().gpos else { return Vec::new() };
    let feature = layout.features.into_iter().find(|it| it.tag == Tag::from_bytes(b"kern"));
    feature
        .into_iter()
        .flat_map(|feature| feature.lookup_indices)
        .filter_map(|index| layout.lookups.get(index))
        .flat_map(|lookup| lookup.subtables.into_iter::<PositioningSubtable>())
        .filter_map(|table| match table {
            PositioningSubtable::Pair(pairs) => Some(pairs),
            _ => None,
        })
        .collect()
}

struct Tracer<'p> {
    pen: &'p mut dyn FnMut(Segment),
    scale: f32,
    last: (f32, f32),
}

impl Tracer<'_> {
    fn reach(&mut self, x: f32, y: f32) -> Position {
        self.last = (x, y);
        Position::new(x * self.scale, -y * self.scale)
    }
}

impl OutlineBuilder for Tracer<'_> {
    fn move_to(&mut self, x: f32, y: f32) {
        let to = self.reach(x, y);
        (self.pen)(Segment::Move(to));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        let to = self.reach(x, y);
        (self.pen)(Segment::Line(to));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        let pull = |end: f32, control: f32| (end + 2.0 * control) / 3.0;
        self.curve_to(pull(self.last.0, x1), pull(self.last.1, y1), pull(x, x1), pull(y, y1), x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let curve = Segment::Curve(self.reach(x1, y1), self.reach(x2, y2), self.reach(x, y));
        (self.pen)(curve);
    }

    fn close(&mut self) {
        (self.pen)(Segment::Close);
    }
}

/// The font of each kind of text.
pub(crate) struct Fonts<'a> {
    pub(crate) label: SizedFont<'a>,
    pub(crate) title: SizedFont<'a>,
}

impl<'a> Fonts<'a> {
    pub(crate) fn of(&self, role: TextRole) -> &SizedFont<'a> {
        if role == TextRole::Title { &self.title } else { &self.label }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn font(size: f32) -> SizedFont<'static> {
        SizedFont::new(&REGULAR, &REGULAR, size)
    }

    #[test]
    fn metrics_follow_the_capitals() {
        // Inter's capitals are 0.727 em and its descenders 0.2 em: 13 × 0.727 × 8/7 = 10.8.
        assert_eq!(font(13.0).metrics(), FontMetrics::new(14, 11));
        assert_eq!(SEMIBOLD.family().unwrap().split(' ').next(), Some("Inter"));
    }

    #[test]
    fn digits_are_tabular_and_letters_are_kerned() {
        let font = font(100.0);
        assert_eq!(font.width("1111"), font.width("7408"));
        assert!(font.width("AV") + 3 < font.width("A") + font.width("V"));
        assert_eq!(font.width("a\tb\u{200b}"), font.width("a b"));
    }

    #[test]
    fn european_scripts_and_units_have_glyphs() {
        for character in "ŁőșğệΩλЖїµ°²₂€−–…×±≤‰→".chars() {
            assert_ne!(font(13.0).glyph(character).unwrap().id, 0, "{character}");
        }
    }
}
