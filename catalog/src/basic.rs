//! The charts of [`Catalog::basic`](crate::Catalog::basic).

use crate::{ChartOption, ChartType, Dimension, Error, Sample, charts};

/// A chart without the texts that only a form or a manual shows.
macro_rules! without_help {
    ($chart:expr) => {
        ChartType {
            title: "",
            description: "",
            sample: Sample::of(""),
            dimensions: &const { dimensions::<{ $chart.dimensions.len() }>(&$chart) },
            options: &[&const { options::<{ option_count(&$chart) }>(&$chart) }],
            ..$chart
        }
    };
}

pub(crate) static CHARTS: [ChartType; 3] = [
    without_help!(charts::LINE),
    without_help!(charts::BAR),
    ChartType {
        prepare: |input| match (input.optional("area"), input.optional("label")) {
            (Some(_), _) => Err(lacks("`area`")),
            (_, Some(_)) => Err(lacks("`label`")),
            _ => charts::scatter::prepare_plain(input),
        },
        ..without_help!(charts::SCATTER)
    },
];

pub(crate) fn lacks(what: &str) -> Error {
    Error::Setting(format!("the basic catalogue has no {what}"))
}

const fn dimensions<const N: usize>(chart: &ChartType) -> [Dimension; N] {
    let (mut all, mut at) = ([chart.dimensions[0]; N], 0);
    while at < N {
        all[at] = chart.dimensions[at];
        all[at].help = "";
        at += 1;
    }
    all
}

const fn option_count(chart: &ChartType) -> usize {
    let (mut lists, mut count) = (chart.options, 0);
    while let [list, rest @ ..] = lists {
        (lists, count) = (rest, count + list.len());
    }
    count
}

const fn options<const N: usize>(chart: &ChartType) -> [ChartOption; N] {
    let (mut all, mut at, mut lists) = ([ChartOption::LEGEND; N], 0, chart.options);
    while let [first, others @ ..] = lists {
        let mut list = *first;
        while let [option, rest @ ..] = list {
            all[at] = ChartOption { help: "", ..*option };
            (list, at) = (rest, at + 1);
        }
        lists = others;
    }
    all
}
