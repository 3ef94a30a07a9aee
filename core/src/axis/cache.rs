//! Fitting labels is most of the work of a layout, so a canvas may keep the outcome between frames.

use core::cell::{Cell, RefCell};

use super::{
    Axis,
    labels::{Count, Labelling},
    plan::{Site, Survey},
};
use crate::{
    Error,
    canvas::{Canvas, Font, Rect},
    value::Fingerprint,
};

/// An axis is fitted two or three times in a layout, so this serves three of them.
const SLOTS: usize = 8;

/// The labels that were chosen in one frame, for the next. A chart that needs more slots works the
/// rest out each time.
#[derive(Clone, Copy, Debug)]
pub struct FittedLabels([Fitted; SLOTS]);

impl FittedLabels {
    /// None yet.
    pub const NONE: Self = Self([Fitted { key: 0, fields: [0; 10] }; SLOTS]);
}

#[derive(Clone, Copy, Debug)]
struct Fitted {
    /// Odd, so that zero is none.
    key: u32,
    fields: [i16; 10],
}

type Fit = for<'s> fn(&LabelCache, &Site<'s, '_>, &mut Labelling<'s>, &dyn Canvas) -> Outcome;
type Outcome = Result<Survey, Error>;

/// What axes look for in a canvas's [`cache`](Canvas::cache), during one frame.
#[derive(Debug)]
pub struct LabelCache {
    /// Set by the constructor, so that other firmware links none of this.
    fit: Fit,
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

    /// [`Site::fit`], by way of the canvas's cache if it has one.
    pub(super) fn fit<'s>(
        site: &Site<'s, '_>,
        labelling: &mut Labelling<'s>,
        canvas: &dyn Canvas,
    ) -> Outcome {
        match canvas.cache().and_then(|cache| cache.downcast_ref::<Self>()) {
            Some(cache) => (cache.fit)(cache, site, labelling, canvas),
            None => site.fit(labelling, canvas),
        }
    }

    fn recall_or_fit<'s>(
        &self,
        site: &Site<'s, '_>,
        labelling: &mut Labelling<'s>,
        canvas: &dyn Canvas,
    ) -> Outcome {
        let (Some(key), Ok(mut fitted)) =
            (key(self.font, site, labelling), self.fitted.try_borrow_mut())
        else {
            return site.fit(labelling, canvas);
        };
        let (ours, older) = fitted.0.split_at_mut(self.used.get().min(SLOTS));
        let is_it = |slot: &&mut Fitted| slot.key == key.0 | 1;
        if let Some(slot) = ours.iter_mut().find(is_it) {
            return Ok(slot.unpack(site, labelling, key));
        }
        // Frames ask in the same order, so the next slot holds the answer or one that has gone stale.
        let Some((next, later)) = older.split_first_mut() else {
            return Ok(Survey { key: Some(key), ..site.fit(labelling, canvas)? });
        };
        self.used.set(ours.len() + 1);
        if let Some(slot) = later.iter_mut().find(is_it) {
            core::mem::swap(next, slot);
        }
        if is_it(&next) {
            return Ok(next.unpack(site, labelling, key));
        }
        let survey = site.fit(labelling, canvas)?;
        next.pack(labelling, &survey, key);
        Ok(Survey { key: Some(key), ..survey })
    }
}

/// A hash of all that decides the labels and their places. What a user's function will write cannot
/// be known, so then there is none.
fn key(font: Fingerprint, site: &Site, labelling: &Labelling) -> Option<Fingerprint> {
    let Site { axis, frame, .. } = *site;
    let Axis { side, angle, is_range_frame, .. } = *axis;
    let Labelling { ticks, format, distance, overhang, .. } = labelling;
    let print = ticks.fingerprint(format.fingerprint(font)?);
    let print = axis.mapping(frame).fingerprint(print, is_range_frame);
    let flags = u32::from_le_bytes([side as u8, frame.detail as u8, is_range_frame.into(), 0]);
    Some(print.with(flags).and((angle, distance, overhang)).and(frame.plot).and(frame.bounds))
}

impl Fitted {
    /// It is left without a key if a number is too large.
    fn pack(&mut self, labelling: &Labelling, survey: &Survey, key: Fingerprint) {
        let Labelling { count, stride, angle, width, lines, .. } = *labelling;
        let count = match count {
            Count::Given => 0,
            Count::Ends => -1,
            Count::About(count) => count as i32,
        };
        let width = if width == i32::MAX { i16::MAX.into() } else { width };
        let (Rect { left, top, right, bottom }, shown) = (survey.area, survey.count as i32);
        let fields =
            [count, stride as i32, angle.into(), width, lines, shown, left, top, right, bottom];
        self.key = key.0 | 1;
        for (short, field) in self.fields.iter_mut().zip(fields) {
            match field.try_into() {
                Ok(field) => *short = field,
                Err(_) => self.key = 0,
            }
        }
    }

    fn unpack<'s>(
        &self,
        site: &Site<'s, '_>,
        labelling: &mut Labelling<'s>,
        key: Fingerprint,
    ) -> Survey {
        let [count, stride, angle, width, lines, shown, left, top, right, bottom] = self.fields;
        match count {
            0 => {}
            ..0 => site.ask_for(Count::Ends, labelling),
            _ => site.ask_for(Count::About(count as u32), labelling),
        }
        (labelling.stride, labelling.angle, labelling.lines) = (stride as u32, angle, lines.into());
        labelling.width = if width == i16::MAX { i32::MAX } else { width.into() };
        let area = Rect::new(left.into(), top.into(), right.into(), bottom.into());
        Survey { count: shown as u32, area, key: Some(key), ..Survey::default() }
    }
}
