//! Chart types and options as JSON, for programs that make forms of them.

use serde_json::{Value, json};

use crate::{ChartOption, ChartType, Dimension, OptionKind};

impl ChartType {
    /// Its `name`, `title`, `description`, `dimensions` and `options`, as a JSON object.
    pub fn to_json(&self) -> String {
        chart_json(self).to_string()
    }
}

impl ChartOption {
    /// Its `name`, `help`, `type` and `default`, with `choices` or `min` and `max`, as a JSON object.
    pub fn to_json(&self) -> String {
        option_json(self).to_string()
    }
}

fn chart_json(chart: &ChartType) -> Value {
    json!({
        "name": chart.name,
        "title": chart.title,
        "description": chart.description,
        "dimensions": Value::from_iter(chart.dimensions.iter().map(dimension_json)),
        "options": Value::from_iter(chart.options().map(option_json)),
    })
}

fn dimension_json(dimension: &Dimension) -> Value {
    json!({
        "name": dimension.name,
        "help": dimension.help,
        "types": Value::from_iter(dimension.kinds.iter().map(|kind| kind.name())),
        "required": dimension.is_required,
        "many": dimension.is_many,
    })
}

fn option_json(option: &ChartOption) -> Value {
    let default = Some(option.default).filter(|default| !default.is_empty());
    let mut fields = json!({ "name": option.name, "help": option.help, "default": default });
    fields["type"] = json!(match option.kind {
        OptionKind::Flag => "flag",
        OptionKind::Number(min, max) => {
            (fields["min"], fields["max"]) = (json!(min), json!(max));
            "number"
        }
        OptionKind::Choice(choices) => {
            fields["choices"] = json!(choices);
            "choice"
        }
        OptionKind::Range => "range",
        OptionKind::Text => "text",
    });
    fields
}
