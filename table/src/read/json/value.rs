//! JSON values that are taken apart one level at a time, so that no tree of the file is built.

use std::{borrow::Cow, fmt};

use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

/// The text of a valid value, within the text of its file.
#[derive(Clone, Copy)]
pub(super) struct Value<'j>(pub(super) &'j str);

pub(super) type Members<'j> = Vec<(Cow<'j, str>, Value<'j>)>;

impl<'j> Value<'j> {
    pub(super) fn parse(text: &'j str) -> serde_json::Result<Self> {
        serde_json::from_str(text).map(Self::new)
    }

    pub(super) fn new(raw: &'j RawValue) -> Self {
        Self(raw.get())
    }

    pub(super) fn is_nested(self) -> bool {
        self.0.starts_with(['[', '{'])
    }

    pub(super) fn items(self) -> Option<Vec<Self>> {
        self.0.starts_with('[').then_some(())?;
        let items: Vec<&RawValue> = serde_json::from_str(self.0).ok()?;
        Some(items.into_iter().map(Self::new).collect())
    }

    /// An object's members, in the order of the file.
    pub(super) fn members(self) -> Option<Members<'j>> {
        self.0.starts_with('{').then_some(())?;
        serde_json::Deserializer::from_str(self.0).deserialize_map(InOrder).ok()
    }

    /// An object's member.
    pub(super) fn get(self, key: &str) -> Option<Self> {
        self.members()?.into_iter().find(|member| member.0 == key).map(|member| member.1)
    }

    pub(super) fn string(self) -> Option<Cow<'j, str>> {
        let inside = self.0.strip_prefix('"')?.strip_suffix('"')?;
        let unescaped = inside.contains('\\').then(|| serde_json::from_str::<String>(self.0).ok());
        Some(unescaped.flatten().map_or(Cow::Borrowed(inside), Cow::Owned))
    }

    /// A string's content, or anything else as it is written.
    pub(super) fn text(self) -> Cow<'j, str> {
        self.string().unwrap_or(Cow::Borrowed(self.0))
    }
}

struct InOrder;

impl<'j> Visitor<'j> for InOrder {
    type Value = Members<'j>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'j>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut members = Vec::new();
        while let Some((key, value)) = map.next_entry()? {
            members.push((Value::new(key).text(), Value::new(value)));
        }
        Ok(members)
    }
}

/// `text` with the bare `NaN` and `Infinity` that Python writes turned into valid JSON.
pub(super) fn mend(text: &str) -> Cow<'_, str> {
    const WORDS: [(&str, &str); 2] = [("NaN", "null"), ("Infinity", "1e999")];
    if !WORDS.iter().any(|(word, _)| text.contains(word)) {
        return text.into();
    }
    let (mut mended, mut copied) = (String::new(), 0);
    let (mut is_quoted, mut is_escaped) = (false, false);
    for (at, byte) in text.bytes().enumerate() {
        is_quoted = byte != b'\n' && is_quoted != (byte == b'"' && !is_escaped);
        is_escaped = byte == b'\\' && !is_escaped;
        if !is_quoted
            && matches!(byte, b'N' | b'I')
            && let Some((word, valid)) = WORDS.iter().find(|(word, _)| text[at..].starts_with(word))
            && at >= copied
        {
            mended.extend([&text[copied..at], valid]);
            copied = at + word.len();
        }
    }
    (mended + &text[copied..]).into()
}
