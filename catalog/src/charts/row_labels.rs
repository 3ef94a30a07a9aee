//! The labels of charts that have one for each row.

use super::shared::labels;
use crate::{Along, Error, Input, table::Column};

/// Each row's label. Those of the rows that have a mark are expected in the picture, so that a note
/// tells of any with no room. `across` and `up` are the columns that place the marks on those axes.
pub(super) fn row_labels(
    input: &Input,
    [across, up]: [&[Column]; 2],
) -> Result<Vec<String>, Error> {
    let labels = labels(input);
    let mut expected = labels.clone();
    for (axis, columns) in [("x", across), ("y", up)] {
        let Some(first) = columns.first().filter(|_| !labels.is_empty()) else { continue };
        let [low, high] = input.bounds(axis, &Along::column(first))?;
        let values = Vec::from_iter(columns.iter().map(Column::values));
        for (row, label) in expected.iter_mut().enumerate() {
            let cells = || values.iter().map(|values| values[row]);
            let is_outside = cells().all(|it| it < low) || cells().all(|it| it > high);
            if is_outside || !cells().all(f64::is_finite) {
                label.clear();
            }
        }
    }
    input.expect_names("labels", expected);
    Ok(labels)
}

/// The same for points at `x` and `y`.
pub(super) fn point_labels(input: &Input) -> Result<Vec<String>, Error> {
    row_labels(input, [input.columns("x"), input.columns("y")])
}
