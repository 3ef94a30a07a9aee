//! A frame's drawing calls, written down once so that each band replays only those that touch it.
//!
//! An entry is its length, its area, a tag, a colour, a detail such as a hatch, and its own data.

use plotlet::{
    canvas::{
        Fill, Fingerprint, Fixed, Path, Position, Rect, Segment, Stroke, TextRole, TextStyle,
    },
    style::{Color, Dash, Hatch, Marker},
};

use super::calls::{Call, Lines, Sink, near, point, points, reach};

const HEAD: usize = 16;
/// A thin line is cut into entries of this many points, so that a band can skip most of it.
const POLYLINE_POINTS: usize = 17;

const RECT: u8 = 0;
const FILL: u8 = 1;
const STROKE: u8 = 2;
const POLYLINE: u8 = 3;
const MARKER: u8 = 4;
const TEXT: u8 = 5;
const BACKDROP: u8 = 6;
const LINES: u8 = 7;
const SKIPPED: u8 = 8;

#[rustfmt::skip]
const HATCHES: [Hatch; 8] = [Hatch::Solid, Hatch::Rising, Hatch::Dots, Hatch::Checker, Hatch::Horizontal, Hatch::Falling, Hatch::Vertical, Hatch::Grid];
#[rustfmt::skip]
const MARKERS: [Marker; 8] = [Marker::Circle, Marker::Square, Marker::Triangle, Marker::Cross, Marker::Diamond, Marker::Plus, Marker::Ring, Marker::InvertedTriangle];
const DASHES: [Dash; 5] = [Dash::Solid, Dash::Dashed, Dash::Dotted, Dash::DashDot, Dash::LongDash];
const ROLES: [TextRole; 2] = [TextRole::Label, TextRole::Title];

pub(super) struct DisplayList<'n> {
    bytes: &'n mut [u8],
    /// It goes on counting past the end of the bytes.
    used: usize,
    /// Whether a call came that no amount of room would hold.
    has_failed: bool,
}

impl<'n> DisplayList<'n> {
    pub(super) const fn new(bytes: &'n mut [u8]) -> Self {
        Self { bytes, used: 0, has_failed: false }
    }

    pub(super) const fn clear(&mut self) {
        (self.used, self.has_failed) = (0, false);
    }

    pub(super) const fn capacity(&self) -> usize {
        self.bytes.len()
    }

    /// The bytes that the calls so far take, whether or not they fit.
    pub(super) const fn needed(&self) -> usize {
        if self.has_failed { usize::MAX } else { self.used }
    }

    /// Of all the calls, if they fit.
    pub(super) fn fingerprint(&self) -> Option<Fingerprint> {
        Some(Fingerprint(0).with_bytes(self.bytes.get(..self.needed())?))
    }

    fn put<const N: usize>(&mut self, bytes: [u8; N]) {
        if let Some(place) = self.bytes.get_mut(self.used..).and_then(<[u8]>::first_chunk_mut) {
            *place = bytes;
        }
        self.used = self.used.saturating_add(N);
    }

    fn put_position(&mut self, at: Position) {
        self.put(at.x.to_le_bytes());
        self.put(at.y.to_le_bytes());
    }

    /// A style that the tables lack cannot be recorded.
    fn code<T: PartialEq>(&mut self, table: &[T], value: T) -> u8 {
        let index = table.iter().position(|known| *known == value);
        self.has_failed |= index.is_none();
        index.unwrap_or(0) as u8
    }

    fn open(&mut self, tag: u8, color: Color, detail: u8) -> usize {
        let (start, [red, green, blue]) = (self.used, color.channels());
        self.put([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, tag, detail, red, green, blue, color.alpha()]);
        start
    }

    fn close(&mut self, start: usize, area: Rect) {
        let end = core::mem::replace(&mut self.used, start);
        if !area.is_empty() {
            self.has_failed |= end - start > u16::MAX as usize;
            let pair =
                |low: i32, high: i32| ((high as u32) << 16 | low as u32 & 0xffff).to_le_bytes();
            self.put(((end - start) as u16).to_le_bytes());
            self.put(pair(area.top, area.bottom));
            self.put(pair(area.left, area.right));
            self.used = end;
        }
    }

    /// `is_smooth` tells whether lines need their fractions of a pixel.
    pub(super) fn add(&mut self, mut area: Rect, call: Call, is_smooth: bool) {
        let (tag, color, detail) = match call {
            Call::Stroke(path, stroke) if !is_smooth && self.add_polyline(area, path, stroke) => {
                return;
            }
            Call::Rect(fill) => (RECT, fill.color, self.code(&HATCHES, fill.hatch)),
            Call::Fill(_, fill) => (FILL, fill.color, self.code(&HATCHES, fill.hatch)),
            Call::Stroke(_, stroke) => (STROKE, stroke.color, self.code(&DASHES, stroke.dash)),
            Call::Marker(marker, .., fill) => (
                MARKER,
                fill.color,
                self.code(&MARKERS, marker) << 4 | self.code(&HATCHES, fill.hatch),
            ),
            Call::Text(_, _, style) => (TEXT, style.color, self.code(&ROLES, style.role)),
            Call::Backdrop(color) => (BACKDROP, color, 0),
            Call::Lines(lines) => (LINES, lines.color, lines.are_vertical.into()),
            Call::Skipped(_) => (SKIPPED, Color::TRANSPARENT, 0),
        };
        let start = self.open(tag, color, detail);
        match call {
            Call::Fill(path, _) => area = area.intersection(self.put_path(path, 0.0)),
            Call::Stroke(path, stroke) => {
                area = area.intersection(self.put_path(path, stroke.width))
            }
            Call::Marker(_, center, size, _) => {
                self.put_position(center);
                self.put(size.to_le_bytes());
            }
            Call::Text(text, corner, style) => {
                self.put_position(corner);
                self.put(style.angle.to_le_bytes());
                text.bytes().for_each(|byte| self.put([byte]));
            }
            Call::Lines(lines) => lines.steps.iter().for_each(|&step| self.put([step])),
            Call::Skipped(key) => self.put(key.0.to_le_bytes()),
            Call::Rect(_) | Call::Backdrop(_) => {}
        }
        self.close(start, area);
    }

    /// Returns what it may touch.
    fn put_path(&mut self, path: &dyn Path, width: f32) -> Rect {
        self.put(width.to_le_bytes());
        let (mut hull, reach) = (None, reach(width));
        path.trace(&mut |segment| {
            self.put([match segment {
                Segment::Close => 0,
                Segment::Move(_) => 1,
                Segment::Line(_) => 2,
                Segment::Curve(..) => 3,
            }]);
            for at in points(segment) {
                self.put_position(at);
                let around = near(at, reach);
                hull = Some(hull.map_or(around, |hull: Rect| hull.union(around)));
            }
        });
        hull.unwrap_or_default()
    }

    /// A thin, solid, opaque line of short, straight pieces needs only its first pixel and then a
    /// step for each point: five bits across and eleven down. Tells whether it is one.
    fn add_polyline(&mut self, clip: Rect, path: &dyn Path, stroke: Stroke) -> bool {
        let width = Fixed::from_f32(stroke.width);
        let mut is_polyline = width > Fixed::ZERO
            && width + width < Fixed::whole(3)
            && stroke.dash == Dash::Solid
            && stroke.color.alpha() == 255;
        if !is_polyline {
            return false;
        }
        let (first, mut start, mut count, mut hull, mut last) =
            (self.used, self.used, 0, Rect::default(), (0, 0));
        path.trace(&mut |segment| {
            let (at, is_new) = match segment {
                Segment::Move(at) => (at, true),
                Segment::Line(at) if count > 0 => (at, false),
                _ => return is_polyline = false,
            };
            let is_near = |&(x, y): &(i32, i32)| (0..8_000).contains(&x) && (0..8_000).contains(&y);
            let Some(pixel) = point(at).map(|(x, y)| (x.floor(), y.floor())).filter(is_near) else {
                return is_polyline = false;
            };
            if is_new || count == POLYLINE_POINTS {
                self.close(start, hull.intersection(clip));
                last = if is_new { pixel } else { last };
                (start, count) = (self.open(POLYLINE, stroke.color, 0), 1);
                self.put((last.0 as u32 | (last.1 as u32) << 16).to_le_bytes());
                hull = Rect::sized(last.0, last.1, 1, 1);
            }
            if !is_new {
                let (right, down) = (pixel.0 - last.0, pixel.1 - last.1);
                is_polyline &= (-16..16).contains(&right) && (-1024..1024).contains(&down);
                self.put(((down << 5 | right & 31) as i16).to_le_bytes());
                (hull, count) = (hull.union(Rect::sized(pixel.0, pixel.1, 1, 1)), count + 1);
            }
            last = pixel;
        });
        self.close(start, hull.intersection(clip));
        if !is_polyline {
            self.used = first;
        }
        is_polyline
    }

    /// Hands on the calls that touch `band`.
    pub(super) fn replay(&self, band: Rect, sink: &mut Sink) {
        let mut rest = self.bytes.get(..self.used).unwrap_or(&[]);
        while let Some(head) = rest.first_chunk::<HEAD>() {
            let fields = head.as_chunks().0;
            let field = |at: usize| i32::from(i16::from_le_bytes(fields[at]));
            let Some((entry, later)) =
                rest.split_at_checked(usize::from(field(0) as u16).max(HEAD))
            else {
                return;
            };
            rest = later;
            if field(1) >= band.bottom || field(2) <= band.top {
                continue;
            }
            if field(3) < band.right && field(4) > band.left {
                read(
                    head,
                    entry.get(HEAD..).unwrap_or(&[]),
                    Rect::new(field(3), field(1), field(4), field(2)),
                    sink,
                );
            }
        }
    }
}

/// The data of one entry.
#[derive(Clone, Copy)]
struct Data<'d>(&'d [u8]);

impl Data<'_> {
    fn take<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (&bytes, rest) = self.0.split_first_chunk()?;
        self.0 = rest;
        Some(bytes)
    }

    fn float(&mut self) -> f32 {
        self.take().map_or(f32::NAN, f32::from_le_bytes)
    }

    fn position(&mut self) -> Position {
        Position::new(self.float(), self.float())
    }
}

impl Path for Data<'_> {
    fn trace(&self, pen: &mut dyn FnMut(Segment)) {
        let mut data = *self;
        while let Some([tag]) = data.take() {
            pen(match tag {
                0 => Segment::Close,
                1 => Segment::Move(data.position()),
                2 => Segment::Line(data.position()),
                _ => Segment::Curve(data.position(), data.position(), data.position()),
            });
        }
    }
}

fn read(head: &[u8; HEAD], data: &[u8], area: Rect, sink: &mut Sink) {
    let [.., tag, detail, red, green, blue, alpha] = *head;
    let (color, detail, mut data) =
        (Color::rgb(red, green, blue).with_alpha(alpha), usize::from(detail), Data(data));
    let fill = Fill::new(color, HATCHES[detail % HATCHES.len()]);
    match tag {
        RECT => sink(area, Call::Rect(fill)),
        FILL | STROKE => {
            let stroke = Stroke::new(color, data.float()).dash(DASHES[detail % DASHES.len()]);
            sink(
                area,
                if tag == FILL { Call::Fill(&data, fill) } else { Call::Stroke(&data, stroke) },
            );
        }
        POLYLINE => {
            let path = |pen: &mut dyn FnMut(Segment)| {
                let mut steps = data.0.as_chunks().0.iter().map(|&bytes| i16::from_le_bytes(bytes));
                let mut start = || i32::from(steps.next().unwrap_or(0));
                let (mut x, mut y) = (start(), start());
                let middle =
                    |x, y| Position::new(Fixed::center(x).to_f32(), Fixed::center(y).to_f32());
                pen(Segment::Move(middle(x, y)));
                for step in steps {
                    (x, y) = (x + i32::from(step << 11 >> 11), y + i32::from(step >> 5));
                    pen(Segment::Line(middle(x, y)));
                }
            };
            sink(area, Call::Stroke(&path, Stroke::new(color, 1.0)));
        }
        MARKER => sink(
            area,
            Call::Marker(
                MARKERS[(detail >> 4) % MARKERS.len()],
                data.position(),
                data.float(),
                fill,
            ),
        ),
        TEXT => {
            let (corner, angle) = (data.position(), data.take().map_or(0, i16::from_le_bytes));
            let style = TextStyle::new(color, ROLES[detail % ROLES.len()]).angle(angle);
            sink(area, Call::Text(core::str::from_utf8(data.0).unwrap_or(""), corner, style));
        }
        LINES => sink(area, Call::Lines(Lines { color, are_vertical: detail == 1, steps: data.0 })),
        SKIPPED => {
            sink(area, Call::Skipped(Fingerprint(data.take().map_or(0, u32::from_le_bytes))));
        }
        _ => sink(area, Call::Backdrop(color)),
    }
}
