//! Answers from time-series databases: several lists of rows, each of which says once what it is of.

use super::columns::Columns;
use super::value::Value;
use crate::read::ReadError;

/// Adds all the series in `answer` as one long table, and tells whether it is such an answer.
pub(super) fn add<'j>(columns: &mut Columns<'j>, answer: Value<'j>) -> Result<bool, ReadError> {
    let count = if let Some(histories) = histories(answer) {
        add_histories(columns, &histories)?;
        histories.len()
    } else if let Some(frames) = frames(answer) {
        add_frames(columns, &frames)?;
        frames.len()
    } else {
        return Ok(false);
    };
    columns.notes.extend((count > 1).then(|| format!("read {count} series, one below another")));
    Ok(true)
}

/// Home Assistant's lists of states, one for each entity.
fn histories(answer: Value<'_>) -> Option<Vec<Vec<Value<'_>>>> {
    // Any other array is spared being taken apart twice.
    let inside = answer.0.strip_prefix('[')?.trim_start().strip_prefix('[')?;
    inside.trim_start().starts_with(['{', ']']).then_some(())?;
    let mut lists: Vec<_> = answer.items()?.into_iter().map(Value::items).collect::<Option<_>>()?;
    lists.retain(|states| !states.is_empty());
    (!lists.is_empty() && lists.iter().all(|states| states[0].get("entity_id").is_some()))
        .then_some(lists)
}

fn add_histories<'j>(columns: &mut Columns<'j>, lists: &[Vec<Value<'j>>]) -> Result<(), ReadError> {
    let mut row = 0;
    for states in lists {
        // In a minimal response only the first state names its entity.
        let entity = states[0].get("entity_id");
        for &state in states {
            columns.put("", row, state)?;
            if let Some(entity) = entity.filter(|_| state.get("entity_id").is_none()) {
                columns.put_again("entity_id", row, entity)?;
            }
            row += 1;
        }
    }
    let unit =
        |states: &Vec<Value<'j>>| states[0].get("attributes")?.get("unit_of_measurement")?.string();
    let shared = unit(&lists[0])
        .filter(|first| lists.iter().all(|states| unit(states).as_ref() == Some(first)));
    columns.units.extend(shared.map(|unit| ("state", unit.into())));
    Ok(())
}

/// The objects in InfluxDB's `results[].series[]` or Prometheus's `data.result[]`.
fn frames(answer: Value<'_>) -> Option<Vec<Value<'_>>> {
    let start = answer.0.get(..200).unwrap_or(answer.0);
    ["\"series\"", "\"resultType\"", "\"metric\""]
        .iter()
        .any(|key| start.contains(key))
        .then_some(())?;
    let frames: Vec<_> = match answer.get("results").and_then(Value::items) {
        Some(results) => {
            results.iter().filter_map(|result| result.get("series")?.items()).flatten().collect()
        }
        None => answer.get("data")?.get("result")?.items()?,
    };
    let is_frame = |frame: &Value<'_>| {
        frame.get("values").is_some()
            && frame.get("columns").or_else(|| frame.get("metric")).is_some()
    };
    (!frames.is_empty() && frames.iter().all(is_frame)).then_some(frames)
}

fn add_frames<'j>(columns: &mut Columns<'j>, frames: &[Value<'j>]) -> Result<(), ReadError> {
    let mut row = 0;
    for frame in frames {
        let names = match frame.get("columns").and_then(Value::items) {
            Some(names) => names.into_iter().map(Value::text).collect(),
            None => vec!["time".into(), "value".into()],
        };
        let tags = frame.get("tags").or_else(|| frame.get("metric")).and_then(Value::members);
        let mut tags = tags.unwrap_or_default();
        tags.extend(frame.get("name").map(|name| ("name".into(), name)));
        tags.retain(|(tag, _)| !names.contains(tag));
        for cells in frame.get("values").and_then(Value::items).unwrap_or_default() {
            let cells = names.iter().zip(cells.items().unwrap_or_default());
            for (name, cell) in cells {
                columns.put(name, row, cell)?;
            }
            tags.iter().try_for_each(|(name, tag)| columns.put_again(name, row, *tag))?;
            row += 1;
        }
    }
    Ok(())
}
