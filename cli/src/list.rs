//! `plotlet list`: the catalogue.

use clap::ArgMatches;
use plotlet_catalog::{Catalog, ChartType};
use serde_json::Value;

use crate::{Result, console};

pub(crate) fn run(catalog: &Catalog, flags: &ArgMatches) -> Result {
    let charts = catalog.charts().iter().copied();
    let report = if flags.get_flag("json") {
        let charts = charts.map(|chart| serde_json::from_str::<Value>(&chart.to_json()));
        format!("{:#}\n", charts.collect::<serde_json::Result<Value>>()?)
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
