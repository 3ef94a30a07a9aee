//! A crosshair with a readout.

use super::{
    Hit, Nearest,
    marks::{Key, copied},
    probe::Scene,
};
use crate::{
    Error,
    canvas::{Canvas, Needs, Position, Rect, Stroke, TextRole},
    forward_shape,
    scale::{Format, Text},
    shape::{Align, Caption, Frame, Shape, Side},
    style::{Color, Dash, Marker},
    value::float::floor,
};

/// The most series in a readout.
const MOST_ENTRIES: usize = 6;

/// Where a crosshair is, for [`Compose::cursor`](crate::Compose::cursor).
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Cursor {
    target: Target,
    nearest: Nearest,
}

#[derive(Clone, Copy, Debug)]
enum Target {
    Position(Position),
    Mark(Key),
    Row(usize, usize),
}

impl Cursor {
    /// On the mark that is nearest to a pointer. With [`Nearest::X`], the readout lists up to six
    /// series that have a mark there.
    pub const fn near(at: Position, nearest: Nearest) -> Self {
        Self { target: Target::Position(at), nearest }
    }

    /// On a mark that was found.
    pub const fn on(hit: &Hit, nearest: Nearest) -> Self {
        Self { target: Target::Mark(hit.key), nearest }
    }

    /// On a row of a series.
    pub const fn on_row(series: usize, row: usize, nearest: Nearest) -> Self {
        Self { target: Target::Row(series, row), nearest }
    }
}

/// A chart with a cursor. Made by [`Compose::cursor`](crate::Compose::cursor).
#[derive(Clone, Debug)]
#[must_use]
pub struct WithCursor<'a, S> {
    shape: S,
    cursor: Option<Cursor>,
    formats: (Format<'a>, Format<'a>),
}

impl<'a, S> WithCursor<'a, S> {
    pub(crate) const fn new(shape: S, cursor: Option<Cursor>) -> Self {
        Self { shape, cursor, formats: (Format::auto(), Format::auto()) }
    }

    /// How the readout writes X and Y.
    pub const fn formats(mut self, x: Format<'a>, y: Format<'a>) -> Self {
        self.formats = (x, y);
        self
    }
}

impl<S: Shape> Shape for WithCursor<'_, S> {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.shape.draw(frame, canvas)?;
        let Some(cursor) = self.cursor else { return Ok(()) };
        let scene = Scene { shape: &self.shape, frame, canvas };
        if let Some(readout) = Readout::find(cursor, scene, (&self.formats.0, &self.formats.1))? {
            readout.draw_crosshair(cursor.nearest, frame, canvas);
            readout.draw_box(frame, canvas);
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        self.shape.needs().and(Needs::THIN_LINES).and(Needs::MARKERS)
    }

    forward_shape!(shape: extent, measure, series, inspect);
}

struct Entry {
    series: usize,
    name: Text<'static>,
    value: Text<'static>,
    position: Position,
    color: Color,
}

struct Readout {
    hit: Hit,
    /// The hit's own is among them.
    entries: heapless::Vec<Entry, MOST_ENTRIES>,
}

impl Readout {
    fn find(
        cursor: Cursor,
        scene: Scene,
        formats: (&Format, &Format),
    ) -> Result<Option<Self>, Error> {
        let hit = match cursor.target {
            Target::Position(at) => scene.nearest(at, cursor.nearest, formats),
            Target::Mark(own) => {
                scene.best(formats, &|key, _, _| (key == own).then_some((0.0, 0.0)))
            }
            Target::Row(series, row) => scene.best(formats, &|_, _, mark| {
                ((mark.series, mark.row) == (series, row)).then_some((0.0, 0.0))
            }),
        };
        let Some(hit) = hit? else { return Ok(None) };
        let mut entries = heapless::Vec::<Entry, MOST_ENTRIES>::new();
        let mut has_own = false;
        scene.marks(&mut |key, frame, mark| {
            let (mapping, own, other) =
                if hit.is_sideways { (frame.y, hit.y, mark.y) } else { (frame.x, hit.x, mark.x) };
            let place = |value: crate::scale::Value| mapping.place(value.at_fraction(0.5));
            let is_beside = cursor.nearest == Nearest::X
                && frame.plot == hit.plot
                && mark.series != hit.series
                && (place(own) - place(other)).abs() < 1e-3
                && entries.len() + usize::from(!has_own) < MOST_ENTRIES
                && entries.iter().all(|entry| entry.series != mark.series);
            if is_beside || (key == hit.key && !has_own) {
                has_own |= key == hit.key;
                let value = match hit.is_sideways {
                    true => frame.x.label(mark.x, formats.0),
                    false => frame.y.label(mark.y, formats.1),
                };
                let _ = entries.push(Entry {
                    series: mark.series,
                    name: copied(mark.name),
                    value: copied(&value),
                    position: mark.position,
                    color: frame.theme.series(mark.series).color,
                });
            }
        })?;
        let mut number = scene.frame.series;
        scene.shape.series(&mut |series| {
            for entry in entries.iter_mut().filter(|entry| entry.series == number) {
                entry.color = series.color.unwrap_or(entry.color).with_alpha(255);
            }
            number += 1;
        });
        Ok(Some(Self { hit, entries }))
    }

    fn draw_crosshair(&self, nearest: Nearest, frame: &Frame, canvas: &mut dyn Canvas) {
        let (Hit { plot, position, area, .. }, theme) = (&self.hit, frame.theme);
        if let Some(area) = *area {
            for side in Side::ALL {
                canvas.fill_rect(side.strip(area, -1, 0), theme.text().into());
            }
            return;
        }
        let (x, y) = (floor(position.x) as f32 + 0.5, floor(position.y) as f32 + 0.5);
        let upright = [plot.top, plot.bottom - 1].map(|y| Position::new(x, y as f32 + 0.5));
        let level = [plot.left, plot.right - 1].map(|x| Position::new(x as f32 + 0.5, y));
        let dash = if theme.is_patterned() { Dash::Dotted } else { Dash::Solid };
        for (ends, is_level) in [(upright, false), (level, true)] {
            if nearest == Nearest::Point || is_level == self.hit.is_sideways {
                canvas.stroke_path(&ends, Stroke::new(theme.muted(), 1.0).dash(dash));
            }
        }
        let size = ((canvas.font_metrics(TextRole::Label).height * 2 / 3) | 1) as f32;
        for entry in &self.entries {
            for (size, color) in [(size + 2.0, theme.background()), (size, entry.color)] {
                canvas.draw_marker(Marker::Circle, entry.position, size, color.into());
            }
        }
    }

    /// It gives up other series, then names, then itself, rather than leave the chart.
    fn draw_box(&self, frame: &Frame, canvas: &mut dyn Canvas) {
        let (hit, theme) = (&self.hit, frame.theme);
        let line = canvas.font_metrics(TextRole::Label).height;
        let (pad, pitch, indent) = (line / 3 + 1, line + line / 5, line * 3 / 4);
        let heading: &str = if hit.is_sideways { &hit.y_label } else { &hit.x_label };
        let width_of = |text: &str| canvas.text_width(text, TextRole::Label);
        let listed = |has_all: bool| {
            self.entries.iter().filter(move |entry| has_all || entry.series == hit.series)
        };
        let place = |room: Rect, has_all: bool, has_names: bool| {
            let widths = listed(has_all).map(|entry| {
                let is_named = has_names && !entry.name.is_empty();
                indent
                    + width_of(&entry.value)
                    + i32::from(is_named) * (width_of(&entry.name) + line)
            });
            let width = widths.fold(width_of(heading), i32::max) + 2 * pad;
            let height = listed(has_all).count() as i32 * pitch + line + 2 * pad;
            let (x, y) = (floor(hit.position.x), floor(hit.position.y));
            let left = if x + line + width <= room.right { x + line } else { x - line - width };
            let top = (y - height - line / 2).min(room.bottom - height).max(room.top);
            let area = Rect::sized(left, top, width, height);
            room.holds(area).then_some((area, has_all, has_names))
        };
        let forms = [(true, true), (true, false), (false, true), (false, false)];
        let found = [hit.plot, frame.bounds].into_iter().find_map(|room| {
            forms.into_iter().find_map(|(has_all, has_names)| place(room, has_all, has_names))
        });
        let Some((area, has_all, has_names)) = found else { return };

        canvas.fill_rect(area, theme.axis().into());
        canvas.fill_rect(area.grown(-1), theme.background().into());
        let write = |canvas: &mut dyn Canvas, text: &str, color, along, (x, y): (i32, i32)| {
            let caption = Caption::new(text, color).align(along, Align::Start).within(i32::MAX, 1);
            caption.measure(canvas).draw(canvas, Position::new(x as f32, y as f32));
        };
        let Rect { left, mut top, right, .. } = area.grown(-pad);
        write(canvas, heading, theme.text(), Align::Start, (left, top));
        for entry in listed(has_all) {
            top += pitch;
            let swatch = Rect::sized(left, top + line / 5, line / 2, line / 2);
            canvas.fill_rect(swatch, entry.color.into());
            if has_names {
                write(canvas, &entry.name, theme.muted(), Align::Start, (left + indent, top));
            }
            write(canvas, &entry.value, theme.text(), Align::End, (right, top));
        }
    }
}
