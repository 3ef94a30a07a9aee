mod flow;
mod swatch;

pub(crate) use flow::Flow;
pub(crate) use swatch::line_swatch;

use core::cell::RefCell;

use crate::{
    Error,
    canvas::{Canvas, Fill, Position, Rect, Stroke},
    forward_shape,
    scale::Format,
    shape::{
        Align, Caption, Detail, Emphasis, Frame, Inspector, Room, Series, Shape, Side, Symbol,
    },
    style::Hatch,
};

/// Where a legend goes, for [`Compose::legend_at`](crate::Compose::legend_at).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Legend {
    /// Beside the plot: in rows above or below it, in columns to its left or right.
    Beside(Side),
    /// Over the plot, at a place across it and a place down it.
    Inside(Align, Align),
}

/// A shape with a legend of its named series. Made by [`Compose::legend`](crate::Compose::legend).
#[derive(Clone)]
#[must_use]
pub struct WithLegend<S> {
    shape: S,
    place: Legend,
}

/// How entries follow each other.
#[derive(Clone, Copy)]
struct Style {
    line: i32,
    swatch: i32,
    in_rows: bool,
    /// The most room that all of them may take.
    width: i32,
    height: i32,
}

impl Style {
    const fn pitch(&self) -> i32 {
        self.line + (self.line + 2) / 4
    }

    const fn indent(&self) -> i32 {
        self.swatch + self.line / 3 + 1
    }

    fn caption<'t>(&self, name: &'t str, frame: &Frame) -> Caption<'t> {
        Caption::new(name, frame.theme.text())
            .align(Align::Start, Align::Middle)
            .within(self.width - self.indent(), 1)
    }

    /// Calls `visit` with each entry that fits: its series' index and its place from the legend's
    /// corner. Returns the size of them all, and the place and number of a note of any left out.
    fn arrange(
        &self,
        shape: &dyn Shape,
        frame: &Frame,
        width_of: &dyn Fn(Caption) -> i32,
        visit: &mut dyn FnMut(usize, &Series, Rect),
    ) -> (Rect, Option<(Rect, usize)>) {
        let (mut all, mut next, mut index, mut left_out) = (Rect::default(), (0, 0), 0, 0);
        let mut count = 0;
        shape.series(&mut |series| count += usize::from(!series.name.is_empty()));
        let mut note = None;
        shape.series(&mut |series| {
            index += 1;
            if series.name.is_empty() {
                return;
            }
            count -= 1;
            if note.is_some() {
                left_out += 1;
                return;
            }
            let width = self.indent() + width_of(self.caption(series.name, frame));
            let place = self.place(next, width, all);
            let after = if self.in_rows {
                (place.right + self.line, place.top)
            } else {
                (place.left, place.top + self.pitch())
            };
            let room = Rect::new(0, 0, self.width, self.height);
            let wider = Rect { right: all.right.max(place.right), ..all };
            // The last place that fits goes to the note, if more are to come.
            let has_room_after = count == 0 || room.holds(self.place(after, 2 * self.line, wider));
            let place = if room.holds(place) && has_room_after && width > self.indent() {
                visit(index - 1, series, place);
                place
            } else {
                left_out = 1;
                *note.insert(self.place(next, 2 * self.line, all))
            };
            if room.holds(place) {
                (all.right, all.bottom, next) =
                    (all.right.max(place.right), all.bottom.max(place.bottom), after);
            }
        });
        (all, note.filter(|&note| all.holds(note)).map(|note| (note, left_out)))
    }

    /// At `next`, or at the start of a new row or column.
    fn place(&self, (left, top): (i32, i32), width: i32, all: Rect) -> Rect {
        match self.in_rows {
            true if left > 0 && left + width > self.width => {
                Rect::sized(0, top + self.pitch(), width, self.line)
            }
            false if top > 0 && top + self.line > self.height => {
                Rect::sized(all.right + self.line, 0, width, self.line)
            }
            _ => Rect::sized(left, top, width, self.line),
        }
    }
}

impl<S: Shape> WithLegend<S> {
    pub(crate) const fn new(shape: S, place: Legend) -> Self {
        Self { shape, place }
    }

    /// How its entries flow and the rectangle that they fill, if it shows.
    fn site(&self, inner: &Room, frame: &Frame, canvas: &dyn Canvas) -> Option<(Style, Rect)> {
        site(self.place, &self.shape, inner, frame, canvas)
    }
}

fn site(
    place: Legend,
    shape: &dyn Shape,
    inner: &Room,
    frame: &Frame,
    canvas: &dyn Canvas,
) -> Option<(Style, Rect)> {
    let (line, Frame { plot, bounds, .. }) = (canvas.line_height(), *frame);
    let swatch = swatch_width(shape, frame, line);
    // Long swatches may take another row, rather than push entries out.
    let part = if swatch > line * 3 / 2 { 3 } else { 4 };
    let (in_rows, width, height) = match place {
        _ if frame.detail >= Detail::Untitled => return None,
        Legend::Beside(side) if side.is_vertical() => (false, bounds.width() / 3, plot.height()),
        Legend::Beside(_) => (true, bounds.width(), (bounds.height() / part).max(line)),
        Legend::Inside(..) => (false, plot.width() * 2 / 3, plot.height() - 2 * line),
    };
    let flow = Style { line, swatch, in_rows, width, height };
    let size =
        flow.arrange(shape, frame, &|caption| caption.measure(canvas).width(), &mut |_, _, _| {}).0;
    let (width, height) = (size.width(), size.height());
    let area = match place {
        Legend::Beside(side) => {
            let near = inner.total(side) + if side.is_vertical() { line } else { line / 2 };
            let strip =
                side.strip(plot, near, near + if side.is_vertical() { width } else { height });
            let left = if in_rows { plot.left.min(bounds.right - width) } else { strip.left };
            Rect::sized(left, strip.top, width, height)
        }
        Legend::Inside(across, down) => {
            let room = plot.grown(-line);
            let offset = |align, spare: i32| match align {
                Align::Start => 0,
                Align::Middle => spare / 2,
                Align::End => spare,
            };
            Rect::sized(
                room.left + offset(across, room.width() - width),
                room.top + offset(down, room.height() - height),
                width,
                height,
            )
        }
    };
    (!area.is_empty()).then_some((flow, area))
}

/// Where only its dash tells a line from the rest, a long pattern shows whole and starts again.
fn swatch_width(shape: &dyn Shape, frame: &Frame, line: i32) -> i32 {
    let (mut width, mut index) = (line * 3 / 2, 0);
    shape.series(&mut |series| {
        let is_line = matches!(series.symbol, Symbol::Line | Symbol::MarkedLine);
        if is_line && frame.theme.is_patterned() && !series.name.is_empty() {
            let lengths = frame.style(index, series).dash.lengths();
            let period: i32 = lengths.iter().copied().map(i32::from).sum();
            if period >= line * 3 / 2 {
                width = width.max(period + 3);
            }
        }
        index += 1;
    });
    width
}

const fn moved(rect: Rect, by: Rect) -> Rect {
    Rect::sized(rect.left + by.left, rect.top + by.top, rect.width(), rect.height())
}

fn draw(shape: &dyn Shape, (flow, area): (Style, Rect), frame: &Frame, canvas: &mut dyn Canvas) {
    let middle = |rect: Rect| (rect.top + flow.line * 9 / 20) as f32 + 0.5;
    let shared = RefCell::new(canvas);
    let width_of = |caption: Caption| caption.measure(*shared.borrow()).width();
    let (_, note) = flow.arrange(shape, frame, &width_of, &mut |index, series, place| {
        let canvas = &mut **shared.borrow_mut();
        let (place, mut style) = (moved(place, area), frame.style(index, series));
        let is_off = frame.emphasis(index, None) == Emphasis::Hidden;
        let mut caption = flow.caption(series.name, frame);
        if is_off {
            style.color = style.color.with_alpha(style.color.alpha() / 4);
            caption = caption.color(frame.theme.axis());
        }
        let (left, y) = (place.left as f32, middle(place));
        let centre = Position::new(left + (flow.swatch / 2) as f32 + 0.5, y);
        if matches!(series.symbol, Symbol::Line | Symbol::MarkedLine) {
            let width = if canvas.is_smooth()
                || (!frame.theme.is_patterned() && style.dash.lengths().is_empty())
            {
                2.0
            } else {
                1.0
            };
            let ends =
                [Position::new(left + 0.5, y), Position::new(left + flow.swatch as f32 - 0.5, y)];
            canvas.stroke_path(&ends, Stroke::new(style.color, width).dash(style.dash));
        }
        match series.symbol {
            Symbol::Point | Symbol::MarkedLine => canvas.draw_marker(
                style.marker,
                centre,
                ((flow.line * 2 / 3) | 1) as f32,
                style.color.into(),
            ),
            Symbol::Area => {
                let side = (flow.line * 3 / 4) | 1;
                let patch = Rect::sized(
                    place.left + flow.line / 4,
                    y as i32 - side / 2,
                    flow.swatch - flow.line / 4,
                    side,
                );
                canvas.fill_rect(patch, Fill::new(style.color, style.hatch));
                if style.hatch != Hatch::Solid {
                    for side in [Side::Left, Side::Top, Side::Right, Side::Bottom] {
                        canvas.fill_rect(side.strip(patch, -1, 0), style.color.into());
                    }
                }
            }
            _ => {}
        }
        caption.measure(canvas).draw(canvas, Position::new(left + flow.indent() as f32, y));
    });
    let canvas = shared.into_inner();
    if let Some((place, count)) = note {
        let (place, text) = (moved(place, area), Format::plain().prefix("+").label(count));
        let note = Caption::new(&text, frame.theme.muted())
            .align(Align::Start, Align::Middle)
            .measure(canvas);
        if note.width() <= place.width() {
            note.draw(canvas, Position::new(place.left as f32, middle(place)));
        }
    }
}

impl<S: Shape> Shape for WithLegend<S> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let inner = self.shape.measure(frame, canvas)?;
        Ok(match (self.place, self.site(&inner, frame, canvas)) {
            (Legend::Beside(side), Some((_, area))) => {
                inner.taking(side, side.distance(frame.plot, area))
            }
            _ => inner,
        })
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.shape.draw(frame, canvas)?;
        let site = self.site(&self.shape.measure(frame, canvas)?, frame, canvas);
        if let Some((flow, area)) = site.filter(|&(_, area)| frame.bounds.holds(area)) {
            if let Legend::Inside(..) = self.place {
                let backing = frame.theme.background().with_alpha(if frame.theme.is_patterned() {
                    255
                } else {
                    220
                });
                canvas.fill_rect(area.grown(flow.line / 2), backing.into());
            }
            draw(&self.shape, (flow, area), frame, canvas);
        }
        Ok(())
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        self.shape.inspect(frame, canvas, inspector)?;
        if let Some((flow, area)) = self.site(&self.shape.measure(frame, canvas)?, frame, canvas) {
            let width_of = |caption: Caption| caption.measure(canvas).width();
            flow.arrange(&self.shape, frame, &width_of, &mut |index, _, place| {
                inspector.legend_entry(frame.series + index, moved(place, area));
            });
        }
        Ok(())
    }

    forward_shape!(shape: extent, series);
}
