//! Which parts of a chart differ from the last frame, told from its drawing calls.

use embedded_graphics::{geometry::Point, primitives::Rectangle};
use plotlet::{
    Error,
    axis::FittedLabels,
    canvas::{Crossings, Fingerprint, Rect, on_display},
};

use super::{
    calls::Sink,
    hashing::Hashing,
    tiles::{CHANGED, Tiles},
};

/// Remembers one chart's last frame as a hash for each of at most `TILES` tiles, four bytes each,
/// and how its axes were labelled.
///
/// Tiles are square, and as small as `TILES` allows in steps of 8 pixels: 300 gives 16 on 320×240.
///
/// It can err in two ways. It may send a tile that looks the same, which costs only time. And with
/// a chance of about one in two billion for each tile that changes, it takes that tile for
/// unchanged. It also cannot see what else draws on the display, or a change of font that keeps
/// every size. [`invalidate`](Self::invalidate) mends all of these.
#[derive(Clone, Debug)]
pub struct Tracker<const TILES: usize> {
    pub(super) tiles: Hashed<TILES>,
    pub(super) labels: FittedLabels,
}

/// The last frame, apart from its labels.
#[derive(Clone, Debug)]
pub(super) struct Hashed<const TILES: usize> {
    last: Last,
    hashes: [u32; TILES],
}

/// The last frame, apart from its tiles' hashes.
#[derive(Clone, Copy, Debug)]
struct Last {
    /// The chart's corner on the display.
    origin: Point,
    tiles: Tiles,
    is_smooth: bool,
    /// Whether all of it reached the display.
    is_valid: bool,
    calls: Option<Fingerprint>,
    margins: Fingerprint,
    /// Nothing changed outside this.
    changed: Rect,
    /// Nor outside these tiles: the first, and one past the last.
    span: (usize, usize),
}

/// A frame to compare with the last.
pub(super) struct Next<'n> {
    pub(super) origin: Point,
    pub(super) visible: Rect,
    pub(super) plot: Rect,
    pub(super) is_smooth: bool,
    pub(super) crossings: Option<Crossings>,
    /// Of all its calls, if that is known.
    pub(super) calls: Option<Fingerprint>,
    /// Hands its calls to a sink.
    pub(super) source: &'n mut dyn FnMut(&mut Sink) -> Result<(), Error>,
}

/// A [`Tracker`]'s tiles, of any number.
pub(super) trait Track {
    /// Finds the tiles that have changed. Until it is finished, the display is not to be trusted.
    fn compare(&mut self, next: Next) -> Result<(), Error>;

    /// The next rectangle to send from tile `from` on, and the tile to go on from.
    fn window(&self, from: usize) -> Option<(Rect, usize)>;

    fn finish(&mut self);
}

impl<const TILES: usize> Tracker<TILES> {
    /// One that has seen no frame, so the first is sent whole.
    pub const fn new() -> Self {
        const { assert!(TILES > 0, "a tracker has at least one tile") };
        let last = Last {
            origin: Point::zero(),
            tiles: Tiles::NONE,
            is_smooth: false,
            is_valid: false,
            calls: None,
            margins: Fingerprint(0),
            changed: Tiles::NONE.rect,
            span: (0, 0),
        };
        Self { tiles: Hashed { last, hashes: [0; TILES] }, labels: FittedLabels::none() }
    }

    /// Makes the next frame send every pixel.
    pub const fn invalidate(&mut self) {
        (self.tiles.last.is_valid, self.labels) = (false, FittedLabels::none());
    }

    /// What the last frame changed on the display, in rectangles that do not overlap.
    pub fn changed(&self) -> impl Iterator<Item = Rectangle> + Clone {
        windows(&self.tiles).map(|rect| on_display(rect, self.tiles.last.origin))
    }
}

impl<const TILES: usize> Default for Tracker<TILES> {
    fn default() -> Self {
        Self::new()
    }
}

/// The rectangles to send.
pub(super) fn windows(tracker: &(impl Track + ?Sized)) -> impl Iterator<Item = Rect> + Clone {
    core::iter::successors(tracker.window(0), |&(_, next)| tracker.window(next))
        .map(|(rect, _)| rect)
}

impl<const TILES: usize> Track for Hashed<TILES> {
    fn compare(&mut self, next: Next) -> Result<(), Error> {
        self.last.compare(&mut self.hashes, &mut [0; TILES], next)
    }

    fn window(&self, from: usize) -> Option<(Rect, usize)> {
        self.last.window(&self.hashes, from)
    }

    fn finish(&mut self) {
        self.last.is_valid = true;
    }
}

impl Last {
    fn compare(&mut self, old: &mut [u32], new: &mut [u32], next: Next) -> Result<(), Error> {
        let Next { origin, visible, is_smooth, crossings, calls, source, .. } = next;
        let setting = (origin, Tiles::over(visible, old.len()), is_smooth);
        let is_known = self.is_valid && (self.origin, self.tiles, self.is_smooth) == setting;
        ((self.origin, self.tiles, self.is_smooth), self.is_valid) = (setting, false);
        let (tiles, (first, end)) = (self.tiles, core::mem::take(&mut self.span));
        if is_known {
            old.iter_mut().take(end).skip(first).for_each(|hash| *hash &= !CHANGED);
        } else {
            old.fill(CHANGED);
        }
        if is_known && calls.is_some() && calls == self.calls {
            return Ok(());
        }
        // Tiles straddle the plot's edge. While the margins stay the same, they are cut there.
        let plot = next.plot.grown(1).intersection(visible);
        let (margins, backdrop) = (Fingerprint(0).and(plot), Fingerprint(0));
        let mut hashing = Hashing { tiles, hashes: new, plot, margins, backdrop, crossings };
        source(&mut |area, call| hashing.add(area, call))?;
        self.changed = if is_known && hashing.margins == self.margins { plot } else { visible };
        (self.margins, self.calls) = (hashing.margins, calls);
        let (mut first, mut end) = (old.len(), 0);
        for (index, (old, &new)) in old.iter_mut().zip(&*new).enumerate() {
            if *old != new & !CHANGED {
                (*old, first, end) = (new | CHANGED, first.min(index), index + 1);
            }
        }
        self.span = (first, end);
        tiles.close_gaps(old);
        Ok(())
    }

    fn window(&self, hashes: &[u32], from: usize) -> Option<(Rect, usize)> {
        let (hashes, mut from) = (hashes.get(..self.span.1)?, from.max(self.span.0));
        loop {
            let (window, next) = self.tiles.window(hashes, from)?;
            if window.overlaps(self.changed) {
                return Some((window.intersection(self.changed), next));
            }
            from = next;
        }
    }
}
