use alloc::{
    collections::{BTreeMap, BTreeSet, BinaryHeap},
    format,
    string::String,
    vec::Vec,
};
use core::{cmp::Reverse, ops::Range};

use plotlet::{
    canvas::{Canvas, Path, Position, Rect, Segment, Stroke},
    scale::{Datum, Extent, Format, Value},
    shape::{Align, Caption, Frame, Inspector, Mark, Room, Series, Shape, Side, Symbol},
    style::Marker,
};

use super::{
    gutter::Gutter,
    paint::{Taken, fill_area, is_hidden, look, write_on},
};
use crate::{Error, groups::Groups};

/// A stretch of time in a lane of a [`gantt()`] chart.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Task<'a> {
    lane: &'a str,
    label: &'a str,
    ends: [Value<'static>; 2],
}

impl<'a> Task<'a> {
    /// From one number or time to another. If they are the same, it is a milestone.
    pub fn new(lane: &'a str, start: impl Datum + 'static, end: impl Datum + 'static) -> Self {
        Self { lane, label: "", ends: [start.value(), end.value()] }
    }

    /// Text on its bar, or beside it, where there is room.
    pub const fn label(mut self, label: &'a str) -> Self {
        self.label = label;
        self
    }
}

/// A bar for each task, in named lanes from the top down. Tasks of a lane that overlap are stacked, in
/// as few rows as can be. A task with a gap at either end is left out. It needs no Y axis.
///
/// ```
/// use plotlet::prelude::*;
/// use plotlet_analysis::series::{Task, gantt};
///
/// let tasks = [Task::new("Radio", 0, 12).label("Scan"), Task::new("Sensor", 8, 20)];
/// let chart = gantt(tasks)?.axis(Axis::bottom().title("ms"));
/// # Ok::<(), plotlet_analysis::Error>(())
/// ```
///
/// # Errors
///
/// If a task ends before it starts.
pub fn gantt<'a>(tasks: impl IntoIterator<Item = Task<'a>>) -> Result<Gantt, Error> {
    let (mut lanes, mut bars, mut known) = (Vec::new(), Vec::new(), BTreeMap::new());
    for (row, Task { lane, label, ends }) in tasks.into_iter().enumerate() {
        let [Some(start), Some(end)] = ends.map(|end| end.to_f64().filter(|end| end.is_finite()))
        else {
            continue;
        };
        if end < start {
            return Err(Error::EndsBeforeStart(if label.is_empty() { lane } else { label }.into()));
        }
        let lane = *known.entry(lane).or_insert_with(|| {
            lanes.push(Lane { name: lane.into(), tracks: 0..0 });
            lanes.len() - 1
        });
        bars.push(Bar {
            row,
            lane,
            track: 0,
            label: label.into(),
            ends,
            start: start + 0.0,
            end: end + 0.0,
        });
    }
    bars.sort_by(|a, b| a.lane.cmp(&b.lane).then(a.start.total_cmp(&b.start)));
    let mut tracks = 0;
    for bars in bars.chunk_by_mut(|a, b| a.lane == b.lane) {
        let first = tracks;
        tracks = pack(bars, first);
        lanes[bars[0].lane].tracks = first..tracks;
    }
    bars.sort_by_key(|bar| bar.track);
    Ok(Gantt { lanes, bars, tracks, groups: Groups::default() })
}

/// Gives each bar, in order of their starts, the first free track from `next` on. Returns the next unused.
fn pack(bars: &mut [Bar], mut next: usize) -> usize {
    // A milestone keeps its track for its own instant.
    let mut endings =
        Vec::from_iter(bars.iter().enumerate().map(|(at, bar)| (bar.end, bar.is_milestone(), at)));
    endings.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    let (mut endings, mut free) = (endings.into_iter().peekable(), BinaryHeap::new());
    for at in 0..bars.len() {
        let start = bars[at].start;
        while let Some((.., ended)) =
            endings.next_if(|&(end, holds, _)| end < start || (end == start && !holds))
        {
            free.push(Reverse(bars[ended].track));
        }
        bars[at].track = free.pop().map_or(next, |Reverse(track)| track);
        next = next.max(bars[at].track + 1);
    }
    next
}

/// Made by [`gantt()`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Gantt {
    lanes: Vec<Lane>,
    /// By track, and then by start.
    bars: Vec<Bar>,
    tracks: usize,
    groups: Groups,
}

#[derive(Clone, Debug)]
struct Lane {
    name: String,
    tracks: Range<usize>,
}

#[derive(Clone, Debug)]
struct Bar {
    row: usize,
    lane: usize,
    track: usize,
    label: String,
    ends: [Value<'static>; 2],
    start: f64,
    end: f64,
}

impl Bar {
    fn is_milestone(&self) -> bool {
        self.start == self.end
    }
}

impl Gantt {
    /// A series for each name, and each task's index among them. A task with no such index is left out.
    pub fn groups(self, indices: &[usize], names: &[impl AsRef<str>]) -> Self {
        Self { groups: Groups::new(indices, names), ..self }
    }

    /// The lanes' names, which it writes where there is room.
    pub fn names(&self) -> Vec<String> {
        self.lanes.iter().map(|lane| lane.name.clone()).collect()
    }

    /// The top of a track.
    fn top(&self, plot: Rect, track: usize) -> f32 {
        plot.top as f32 + plot.height() as f32 * track as f32 / self.tracks.max(1) as f32
    }

    /// The bars that show, each with its series and its pixels.
    fn placed(&self, frame: &Frame, canvas: &dyn Canvas) -> Vec<(&Bar, usize, Rect)> {
        let (plot, line) = (frame.plot, canvas.line_height());
        let pitch = self.top(plot, 1) - self.top(plot, 0);
        let height = ((pitch * 0.78) as i32).clamp(1, line * 2);
        let place = |&Bar { row, track, ends, .. }: &Bar| {
            let series =
                self.groups.of(row).filter(|&series| !is_hidden(frame, series, Some(row)))?;
            let [from, to] = ends.map(|end| frame.x.place(end).clamp(-1e6, 1e6));
            let top = libm::roundf(self.top(plot, track) + (pitch - height as f32) / 2.0) as i32;
            let [left, right] = [from.min(to), from.max(to)].map(|x| libm::floorf(x) as i32);
            // A pixel parts a bar from the one that follows at once.
            let width = if right - left > 3 { right - left - 1 } else { (right - left).max(1) };
            let area = Rect::sized(left, top, width, height).intersection(plot);
            (!area.is_empty() && (from + to).is_finite()).then_some((series, area))
        };
        self.bars
            .iter()
            .filter_map(|bar| place(bar).map(|(series, area)| (bar, series, area)))
            .collect()
    }

    /// Whether the lanes are too low for their names, which then take turns on the left and the right.
    fn is_crowded(&self, frame: &Frame, canvas: &dyn Canvas) -> bool {
        let least =
            self.lanes.windows(2).map(|pair| pair[1].tracks.end - pair[0].tracks.start).min();
        let height = |tracks| self.top(frame.plot, tracks) - self.top(frame.plot, 0);
        least.is_some_and(|tracks| height(tracks) < 2.0 * canvas.line_height() as f32)
    }

    /// The sides that lanes have their names on, in turn.
    fn gutters(&self, frame: &Frame, canvas: &dyn Canvas) -> Vec<(Side, Gutter)> {
        let sides = &[Side::Left, Side::Right][..1 + usize::from(self.is_crowded(frame, canvas))];
        let gutter = |side| Gutter::new(side, 2 + sides.len() as i32, 0, frame, canvas);
        sides.iter().map(|&side| (side, gutter(side))).collect()
    }

    fn draw_lanes(&self, frame: &Frame, canvas: &mut dyn Canvas) {
        let (plot, theme) = (frame.plot, frame.theme);
        let mut gutters = self.gutters(frame, canvas);
        for (index, lane) in self.lanes.iter().enumerate() {
            let turn = index % gutters.len();
            let (top, bottom) =
                (self.top(plot, lane.tracks.start), self.top(plot, lane.tracks.end));
            let [first, end] = [top, bottom].map(|edge| libm::roundf(edge - 0.5) as i32);
            if end - first >= 5 && index > 0 && !theme.is_patterned() {
                // A stripe leads the eye to a name on the right.
                let (bottom, alpha) = match turn {
                    1 => (end, 110),
                    _ if gutters.len() > 1 => (first, 0),
                    _ => (first + 1, 255),
                };
                canvas.fill_rect(
                    Rect { top: first, bottom, ..plot },
                    theme.grid().with_alpha(alpha).into(),
                );
            }
            gutters[turn].1.write(
                canvas,
                &lane.name,
                theme.text(),
                (top.midpoint(bottom), bottom - top),
            );
        }
    }

    /// Writes each label on its bar, or else in the clear after it or before it.
    fn draw_labels(
        track: &[(&Bar, usize, Rect)],
        taken: &mut Taken,
        frame: &Frame,
        canvas: &mut dyn Canvas,
    ) {
        let line = canvas.line_height();
        for (at, &(bar, series, area)) in
            track.iter().enumerate().filter(|(_, (bar, ..))| !bar.label.is_empty())
        {
            let color = frame.tint(frame.theme.text(), series, Some(bar.row));
            let caption = Caption::new(&bar.label, color).within(i32::MAX, 1);
            let (width, middle) =
                (caption.measure(canvas).width(), (area.top + area.bottom) as f32 / 2.0);
            let pad = line / 4 + if bar.is_milestone() { line / 2 } else { 1 };
            let neighbours = [at.checked_sub(1), Some(at + 1)].map(|at| Some(track.get(at?)?.2));
            let is_clear = |left: i32| {
                let wanted = Rect { left: left - pad, right: left + width + pad, ..area };
                !neighbours.iter().flatten().any(|other| other.overlaps(wanted))
            };
            let inside = (width + 2 * pad <= area.width() && line <= area.height() + 2)
                .then_some(area.left + pad);
            let beside = [area.right + pad, area.left - pad - width]
                .into_iter()
                .filter(|&left| is_clear(left));
            let caption = caption.align(Align::Start, Align::Middle);
            let label = caption.measure(canvas);
            let anchor = |left: i32| Position::new(left as f32, middle);
            match inside.into_iter().chain(beside).find(|&left| taken.claim(&label, anchor(left))) {
                Some(left) if Some(left) == inside => {
                    write_on(
                        frame,
                        canvas,
                        caption,
                        anchor(left),
                        look(frame, series, Some(bar.row)),
                    );
                }
                Some(left) => {
                    canvas.fill_rect(label.area(anchor(left)), frame.theme.background().into());
                    label.draw(canvas, anchor(left));
                }
                None => {}
            }
        }
    }
}

impl Shape for Gantt {
    fn extent<'s>(&self, x: &mut Extent<'s>, _y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.bars.iter().flat_map(|bar| bar.ends).for_each(|end| x.include(end));
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, plotlet::Error> {
        let (gutters, line) = (self.gutters(frame, canvas), canvas.line_height());
        let reach = if self.bars.iter().any(Bar::is_milestone) { line / 2 } else { 0 };
        let mut room = Room::NONE.overhanging(Side::Left, reach).overhanging(Side::Right, reach);
        for (lane, (side, gutter)) in self.lanes.iter().zip(gutters.iter().cycle()) {
            room = room.taking(*side, gutter.room(&lane.name, canvas));
        }
        let height = self.tracks.min(10_000) as i32 * line * 3 / 2;
        Ok(room.wanting_height(height))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        self.draw_lanes(frame, canvas);
        let (placed, line) = (self.placed(frame, canvas), canvas.line_height());
        if self.tracks > frame.plot.height().max(1) as usize {
            let (tracks, rows) = (self.tracks, frame.plot.height());
            canvas.note(format_args!(
                "bars hide each other, since their {tracks} rows have {rows} pixels; a taller --size parts them"
            ));
        }
        let mut drawn = BTreeSet::new();
        for &(bar, series, area) in &placed {
            let style = look(frame, series, Some(bar.row));
            let Rect { left, top, right, bottom } = area;
            // Of very many bars, most fall on the pixels of another that looks the same.
            if !drawn.insert(([left, top, right], series, style.color.alpha(), bar.is_milestone()))
            {
                continue;
            }
            let outline = |inset: f32| {
                let (left, top) = (left as f32 + inset, top as f32 + inset);
                let (right, bottom) = (right as f32 - inset, bottom as f32 - inset);
                let corners = [(left, top), (right, top), (right, bottom), (left, bottom)];
                move |pen: &mut dyn FnMut(Segment)| {
                    corners.map(|(x, y)| Position::new(x, y)).trace(pen);
                    pen(Segment::Close);
                }
            };
            if bar.is_milestone() {
                let center = Position::new(left as f32 + 0.5, (top + bottom) as f32 / 2.0);
                let size = area.height().min(line * 3 / 4) as f32;
                canvas.draw_marker(Marker::Diamond, center, size, style.color.into());
                continue;
            }
            fill_area(frame, canvas, &outline(0.0), style);
            if frame.theme.is_patterned() {
                canvas.stroke_path(&outline(0.5), Stroke::new(style.color, 1.0));
            }
        }
        // A label must not reach into the next track.
        if self.top(frame.plot, 1) - self.top(frame.plot, 0) >= line as f32 * 0.8 {
            let mut taken = Taken::new(frame.plot, canvas);
            for track in placed.chunk_by(|a, b| a.0.track == b.0.track) {
                Self::draw_labels(track, &mut taken, frame, canvas);
            }
        }
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.groups.list(Symbol::Area, visit);
    }

    /// A mark's X is its task's start, and its name tells the end.
    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), plotlet::Error> {
        inspector.plot(frame);
        for (bar, series, area) in self.placed(frame, canvas) {
            let name = if bar.label.is_empty() { &self.lanes[bar.lane].name } else { &bar.label };
            let name = format!("{name}, until {}", frame.x.label(bar.ends[1], &Format::auto()));
            let mut mark = Mark::new(frame, series, bar.row, bar.ends[0], Value::GAP);
            mark.position = Position::new(area.left as f32, (area.top + area.bottom) as f32 / 2.0);
            inspector.mark(frame, &mark.named(&name).covering(area));
        }
        Ok(())
    }
}
