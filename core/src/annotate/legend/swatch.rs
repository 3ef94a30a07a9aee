//! The samples of a series' look in a legend.

use crate::{canvas::Rect, style::Dash};

/// Calls `fill` with each dash of a level line that takes these pixels.
pub(crate) fn line_swatch(line: Rect, dash: Dash, fill: &mut dyn FnMut(Rect)) {
    let mut left = line.left;
    for x in line.left..line.right + 1 {
        if x == line.right || !dash.is_on((x - line.left) as u32) {
            if left < x {
                fill(Rect { left, right: x, ..line });
            }
            left = x + 1;
        }
    }
}
