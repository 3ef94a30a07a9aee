//! The elements of a file, with neighbours that look alike merged and each definition made once.

use plotlet::{canvas::Rect, style::Color};
use std::{collections::BTreeMap, mem::take};

pub(super) struct Document {
    bounds: Rect,
    definitions: BTreeMap<String, String>,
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

/// XML parsers limit the length of an attribute, so merging stops here.
const LONGEST_MERGED: usize = 100_000;

impl Document {
    pub(super) fn new(bounds: Rect) -> Self {
        let (definitions, body, paint, paths) = Default::default();
        Self { bounds, definitions, body, clip: bounds, paint, paths }
    }

    /// Defines an element and returns a reference to it. Its name is a hash of its content, so
    /// charts that are inlined in one page do not take each other's definitions.
    pub(super) fn define(&mut self, tag: &str, attributes: &str, content: &str) -> String {
        let hash = attributes
            .bytes()
            .chain(content.bytes())
            .fold(FNV_BASIS, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(FNV_PRIME));
        let id = format!("p{:x}", hash >> 16);
        let element = || format!("<{tag} id=\"{id}\"{attributes}>{content}</{tag}>\n");
        self.definitions.entry(id.clone()).or_insert_with(element);
        format!("url(#{id})")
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
        format!(
            "<defs>\n{}</defs>\n{}",
            self.definitions.into_values().collect::<String>(),
            self.body
        )
    }
}

const FNV_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
const FNV_PRIME: u64 = 0x0100_0000_01b3;

pub(super) fn rectangle(rect: Rect) -> String {
    let (width, height) = (rect.width(), rect.height());
    format!("M{} {}h{width}v{height}h-{width}z", rect.left, rect.top)
}
