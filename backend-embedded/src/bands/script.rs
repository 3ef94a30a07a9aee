//! Where a band gets its drawing calls: from notes as far as they reach, or else from the chart.

use plotlet::{
    Error,
    canvas::{Fingerprint, Rect},
};

use super::{
    calls::{Call, Sink},
    notes::Notes,
};

/// Goes through the chart, and hands on the calls that touch a rectangle. It may skip labels if
/// the flag is set.
pub(super) type Source<'s> = dyn Fn(Rect, bool, &mut Sink) -> Result<(), Error> + 's;

pub(super) struct Script<'s> {
    notes: Notes<'s>,
    /// The notes hold the calls that touch this.
    noted: Rect,
    /// Around all that the frame sends.
    area: Rect,
    /// How many rows of that to note at a time, when all of it is too much.
    rows: i32,
    /// The bytes for noting the frame in one go.
    needed: usize,
}

impl<'s> Script<'s> {
    pub(super) fn new(notes: &'s mut [u8]) -> Self {
        let nothing = Rect::default();
        Self { notes: Notes::new(notes), noted: nothing, area: nothing, rows: 0, needed: 0 }
    }

    /// The bytes that are needed, if there are fewer.
    pub(super) fn overflow(&self) -> Option<usize> {
        (self.needed > self.notes.capacity()).then_some(self.needed)
    }

    /// Tells whether they fit.
    fn note(
        &mut self,
        source: &Source,
        rect: Rect,
        skips: bool,
        is_smooth: bool,
    ) -> Result<bool, Error> {
        self.noted = Rect::default();
        if self.notes.capacity() == 0 {
            return Ok(false);
        }
        self.notes.clear();
        source(rect, skips, &mut |area, call| self.notes.add(area, call, is_smooth))?;
        self.needed = self.needed.max(self.notes.needed());
        let fits = self.notes.needed() <= self.notes.capacity();
        if fits {
            self.noted = rect;
        }
        Ok(fits)
    }

    /// Notes enough of `rect` to find what has changed. Returns a hash of that, if it fits.
    pub(super) fn sketch(
        &mut self,
        source: &Source,
        rect: Rect,
        is_smooth: bool,
    ) -> Result<Option<Fingerprint>, Error> {
        let fits = self.note(source, rect, true, is_smooth)?;
        Ok(self.notes.fingerprint().filter(|_| fits))
    }

    /// Hands on the calls of the [sketch](Self::sketch).
    pub(super) fn play_sketch(
        &self,
        source: &Source,
        rect: Rect,
        sink: &mut Sink,
    ) -> Result<(), Error> {
        if self.noted.is_empty() {
            return source(rect, true, sink);
        }
        self.notes.replay(rect, sink);
        Ok(())
    }

    /// Notes all that is in `area`, unless the sketch left none of it out.
    pub(super) fn complete(
        &mut self,
        source: &Source,
        area: Rect,
        is_smooth: bool,
    ) -> Result<(), Error> {
        let mut is_complete = self.noted.holds(area);
        if is_complete {
            self.notes
                .replay(area, &mut |_, call| is_complete &= !matches!(call, Call::Skipped(_)));
        }
        if !is_complete && !area.is_empty() && !self.note(source, area, false, is_smooth)? {
            let slices = self.notes.needed() / self.notes.capacity().max(1);
            (self.area, self.rows) = (
                area,
                if slices == 0 {
                    0
                } else {
                    (area.height() as usize / slices.saturating_add(1)) as i32
                },
            );
        }
        Ok(())
    }

    /// Hands on the calls that touch a band.
    pub(super) fn play(
        &mut self,
        source: &Source,
        band: Rect,
        is_smooth: bool,
        sink: &mut Sink,
    ) -> Result<(), Error> {
        while !self.noted.holds(band) {
            if self.rows <= band.height() {
                return source(band, false, sink);
            }
            let slice = Rect { top: band.top, bottom: band.top + self.rows, ..self.area };
            if !self.note(source, slice.intersection(self.area).union(band), false, is_smooth)? {
                self.rows /= 2;
            }
        }
        self.notes.replay(band, sink);
        Ok(())
    }
}
