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
