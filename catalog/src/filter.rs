//! Conditions on rows, such as `species=Adelie|Gentoo` or `date>=2015-06`.

use crate::{
    Error, Table,
    moment::{self, Moment},
    option,
    table::{Cells, Column, Kind},
};

/// The rows that meet every condition.
pub(crate) fn matching_rows(table: &Table, filters: &[String]) -> Result<Vec<usize>, Error> {
    let mut rows: Vec<_> = (0..table.rows()).collect();
    for filter in filters {
        keep(table, filter, &mut rows)?;
    }
    Ok(rows)
}

fn keep(table: &Table, filter: &str, rows: &mut Vec<usize>) -> Result<(), Error> {
    let bad = |why: &str| Error::Setting(format!("the filter `{filter}` {why}"));
    // The longer signs come first. A column's own name may have one in it.
    let signs = ["!=", "<=", ">=", "==", "=", "<", ">"];
    let splits = filter.char_indices().filter_map(|(at, _)| {
        let sign = *signs.iter().find(|&sign| filter[at..].starts_with(sign))?;
        Some((filter[..at].trim(), sign, &filter[at + sign.len()..]))
    });
    let split =
        splits.clone().find(|(name, ..)| table.find(name).is_ok()).or(splits.clone().next());
    let (name, sign, wanted) = split.ok_or_else(|| bad("needs one of = != < <= > >="))?;
    let column = table.find(name)?;
    // `supply=5V` is about the text that the numbers were read from.
    compare(column, sign, wanted, rows, &bad).or_else(|error| match column.alternative() {
        Some(other) => compare(&other, sign, wanted, rows, &bad).map_err(|_| error),
        None => Err(error),
    })
}

/// Leaves `rows` alone if it fails.
fn compare(
    column: &Column,
    sign: &str,
    wanted: &str,
    rows: &mut Vec<usize>,
    bad: &dyn Fn(&str) -> Error,
) -> Result<(), Error> {
    let (name, wanted) = (column.name(), wanted.split('|').map(str::trim));
    let is_equality = matches!(sign, "=" | "==" | "!=");

    if let Cells::Text { names, codes } = column.cells() {
        if !is_equality {
            return Err(bad("compares text, which can only be = or !="));
        }
        let mut matches = vec![false; names.len()];
        for text in wanted.clone().filter(|text| !text.is_empty()) {
            let found = names
                .iter()
                .position(|name| name == text)
                .or_else(|| names.iter().position(|name| name.eq_ignore_ascii_case(text)));
            // Otherwise a slip would go unseen.
            let examples = names.iter().map(String::as_str).take(200);
            matches[found.ok_or_else(|| {
                Error::unknown(&format!("`{name}` called"), text, &Vec::from_iter(examples))
            })?] = true;
        }
        let wants_missing = wanted.clone().any(str::is_empty);
        rows.retain(|&row| {
            matches.get(codes[row] as usize).copied().unwrap_or(wants_missing) != (sign == "!=")
        });
        return Ok(());
    }
    let (values, is_date) = (column.values(), column.kind() == Kind::Date);
    // Dates are compared in two parts, so that nanoseconds count.
    let parts = |moment: Moment| (moment.millis as f64, moment.nanos);
    let span = if is_date { moment::span(column) } else { [0; 2] };
    let limit = |text: &str| match text {
        "" if is_equality => Some((f64::NAN, 0)),
        _ if is_date => Moment::parse_for(column, text, span).map(parts),
        _ => Some((option::number(text)?, 0)),
    };
    let limits: Option<Vec<_>> = wanted.map(limit).collect();
    let limits = limits.ok_or_else(|| {
        bad(if is_date {
            "needs a date such as 2020-12-31, or a time such as 14:30"
        } else {
            "needs a number"
        })
    })?;
    let meets = |value: (f64, u32), limit: (f64, u32)| match sign {
        "<" => value < limit,
        "<=" => value <= limit,
        ">" => value > limit,
        ">=" => value >= limit,
        _ => value == limit || (value.0.is_nan() && limit.0.is_nan()),
    };
    let value = |row: usize| (values[row], column.nanos().map_or(0, |nanos| nanos[row]));
    rows.retain(|&row| limits.iter().any(|&limit| meets(value(row), limit)) != (sign == "!="));
    Ok(())
}
