//! The X axis: which ticks it has, where they are and what they say.

use super::{frame::Viewport, settings::Settings, y_axis::MAX_TICKS};
use crate::{
    axis::AxisLayout,
    canvas::Rect,
    live::{span::Interval, strip::history::Timeline, windows::Windows},
    shape::Side,
    ticks::{Count, Digits, ElapsedStep, Format, Label, Step, Survey, find_count},
    value::{Decimal, div_rem},
};

/// From the plot to its labels: the axis line, the tick marks and a gap.
pub(crate) const LABEL_GAP: i32 = 4;
pub(crate) const BOTTOM: AxisLayout = AxisLayout {
    side: Side::Bottom,
    offset: 0,
    has_line: true,
    mark_length: 2,
    label_offset: LABEL_GAP,
    overhang: Some(0),
};

/// What the X axis measures.
pub(crate) trait Ruler: Sync {
    /// The round step nearest to cutting `span` into so many intervals, and a value in the window
    /// whose label is as wide as any.
    fn step(&self, span: u64, intervals: u32, window: u32) -> (u32, i64);

    fn label(&self, step: u32, value: i64) -> Label;

    /// `spacing` is the step and the plot's left edge.
    fn place(&self, spacing: (u32, i32), frame: &Viewport, timeline: &Timeline, ticks: &mut XTicks);

    /// Whether ticks still stand as they were placed, if the layout does.
    fn are_current(&self, _ticks: &XTicks, _frame: &Viewport, _timeline: &Timeline) -> bool {
        true
    }

    /// Notes the ticks that have moved from the first list to the second.
    fn compare(&self, _axis: &XAxis, _plot: Rect, _ticks: [&XTicks; 2], _windows: &mut Windows) {}
}

/// Samples ago, or samples from the start of a sweep.
pub(crate) struct Samples;

impl Ruler for Samples {
    fn step(&self, span: u64, intervals: u32, window: u32) -> (u32, i64) {
        let step = Step::near(span, intervals).size().min(2_000_000_000) as u32;
        (step, -i64::from((window - window % step.max(1)).max(step)))
    }

    fn label(&self, step: u32, value: i64) -> Label {
        let (value, finest) = (Decimal::of(value, 0), Decimal::of(step.into(), 0).magnitude());
        let mut format = Format::auto();
        format.compact = true;
        format.write(value, Digits::new(value.magnitude().max(0), finest))
    }

    fn place(
        &self,
        (step, left): (u32, i32),
        frame: &Viewport,
        timeline: &Timeline,
        ticks: &mut XTicks,
    ) {
        let sweep = frame.is_sweep();
        let samples = timeline.window - u32::from(!sweep);
        ticks.step = if sweep { step.into() } else { -i64::from(step) };
        let mut distance = 0;
        // A sweep's time ends at the right edge. Its last sample comes just before that.
        while distance <= timeline.window - u32::from(!timeline.timed) {
            let scaled = u64::from(distance) * u64::from(frame.columns) + u64::from(samples / 2);
            let along = (div_rem(scaled, samples.into()).0 as i32).min(frame.width - 1);
            ticks.push(left + if sweep { along } else { frame.width - 1 - along });
            let Some(further) = distance.checked_add(step) else { break };
            distance = further;
        }
    }
}

/// The time from the start of a sweep.
pub(crate) struct Stopwatch;

impl Ruler for Stopwatch {
    fn step(&self, span: u64, intervals: u32, window: u32) -> (u32, i64) {
        let step = ElapsedStep::near_or_days(span, intervals);
        (step.0, step.widest_within(window) as i64)
    }

    fn label(&self, step: u32, value: i64) -> Label {
        ElapsedStep(step).duration(value as u64)
    }

    fn place(
        &self,
        (step, left): (u32, i32),
        frame: &Viewport,
        timeline: &Timeline,
        ticks: &mut XTicks,
    ) {
        Samples.place((step, left), frame, timeline, ticks);
    }

    // Its grid lines move with the plot's left edge.
    fn compare(&self, axis: &XAxis, plot: Rect, ticks: [&XTicks; 2], windows: &mut Windows) {
        axis.compare(plot, ticks, windows);
    }
}

/// The time on the samples' clock. Its ticks travel with the data.
pub(crate) struct Clock;

impl Ruler for Clock {
    fn are_current(&self, ticks: &XTicks, frame: &Viewport, timeline: &Timeline) -> bool {
        !(ticks.is_provisional && timeline.started)
            && (timeline.now as i64) < ticks.first - ticks.step
            && ticks.travel == frame.travel
    }

    fn compare(&self, axis: &XAxis, plot: Rect, ticks: [&XTicks; 2], windows: &mut Windows) {
        axis.compare(plot, ticks, windows);
    }

    fn step(&self, span: u64, intervals: u32, _window: u32) -> (u32, i64) {
        let step = ElapsedStep::near_or_days(span, intervals);
        (step.0, step.widest() as i64)
    }

    fn label(&self, step: u32, value: i64) -> Label {
        ElapsedStep(step).label(value as u64)
    }

    fn place(
        &self,
        (step, left): (u32, i32),
        frame: &Viewport,
        timeline: &Timeline,
        ticks: &mut XTicks,
    ) {
        let mut distance = div_rem(timeline.now, step.into()).1 as u32;
        (ticks.first, ticks.step) = ((timeline.now - u64::from(distance)) as i64, -i64::from(step));
        ticks.travel = frame.travel;
        // The first timestamp sets the clock, and moves them while the strip stands still.
        ticks.is_provisional = !timeline.started;
        while u64::from(distance) <= timeline.now && !ticks.xs.is_full() {
            let column = frame.column_of(timeline.age(distance).min(2 * timeline.slots + 2));
            if column < frame.oldest() {
                break;
            }
            ticks.push(left + frame.x_of(column));
            let Some(further) = distance.checked_add(step) else { break };
            distance = further;
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct XAxis {
    /// Samples or milliseconds between ticks; 0 for no axis.
    pub(crate) step: u32,
    /// The width of the widest label; 0 for no labels.
    pub(crate) label_width: i32,
    /// The height of a label.
    pub(crate) line: i32,
    /// Only time has grid lines.
    pub(crate) has_grid: bool,
}

impl XAxis {
    pub(crate) const NONE: Self = Self { step: 0, label_width: 0, line: 0, has_grid: false };

    /// The finest step whose labels stay well apart.
    pub(crate) fn new(
        settings: &Settings,
        ruler: &dyn Ruler,
        timeline: &Timeline,
        width: i32,
        labelled: bool,
    ) -> Self {
        let (font, line) = (settings.font, settings.font.metrics().height);
        // Travelling ticks snap to slots, which may be several pixels wide.
        let travels = timeline.timed && !settings.sweep;
        let snap = if travels { width as u32 / (timeline.slots - 1).max(1) } else { 0 };
        let gap = (line * 3 / 2).max(snap as i32 + 4);
        const MOST: u32 = MAX_TICKS as u32 - 2;
        let window = timeline.window;
        let mut axis = Self { line, has_grid: timeline.timed && settings.grid, ..Self::NONE };
        // The ends of a window are not round. The last resort is one tick at a time.
        let _ = find_count(MOST, &mut |count| {
            let (span, intervals) = match count {
                Count::About(intervals) => (window.into(), intervals),
                Count::Ends => (4 * u64::from(window), 1),
            };
            let (step, widest) = ruler.step(span, intervals, window);
            let label_width = font.width(ruler.label(step, widest).as_str());
            let pitch = timeline.pixels(step, width as u32);
            let is_crowded = pitch <= (label_width + gap).max(width / MOST as i32);
            (axis.step, axis.label_width) =
                (step, if labelled && !is_crowded { label_width } else { 0 });
            // Ticks go on beyond the window.
            Survey { count: u32::MAX, is_crowded, ..Survey::default() }
        });
        axis
    }

    /// What the mark and the label of a tick may cover.
    pub(crate) fn tick_room(&self, x: i32, plot: &Rect) -> Rect {
        let height =
            if self.label_width == 0 { 1 + BOTTOM.mark_length } else { LABEL_GAP + self.line };
        Rect::new(
            x - self.label_width / 2,
            plot.bottom + 1,
            x + self.label_width / 2 + 1,
            plot.bottom + height,
        )
    }

    /// Notes the marks, labels and grid lines of the ticks that have come, gone or moved.
    fn compare(&self, plot: Rect, [old, new]: [&XTicks; 2], windows: &mut Windows) {
        let near = Interval::columns_of(&windows.within).grown(self.label_width / 2);
        for (ticks, others) in [(old, new), (new, old)] {
            for (index, x) in ticks.within(near) {
                let other = others.xs.iter().position(|&other| i32::from(other) == x);
                if other.is_none_or(|other| others.value(other) != ticks.value(index)) {
                    windows.add(self.tick_room(x, &plot));
                }
                if other.is_none() && self.has_grid {
                    windows.add(Rect { left: x, right: x + 1, ..plot });
                }
            }
        }
    }
}

/// The ticks of the X axis, from the newest back, or along a sweep.
#[derive(Clone, Debug)]
pub(crate) struct XTicks {
    pub(crate) xs: heapless::Vec<i16, MAX_TICKS, u8>,
    first: i64,
    step: i64,
    /// How far the strip had travelled when they were placed.
    travel: u32,
    is_provisional: bool,
}

impl XTicks {
    pub(crate) const NONE: Self =
        Self { xs: heapless::Vec::new(), first: 0, step: 0, travel: 0, is_provisional: false };

    fn push(&mut self, x: i32) {
        let _ = self.xs.push(x as i16);
    }

    pub(crate) fn value(&self, index: usize) -> i64 {
        self.first + self.step * index as i64
    }

    /// The ticks in some columns: the index and the column of each.
    pub(crate) fn within(&self, columns: Interval) -> impl Iterator<Item = (usize, i32)> {
        self.xs.iter().map(|&x| i32::from(x)).enumerate().filter(move |&(_, x)| columns.contains(x))
    }
}
