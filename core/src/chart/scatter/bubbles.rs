use super::{builders::cloud_builders, cloud::Cloud};
use crate::{
    Error, Setting,
    canvas::{Canvas, Fill, Needs, Position, Rect, Segment, Stroke, TextRole},
    scale::{Datum, Extent, Format, Scale, Text, Tick, Ticks},
    shape::{
        Align, Caption, Detail, Frame, Inspector, Points, Room, Series, Shape, Side, Symbol,
        debug_without_data,
    },
    style::{Color, Marker},
};

/// Bubbles are drawn in this many classes of size, the largest first, since sorting needs memory.
const CLASSES: u8 = 8;

/// A translucent disc on each point, with an area in proportion to that row of `sizes`. A row whose
/// size is a gap, zero or negative is left out.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = bubbles([(1, 70), (4, 78), (9, 82)], &[140, 35, 8]).size_key(true).axes();
/// ```
pub const fn bubbles<'a, D: Points<Form>, Form, T: Datum>(
    points: D,
    sizes: &'a [T],
) -> Bubbles<'a, D, Form, T> {
    let cloud = Cloud::new(points, Series::new("", Symbol::Area));
    Bubbles { cloud, sizes, largest: None, has_key: false, format: Format::auto() }
}

/// Made by [`bubbles`].
#[must_use]
pub struct Bubbles<'a, D, Form, T> {
    cloud: Cloud<'a, D, Form>,
    sizes: &'a [T],
    largest: Option<f32>,
    has_key: bool,
    format: Format<'a>,
}

/// From values to diameters.
#[derive(Clone, Copy)]
struct Sizing {
    greatest: f64,
    largest: f32,
}

impl Sizing {
    fn diameter(self, size: impl Datum) -> f32 {
        let diameter = |size| self.largest * libm::sqrtf((size / self.greatest) as f32);
        positive(size).map_or(0.0, |size| diameter(size).max(1.0))
    }
}

fn positive(size: impl Datum) -> Option<f64> {
    size.value().to_f64().filter(|&size| size > 0.0)
}

/// Discs of round values in a column, each with its label.
struct Key {
    entries: [Option<(f32, Text<'static>)>; 3],
    area: Rect,
    line: i32,
}

impl<'a, D: Points<Form>, Form, T: Datum> Bubbles<'a, D, Form, T> {
    cloud_builders!();

    /// The diameter of the largest bubble in pixels.
    pub const fn largest(mut self, pixels: f32) -> Self {
        self.largest = Some(pixels);
        self
    }

    /// Whether a key to the sizes is on the right, where there is room.
    pub const fn size_key(mut self, is_shown: bool) -> Self {
        self.has_key = is_shown;
        self
    }

    /// How the key's values are written.
    pub const fn format(mut self, format: Format<'a>) -> Self {
        self.format = format;
        self
    }

    fn sizing(&self, frame: &Frame) -> Result<Sizing, Error> {
        let count = self.cloud.count().min(self.sizes.len());
        let sizes = self.sizes.iter().take(count).filter_map(positive);
        let greatest = sizes.clone().fold(0.0, f64::max);
        // Together they cover at most about a sixth of the plot.
        let total: f32 = sizes.map(|size| (size / greatest) as f32).sum();
        let (width, height) = (frame.plot.width() as f32, frame.plot.height() as f32);
        let fitting = libm::sqrtf(width * height / total.max(1.0)) * 0.45;
        match self.largest.unwrap_or(fitting.min(width.min(height) / 6.0).max(3.0)) {
            largest @ 0.0..=f32::MAX => Ok(Sizing { greatest, largest }),
            _ => Err(Error::OutOfRange(Setting::Size)),
        }
    }

    /// What the bubbles need past the plot.
    fn overhang(&self, frame: &Frame, sizing: Sizing) -> Room {
        self.cloud.dots(frame).fold(Room::NONE, |room, dot| {
            let diameter = sizing.diameter(self.sizes.get(dot.row));
            room.reaching(frame.plot, Rect::around(dot.at, diameter))
        })
    }

    fn key(&self, frame: &Frame, canvas: &dyn Canvas, sizing: Sizing) -> Option<Key> {
        if !self.has_key || frame.detail >= Detail::Untitled || sizing.greatest <= 0.0 {
            return None;
        }
        let line = canvas.font_metrics(TextRole::Label).height;
        let (mut entries, mut width, mut height) = ([const { None }; 3], 0, 0);
        for (entry, fraction) in entries.iter_mut().zip([1.0, 0.4, 0.1]) {
            let (scale, mut round) = (Scale::auto().range(0, sizing.greatest * fraction), None);
            let mut last = |tick: &Tick| round = positive(tick.value());
            scale.onto(0.0, 1.0, 3).ok()?.ticks(&Ticks::auto(), &Format::auto(), &mut last).ok()?;
            let (diameter, label) = (sizing.diameter(round), self.format.label(round?));
            width = width.max(canvas.text_width(&label, TextRole::Label));
            height += (diameter.min(1e5) as i32).max(line) + line / 2;
            *entry = Some((diameter, label));
        }
        let left = frame.plot.right + self.overhang(frame, sizing).total(Side::Right) + line;
        let width = width + sizing.largest.min(1e5) as i32 + line / 2 + 1;
        let area = Rect::sized(left, frame.plot.top + 1, width, height);
        (height <= frame.plot.height() && width <= frame.bounds.width() / 3).then_some(Key {
            entries,
            area,
            line,
        })
    }
}

fn draw_disc(canvas: &mut dyn Canvas, at: Position, diameter: f32, fill: Fill, rim: Color) {
    canvas.draw_marker(Marker::Circle, at, diameter, fill);
    if diameter < 12.0 {
        return canvas.draw_marker(Marker::Ring, at, diameter, rim.into());
    }
    // A large ring marker is thick, so the rim is four Bézier arcs.
    let radius = diameter / 2.0 - 0.5;
    let point = |x: f32, y: f32| Position::new(at.x + x * radius, at.y + y * radius);
    let circle = |pen: &mut dyn FnMut(Segment)| {
        const PULL: f32 = 0.5523;
        pen(Segment::Move(point(1.0, 0.0)));
        for (x, y) in [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)] {
            let controls = (point(x - y * PULL, y + x * PULL), point(x * PULL - y, y * PULL + x));
            pen(Segment::Curve(controls.0, controls.1, point(-y, x)));
        }
    };
    canvas.stroke_path(&circle, Stroke::new(rim, 1.0));
}

impl Key {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas, largest: f32) {
        let (left, mut top) = (self.area.left as f32, self.area.top);
        for (diameter, label) in self.entries.iter().flatten() {
            let height = (*diameter as i32).max(self.line);
            let (y, color) = (top as f32 + height as f32 / 2.0, frame.theme.muted());
            let centre = Position::new(left + largest / 2.0, y);
            draw_disc(canvas, centre, *diameter, color.with_alpha(40).into(), color);
            let caption = Caption::new(label, color).align(Align::Start, Align::Middle);
            let anchor = Position::new(left + largest + (self.line / 2) as f32, y);
            caption.measure(canvas).draw(canvas, anchor);
            top += height + self.line / 2;
        }
    }
}

impl<D: Points<Form>, Form, T: Datum> Shape for Bubbles<'_, D, Form, T> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.cloud.points.extent(x, y);
        // Enough to keep the largest bubble off the axes.
        x.suggest_scale(Scale::auto().padded(0.1));
        y.suggest_scale(Scale::auto().padded(0.1));
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let sizing = self.sizing(frame)?;
        let key = self.key(frame, canvas, sizing);
        let taken = key.map_or(0, |key| key.area.right - frame.plot.right);
        Ok(self.overhang(frame, sizing).taking(Side::Right, taken))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (sizing, clip) = (self.sizing(frame)?, canvas.clip());
        let diameter = |row: usize| sizing.diameter(self.sizes.get(row));
        for class in (0..CLASSES).rev() {
            for dot in self.cloud.dots(frame) {
                let size = diameter(dot.row);
                let own = ((size / sizing.largest * f32::from(CLASSES)) as u8).min(CLASSES - 1);
                if own == class && size > 0.0 && Rect::around(dot.at, size).grown(1).overlaps(clip)
                {
                    let style = self.cloud.groups.style(frame, dot.group, 255);
                    let rim = frame.tint(style.color, dot.group, Some(dot.row));
                    let fill = Fill::new(rim.with_alpha(rim.alpha() / 5 * 2), style.hatch);
                    draw_disc(canvas, dot.at, size, fill, rim);
                }
            }
        }
        self.cloud.draw_labels(frame, canvas, false, &diameter);
        let key = self.key(frame, canvas, sizing);
        if let Some(key) = key.filter(|key| frame.bounds.holds(key.area)) {
            key.draw(frame, canvas, sizing.largest);
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        // The rim of a large bubble is a line, and groups may be hatched.
        Needs::MARKERS.and(Needs::THIN_LINES).and(Needs::CURVES).and(Needs::HATCHES)
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.cloud.groups.series(visit);
    }

    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        self.cloud.inspect(frame, inspector, |row| positive(self.sizes.get(row)).is_some());
        Ok(())
    }
}

debug_without_data!(Bubbles<'a, D, Form, T>: largest, has_key);
