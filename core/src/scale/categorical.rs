//! The scale of categories.

use super::{
    bands::BandScale,
    kind::Kind,
    map::{Form, Map},
    request::{Categories, Request},
    sink::TickSink,
};
use crate::{
    Error,
    ticks::{Count, Format, Labelling, Space, Survey, Surveyor, Text},
    value::Decimal,
};

/// With it comes all that names need: their bands, and wrapping and turning them.
pub(super) struct Categorical;

impl Kind for Categorical {
    fn settle<'a>(
        &self,
        request: &Request,
        categories: &Categories<'_, 'a>,
        map: &mut Map<'a>,
    ) -> Result<(), Error> {
        map.form = const { Form::Bands(BandScale::NONE) };
        if let Form::Bands(bands) = &mut map.form {
            bands.settle(categories, request.padding);
            map.linear.domain = bands.domain();
        }
        Ok(())
    }

    fn place_category(&self, map: &Map, category: Result<&str, usize>, fraction: f32) -> f32 {
        let Some(bands) = map.bands() else { return f32::NAN };
        let index = category.map_or_else(Some, |name| bands.index_of(name));
        index.map_or(f32::NAN, |index| bands.place(&map.linear, index, fraction))
    }

    fn ticks(&self, map: &Map, _count: Count, format: &Format, sink: &mut TickSink) {
        let Some(bands) = map.bands() else { return };
        for index in 0..bands.count {
            let (position, index) =
                (bands.place(&map.linear, index, 0.5), Decimal::of(index as i64, 0));
            sink.at(position, index, Some(&|| self.label(map, index, format)));
        }
    }

    /// The name of the band with this index, or else the index.
    fn label<'a>(&self, map: &Map<'a>, index: Decimal, format: &Format) -> Text<'a> {
        let name = map.bands().and_then(|bands| bands.name(index.mantissa() as usize));
        name.map_or_else(|| Text::written(format.alone(index)), Text::from)
    }

    fn fit(
        &self,
        map: &Map,
        space: &Space,
        labelling: &mut Labelling,
        surveyor: &dyn Surveyor,
    ) -> Option<Survey> {
        Some(space.fit_names(map.bands()?.count, labelling, surveyor))
    }
}
