//! Fitting labels is most of the work of a layout, so a canvas may keep the outcome between frames.

use core::cell::{Cell, RefCell};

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
pub struct FittedLabels([Option<Fitted>; SLOTS]);

impl FittedLabels {
    /// None yet.
    pub const NONE: Self = Self([None; SLOTS]);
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
pub struct LabelCache {
    /// Set by the constructor, so that other firmware links none of this.
    fit: fn(&Self, &AxisLabels, &mut Labelling, &dyn Canvas) -> Outcome,
    font: Fingerprint,
    fitted: RefCell<FittedLabels>,
    /// So many slots, at the start, are this frame's.
    used: Cell<usize>,
}

impl LabelCache {
    /// For a frame whose labels are in `font`.
    pub fn new(fitted: FittedLabels, font: &dyn Font) -> Self {
        // A font that is made at run time may take the place of another.
        let (metrics, width) = (font.metrics(), font.width("0.m"));
        let sizes = (metrics.height, metrics.ascent, width);
        let font = Fingerprint(0).and((core::ptr::from_ref(font), sizes));
        Self { fit: Self::recall_or_fit, font, fitted: RefCell::new(fitted), used: Cell::new(0) }
    }

    /// What to start the next frame with.
    pub fn fitted(&self) -> FittedLabels {
        self.fitted.try_borrow().map_or(FittedLabels::NONE, |fitted| *fitted)
    }

    /// [`Labels::fit`], by way of the canvas's cache if it has one.
    pub(super) fn fit(
        labels: &AxisLabels,
        labelling: &mut Labelling,
        canvas: &dyn Canvas,
    ) -> Outcome {
        match canvas.cache().and_then(|cache| cache.downcast_ref::<Self>()) {
            Some(cache) => (cache.fit)(cache, labels, labelling, canvas),
            None => (labels.fit(labelling, canvas), None),
        }
    }

    fn recall_or_fit(
        &self,
        labels: &AxisLabels,
        labelling: &mut Labelling,
        canvas: &dyn Canvas,
    ) -> Outcome {
        let (Some(key), Ok(mut fitted)) =
            (key(self.font, labels, labelling), self.fitted.try_borrow_mut())
        else {
            return (labels.fit(labelling, canvas), None);
        };
        let (slots, used) = (&mut fitted.0, self.used.get());
        let mut found = slots.iter().position(|slot| slot.is_some_and(|slot| slot.key == key));
        // Frames ask in the same order, so the next slot holds the answer or one that has gone stale.
        if used < SLOTS && found.is_none_or(|slot| slot >= used) {
            self.used.set(used + 1);
            found = found.map(|slot| {
                // `slots.swap` would link `memmove`, which takes 1.5 KB.
                if let Ok([next, found]) = slots.get_disjoint_mut([used, slot]) {
                    core::mem::swap(next, found);
                }
                used
            });
        }
        if let Some(fitted) = found.and_then(|slot| slots.get(slot)?.as_ref()) {
            let [count, start, end, depth] = fitted.survey.map(i32::from);
            *labelling = fitted.labelling;
            return (
                Survey { count: count as u32, start, end, depth, ..Survey::default() },
                Some(key),
            );
        }
        let survey = labels.fit(labelling, canvas);
        let fields = [survey.count as i32, survey.start, survey.end, survey.depth];
        if let Some(slot) = slots.get_mut(used) {
            let fitted =
                Fitted { key, labelling: *labelling, survey: fields.map(|field| field as i16) };
            *slot = (fitted.survey.map(i32::from) == fields).then_some(fitted);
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
