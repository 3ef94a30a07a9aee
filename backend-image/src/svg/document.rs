//! The elements of a file, with neighbours that look alike merged and each definition made once.

use plotlet::{canvas::Rect, style::Color};
use std::{collections::BTreeMap, mem::take};

pub(super) struct Document {
    bounds: Rect,
    /// The number of each, by its tag and all that follows its id.
    definitions: BTreeMap<(&'static str, String), usize>,
    body: String,
    /// That of the group that is open, or the bounds if none is.
    clip: Rect,
    /// The attributes that `paths` share. They wait for more of their kind.
    paint: String,
    paths: Vec<String>,
}

/// Whether a path may become part of the one before it. Those that are translucent may not, as
/// they would no longer darken one another.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Merge {
    Allowed,
    Never,
}

impl Merge {
    pub(super) fn if_opaque(color: Color) -> Self {
        if color.alpha() == u8::MAX { Self::Allowed } else { Self::Never }
    }
}

/// Stands for the start of each id until the file is whole. Users' text has no control characters.
const PREFIX: char = '\u{1}';

/// XML parsers limit the length of an attribute, so merging stops here.
const LONGEST_MERGED: usize = 100_000;

impl Document {
    pub(super) fn new(bounds: Rect) -> Self {
        let (definitions, body, paint, paths) = Default::default();
        Self { bounds, definitions, body, clip: bounds, paint, paths }
    }

    /// Defines an element and returns a reference to it.
    pub(super) fn define(&mut self, tag: &'static str, attributes: &str, content: &str) -> String {
        let (next, rest) = (self.definitions.len(), format!("{attributes}>{content}"));
        format!("url(#{PREFIX}{})", self.definitions.entry((tag, rest)).or_insert(next))
    }

    pub(super) fn clip(&self) -> Rect {
        self.clip
    }

    /// Cuts the elements that follow.
    pub(super) fn clip_to(&mut self, clip: Rect) {
        if clip == self.clip {
            return;
        }
        self.flush();
        if std::mem::replace(&mut self.clip, clip) != self.bounds {
            self.body += "</g>\n";
        }
        if clip != self.bounds {
            let url = self.define("clipPath", "", &format!("<path d=\"{}\"/>", rectangle(clip)));
            self.body += &format!("<g clip-path=\"{url}\">\n");
        }
    }

    pub(super) fn path(&mut self, paint: &str, data: String, merge: Merge) {
        if data.is_empty() {
            return;
        }
        if paint != self.paint {
            self.flush();
            paint.clone_into(&mut self.paint);
        }
        match self.paths.last_mut() {
            Some(last) if merge == Merge::Allowed && last.len() < LONGEST_MERGED => *last += &data,
            _ => self.paths.push(data),
        }
    }

    pub(super) fn element(&mut self, element: &str) {
        self.flush();
        self.body.extend([element, "\n"]);
    }

    fn flush(&mut self) {
        match take(&mut self.paths).as_slice() {
            [] => {}
            [data] => self.body.extend(["<path", &self.paint, " d=\"", data, "\"/>\n"]),
            several => {
                self.body.extend(["<g", &self.paint, ">\n"]);
                self.body.extend(several.iter().flat_map(|data| ["<path d=\"", data, "\"/>\n"]));
                self.body += "</g>\n";
            }
        }
    }

    /// What goes inside the root element.
    pub(super) fn finish(mut self) -> String {
        self.clip_to(self.bounds);
        self.flush();
        if self.definitions.is_empty() {
            return self.body;
        }
        let element =
            |((tag, rest), number)| format!("<{tag} id=\"{PREFIX}{number}\"{rest}</{tag}>\n");
        let definitions = String::from_iter(self.definitions.into_iter().map(element));
        format!("<defs>\n{definitions}</defs>\n{}", self.body)
    }
}

const FNV_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
const FNV_PRIME: u64 = 0x0100_0000_01b3;

/// Starts each id with a hash of the whole file. Charts in one page must not share even equal
/// definitions: a browser takes the first, and ignores it if that chart is hidden.
pub(super) fn with_own_ids(file: &str, salt: &str) -> String {
    let hash = (salt.bytes().chain(file.bytes()))
        .fold(FNV_BASIS, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(FNV_PRIME));
    file.replace(PREFIX, &format!("p{:x}-", hash >> 16))
}

pub(super) fn rectangle(rect: Rect) -> String {
    let (width, height) = (rect.width(), rect.height());
    format!("M{} {}h{width}v{height}h-{width}z", rect.left, rect.top)
}
