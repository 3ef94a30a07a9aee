//! Tables in JSON and JSON Lines.

mod columns;
mod keyed;
mod series;
mod value;

use columns::{Columns, can_open};
use keyed::add_keyed;
use value::{Members, Value};

use super::cell::{Settings, looks_like};
use super::row::has_comment_mark;
use super::skipped::Lines;
use super::{Format, Header, ReadError, ReadOptions, Reading};
use crate::Kind;

pub(super) fn read(text: &str, options: &ReadOptions) -> Result<Reading, ReadError> {
    let text = value::mend(text);
    let mut columns = Columns::new(&text, Settings::new(options, None));
    let (mut rest, mut lines_before, mut above) = (&*text, 0, Lines::default());
    for line in text.split_inclusive('\n') {
        if lines_before >= options.skip && !line.trim().is_empty() {
            if !has_comment_mark(line.trim()) {
                break;
            }
            above.add(lines_before + 1);
        }
        (rest, lines_before) = (&rest[line.len()..], lines_before + 1);
    }
    columns.notes.extend(above.note("skipped", " above the table"));
    // It may have been copied with its code fence.
    let rest = rest.trim_end().strip_suffix("\n```").unwrap_or(rest);
    let values = values(rest, lines_before, &mut columns.notes)?;
    let [value] = values[..] else {
        add_rows(&mut columns, &values, None, options)?;
        return columns.finish(Format::JsonLines, options);
    };
    match (value.items(), value.members()) {
        _ if series::add(&mut columns, value)? => {}
        (Some(rows), _) => add_rows(&mut columns, &rows, None, options)?,
        (_, Some(members)) => add_object(&mut columns, value, members, options)?,
        _ => return Err(ReadError::invalid(None, "the JSON is neither an array nor an object")),
    }
    columns.finish(Format::Json, options)
}

/// The values that follow one another in `text`. A log may have broken lines, which are skipped.
fn values<'j>(
    text: &'j str,
    lines_before: u64,
    notes: &mut Vec<String>,
) -> Result<Vec<Value<'j>>, ReadError> {
    let stream = serde_json::Deserializer::from_str(text).into_iter();
    let error = match stream.map(|raw| raw.map(Value::new)).collect() {
        Ok(values) => return Ok(values),
        Err(error) => error,
    };
    let (mut values, mut broken) = (Vec::new(), Vec::new());
    for (line, number) in text.lines().zip(lines_before + 1..) {
        match Value::parse(line) {
            Ok(value) if value.is_nested() => values.push(value),
            _ if line.trim().is_empty() => {}
            _ => broken.push(number),
        }
    }
    if values.len() <= broken.len() {
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default();
        let problem = format!("invalid JSON at column {}: {cause}", error.column());
        return Err(ReadError::invalid(lines_before + error.line() as u64, problem));
    }
    let lines = list(broken.iter().map(|line| format!("line {line}")));
    notes.push(format!("skipped what is not JSON: {lines}"));
    Ok(values)
}

/// The first few of `items`, and how many more there are.
fn list(mut items: impl Iterator<Item = String>) -> String {
    let first = items.by_ref().take(5).collect::<Vec<_>>().join(", ");
    match items.count() {
        0 => first,
        more => format!("{first} and {more} more"),
    }
}

/// Adds rows that are objects, single values, or arrays under `names` or under their first row.
fn add_rows<'j>(
    columns: &mut Columns<'j>,
    mut rows: &[Value<'j>],
    mut names: Option<Vec<Value<'j>>>,
    options: &ReadOptions,
) -> Result<(), ReadError> {
    if names.is_none() {
        let is_name = |cell: &Value<'_>| {
            cell.string().is_some_and(|name| looks_like(&name) != Some(Kind::Date))
        };
        let is_text = |cell: &Value<'_>| looks_like(&cell.text()) == Some(Kind::Text);
        let header = match options.header {
            Some(Header::Line(row)) => Some(row.saturating_sub(1) as usize),
            Some(Header::None) => None,
            None => (rows.first().and_then(|row| row.items()))
                .filter(|cells| cells.iter().all(is_name) && cells.iter().any(is_text))
                .map(|_| 0),
        };
        if let Some(header) = header {
            names = rows.get(header).and_then(|row| row.items());
            rows = &rows[names.as_ref().map_or(0, |_| header + 1)..];
        }
    }
    let mut headings: Vec<String> = Vec::new();
    for (row, &value) in rows.iter().enumerate() {
        let Some(cells) = value.items() else {
            if value.0 != "null" || row + 1 == rows.len() && !rows[0].is_nested() {
                columns.put("", row, value)?;
            }
            continue;
        };
        for (index, cell) in cells.into_iter().enumerate() {
            if index == headings.len() {
                let name = names.as_ref().and_then(|names| names.get(index));
                headings.push(match name.map(|name| name.text()).filter(|name| !name.is_empty()) {
                    Some(name) if headings.iter().any(|other| *other == name) => {
                        format!("{name} ({})", index + 1)
                    }
                    Some(name) => name.into(),
                    None => format!("column {}", index + 1),
                });
            }
            columns.put(&headings[index], row, cell)?;
        }
    }
    Ok(())
}

/// An array within an object.
struct Array<'j> {
    /// The keys that lead to its object, each with a dot after it.
    parent: String,
    key: String,
    items: Vec<Value<'j>>,
}

fn find_arrays<'j>(members: &Members<'j>, parent: &str, depth: usize, found: &mut Vec<Array<'j>>) {
    for (key, value) in members {
        if let Some(items) = value.items() {
            found.push(Array { parent: parent.into(), key: key.to_string(), items });
        } else if let Some(members) = value.members() {
            let path = format!("{parent}{key}.");
            if can_open(&path, depth) {
                find_arrays(&members, &path, depth + 1, found);
            }
        }
    }
}

/// Adds the table that an object holds: an array of rows, or arrays that are columns.
fn add_object<'j>(
    columns: &mut Columns<'j>,
    object: Value<'j>,
    members: Members<'j>,
    options: &ReadOptions,
) -> Result<(), ReadError> {
    let mut arrays = Vec::new();
    find_arrays(&members, "", 0, &mut arrays);
    let has_rows = |array: &Array<'_>| array.items.iter().any(|item| item.is_nested());
    let is_names = |array: &Array<'_>| {
        ["columns", "fields", "header", "headers"].contains(&array.key.as_str())
    };
    let rank = |array: &&Array<'_>| (!is_names(array), array.items.len(), has_rows(array));
    let Some(main) = arrays.iter().rev().max_by_key(rank) else {
        return add_keyed(columns, object, &members);
    };
    let mut beside = arrays.iter().filter(|array| array.parent == main.parent);
    let mut used = Vec::new();
    if has_rows(main) {
        let names = beside.clone().find(|array| is_names(array) && !has_rows(array));
        add_rows(columns, &main.items, names.map(|names| names.items.clone()), options)?;
        // pandas keeps the rows' labels apart. They come last, and say nothing if they only count.
        let index =
            beside.find(|array| array.key == "index" && array.items.len() == main.items.len());
        let counts = |index: &&Array<'_>| {
            index.items.iter().zip(0..).all(|(item, row)| item.0.parse() == Ok(row))
        };
        if let Some(index) = index.filter(|index| !counts(index)) {
            index
                .items
                .iter()
                .enumerate()
                .try_for_each(|(row, &item)| columns.put("index", row, item))?;
        }
        used.extend(names.into_iter().chain(index).chain([main]));
        columns.notes.push(format!("read the rows in `{}{}`", main.parent, main.key));
    } else {
        for array in beside.filter(|array| !has_rows(array)) {
            for (row, &item) in array.items.iter().enumerate() {
                columns.put(&array.key, row, item)?;
            }
            if array.items.len() < main.items.len() {
                let (short, long) = (&array.key, &main.key);
                columns.notes.push(format!("`{short}` is shorter than `{long}`, and ends in gaps"));
            }
            used.push(array);
        }
    }
    let is_used = |key: &str| {
        main.parent.strip_prefix(key).is_some_and(|rest| rest.starts_with('.'))
            || main.parent.is_empty() && used.iter().any(|array| array.key == key)
    };
    let unused = members.iter().filter(|(key, _)| !is_used(key));
    let deeper = arrays.iter().filter(|array| {
        let is_beside = !main.parent.is_empty() && array.parent == main.parent;
        is_beside && !used.iter().any(|other| other.key == array.key)
    });
    let deeper = deeper.map(|array| format!("`{}{}`", array.parent, array.key));
    let unused = list(unused.map(|(key, _)| format!("`{key}`")).chain(deeper));
    if !unused.is_empty() {
        columns.notes.push(format!("left out {unused}"));
    }
    Ok(())
}
