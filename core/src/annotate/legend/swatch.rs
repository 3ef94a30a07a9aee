//! The samples of a series' look in a legend.

use crate::{
    canvas::{Canvas, Fill, Position, Rect, Stroke},
    shape::{Side, Symbol},
    style::{Dash, Hatch, SeriesStyle},
    value::Fixed,
};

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

/// The place of a swatch beside a line of text.
pub(super) struct Swatch {
    pub(super) left: i32,
    pub(super) width: i32,
    /// The row of its middle.
    pub(super) row: i32,
    /// The height of the text.
    pub(super) line: i32,
}

impl Swatch {
    pub(super) fn draw(
        &self,
        symbol: Symbol,
        style: SeriesStyle,
        is_patterned: bool,
        canvas: &mut dyn Canvas,
    ) {
        let Self { left, width, row, line } = *self;
        let center = |x: i32| Position::new(Fixed::center(x).to_f32(), Fixed::center(row).to_f32());
        if matches!(symbol, Symbol::Line | Symbol::MarkedLine) {
            if canvas.is_smooth() {
                let ends = [center(left), center(left + width - 1)];
                canvas.stroke_path(&ends, Stroke::new(style.color, 2.0).dash(style.dash));
            } else {
                // A thick line ends at its last point, and a thin one takes that pixel too.
                let thick = i32::from(!is_patterned && style.dash == Dash::Solid);
                let pixels = Rect::new(left, row - thick, left + width - thick, row + 1);
                line_swatch(pixels, style.dash, &mut |dash| {
                    canvas.fill_rect(dash, style.color.into())
                });
            }
        }
        match symbol {
            Symbol::Point | Symbol::MarkedLine => {
                let size = Fixed::whole((line * 2 / 3) | 1).to_f32();
                canvas.draw_marker(
                    style.marker,
                    center(left + width / 2),
                    size,
                    style.color.into(),
                );
            }
            Symbol::Area => {
                let side = (line * 3 / 4) | 1;
                let patch = Rect::sized(left + line / 4, row - side / 2, width - line / 4, side);
                canvas.fill_rect(patch, Fill::new(style.color, style.hatch));
                if style.hatch != Hatch::Solid {
                    for side in Side::ALL {
                        canvas.fill_rect(side.strip(patch, -1, 0), style.color.into());
                    }
                }
            }
            _ => {}
        }
    }
}
