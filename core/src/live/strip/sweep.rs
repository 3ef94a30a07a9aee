//! A short cut for the usual update of a sweep: a little more line, and a little erased.

use core::array;

use super::{
    StripChart,
    comparison::SCRATCH,
    frame::Frame,
    history::SPARE,
    panel::Panel,
    runs::{BACKGROUND, FIRST_TRACE, for_each_run},
    span::{Damage, Line, Span},
    trace::MAX_REACH,
    track::{Moment, Track},
};
use crate::{canvas::Rect, scale::Sample};

/// Sends what has changed in the plot since an earlier frame, or nothing if it returns `false`.
pub(super) type Sweeper<T, const COLUMNS: usize, const TRACES: usize> =
    for<'a> fn(&mut StripChart<'a, T, COLUMNS, TRACES>, &Frame, &mut dyn Panel) -> bool;

/// The start of each scratch takes the new lines. The rest keeps, from one update to the next, the
/// lines that are about to be erased.
const NEW: usize = 2 * MAX_REACH + 3;
const AHEAD: usize = SCRATCH - NEW - 2;

/// A [`Sweeper`] for thin solid lines whose layout and ticks have stayed as they were.
pub(super) fn advance<T: Sample, const COLUMNS: usize, const TRACES: usize>(
    chart: &mut StripChart<T, COLUMNS, TRACES>,
    old: &Frame,
    panel: &mut dyn Panel,
) -> bool {
    let StripChart { shown, cursor, channels, rings, scratch, config, .. } = chart;
    let (frame, plot, lag) = (&chart.frame, &shown.layout.plot, cursor.lag);
    let shift = frame.travel.wrapping_sub(old.travel) as i32;
    let Some(rows) = &shown.rows else { return false };
    if lag as usize > SPARE
        || shift < 1
        || shift > frame.lead
        || frame.width < (SCRATCH + NEW) as i32
    {
        return false;
    }
    let now = Moment::new(frame, rows, None, cursor, 0, COLUMNS);
    let tracks: [_; TRACES] =
        array::from_fn(|at| Track::new(&rings[at], &channels[at], &channels[at].tip.slot, &now));
    // Otherwise the line would change behind the old tip too.
    for (track, channel) in tracks.iter().zip(&*channels) {
        if channel.shown.slot.is_empty() || track.slot(lag) != channel.shown.slot {
            return false;
        }
    }
    let mut work_out = |first: i32, cells: core::ops::Range<usize>| {
        for ((track, trace), lines) in tracks.iter().zip(&config.traces).zip(&mut *scratch) {
            track.lines(trace.stepped, first - 1, lines.get_mut(cells.clone()).unwrap_or(&mut []));
        }
    };
    if i32::from(shown.erasable) < shift {
        let first = frame.oldest() - shift;
        let is_lost = cursor.filled == COLUMNS + SPARE && frame.column_of(now.kept) >= first;
        if is_lost || plot.intersection(shown.bounds) != *plot {
            return false;
        }
        work_out(first, NEW..SCRATCH);
        shown.erasable = AHEAD as u8;
    }
    work_out(-shift, 0..shift as usize + 3);

    let theme = config.settings.theme;
    let grid_rows = shown.layout.y.grid_rows();
    let mut send_runs = |x: i32, rows: Span, lines: &[Line]| {
        for_each_run(rows, lines, grid_rows, BACKGROUND, |rows, ink| {
            let color = match shown.pens.get(ink.wrapping_sub(FIRST_TRACE)) {
                Some(pen) => pen.color,
                None if ink == BACKGROUND => theme.background(),
                None => theme.grid(),
            };
            panel.fill(&Rect::new(x, rows.start, x + 1, rows.end), color);
        });
    };
    let visible = Span::new(plot.top, plot.bottom);
    let mut send = |column: i32, cell: usize, erases: bool| {
        let line = |at: usize| scratch[at].get(cell).copied().unwrap_or(Line::NONE);
        let (x, lines) = (plot.left + frame.x_of(column), array::from_fn::<_, TRACES, _>(line));
        let drawn = if erases { &[][..] } else { &lines };
        if let [line] = lines[..] {
            return send_runs(x, line.span().within(visible), drawn);
        }
        let mut damage = Damage::new(visible);
        lines.iter().for_each(|&line| damage.add(line.span()));
        while let Some(rows) = damage.pop() {
            send_runs(x, rows, drawn);
        }
    };
    send(-shift, 1, false);
    for step in 1..shift + 1 {
        send(step - shift, step as usize + 1, false);
        send(frame.lead + step - shift, SCRATCH - 1 - usize::from(shown.erasable), true);
        shown.erasable -= 1;
    }
    true
}
