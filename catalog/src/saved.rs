//! A description as JSON.

use serde_json::{Map, Value, json};

use crate::{Description, Error};

impl Description {
    /// As indented JSON, with its version.
    pub fn to_json(&self) -> String {
        let lists = |pairs: &[(String, String)]| {
            let values = |name| {
                Vec::from_iter(
                    pairs.iter().filter(|(other, _)| other == name).map(|(_, value)| value),
                )
            };
            Map::from_iter(pairs.iter().map(|(name, _)| (name.clone(), json!(values(name)))))
        };
        let plain = |pairs: &[(String, String)]| {
            Map::from_iter(pairs.iter().map(|(name, value)| (name.clone(), json!(value))))
        };
        let saved = json!({
            "version": Self::VERSION,
            "chart": self.chart,
            "columns": lists(&self.columns),
            "options": plain(&self.options),
            "filters": self.filters,
            "size": [self.size.0, self.size.1],
            "theme": self.theme,
            "reading": lists(&self.reading),
            "picture": plain(&self.picture),
        });
        format!("{saved:#}\n")
    }

    /// Reads a saved description. Only `version` and `chart` must be there.
    ///
    /// # Errors
    ///
    /// If it is not JSON, is of a later version, or has a field that is unknown or of the wrong type.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        let saved: Value = serde_json::from_str(text.trim_start_matches('\u{feff}'))
            .map_err(|error| Error::Description(error.to_string()))?;
        let fields = saved
            .as_object()
            .ok_or_else(|| Error::Description("it must be a JSON object".into()))?;
        match saved["version"].as_u64() {
            Some(Self::VERSION) => {}
            Some(later @ 2..) => {
                return Err(Error::Description(format!(
                    "its version is {later}, and this plotlet reads up to {}",
                    Self::VERSION
                )));
            }
            _ => return Err(Error::Description("it needs `\"version\": 1`".into())),
        }
        let chart = saved["chart"]
            .as_str()
            .ok_or_else(|| Error::Description("it needs the name of a `chart`".into()))?;
        let mut description = Self::new(chart);
        for (name, value) in fields {
            let (understood, expected) = match name.as_str() {
                "version" | "chart" => continue,
                "columns" => (
                    pairs(value).map(|pairs| description.columns = pairs),
                    "an object of column names",
                ),
                "options" => (
                    pairs(value).map(|pairs| description.options = pairs),
                    "an object of plain values",
                ),
                "reading" => (
                    pairs(value).map(|pairs| description.reading = pairs),
                    "an object of plain values",
                ),
                "picture" => (
                    pairs(value).map(|pairs| description.picture = pairs),
                    "an object of plain values",
                ),
                "filters" => {
                    (texts(value).map(|texts| description.filters = texts), "a list of conditions")
                }
                "theme" => (text_of(value).map(|theme| description.theme = theme), "a name"),
                "size" => (
                    size(value).map(|size| description.size = size),
                    "a width and a height, such as [800, 480]",
                ),
                _ => return Err(Error::Description(format!("it has an unknown field `{name}`"))),
            };
            understood.ok_or_else(|| Error::Description(format!("`{name}` must be {expected}")))?;
        }
        Ok(description)
    }

    /// The same from a file's bytes, in UTF-8 or UTF-16.
    ///
    /// # Errors
    ///
    /// Also if it is in another encoding. Those cannot be told apart, and a guess would garble names.
    pub fn from_json_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let remedy = |problem| Error::Description(format!("{problem}; save it as UTF-8"));
        Self::from_json(&decode(bytes).map_err(remedy)?)
    }
}

/// JSON starts with an ASCII character, so without a byte-order mark its zeros tell the encoding.
fn decode(bytes: &[u8]) -> Result<String, String> {
    let unit = match bytes {
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=127, ..] => return Err("it is in UTF-32".into()),
        [0xff, 0xfe, 0, 0, ..] | [1..=127, 0, 0, 0, ..] => return Err("it is in UTF-32".into()),
        [0xff, 0xfe, ..] | [1..=127, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=127, ..] => u16::from_be_bytes,
        // This is no description in any encoding, as the parser will say.
        _ if !bytes.trim_ascii_start().starts_with(b"{") && !bytes.starts_with(b"\xef\xbb\xbf") => {
            return Ok(String::from_utf8_lossy(bytes).into());
        }
        _ => {
            return str::from_utf8(bytes).map(String::from).map_err(|error| {
                let line = bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count();
                format!("line {line} is in Latin-1, Windows-1252 or another code page")
            });
        }
    };
    let (pairs, rest) = bytes.as_chunks();
    let text = String::from_utf16(&Vec::from_iter(pairs.iter().copied().map(unit)));
    text.ok().filter(|_| rest.is_empty()).ok_or_else(|| "its UTF-16 is damaged".into())
}

fn text_of(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Bool(_) | Value::Number(_) => Some(value.to_string()),
        _ => None,
    }
}

/// One plain value, or a list of them.
fn texts(value: &Value) -> Option<Vec<String>> {
    value
        .as_array()
        .map_or(std::slice::from_ref(value), Vec::as_slice)
        .iter()
        .map(text_of)
        .collect()
}

fn pairs(value: &Value) -> Option<Vec<(String, String)>> {
    let mut pairs = Vec::new();
    for (name, values) in value.as_object()? {
        pairs.extend(texts(values)?.into_iter().map(|value| (name.clone(), value)));
    }
    Some(pairs)
}

fn size(value: &Value) -> Option<(u32, u32)> {
    let [width, height] = value.as_array()?.as_slice() else { return None };
    Some((width.as_u64()?.try_into().ok()?, height.as_u64()?.try_into().ok()?))
}
