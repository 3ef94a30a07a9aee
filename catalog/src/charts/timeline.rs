//! What the charts that write their own names along one axis share.

use plotlet::prelude::*;

use crate::{Along, Axes, ChartOption, Error, Input, Pivot, Show};

/// Those of [`Axes::OPTIONS`] that bear on the axis across.
pub(super) const X_OPTIONS: &[ChartOption] = {
    let all = Axes::OPTIONS;
    &[all[0], all[2], all[4], all[6], all[8], all[9]]
};

/// The series of `x`, `y` and `series`. A lone one is named for its column.
pub(super) fn named_pivot(input: &Input) -> Result<Pivot, Error> {
    let mut pivot = Pivot::new(input, ["x", "y", "series"], false)?;
    if let [(name, _)] = &mut pivot.series[..]
        && name.is_empty()
    {
        *name = input.column("y").title();
    }
    Ok(pivot)
}

/// Prepares to show a shape with the bottom axis alone.
pub(super) fn bottom_axis(
    input: &Input,
    along: Along,
) -> Result<impl Fn(&dyn Shape, &mut Show) + use<>, Error> {
    let axes = Axes::new(input, along, Along::numbers(""))?;
    Ok(move |shape: &dyn Shape, show: &mut Show| {
        axes.scaled(shape, &mut |shape| show(&shape.axis(axes.axes().0)));
    })
}
