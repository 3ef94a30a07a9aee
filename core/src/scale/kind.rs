use super::{
    even,
    map::Map,
    request::{Categories, Request},
    scalar::Scalar,
    sink::{TickSink, Visit},
};
use crate::{
    Error,
    ticks::{Count, Format, Labelling, Space, Survey, Surveyor, Text},
    value::{Decimal, Domain},
};

/// Goes through an axis's ticks, as often as it is called.
pub(super) type Run<'r> = &'r dyn Fn(Visit);

/// A kind of scale that is not plainly linear. Each is reached only through the reference that its
/// constructor or its data sets, so firmware links just the kinds that it names.
///
/// All of a kind's methods are linked with it, so those that only pointing needs are not here.
pub(super) trait Kind: Sync {
    /// Works out all of a map but its positions.
    fn settle<'a>(
        &self,
        request: &Request,
        categories: &Categories<'_, 'a>,
        map: &mut Map<'a>,
    ) -> Result<(), Error>;

    /// The position of a number on a map that is not straight.
    fn place(&self, _map: &Map, _number: Scalar) -> f32 {
        f32::NAN
    }

    /// The position of a minor tick there, if it has a cheaper way.
    fn place_roughly(&self, _map: &Map, _number: Decimal) -> Option<f32> {
        None
    }

    /// The position at a fraction of a category's band, which has a name or else an index.
    fn place_category(&self, _map: &Map, _category: Result<&str, usize>, _fraction: f32) -> f32 {
        f32::NAN
    }

    /// Its ends as numbers.
    fn domain(&self, map: &Map) -> Domain {
        map.linear.domain
    }

    /// The number at the end of so many equal intervals from the lesser end, where those are not
    /// equal steps of the domain.
    fn divide(&self, _map: &Map, _index: u32, _intervals: u32) -> Option<Decimal> {
        None
    }

    /// Its own choice of ticks, in ascending order.
    fn ticks(&self, map: &Map, count: Count, format: &Format, sink: &mut TickSink) {
        even::round(&map.linear.domain, count, format, sink);
    }

    /// Passes on the ticks of any rule, in its own words if it has any.
    fn relabel(&self, _map: &Map, _format: &Format, run: Run, visit: Visit) {
        run(visit);
    }

    /// The text of any number, for a readout.
    fn label<'a>(&self, map: &Map<'a>, number: Decimal, format: &Format) -> Text<'a>;

    /// Chooses an axis's labels, if they are not fitted as numbers are.
    fn fit(&self, _: &Map, _: &Space, _: &mut Labelling, _: &dyn Surveyor) -> Option<Survey> {
        None
    }

    /// The kind that its values bring with them, if they are times.
    fn of_values(&self) -> Option<&'static dyn Kind> {
        None
    }
}
