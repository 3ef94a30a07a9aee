//! Fitting labels is most of the work of a layout, so a canvas may keep the outcome between frames.

use core::{any::Any, cell::Cell};

use super::{AxisLayout, labels::AxisLabels};
use crate::{
    canvas::{Canvas, Font},
    ticks::{Labelling, Space, Survey},
    value::Fingerprint,
};

/// An axis is fitted two or three times in a layout, so this serves three of them.
const SLOTS: usize = 8;

/// The labels that were chosen in one frame, for the next. A chart that needs more slots works the
/// rest out each time.
#[derive(Clone, Copy, Debug)]
pub struct FittedLabels(Slots);

type Slots = [Option<Fitted>; SLOTS];

impl FittedLabels {
    /// None yet. A constant would be a copy in flash.
    pub const fn none() -> Self {
        Self([None; SLOTS])
    }
}

#[derive(Clone, Copy, Debug)]
struct Fitted {
    key: Fingerprint,
    labelling: Labelling,
    /// What drawing needs of the survey: its count, start, end and depth.
    survey: [i16; 4],
}

/// A survey, and a key that is the same whenever the labels and their places are.
type Outcome = (Survey, Option<Fingerprint>);

/// What axes look for in a canvas's [`cache`](Canvas::cache), during one frame.
#[derive(Debug)]
pub struct LabelCache<'c> {
    search: Search,
    slots: &'c Cell<Slots>,
}

/// What lasts for one frame.
#[derive(Debug)]
struct Search {
    /// Set by the constructor, so that other firmware links none of this.
    fit: fn(&Self, &dyn Any, &AxisLabels, &mut Labelling, &dyn Canvas) -> Outcome,
    font: Fingerprint,
    /// So many slots, at the start, are this frame's.
    used: Cell<usize>,
}

impl<'c> LabelCache<'c> {
    /// For a frame whose labels are in `font`. It keeps `fitted` up to date for the next.
    pub fn new(fitted: &'c mut FittedLabels, font: &dyn Font) -> Self {
        // A font that is made at run time may take the place of another.
        let (metrics, width) = (font.metrics(), font.width("0.m"));
        let sizes = (metrics.height, metrics.ascent, width);
        let font = Fingerprint(0).and((core::ptr::from_ref(font), sizes));
        let search = Search { fit: Search::recall_or_fit, font, used: Cell::new(0) };
        Self { search, slots: Cell::from_mut(&mut fitted.0) }
    }

    /// What a canvas gives as its [`cache`](Canvas::cache).
    pub fn parts(&self) -> (&dyn Any, &dyn Any) {
        (&self.search, self.slots)
    }

    /// [`Labels::fit`], by way of the canvas's cache if it has one.
    pub(super) fn fit(
        labels: &AxisLabels,
        labelling: &mut Labelling,
        canvas: &dyn Canvas,
    ) -> Outcome {
        if let Some((search, slots)) = canvas.cache()
            && let Some(search) = search.downcast_ref::<Search>()
        {
            return (search.fit)(search, slots, labels, labelling, canvas);
        }
        (labels.fit(labelling, canvas), None)
    }
}

impl Search {
    fn recall_or_fit(
        &self,
        slots: &dyn Any,
        labels: &AxisLabels,
        labelling: &mut Labelling,
        canvas: &dyn Canvas,
    ) -> Outcome {
        let (Some(key), Some(slots)) =
            (key(self.font, labels, labelling), slots.downcast_ref::<Cell<Slots>>())
        else {
            return (labels.fit(labelling, canvas), None);
        };
        let (slots, used) = (Cell::<[_]>::as_slice_of_cells(slots), self.used.get());
        let place = slots.iter().position(|slot| slot.get().is_some_and(|slot| slot.key == key));
        let (slot, next) = (place.and_then(|place| slots.get(place)), slots.get(used));
        let found = slot.and_then(Cell::get);
        // Frames ask in the same order, so the next slot holds the answer or one that has gone stale.
        if let Some(next) = next.filter(|_| place.is_none_or(|place| place >= used)) {
            self.used.set(used + 1);
            if let Some(slot) = slot.filter(|_| place != Some(used)) {
                slot.set(next.replace(found));
            }
        }
        if let Some(fitted) = found {
            let [count, start, end, depth] = fitted.survey.map(i32::from);
            *labelling = fitted.labelling;
            return (
                Survey { count: count as u32, start, end, depth, ..Survey::default() },
                Some(key),
            );
        }
        let survey = labels.fit(labelling, canvas);
        let fields = [survey.count as i32, survey.start, survey.end, survey.depth];
        if let Some(next) = next {
            let fitted =
                Fitted { key, labelling: *labelling, survey: fields.map(|field| field as i16) };
            next.set((fitted.survey.map(i32::from) == fields).then_some(fitted));
        }
        (survey, Some(key))
    }
}

/// A hash of all that decides the labels and their places. What a user's function will write cannot
/// be known, so then there is none.
fn key(font: Fingerprint, labels: &AxisLabels, labelling: &Labelling) -> Option<Fingerprint> {
    let AxisLayout { side, label_offset, overhang, .. } = labels.layout;
    let Space { deepest, widest, is_smooth, is_turn_given, .. } = labels.space;
    let print = labels.ticks.fingerprint(labels.format.fingerprint(font)?);
    let is_range_frame = labels.walk.is_some();
    let print = labels.mapping.fingerprint(print, is_range_frame);
    let flags = [side as u8, is_range_frame.into(), is_smooth.into(), is_turn_given.into()];
    let sizes =
        [labelling.turn.degrees.into(), label_offset, overhang.unwrap_or(-1), deepest, widest];
    let print = sizes.iter().fold(print, |print, &size| print.with(size as u32));
    Some(print.with(u32::from_le_bytes(flags)).and(labels.plot))
}
