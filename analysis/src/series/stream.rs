use alloc::{vec, vec::Vec};

use plotlet::{
    canvas::{Canvas, Path, Position, Rect, Segment, Stroke},
    scale::{Datum, Extent},
    shape::{Caption, Curve, Frame, Inspector, Named, Room, Series, Shape, Symbol},
};

use super::{
    StackOffset, StackOrder,
    paint::{Taken, fill_area, is_hidden, look, runs, trace_between, write_on},
    sheet::Sheet,
    stack::stack,
};
use crate::Error;

/// Named series stacked around a flowing middle, each as thick as its value. A gap has no thickness.
///
/// ```
/// use plotlet::prelude::*;
/// use plotlet_analysis::series::streamgraph;
///
/// let series = [("Tea", [1.0, 4.0, 2.0]), ("Coffee", [3.0, 2.0, 5.0])];
/// let chart = streamgraph(&[2021, 2022, 2023], series)?.axis(Axis::bottom());
/// # Ok::<(), plotlet_analysis::Error>(())
/// ```
///
/// # Errors
///
/// If a value is below zero.
pub fn streamgraph<'a>(
    xs: &[impl Datum + 'static],
    series: impl IntoIterator<Item: Named<'a, Contents: AsRef<[f64]>>>,
) -> Result<Streamgraph, Error> {
    let (sheet, (offset, order)) = (Sheet::new(xs, series).of_sizes()?, Default::default());
    let layers = stack(&sheet, offset, order);
    Ok(Streamgraph { sheet, layers, offset, order, curve: Curve::Monotone, has_labels: true })
}

/// Made by [`streamgraph`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Streamgraph {
    sheet: Sheet,
    layers: Vec<Vec<[f64; 2]>>,
    offset: StackOffset,
    order: StackOrder,
    curve: Curve,
    has_labels: bool,
}

impl Streamgraph {
    /// Where the bottom of the stack is.
    pub fn offset(self, offset: StackOffset) -> Self {
        Self { layers: stack(&self.sheet, offset, self.order), offset, ..self }
    }

    /// The order of the layers.
    pub fn order(self, order: StackOrder) -> Self {
        Self { layers: stack(&self.sheet, self.offset, order), order, ..self }
    }

    /// How the edges get from one point to the next. It is [`Curve::Monotone`] unless set.
    pub const fn curve(mut self, curve: Curve) -> Self {
        self.curve = curve;
        self
    }

    /// Whether names are written in the streams that have room for them.
    pub const fn labels(mut self, shown: bool) -> Self {
        self.has_labels = shown;
        self
    }

    /// The bottom and the top of a series at each position, on the Y scale: for placing notes.
    pub fn layer(&self, series: usize) -> &[[f64; 2]] {
        self.layers.get(series).map_or(&[], Vec::as_slice)
    }

    /// A stream tapers to a gap beside it, and then is not drawn at all, not even as a hairline.
    fn edges(&self, frame: &Frame, index: usize) -> Vec<[Position; 2]> {
        let (all, values) =
            (self.sheet.edges(frame, &self.layers[index]), &self.sheet.values[index]);
        let mut edges = Vec::with_capacity(all.len());
        for (row, &edge) in all.iter().enumerate() {
            let reaches = |other: usize| {
                values.get(other).is_some_and(|value| !value.is_nan())
                    && all[other][0].x != edge[0].x
            };
            if values[row].is_nan() {
                edges.extend(reaches(row.wrapping_sub(1)).then_some(edge));
                edges.push([Position::new(f32::NAN, f32::NAN); 2]);
                edges.extend(reaches(row + 1).then_some(edge));
            } else {
                edges.push(edge);
            }
        }
        edges
    }

    /// The centre of the place where a label of this size has the most room above and below.
    fn roomiest(&self, edges: &[[Position; 2]], plot: Rect, label: Rect) -> Option<Position> {
        let height = label.height() as f32;
        if !edges.iter().any(|[low, high]| (low.y - high.y).abs() >= height) {
            return None;
        }
        let [first, second] = [0, 1].map(|side| {
            Profile::of(plot, &|pen: &mut dyn FnMut(Segment)| {
                self.curve.trace(edges.iter().map(|edge| edge[side]), plot, 1.0, pen);
            })
        });
        // On a reversed scale the edges change places. Where there is no stream, there is no room.
        let room = Vec::from_iter(first.0.iter().zip(&second.0).map(|(a, b)| match a.0 <= a.1 {
            true => (a.1.min(b.1).max(plot.top as f32), a.0.max(b.0).min(plot.bottom as f32)),
            false => (f32::MAX, f32::MIN),
        }));
        let cells = (label.width() / Profile::CELL + 4) as usize;
        let places = room.windows(cells).enumerate().filter_map(|(start, window)| {
            let (top, bottom) =
                window.iter().fold((f32::MIN, f32::MAX), |a, b| (a.0.max(b.0), a.1.min(b.1)));
            let middle = start as f32 + cells as f32 / 2.0;
            // Of places that are much alike, the one nearer to the middle wins.
            let score = (bottom - top) * (1.0 - (middle / room.len() as f32 - 0.5).abs() / 4.0);
            let x = plot.left as f32 + middle * Profile::CELL as f32;
            (bottom - top >= height).then(|| (score, Position::new(x, top.midpoint(bottom))))
        });
        places.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, at)| at)
    }
}

/// The least and the greatest Y of a path in each narrow column of a plot.
struct Profile(Vec<(f32, f32)>);

impl Profile {
    const CELL: i32 = 3;

    fn of(plot: Rect, path: &dyn Path) -> Self {
        let count = (plot.width() / Self::CELL).max(0) as usize;
        let (mut profile, mut last) =
            (Self(vec![(f32::MAX, f32::MIN); count]), Position::default());
        let local =
            |at: Position| Position::new((at.x - plot.left as f32) / Self::CELL as f32, at.y);
        path.trace(&mut |segment| match segment {
            Segment::Move(to) => last = local(to),
            Segment::Line(to) => last = profile.cross(last, local(to)),
            Segment::Curve(near, far, to) => {
                let points = [last, local(near), local(far), local(to)];
                for step in 1..=8u8 {
                    last = profile.cross(last, on_curve(points, f32::from(step) / 8.0));
                }
            }
            Segment::Close => {}
        });
        profile
    }

    /// Takes in a straight line, and returns its end.
    fn cross(&mut self, from: Position, to: Position) -> Position {
        let (left, right) = if from.x <= to.x { (from, to) } else { (to, from) };
        let height = |x: f32| match x {
            _ if x <= left.x => left.y,
            _ if x >= right.x => right.y,
            _ => left.y + (right.y - left.y) * (x - left.x) / (right.x - left.x),
        };
        let end = (libm::floorf(right.x + 1.0) as usize).min(self.0.len());
        for cell in left.x as usize..end {
            let (a, b, known) = (height(cell as f32), height(cell as f32 + 1.0), &mut self.0[cell]);
            *known = (known.0.min(a).min(b), known.1.max(a).max(b));
        }
        to
    }
}

fn on_curve(points: [Position; 4], t: f32) -> Position {
    let r = 1.0 - t;
    let weights = [r * r * r, 3.0 * r * r * t, 3.0 * r * t * t, t * t * t];
    points.iter().zip(weights).fold(Position::default(), |sum, (at, weight)| {
        Position::new(sum.x + at.x * weight, sum.y + at.y * weight)
    })
}

impl Shape for Streamgraph {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.sheet.extent(x);
        self.layers.iter().flatten().flatten().for_each(|&level| y.include(level));
    }

    fn measure(&self, _frame: &Frame, _canvas: &dyn Canvas) -> Result<Room, plotlet::Error> {
        self.curve.check().map(|()| Room::NONE)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        let (view, theme) = ((frame.plot, canvas.density()), frame.theme);
        let shown = || (0..self.layers.len()).filter(|&index| !is_hidden(frame, index, None));
        // A hairline in a stream's own colour closes the seam that smoothing leaves.
        let hairline = match theme.is_patterned() {
            true => Some(1.0),
            false => canvas.is_smooth().then_some(0.5),
        };
        frame.clipped(canvas, 0, |canvas| {
            let (mut labels, mut taken) = (Vec::new(), Taken::new(frame.plot, canvas));
            for index in shown() {
                let (edges, style) = (self.edges(frame, index), look(frame, index, None));
                let path = |pen: &mut dyn FnMut(Segment)| {
                    runs(&edges).for_each(|run| trace_between(run, self.curve, view, pen));
                };
                fill_area(frame, canvas, &path, style);
                if let Some(width) = hairline {
                    canvas.stroke_path(&path, Stroke::new(style.color, width));
                }
                let caption = Caption::new(&self.sheet.names[index], theme.text());
                let whole = caption.measure(canvas).width();
                let wrapped = caption.within((whole * 2 / 3).max(4 * canvas.line_height()), 2);
                let place = [caption, wrapped].into_iter().filter(|_| self.has_labels).find_map(
                    |caption| {
                        let label =
                            Some(caption.measure(canvas)).filter(|label| !label.is_shortened())?;
                        let size = Rect::sized(0, 0, label.width(), label.height());
                        let at = self.roomiest(&edges, frame.plot, size)?;
                        taken.claim(&label, at).then_some((caption, at, style))
                    },
                );
                labels.extend(place);
            }
            for (caption, at, style) in labels {
                write_on(frame, canvas, caption, at, style);
            }
        });
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.sheet.series(Symbol::Area, visit);
    }

    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), plotlet::Error> {
        self.sheet.inspect(frame, inspector, &|index, row| {
            let [low, high] = self.layers[index][row];
            frame.y.place(low.midpoint(high))
        });
        Ok(())
    }
}
