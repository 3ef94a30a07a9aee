use plotlet_analysis::series::{Task, gantt};

use super::{
    row_labels::row_labels,
    shared::{COLOR, color_groups, is_called},
    timeline::{X_OPTIONS, bottom_axis},
};
use crate::{
    Along, ChartType, Dimension, Drawing, Error, Input, Sample,
    table::{Column, Kind},
};

/// `gantt`
pub static GANTT: ChartType = ChartType::new("gantt", "Gantt chart", prepare)
    .described("When tasks start and end, in lanes")
    .with_dimensions(&[
        Dimension::optional(
            "lane",
            Dimension::CATEGORY,
            "A lane for each of its values; without it, all share one",
        )
        .preferring(|column, _| column.kind() == Kind::Text && column.misfit().is_none()),
        Dimension::required("start", TIMES, "When each task starts")
            .preferring(|column, _| is_called(column, &["start", "begin", "from"])),
        Dimension::required("end", TIMES, "When it ends")
            .preferring(|column, _| is_called(column, &["end", "finish", "stop", "until", "due"])),
        COLOR,
        Dimension::optional(
            "label",
            Dimension::CATEGORY,
            "Text on each bar or beside it, where there is room",
        ),
    ])
    .with_options(&[X_OPTIONS])
    .with_sample(
        Sample::of("monarchs")
            .columns(&[("lane", "name"), ("start", "start"), ("end", "end"), ("color", "house")])
            .options(&[("title", "Rulers of England and Britain")]),
    );

const TIMES: &[Kind] = &[Kind::Date, Kind::Number];

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let (start, end, lane) = (input.column("start"), input.column("end"), input.optional("lane"));
    if start.kind() != end.kind() {
        let [start, end] = [&start, &end]
            .map(|column| format!("`{}` is a {} column", column.name(), column.kind().name()));
        return Err(Error::Data(format!("{start} and {end}; they must be alike")));
    }
    input.note_missing(&[&start, &end]);
    let lanes = lane.map(|lane| lane.groups().with_rest("(none)"));
    let labels = row_labels(input, [&[start.clone(), end.clone()], &[]])?;
    let (starts, ends) = (start.values(), end.values());
    let tasks = (0..input.rows()).map(|row| {
        let lane = lanes.as_ref().map_or("", |lanes| &lanes.names[lanes.indices[row]]);
        Task::new(lane, starts[row], ends[row]).label(labels.get(row).map_or("", String::as_str))
    });
    let shape = gantt(tasks).map_err(|error| {
        // A lane may have many tasks, so its name does not tell which is meant.
        let row = (0..input.rows())
            .find(|&row| ends[row] < starts[row] && (ends[row] - starts[row]).is_finite());
        let cell = |column: &Column| row.map(|row| column.label(row)).unwrap_or_default();
        let what = error.to_string().replace("``", "a task");
        Error::Data(format!("{what}: from {} to {}", cell(&start), cell(&end)))
    })?;
    input.expect_names("lanes", shape.names());
    let groups = color_groups(input, "color")?;
    let shape = shape.groups(&groups.indices, &groups.name_list());
    let with_axis = bottom_axis(input, Along::column(&start).titled(start.unit()))?;
    Ok(Drawing::new(move |show| with_axis(&shape, show)))
}
