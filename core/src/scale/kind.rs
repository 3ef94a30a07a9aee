use super::{Bends, Format, Mapping, Scale, Text, Tick, Value, extent::Data, mapping::Map};
use crate::{Error, value::Decimal};

pub(super) type Visit<'v> = &'v mut dyn FnMut(&Tick);

/// Goes through an axis's ticks, as often as it is called.
pub(super) type Run<'r> = &'r dyn Fn(Visit);

/// A kind of scale that is not plainly linear. Each is reached only through the reference that its
/// constructor sets, so firmware links just the kinds that it names.
pub(super) trait Kind: Sync {
    /// Settles the ends.
    fn map(&self, scale: &Scale, data: &Data, intervals: u32) -> Result<Map<'static>, Error>;

    /// How far along a [`Map::Curve`] a value is, from 0 to 1 between the ends. NaN for a gap.
    fn share(&self, _mapping: &Mapping, _value: Value) -> f32 {
        f32::NAN
    }

    /// The position of a minor tick, if it has a cheaper way than [`Mapping::place`].
    fn place_roughly(&self, _mapping: &Mapping, _value: Decimal) -> Option<f32> {
        None
    }

    /// What shapes a [`Map::Curve`].
    fn bends(&self) -> Option<Bends> {
        None
    }

    /// The value at a share of the way from the start to the end.
    fn value_at(&self, mapping: &Mapping, share: f64) -> Value<'static>;

    /// Round ticks for about `intervals` intervals, in ascending order. Minor ones only if `minor`
    /// is not 0.
    fn ticks(&self, mapping: &Mapping, intervals: u32, minor: u8, format: &Format, visit: Visit);

    /// Passes on the ticks of any rule, in its own words if it has any.
    fn relabel(&self, _mapping: &Mapping, _format: &Format, run: Run, visit: Visit) {
        run(visit);
    }

    /// The text of any value, for a readout.
    fn label(&self, mapping: &Mapping, value: Value, format: &Format) -> Text<'static>;
}
