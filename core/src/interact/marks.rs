//! Finds rows of data.

use super::{Probe, probe::Scene};
use crate::{
    Error,
    canvas::{Position, Rect, TextRole},
    scale::{Format, Text, Value},
    shape::{Emphasis, Frame, Inspector, Mark},
};

/// How the nearest mark is chosen. A bar or a cell is as near as its edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Nearest {
    /// By distance, for scattered points.
    Point,
    /// By X first, for lines and bars. For sideways bars, by Y first.
    X,
}

/// A move from mark to mark, for an encoder or a keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// To the next mark of the series. It stops at the last.
    Next,
    /// To the mark before. It stops at the first.
    Previous,
    /// To the nearest mark by X of the next series or plot. After the last comes the first.
    NextSeries,
    /// The same, backwards.
    PreviousSeries,
}

/// A mark that was found. It borrows nothing.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Hit {
    /// The number of its series in the whole chart.
    pub series: usize,
    /// Its index in the data.
    pub row: usize,
    /// The name of its series, or its own. One that is too long for a [`Text`] is cut.
    pub name: Text<'static>,
    /// Its value across. A category is a [`Value::band`].
    pub x: Value<'static>,
    /// Its value up.
    pub y: Value<'static>,
    /// The text of its value across.
    pub x_label: Text<'static>,
    /// The text of its value up.
    pub y_label: Text<'static>,
    /// The point that stands for it.
    pub position: Position,
    /// What it covers, if it is a bar or a cell.
    pub area: Option<Rect>,
    /// The plot that it is on.
    pub plot: Rect,
    pub(super) key: Key,
    /// Whether its categories run down.
    pub(super) is_sideways: bool,
}

/// Names a mark, whatever the size and the zoom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Key {
    /// The numbers of its plot and its series.
    track: (usize, usize),
    row: usize,
}

pub(super) fn copied(text: &str) -> Text<'static> {
    let mut copy = Text::new();
    let _ = text.chars().all(|letter| copy.push(letter.encode_utf8(&mut [0; 4])));
    copy
}

fn is_sideways(frame: &Frame) -> bool {
    frame.y.category_count().is_some() && frame.x.category_count().is_none()
}

/// Lesser is nearer.
fn distance(frame: &Frame, mark: &Mark, at: Position, nearest: Nearest) -> (f32, f32) {
    let outside = |at: f32, from: i32, to: i32| (from as f32 - at).max(at - to as f32).max(0.0);
    let (across, down) = match mark.area.filter(|area| !area.is_empty()) {
        Some(area) => (outside(at.x, area.left, area.right), outside(at.y, area.top, area.bottom)),
        None => ((mark.position.x - at.x).abs(), (mark.position.y - at.y).abs()),
    };
    match nearest {
        Nearest::Point => (across * across + down * down, 0.0),
        Nearest::X if is_sideways(frame) => (down, across),
        Nearest::X => (across, down),
    }
}

type Score<'s> = &'s dyn Fn(Key, &Frame, &Mark) -> Option<(f32, f32)>;
type Visit<'v> = &'v mut dyn FnMut(Key, &Frame, &Mark);

impl Scene<'_> {
    /// Calls `visit` with each mark that is not hidden.
    pub(super) fn marks(&self, visit: Visit) -> Result<(), Error> {
        struct Marks<'v>(usize, Visit<'v>);
        impl Inspector for Marks<'_> {
            fn plot(&mut self, _frame: &Frame) {
                self.0 += 1;
            }

            fn mark(&mut self, frame: &Frame, mark: &Mark) {
                let emphasis = frame.focus.map(|focus| focus.emphasis(mark.series, Some(mark.row)));
                if emphasis != Some(Emphasis::Hidden) && mark.position.is_finite() {
                    self.1(Key { track: (self.0, mark.series), row: mark.row }, frame, mark);
                }
            }
        }
        self.inspect(&mut Marks(0, visit))
    }

    /// The mark with the least score, or the last of those. Labels are written for that one alone.
    pub(super) fn best(
        &self,
        formats: (&Format, &Format),
        score: Score,
    ) -> Result<Option<Hit>, Error> {
        let (mut least, mut best) = ((f32::INFINITY, f32::INFINITY), None);
        self.marks(&mut |key, frame, mark| {
            if let Some(score) = score(key, frame, mark).filter(|&score| score <= least) {
                (least, best) = (score, Some(key));
            }
        })?;
        let mut hit = None;
        self.marks(&mut |key, frame, mark| {
            if best == Some(key) {
                hit = Some(Hit {
                    series: mark.series,
                    row: mark.row,
                    name: copied(mark.name),
                    x: frame.x.detach(mark.x),
                    y: frame.y.detach(mark.y),
                    x_label: copied(&frame.x.label(mark.x, formats.0)),
                    y_label: copied(&frame.y.label(mark.y, formats.1)),
                    position: mark.position,
                    area: mark.area,
                    plot: frame.plot,
                    key,
                    is_sideways: is_sideways(frame),
                });
            }
        })?;
        Ok(hit)
    }

    pub(super) fn nearest(
        &self,
        at: Position,
        nearest: Nearest,
        formats: (&Format, &Format),
    ) -> Result<Option<Hit>, Error> {
        // A finger may miss the edge of a plot.
        let slack = self.canvas.font_metrics(TextRole::Label).height / 3;
        self.best(formats, &|_, frame, mark| {
            frame.plot.grown(slack).covers(at).then(|| distance(frame, mark, at, nearest))
        })
    }

    fn along_series(&self, from: Option<Key>, is_forward: bool) -> Result<Option<Hit>, Error> {
        let (mut first, mut before, mut after, mut is_passed) = (None, None, None, false);
        let mut track = from.map(|from| from.track);
        self.marks(&mut |key, _, _| {
            if *track.get_or_insert(key.track) != key.track {
                return;
            }
            first = first.or(Some(key));
            match is_passed {
                _ if Some(key) == from => is_passed = true,
                true => after = after.or(Some(key)),
                false => before = Some(key),
            }
        })?;
        let target = match (is_forward, is_passed) {
            (true, true) => after.or(from),
            (true, false) => first,
            (false, _) => before.or(first),
        };
        if target.is_none() && from.is_some() {
            return self.along_series(None, is_forward);
        }
        self.best(AUTO, &|key, _, _| (Some(key) == target).then_some((0.0, 0.0)))
    }

    fn across_series(&self, from: &Hit, is_forward: bool) -> Result<Option<Hit>, Error> {
        // Tracks past the present one come first, and then the others, to wrap round.
        let rank = |track: (usize, usize)| match is_forward {
            true => (track <= from.key.track, track),
            false => (track >= from.key.track, (!track.0, !track.1)),
        };
        let mut next = None;
        self.marks(&mut |key, _, _| {
            if next.is_none_or(|next| rank(key.track) < rank(next)) {
                next = Some(key.track);
            }
        })?;
        self.best(AUTO, &|key, frame, mark| {
            let (left, top) = (frame.plot.left - from.plot.left, frame.plot.top - from.plot.top);
            let at = Position::new(from.position.x + left as f32, from.position.y + top as f32);
            (Some(key.track) == next).then(|| distance(frame, mark, at, Nearest::X))
        })
    }
}

const AUTO: (&Format, &Format) = (&Format::auto(), &Format::auto());

impl Probe<'_> {
    /// The nearest mark on the plots at a position.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn nearest(&self, at: Position, nearest: Nearest) -> Result<Option<Hit>, Error> {
        self.ask(|scene| scene.nearest(at, nearest, AUTO))
    }

    /// The mark one step from another. From none, or from one that no longer shows,
    /// [`Step::Next`] gives the first and [`Step::Previous`] the last.
    ///
    /// # Errors
    ///
    /// If a setting is bad.
    pub fn step(&self, from: Option<&Hit>, step: Step) -> Result<Option<Hit>, Error> {
        self.ask(|scene| match (step, from) {
            (Step::NextSeries | Step::PreviousSeries, Some(from)) => {
                scene.across_series(from, step == Step::NextSeries)
            }
            _ => scene.along_series(from.map(|hit| hit.key), step != Step::Previous),
        })
    }
}
