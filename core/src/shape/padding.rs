use super::{Frame, Inspector, Shape};
use crate::{
    Error,
    canvas::{Canvas, Margins},
    forward_shape,
    scale::{Extent, Mapping, Value},
};

/// A shape drawn a few pixels inside the place that its values have. Made by
/// [`Compose::padding`](crate::Compose::padding).
#[derive(Clone, Debug)]
#[must_use]
pub struct Padded<S> {
    pub(crate) shape: S,
    pub(crate) margins: Margins,
}

impl<S: Shape> Padded<S> {
    fn mappings<'f>(&self, frame: &Frame<'f>) -> Result<(Mapping<'f>, Mapping<'f>), Error> {
        let (mut x, mut y) = (Extent::new(), Extent::new());
        self.shape.extent(&mut x, &mut y);
        let Margins { left, top, right, bottom } = self.margins;
        Ok((squeezed(frame.x, &x, left, right)?, squeezed(frame.y, &y, top, bottom)?))
    }
}

/// `outer`, changed so that the values of `extent` keep some pixels from their old ends.
fn squeezed<'f>(
    outer: &Mapping<'f>,
    extent: &Extent,
    before: u16,
    after: u16,
) -> Result<Mapping<'f>, Error> {
    let own = extent.onto(0.0, 1.0, 1)?;
    let (mut low, mut high) = (f32::INFINITY, f32::NEG_INFINITY);
    let mut reach =
        |value: Value| (low, high) = (low.min(outer.place(value)), high.max(outer.place(value)));
    if let Some((min, max)) = own.data_range() {
        [min, max].into_iter().for_each(&mut reach);
    }
    for index in 0..own.category_count().unwrap_or(0) {
        let category = own.invert(own.place(Value::band(index, 0.5)));
        [0.0, 1.0].into_iter().for_each(|fraction| reach(category.at_fraction(fraction)));
    }
    let (start, end) = outer.positions();
    if low > high {
        (low, high) = (start.min(end), start.max(end));
    }
    let (before, after) = (f32::from(before), f32::from(after));
    // Padding never takes the last pixel.
    let kept = ((high - low - 1.0) / (before + after)).clamp(0.0, 1.0);
    if before + after == 0.0 || high - low <= 1.0 {
        return Ok(outer.clone());
    }
    let factor = (high - low - (before + after) * kept) / (high - low);
    let moved = |position: f32| low + before * kept + (position - low) * factor;
    Ok(outer.moved_to(moved(start), moved(end)))
}

impl<S: Shape> Shape for Padded<S> {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (x, y) = &self.mappings(frame)?;
        self.shape.draw(&Frame { x, y, ..*frame }, canvas)
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        let (x, y) = &self.mappings(frame)?;
        self.shape.inspect(&Frame { x, y, ..*frame }, canvas, inspector)
    }

    forward_shape!(shape: extent, measure, series, needs);
}
