//! What the charts that write their own names along one axis share.

use plotlet::prelude::*;

use crate::{Along, Axes, ChartOption, Error, Input, Show};

/// Those of [`Axes::OPTIONS`] that bear on the axis across.
pub(super) const X_OPTIONS: &[ChartOption] = {
    let all = Axes::OPTIONS;
    &[all[0], all[2], all[4], all[6], all[8], all[9]]
};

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
