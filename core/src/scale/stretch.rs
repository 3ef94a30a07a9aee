//! Stretches a settled mapping between positions, as often as a layout changes its mind.

use super::{
    Mapping,
    request::{Categories, Request},
};
use crate::Error;

pub(super) const MOST_INTERVALS: u32 = 1000;

type Resettle = fn(&Request, &mut Mapping) -> Result<(), Error>;

/// What a layout keeps of an [`Extent`](super::Extent), which is too large to stay on the stack.
pub(crate) struct Stretch {
    is_reversed: bool,
    /// Round ends depend on how many ticks there is room for, so they may have to be settled again.
    request: Request,
    resettle: Option<Resettle>,
}

impl Stretch {
    /// For a mapping with no settings.
    pub(crate) const NONE: Self =
        Self { is_reversed: false, request: Request::BLANK, resettle: None };

    /// Gives a blank request, which it keeps.
    pub(super) fn start(&mut self, is_reversed: bool) -> &mut Request {
        self.resettle = Some(|request, mapping| settle(request, &Categories::NONE, mapping));
        self.is_reversed = is_reversed;
        &mut self.request
    }

    /// Puts a mapping's ends at two positions, with room for about so many intervals between ticks.
    pub(crate) fn apply(
        &mut self,
        mapping: &mut Mapping,
        (start, end): (f32, f32),
        intervals: u32,
    ) -> Result<(), Error> {
        mapping.intervals = intervals.clamp(1, MOST_INTERVALS);
        let request = &mut self.request;
        if let Some(resettle) = self.resettle
            && request.rounder.is_some()
            && request.intervals != mapping.intervals
            && mapping.map.bands().is_none()
        {
            request.intervals = mapping.intervals;
            resettle(request, mapping)?;
        }
        mapping.map.linear.move_to(if self.is_reversed { (end, start) } else { (start, end) });
        Ok(())
    }
}

/// Works out the map of a mapping whose kind is set.
pub(super) fn settle<'a>(
    request: &Request,
    categories: &Categories<'_, 'a>,
    mapping: &mut Mapping<'a>,
) -> Result<(), Error> {
    mapping.data = request.data.range;
    match mapping.kind {
        Some(kind) => kind.settle(request, categories, &mut mapping.map)?,
        None => mapping.map.straighten(request.domain(None), &request.types),
    }
    Ok(())
}
