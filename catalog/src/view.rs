//! What a reader has zoomed in on and hidden, so that a picture shows what their screen did.

use plotlet::{interact::Highlight, prelude::*, scale::Extent};

use crate::{Error, moment::Moment, option};

/// As many series as a [`Highlight`] can hide.
const MOST_SERIES: usize = 128;

#[derive(Clone)]
pub(crate) struct View {
    /// The start and the end of X, and of Y.
    ends: [[Option<f64>; 2]; 2],
    hidden: Highlight,
}

impl View {
    /// From ranges that have been checked, and a list of series from 1.
    pub(crate) fn new(zooms: [Option<&str>; 2], hide: Option<&str>) -> Result<Self, Error> {
        let date = |end| Moment::parse(end, [0, i64::MAX]).map(Moment::to_millis);
        let ends = zooms.map(|zoom| {
            let ends = zoom.and_then(option::range).unwrap_or_default();
            ends.map(|end| option::number(end).or_else(|| date(end)))
        });
        let mut hidden = Highlight::new();
        for place in hide.filter(|list| !list.is_empty()).iter().flat_map(|list| list.split(',')) {
            let number = place.trim().parse().ok().filter(|at| (1..=MOST_SERIES).contains(at));
            let number = number.ok_or_else(|| {
                Error::Setting(format!("`hide` must be numbers from 1 to 128, not `{place}`"))
            })?;
            if !hidden.is_hidden(number - 1) {
                hidden.toggle(number - 1);
            }
        }
        Ok(Self { ends, hidden })
    }

    /// The shape as the reader saw it.
    pub(crate) fn of<'s>(&self, shape: &'s dyn Shape) -> Result<impl Shape + use<'s>, Error> {
        self.check(shape)?;
        let [x, y] = self.ends.map(|[start, end]| {
            let scale = start.map_or(Scale::auto(), |start| Scale::auto().start_at(start));
            end.map_or(scale, |end| scale.end_at(end).tight())
        });
        Ok(shape.x_scale(x).y_scale(y).focused(self.hidden))
    }

    fn check(&self, shape: &dyn Shape) -> Result<(), Error> {
        let mut count = 0;
        shape.series(&mut |_| count += 1);
        let absent = (count..MOST_SERIES).find(|&series| self.hidden.is_hidden(series));
        // An empty shape, which is how settings are tried out, has none.
        if let Some(place) = absent.filter(|_| count > 0).map(|series| series + 1) {
            let message = format!("`hide` cannot have `{place}`: the chart has {count} series");
            return Err(Error::Setting(message));
        }
        if self.ends == [[None; 2]; 2] {
            return Ok(());
        }
        let (mut x, mut y) = (Extent::new(), Extent::new());
        shape.extent(&mut x, &mut y);
        for (axis, extent, ends) in [("x", x, self.ends[0]), ("y", y, self.ends[1])] {
            if extent.is_categorical() && ends != [None; 2] {
                let message = format!("`{axis}-zoom` cannot be used: that axis has categories");
                return Err(Error::Setting(message));
            }
        }
        Ok(())
    }
}
