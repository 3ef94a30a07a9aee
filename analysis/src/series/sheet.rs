use alloc::{string::String, vec::Vec};

use plotlet::{
    canvas::Position,
    scale::{Datum, Extent, Value},
    shape::{Frame, Inspector, Mark, Named, Series, Symbol},
};

use crate::Error;

/// Named series with a value, or NaN, at each of the same positions.
#[derive(Clone, Debug)]
pub(super) struct Sheet {
    pub(super) xs: Vec<Value<'static>>,
    pub(super) names: Vec<String>,
    pub(super) values: Vec<Vec<f64>>,
}

impl Sheet {
    /// A position that is a gap is left out, and a series that is short ends in gaps.
    pub(super) fn new<'a>(
        xs: &[impl Datum + 'static],
        series: impl IntoIterator<Item: Named<'a, Contents: AsRef<[f64]>>>,
    ) -> Self {
        let rows = || (0..xs.len()).filter(|&row| !xs[row].value().is_gap());
        let cells = |values: &[f64]| {
            let cell = |row: usize| values.get(row).copied().filter(|value| value.is_finite());
            Vec::from_iter(rows().map(|row| cell(row).unwrap_or(f64::NAN)))
        };
        let (names, values) = series
            .into_iter()
            .map(Named::split)
            .map(|(name, values)| (name.into(), cells(values.as_ref())))
            .unzip();
        Self { xs: rows().map(|row| xs[row].value()).collect(), names, values }
    }

    /// Itself, if its values can be thicknesses.
    pub(super) fn of_sizes(self) -> Result<Self, Error> {
        match self.values.iter().position(|values| values.iter().any(|&value| value < 0.0)) {
            Some(index) => Err(Error::NegativeSize(self.names[index].clone())),
            None => Ok(self),
        }
    }

    /// A value as a thickness: a gap has none.
    pub(super) fn size(&self, index: usize, row: usize) -> f64 {
        self.values[index][row].max(0.0)
    }

    pub(super) fn total(&self, row: usize) -> f64 {
        (0..self.names.len()).map(|index| self.size(index, row)).sum()
    }

    pub(super) fn extent(&self, x: &mut Extent) {
        self.xs.iter().for_each(|&across| x.include(across));
    }

    pub(super) fn series(&self, symbol: Symbol, visit: &mut dyn FnMut(&Series)) {
        self.names.iter().for_each(|name| visit(&Series::new(name, symbol)));
    }

    /// Where the two edges of a series are, from their values in each row.
    pub(super) fn edges(&self, frame: &Frame, spans: &[[f64; 2]]) -> Vec<[Position; 2]> {
        self.xs.iter().zip(spans).map(|(&x, span)| span.map(|y| frame.place(x, y))).collect()
    }

    /// Reports each value that shows, at the height that `down` gives its series and row.
    pub(super) fn inspect(
        &self,
        frame: &Frame,
        inspector: &mut dyn Inspector,
        down: &dyn Fn(usize, usize) -> f32,
    ) {
        inspector.plot(frame);
        for (index, (name, values)) in self.names.iter().zip(&self.values).enumerate() {
            for (row, (&x, &value)) in self.xs.iter().zip(values).enumerate() {
                let mut mark = Mark::new(frame, index, row, x, value).named(name);
                mark.position.y = down(index, row);
                if !value.is_nan() && frame.shows(mark.position) {
                    inspector.mark(frame, &mark);
                }
            }
        }
    }
}
