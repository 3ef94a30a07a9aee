//! `plotlet list`: the catalogue.

use clap::ArgMatches;
use plotlet_catalog::{Catalog, ChartOption, ChartType, Dimension, OptionKind};
use serde_json::{Value, json};

use crate::{Result, console};

pub(crate) fn run(catalog: &Catalog, flags: &ArgMatches) -> Result {
    let charts = catalog.charts().iter().copied();
    let report = if flags.get_flag("json") {
        format!("{:#}\n", Value::from_iter(charts.map(chart_json)))
    } else {
        Vec::from_iter(charts.map(chart_text)).join("\n")
    };
    console::print(report.as_bytes())
}

fn chart_text(chart: &ChartType) -> String {
    let dimensions = chart.dimensions.iter().map(|dimension| {
        let flag = format!("--{}{}", dimension.name, if dimension.is_many { "..." } else { "" });
        if dimension.is_required { flag } else { format!("[{flag}]") }
    });
    let dimensions = Vec::from_iter(dimensions).join(" ");
    let options = Vec::from_iter(chart.options().map(|option| format!("--{}", option.name)));
    let options =
        Vec::from_iter(options.chunks(7).map(|line| line.join(" "))).join("\n           ");
    format!(
        "{}: {}\n  columns: {dimensions}\n  options: {options}\n",
        chart.name, chart.description
    )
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
        _ => "text",
    });
    fields
}
