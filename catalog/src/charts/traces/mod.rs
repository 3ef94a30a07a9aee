//! From rows to series along X: their order, their repeats and their gaps, each with its note.
//!
//! Each series has its own keys, so cost follows the rows. A [`Grid`](grid::Grid) gives them
//! shared ones, for the charts that add series up or rank them.

mod blocks;
mod combine;
mod course;
mod edges;
mod gaps;
pub(super) mod grid;
mod key;
mod parts;
pub(super) mod steps;
mod trace;

use plotlet::prelude::Curve;
use plotlet_table::sort_by;

use self::combine::Combiner;
pub(super) use self::{
    combine::{AGGREGATE, NO_RANGE},
    gaps::{GAPS, Gaps},
    key::{Key, position},
    parts::{Freedom, ORDER, parts},
    trace::Trace,
};
use super::shared::curve;
use crate::{
    Aggregate, Along, ChartOption, Error, Input,
    table::{Column, Numbers},
};

/// The options of a chart that draws a line for each series.
pub(super) const ROWS: &[ChartOption] = &[AGGREGATE.or("mean"), NO_RANGE, ORDER, GAPS];

/// The series of a long table or a wide one.
pub(super) struct Traces {
    pub key: Key,
    /// What the values are, and how rows were combined into them.
    pub values: Along,
    /// The same in words, if any rows were combined: for a chart with no axis to say it.
    pub caption: String,
    pub list: Vec<Trace>,
    pub curve: Curve,
    /// Whether they can be added up: each is a series of its own, with one value for each key.
    pub can_stack: bool,
    pub is_count: bool,
}

impl Traces {
    /// From the dimensions `x`, `y` and `series`.
    pub(super) fn along_x(input: &Input, freedom: Freedom) -> Result<Self, Error> {
        Self::new(input, Key::new(input, false), ["y", "series"], freedom)
    }

    /// From the dimensions with these names: the columns of values, without which rows are counted,
    /// and the column that names series.
    pub(super) fn new(
        input: &Input,
        key: Key,
        [value, series]: [&str; 2],
        freedom: Freedom,
    ) -> Result<Self, Error> {
        let columns = input.columns(value);
        let aggregate = if columns.is_empty() { Aggregate::Count } else { Aggregate::of(input) };
        let is_count = aggregate == Aggregate::Count;
        let draws_all = input.text(AGGREGATE.name) == "none";
        let mut parts = parts(input, &key, (input.optional(series), columns), freedom)?;
        parts.iter_mut().filter(|_| draws_all).for_each(|part| part.sort(&key));

        let (mut combiner, mut gaps) = (Combiner::new(aggregate), Gaps::new(input, &key, freedom));
        let (mut runs, mut can_stack) = (Vec::new(), true);
        // A column's values are not missing from the blocks of other columns.
        let (has_blocks, mut own) = (parts.iter().any(|part| part.has_blocks), Vec::new());
        for column in columns.iter().map(Some).chain(columns.is_empty().then_some(None)) {
            let name = column.filter(|_| columns.len() > 1).map(Column::title).unwrap_or_default();
            let (values, mut repeats) = (column.map_or(key.xs.clone(), Column::values), 0);
            let mut own_values = Vec::new();
            for (index, part) in parts.iter().enumerate() {
                let mut trace = Trace {
                    name: parts::joined(&name, &part.name),
                    xs: part.xs.clone(),
                    ys: part.gather(&values),
                    breaks: Vec::new(),
                    ranges: Vec::new(),
                    has_categories: key.has_categories(),
                };
                let block =
                    column.filter(|_| part.has_blocks).and_then(|it| blocks::span(part, it));
                if let Some(rows) = block {
                    trace.xs = trace.xs[rows.clone()].to_vec().into();
                    trace.ys = trace.ys[rows].to_vec().into();
                }
                if has_blocks {
                    own_values.extend_from_slice(&trace.ys);
                }
                let (rises, rows) = (trace.xs.survey().rises, trace.xs.len());
                let has_corners = || {
                    freedom >= Freedom::Runs
                        && !(key.has_categories() || input.is_given(AGGREGATE.name))
                        && edges::are_corners(&trace.xs, &trace.ys)
                };
                let stays = !is_count && (rises || draws_all || part.is_path || has_corners());
                if !stays {
                    combiner.combine(&mut trace);
                    repeats += rows - trace.xs.len();
                    // The columns of a wide table go on sharing their keys.
                    let first: Option<&Trace> = runs.get(index);
                    if let Some(first) = first.filter(|first| *first.xs == *trace.xs) {
                        trace.xs = first.xs.clone();
                    }
                }
                can_stack &= !part.is_run && (rises || !stays);
                gaps.close_up(&mut trace);
                runs.push(trace);
            }
            combiner.repeats = combiner.repeats.max(repeats);
            if let Some(column) = column {
                own.push(Column::numbers(column.name(), own_values));
            }
        }

        let is_open = freedom >= Freedom::Runs && !is_count && combiner.repeats == 0;
        let has_edges = is_open
            && !key.has_categories()
            && parts.iter().all(|part| !part.is_path || part.xs.is_sorted())
            && edges::are_edges(input, &runs);
        if !has_edges {
            runs.iter_mut().for_each(|trace| gaps.split(trace));
        } else if matches!(input.text("curve"), "auto" | "step" | "") {
            runs.iter_mut().for_each(edges::hold_until_gaps);
        }
        if input.flag(NO_RANGE.name) {
            runs.iter_mut().for_each(|trace| trace.ranges.clear());
        }
        let (mut list, mut start) = (Vec::new(), 0);
        for end in 1..=runs.len() {
            if !parts[end % parts.len()].continues {
                list.push(Trace::of_runs(&runs[start..end]));
                start = end;
            }
        }

        combiner.note(input, &key, freedom >= Freedom::Runs);
        note_unknown(input, if has_blocks { &own } else { columns }, gaps.fate());
        gaps.note();
        let mut values = match columns {
            _ if is_count => Along::numbers("count"),
            [column] => Along::column(column),
            _ => Along::numbers(""),
        };
        let mut caption = String::new();
        if combiner.repeats > 0 && !is_count {
            let of = if values.title().is_empty() { "" } else { " of " };
            caption = [input.text(AGGREGATE.name), of, values.title()].concat();
            values = values.titled(&caption);
        }
        let curve = choose_curve(input, has_edges);
        Ok(Self { key, values, caption, list, curve, can_stack, is_count })
    }

    /// With a lone series named for its column, for a chart that writes names beside its series.
    pub(super) fn named(mut self, input: &Input) -> Self {
        if let [trace] = &mut self.list[..]
            && trace.name.is_empty()
        {
            trace.name = input.column("y").title();
        }
        self
    }

    /// All of their keys in ascending order, once each.
    pub(super) fn keys(&self) -> Numbers {
        let first = &self.list[0].xs;
        if self.list.iter().all(|trace| *trace.xs == **first) {
            return first.clone();
        }
        let mut keys = Vec::new();
        self.list.iter().for_each(|trace| keys.extend_from_slice(&trace.xs));
        sort_by(&mut keys, f64::total_cmp);
        keys.dedup();
        keys.into()
    }
}

fn choose_curve(input: &Input, has_edges: bool) -> Curve {
    match input.text("curve") {
        "auto" | "" if has_edges => {
            let flag = match input.text("curve") {
                "" => "",
                _ => "; `--curve straight` joins them directly",
            };
            input.note(format!(
                "the rows look like the edges of a two-level signal, so each value holds until the next{flag}"
            ));
            return Curve::StepAfter;
        }
        "smooth" => input.note("a smooth curve can swing past the data; `--curve monotone` cannot"),
        _ => {}
    }
    curve(input)
}

/// Notes the values that have no place on a scale. [`Axes`](crate::Axes) knows of a lone column's zeros.
pub(super) fn note_unknown(input: &Input, columns: &[Column], fate: &str) {
    let note = |is_odd: &dyn Fn(f64) -> bool, what: &str| {
        let (mut count, mut names) = (0, Vec::new());
        for column in columns {
            let odd = column.values().iter().filter(|&&value| is_odd(value)).count();
            if odd > 0 {
                names.push(column.name());
            }
            count += odd;
        }
        let names = match names[..] {
            [] => return,
            [_] | [_, _] | [_, _, _] => format!("`{}`", names.join("` or `")),
            _ => format!("{} columns", names.len()),
        };
        let (values, are) = if count == 1 { ("value", "is") } else { ("values", "are") };
        input.note(format!("{count} {values} of {names} {are} {what}"));
    };
    if !columns.iter().all(|column| column.values().survey().is_finite) {
        note(&f64::is_nan, &format!("missing, {fate}"));
        note(&f64::is_infinite, "infinite, and left out");
    }
    let is_sideways = input.flag("sideways");
    if columns.len() > 1 && input.text(if is_sideways { "x-scale" } else { "y-scale" }) == "log" {
        note(&|value| value <= 0.0, "at or below zero, which a log scale cannot show");
    }
}
