use alloc::{format, string::String, vec, vec::Vec};

use plotlet::{
    canvas::{Canvas, Position, Segment, Stroke},
    scale::{Datum, Extent, Format},
    shape::{Align, Caption, Curve, Frame, Inspector, Named, Room, Series, Shape, Side, Symbol},
    style::Marker,
};

use super::{
    gutter::Gutter,
    paint::{Taken, bend, brief, fill_area, is_hidden, look, runs, trace_between},
    sheet::Sheet,
};
use crate::Error;

/// A line for each named series through its rank at each position, with its name at both ends.
///
/// The greatest value is first. Equal values share a rank and the next is skipped: 1, 2, 2, 4. A gap
/// has no rank, and breaks the line.
///
/// ```
/// use plotlet::prelude::*;
/// use plotlet_analysis::series::bump;
///
/// let chart = bump(&[2021, 2022], [("Tea", [1.0, 4.0]), ("Coffee", [3.0, 2.0])]);
/// assert_eq!(chart.rank(0, 1), Some(1));
/// let chart = chart.axis(Axis::bottom());
/// ```
pub fn bump<'a>(
    xs: &[impl Datum + 'static],
    series: impl IntoIterator<Item: Named<'a, Contents: AsRef<[f64]>>>,
) -> Bump {
    Bump::new(Sheet::new(xs, series), false, false)
}

/// A [`bump()`] chart of ribbons, each as thick as its value.
///
/// # Errors
///
/// If a value is below zero.
pub fn bump_ribbons<'a>(
    xs: &[impl Datum + 'static],
    series: impl IntoIterator<Item: Named<'a, Contents: AsRef<[f64]>>>,
) -> Result<Bump, Error> {
    Ok(Bump::new(Sheet::new(xs, series).of_sizes()?, true, false))
}

/// Made by [`bump()`] and [`bump_ribbons`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Bump {
    sheet: Sheet,
    /// For each series and row, with 0 for none.
    ranks: Vec<Vec<u32>>,
    /// The bottom and the top on the Y scale. For a line, both are minus its rank.
    spans: Vec<Vec<[f64; 2]>>,
    /// The most series that have a rank in any one row, and at least 1.
    places: usize,
    has_ribbons: bool,
}

impl Bump {
    fn new(sheet: Sheet, has_ribbons: bool, is_least_first: bool) -> Self {
        let (count, rows) = (sheet.names.len(), sheet.xs.len());
        let mut ranks = vec![vec![0; rows]; count];
        let mut spans = vec![vec![[f64::NAN; 2]; rows]; count];
        let most = (0..rows).map(|row| sheet.total(row)).fold(0.0, f64::max);
        let gap = most * (0.2 / count as f64).min(0.02);
        // Sorting the order of the row before keeps tied ribbons from crossing.
        let (mut order, mut places) = (Vec::from_iter(0..count), 1);
        for row in 0..rows {
            let key = |index: usize| match sheet.values[index][row] {
                value if value.is_nan() => f64::INFINITY,
                value if is_least_first => value + 0.0,
                value => 0.0 - value,
            };
            order.sort_by(|&a, &b| key(a).total_cmp(&key(b)));
            let known = &order[..order.partition_point(|&index| key(index).is_finite())];
            let mut top = (sheet.total(row) + gap * (known.len() as f64 - 1.0)) / 2.0;
            let mut rank = 1;
            places = known.len().max(places);
            for tied in known.chunk_by(|&a, &b| key(a) == key(b)) {
                for &index in tied {
                    let bottom = top - sheet.size(index, row);
                    ranks[index][row] = rank;
                    spans[index][row] =
                        if has_ribbons { [bottom, top] } else { [-f64::from(rank); 2] };
                    top = bottom - gap;
                }
                rank += tied.len() as u32;
            }
        }
        Self { sheet, ranks, spans, places, has_ribbons }
    }

    /// Whether the least value is first, as for lap times or for values that are ranks already.
    pub fn least_first(self, is_least_first: bool) -> Self {
        Self::new(self.sheet, self.has_ribbons, is_least_first)
    }

    /// The rank of a series at a position, from 1.
    pub fn rank(&self, series: usize, row: usize) -> Option<usize> {
        self.ranks.get(series)?.get(row).filter(|&&rank| rank > 0).map(|&rank| rank as usize)
    }

    fn middle(&self, frame: &Frame, index: usize, row: usize) -> Position {
        let [low, high] = self.spans[index][row];
        frame.place(self.sheet.xs[row], low.midpoint(high))
    }

    /// The diameter of a line's points, or 0 where they would crowd.
    fn point_size(&self, frame: &Frame, canvas: &dyn Canvas) -> f32 {
        let across = frame.plot.width() as f32 / self.sheet.xs.len().max(1) as f32;
        let down = frame.plot.height() as f32 / self.places as f32;
        let size = (across * 0.5).min(down * 0.75).min(canvas.line_height() as f32 * 1.3);
        if self.has_ribbons || size < 5.0 { 0.0 } else { size }
    }

    /// Each side's column of names, and the row of the outermost position that shows on that side.
    fn ends(&self, frame: &Frame, canvas: &dyn Canvas) -> [(Side, Gutter, Option<usize>); 2] {
        let x = |row: &usize| frame.x.place(self.sheet.xs[*row]);
        let rows = (0..self.sheet.xs.len()).filter(|row| frame.x.spans(x(row)));
        let first = rows.clone().min_by(|a, b| x(a).total_cmp(&x(b)));
        let last = rows.max_by(|a, b| x(a).total_cmp(&x(b)));
        let indent = self.point_size(frame, canvas) as i32 / 2;
        // A narrow chart has names on the right alone.
        let is_wide = frame.bounds.width() >= 36 * canvas.line_height();
        [(Side::Left, first.filter(|_| is_wide)), (Side::Right, last)].map(|(side, row)| {
            (side, Gutter::new(side, if is_wide { 4 } else { 3 }, indent, frame, canvas), row)
        })
    }

    /// A series' name with its rank, or with a ribbon's value, unless its point has the number.
    fn end_label(&self, index: usize, row: usize, has_numbers: bool) -> Option<String> {
        let (name, rank) = (&self.sheet.names[index], self.rank(index, row)?);
        Some(match self.has_ribbons {
            true => format!("{name} {}", brief(self.sheet.size(index, row))),
            false if has_numbers => name.clone(),
            false => format!("{rank}. {name}"),
        })
    }

    /// Whether the points are large enough for their ranks.
    fn has_numbers(&self, frame: &Frame, canvas: &dyn Canvas) -> bool {
        let widest = canvas.text_width(&Format::plain().label(self.places), Default::default());
        let needed = (widest + 2).max(canvas.line_height() + 1);
        self.point_size(frame, canvas) >= needed as f32
    }

    fn draw_series(&self, index: usize, frame: &Frame, canvas: &mut dyn Canvas) {
        let (edges, style) =
            (self.sheet.edges(frame, &self.spans[index]), look(frame, index, None));
        let view = (frame.plot, canvas.density());
        let is_dense = edges.len() as i32 > frame.plot.width() / 2;
        let path = |pen: &mut dyn FnMut(Segment)| {
            for run in runs(&edges) {
                if is_dense && !self.has_ribbons {
                    Curve::Straight.trace(run.iter().map(|edge| edge[1]), view.0, view.1, pen);
                } else if is_dense || run.len() == 1 {
                    trace_between(run, Curve::Straight, view, pen);
                } else {
                    pen(Segment::Move(run[0][1]));
                    run.windows(2).for_each(|pair| pen(bend(pair[0][1], pair[1][1])));
                    if self.has_ribbons {
                        pen(Segment::Line(run[run.len() - 1][0]));
                        run.windows(2).rev().for_each(|pair| pen(bend(pair[1][0], pair[0][0])));
                        pen(Segment::Close);
                    }
                }
            }
        };
        let (theme, size) = (frame.theme, self.point_size(frame, canvas));
        if !self.has_ribbons {
            let width = if canvas.is_smooth() { (size / 5.0).clamp(1.5, 3.5) } else { 2.0 };
            let width = if theme.is_patterned() { 1.0 } else { width };
            return canvas.stroke_path(&path, Stroke::new(style.color, width).dash(style.dash));
        }
        if theme.is_patterned() || canvas.is_smooth() {
            let edge = if theme.is_patterned() { style.color } else { theme.background() };
            canvas.stroke_path(&path, Stroke::new(edge, 1.5));
        }
        fill_area(frame, canvas, &path, style);
    }

    fn draw_points(&self, shown: &[usize], frame: &Frame, canvas: &mut dyn Canvas) {
        let (size, has_numbers) = (self.point_size(frame, canvas), self.has_numbers(frame, canvas));
        let background = frame.theme.background();
        for row in (0..self.sheet.xs.len()).filter(|_| size > 0.0) {
            let mut taken = Taken::new(frame.bounds, canvas);
            let points = shown.iter().map(|&index| (index, self.middle(frame, index, row)));
            let points = Vec::from_iter(points.filter(|&(_, at)| frame.shows(at)));
            for &(index, at) in &points {
                let color = look(frame, index, Some(row)).color.over(background);
                let size = if has_numbers { size } else { (size * 0.6).max(4.0) };
                canvas.draw_marker(Marker::Circle, at, size, color.into());
            }
            // Of tied points the last is on top.
            for &(index, at) in points.iter().rev().filter(|_| has_numbers) {
                let color = look(frame, index, Some(row)).color.over(background);
                let text = Format::plain().label(self.ranks[index][row]);
                let label = Caption::new(&text, color.readable_text()).measure(canvas);
                if taken.claim(&label, at) {
                    canvas.set_backdrop(color);
                    label.draw(canvas, at);
                }
            }
        }
        canvas.set_backdrop(background);
    }

    fn draw_names(&self, shown: &[usize], frame: &Frame, canvas: &mut dyn Canvas) {
        let (has_numbers, line) = (self.has_numbers(frame, canvas), canvas.line_height() as f32);
        let pitch = frame.plot.height() as f32 / self.places as f32;
        let (mut is_named, text_color) = (vec![false; self.ranks.len()], frame.theme.text());
        for (_, mut gutter, row) in self.ends(frame, canvas) {
            let Some(row) = row else { continue };
            let mut order = shown.to_vec();
            order.sort_by_key(|&index| self.ranks[index][row]);
            for tied in order.chunk_by(|&a, &b| self.spans[a][row] == self.spans[b][row]) {
                for (place, &index) in tied.iter().enumerate() {
                    let Some(text) = self.end_label(index, row, has_numbers) else { continue };
                    let [low, high] = self.spans[index][row].map(|y| frame.y.place(y));
                    // Ties have the room of the ranks that they skip.
                    let y = low.midpoint(high) + place as f32 * (line + 1.0);
                    let height = if self.has_ribbons { (low - high).abs() } else { pitch };
                    let height = if tied.len() > 1 { line } else { height };
                    let color = frame.tint(text_color, index, None);
                    is_named[index] |= gutter.write(canvas, &text, color, (y, height));
                }
            }
        }
        // A line that reaches neither end is named above its last point, between two ranks.
        let size = self.point_size(frame, canvas);
        let mut taken = Taken::new(frame.plot, canvas);
        let is_roomy = !self.has_ribbons && pitch >= size + line + 2.0;
        for &index in shown.iter().filter(|&&index| is_roomy && !is_named[index]) {
            let Some(row) = self.ranks[index].iter().rposition(|&rank| rank > 0) else { continue };
            let at = self.middle(frame, index, row);
            let at = Position::new(at.x, at.y - size / 2.0 - 1.0);
            let caption =
                Caption::new(&self.sheet.names[index], frame.tint(text_color, index, None));
            let label = caption.align(Align::Middle, Align::End).measure(canvas);
            if taken.claim(&label, at) {
                label.draw(canvas, at);
            }
        }
    }
}

impl Shape for Bump {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.sheet.extent(x);
        let padding = if self.has_ribbons { 0.0 } else { 0.5 };
        for [low, high] in self.spans.iter().flatten() {
            y.include(low - padding);
            y.include(high + padding);
        }
        if !self.has_ribbons {
            y.include(-0.5 - self.places as f64);
        }
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, plotlet::Error> {
        let reach = libm::ceilf(self.point_size(frame, canvas) / 2.0) as i32;
        let has_numbers = self.has_numbers(frame, canvas);
        let mut room = Room::NONE.overhanging(Side::Left, reach).overhanging(Side::Right, reach);
        for (side, gutter, row) in self.ends(frame, canvas) {
            for index in 0..self.ranks.len() {
                let text = row.and_then(|row| self.end_label(index, row, has_numbers));
                room = room.taking(side, text.map_or(0, |text| gutter.room(&text, canvas)));
            }
        }
        Ok(room)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        // Those that end first are on top.
        let mut shown =
            Vec::from_iter((0..self.ranks.len()).filter(|&index| !is_hidden(frame, index, None)));
        shown.sort_by_key(|&index| self.ranks[index].last().map(|rank| rank.wrapping_neg()));
        frame.clipped(canvas, 0, |canvas| {
            shown.iter().for_each(|&index| self.draw_series(index, frame, canvas));
        });
        self.draw_points(&shown, frame, canvas);
        self.draw_names(&shown, frame, canvas);
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.sheet.series(if self.has_ribbons { Symbol::Area } else { Symbol::Line }, visit);
    }

    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), plotlet::Error> {
        self.sheet.inspect(frame, inspector, &|index, row| self.middle(frame, index, row).y);
        Ok(())
    }
}
