//! Where a band gets its drawing calls: from a display list as far as that reaches, or else from
//! the chart.

use plotlet::{
    Error,
    canvas::{Fingerprint, Rect},
};

use super::{
    calls::{Call, Sink},
    display_list::DisplayList,
};

/// Goes through the chart, and hands on the calls that touch a rectangle. It may skip labels if
/// the flag is set.
pub(super) type Source<'s> = dyn Fn(Rect, bool, &mut Sink) -> Result<(), Error> + 's;

/// The code that uses a display list. It is linked by the call that lends room for one.
pub(super) struct Recorder {
    sketch: fn(&mut Playback, &Source, Rect) -> Result<Option<Fingerprint>, Error>,
    complete: fn(&mut Playback, &Source, Rect) -> Result<(), Error>,
    seek: fn(&mut Playback, &Source, Rect) -> Result<(), Error>,
    replay: fn(&DisplayList, Rect, &mut Sink),
}

pub(super) const RECORDER: &Recorder =
    &Recorder { sketch, complete, seek, replay: |list, rect, sink| list.replay(rect, sink) };

pub(super) struct Playback<'p> {
    recorder: Option<&'static Recorder>,
    list: DisplayList<'p>,
    /// Whether lines need their fractions of a pixel.
    pub(super) is_smooth: bool,
    /// The list holds the calls that touch this.
    recorded: Rect,
    /// Around all that the frame sends.
    area: Rect,
    /// How many rows of that to record at a time, when all of it is too much.
    rows: i32,
    /// The bytes for recording the frame in one go.
    needed: usize,
}

impl<'p> Playback<'p> {
    pub(super) fn new(recorder: Option<&'static Recorder>, bytes: &'p mut [u8]) -> Self {
        let nothing = Rect::default();
        Self {
            recorder: recorder.filter(|_| !bytes.is_empty()),
            list: DisplayList::new(bytes),
            is_smooth: false,
            recorded: nothing,
            area: nothing,
            rows: 0,
            needed: 0,
        }
    }

    /// The bytes that are needed, if there are fewer.
    pub(super) fn overflow(&self) -> Option<usize> {
        (self.needed > self.list.capacity()).then_some(self.needed)
    }

    /// Records enough of `rect` to find what has changed. Returns a hash of that, if it fits.
    pub(super) fn sketch(
        &mut self,
        source: &Source,
        rect: Rect,
    ) -> Result<Option<Fingerprint>, Error> {
        self.recorder.map_or(Ok(None), |recorder| (recorder.sketch)(self, source, rect))
    }

    /// Records all that is in `area`, unless the sketch left none of it out.
    pub(super) fn complete(&mut self, source: &Source, area: Rect) -> Result<(), Error> {
        self.recorder.map_or(Ok(()), |recorder| (recorder.complete)(self, source, area))
    }

    /// Hands on the calls that touch a band, or those of the [sketch](Self::sketch).
    pub(super) fn play(
        &mut self,
        source: &Source,
        rect: Rect,
        is_sketch: bool,
        sink: &mut Sink,
    ) -> Result<(), Error> {
        let Some(recorder) = self.recorder else { return source(rect, is_sketch, sink) };
        if !is_sketch && !self.recorded.holds(rect) {
            (recorder.seek)(self, source, rect)?;
        }
        if !self.recorded.holds(rect) {
            return source(rect, is_sketch, sink);
        }
        (recorder.replay)(&self.list, rect, sink);
        Ok(())
    }

    /// Tells whether the calls fit.
    fn record(&mut self, source: &Source, rect: Rect, skips: bool) -> Result<bool, Error> {
        self.recorded = Rect::default();
        self.list.clear();
        source(rect, skips, &mut |area, call| self.list.add(area, call, self.is_smooth))?;
        self.needed = self.needed.max(self.list.needed());
        let fits = self.list.needed() <= self.list.capacity();
        if fits {
            self.recorded = rect;
        }
        Ok(fits)
    }
}

fn sketch(
    playback: &mut Playback,
    source: &Source,
    rect: Rect,
) -> Result<Option<Fingerprint>, Error> {
    playback.record(source, rect, true)?;
    Ok(playback.list.fingerprint())
}

fn complete(playback: &mut Playback, source: &Source, area: Rect) -> Result<(), Error> {
    let mut is_complete = playback.recorded.holds(area);
    if is_complete {
        playback.list.replay(area, &mut |_, call| is_complete &= !matches!(call, Call::Skipped(_)));
    }
    if !is_complete && !area.is_empty() && !playback.record(source, area, false)? {
        let slices = (playback.list.needed() / playback.list.capacity().max(1)).saturating_add(1);
        (playback.area, playback.rows) = (area, (area.height() as usize / slices) as i32);
    }
    Ok(())
}

/// Records a slice of the frame that starts with `band`, if one that is taller than that fits.
fn seek(playback: &mut Playback, source: &Source, band: Rect) -> Result<(), Error> {
    while playback.rows > band.height() {
        let slice = Rect { top: band.top, bottom: band.top + playback.rows, ..playback.area };
        if playback.record(source, slice.intersection(playback.area).union(band), false)? {
            break;
        }
        playback.rows /= 2;
    }
    Ok(())
}
