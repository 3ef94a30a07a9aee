//! The legend. A strip chart's has the same flow of entries and the same swatches for lines.

mod entries;
mod flow;
mod swatch;

pub(crate) use flow::Flow;
pub(crate) use swatch::line_swatch;

use crate::{
    Error,
    canvas::{Canvas, Rect},
    forward_shape,
    shape::{Align, Detail, Drawn, Frame, Inspector, Room, Shape, Side},
};
use entries::{Entries, moved, swatch_width};

/// Where a legend goes, for [`Compose::legend_at`](crate::Compose::legend_at).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Legend {
    /// Beside the plot: in rows above or below it, in columns to its left or right.
    Beside(Side),
    /// Over the plot, at a place across it and a place down it.
    Inside(Align, Align),
}

/// A shape with a legend of its named series. Made by [`Compose::legend`](crate::Compose::legend).
///
/// It [needs](Shape::needs) no more than its shape does. So a shape whose series show as markers or
/// hatches names those.
#[derive(Clone, Debug)]
#[must_use]
pub struct WithLegend<S> {
    shape: S,
    place: Legend,
}

impl<S: Shape> WithLegend<S> {
    pub(crate) const fn new(shape: S, place: Legend) -> Self {
        Self { shape, place }
    }
}

/// The entries and the rectangle that they fill, if the legend shows.
fn site<'e, 's>(
    place: Legend,
    shape: &'e Drawn<'e, 's>,
    inner: &Room,
    frame: &'e Frame<'e>,
    canvas: &dyn Canvas,
) -> Option<(Entries<'e, 's>, Rect)> {
    let (line, Frame { plot, bounds, .. }) = (canvas.line_height(), *frame);
    let swatch = swatch_width(shape, frame, line);
    // Long swatches may take another row, rather than push entries out.
    let part = if swatch > line * 3 / 2 { 3 } else { 4 };
    let (in_rows, width, height) = match place {
        _ if frame.detail >= Detail::Untitled => return None,
        Legend::Beside(side) if side.is_vertical() => (false, bounds.width() / 3, plot.height()),
        Legend::Beside(_) => (true, bounds.width(), (bounds.height() / part).max(line)),
        Legend::Inside(..) => (false, plot.width() * 2 / 3, plot.height() - 2 * line),
    };
    let entries =
        Entries { shape, frame, line, swatch, in_rows, room: Rect::new(0, 0, width, height) };
    let size = entries.arrange(&mut (canvas, |_, _| {})).0;
    let (width, height) = (size.width(), size.height());
    let area = match place {
        Legend::Beside(side) => {
            let near = inner.total(side) + if side.is_vertical() { line } else { line / 2 };
            let strip =
                side.strip(plot, near, near + if side.is_vertical() { width } else { height });
            let left = if in_rows { plot.left.min(bounds.right - width) } else { strip.left };
            Rect::sized(left, strip.top, width, height)
        }
        Legend::Inside(across, down) => {
            let room = plot.grown(-line);
            let offset = |align, spare: i32| match align {
                Align::Start => 0,
                Align::Middle => spare / 2,
                Align::End => spare,
            };
            Rect::sized(
                room.left + offset(across, room.width() - width),
                room.top + offset(down, room.height() - height),
                width,
                height,
            )
        }
    };
    (!area.is_empty()).then_some((entries, area))
}

impl<S: Shape> Shape for WithLegend<S> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let inner = self.shape.measure(frame, canvas)?;
        Ok(match (self.place, site(self.place, &self.shape, &inner, frame, canvas)) {
            (Legend::Beside(side), Some((_, area))) => {
                inner.taking(side, side.distance(frame.plot, area))
            }
            _ => inner,
        })
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.shape.draw(frame, canvas)?;
        let site =
            site(self.place, &self.shape, &self.shape.measure(frame, canvas)?, frame, canvas);
        if let Some((entries, area)) = site.filter(|&(_, area)| frame.bounds.holds(area)) {
            if let Legend::Inside(..) = self.place {
                let backing = frame.theme.background().with_alpha(if frame.theme.is_patterned() {
                    255
                } else {
                    220
                });
                canvas.fill_rect(area.grown(entries.line / 2), backing.into());
            }
            entries.draw(area, canvas);
        }
        Ok(())
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        self.shape.inspect(frame, canvas, inspector)?;
        if let Some((entries, area)) =
            site(self.place, &self.shape, &self.shape.measure(frame, canvas)?, frame, canvas)
        {
            entries.arrange(&mut (canvas, |index, place| {
                inspector.legend_entry(frame.series + index, moved(place, area));
            }));
        }
        Ok(())
    }

    forward_shape!(shape: extent, series, needs);
}
