//! Which tiles of a chart differ from the last frame, told from the drawing calls that touch them.

use core::hash::{Hash, Hasher};

use embedded_graphics::{
    geometry::{Point, Size},
    primitives::Rectangle,
};
use plotlet::{
    Error,
    canvas::{Position, Rect, Segment},
    style::Dash,
};

use super::calls::{Call, Sink, near, points};

/// Remembers one chart's last frame as a hash for each of at most `TILES` tiles, four bytes each.
///
/// Tiles are square, and as small as `TILES` allows in steps of 8 pixels: 300 gives 16 on 320×240.
///
/// It can err in two ways. It may send a tile that looks the same, which costs only time. And with
/// a chance of about one in two billion for each tile that changes, it takes that tile for
/// unchanged. It also cannot see what else draws on the display, or a change of font that keeps
/// every size. [`invalidate`](Self::invalidate) mends all of these.
#[derive(Clone, Debug)]
pub struct Tracker<const TILES: usize> {
    grid: Grid,
    is_valid: bool,
    /// The lowest bit of each tells whether the tile changed.
    hashes: [u32; TILES],
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Grid {
    /// The chart's corner on the display.
    origin: Point,
    /// The part of the chart that shows.
    rect: Rect,
    side: i32,
    columns: i32,
}

/// Hands a frame's calls to a sink.
pub(super) type Source<'s> = dyn FnMut(&mut Sink) -> Result<(), Error> + 's;

/// A [`Tracker`] of any size.
pub(super) trait Track {
    /// Finds the tiles that have changed. Until it is finished, the display is not to be trusted.
    fn compare(
        &mut self,
        origin: Point,
        rect: Rect,
        seed: u32,
        source: &mut Source,
    ) -> Result<(), Error>;

    /// The next run of changed tiles from tile `from` on, and the tile after it.
    fn run_from(&self, from: usize) -> Option<(Rect, usize)>;

    fn finish(&mut self);
}

impl<const TILES: usize> Tracker<TILES> {
    /// One that has seen no frame, so the first is sent whole.
    pub const fn new() -> Self {
        const { assert!(TILES > 0, "a tracker has at least one tile") };
        let grid = Grid { origin: Point::zero(), rect: Rect::new(0, 0, 0, 0), side: 0, columns: 0 };
        Self { grid, is_valid: false, hashes: [0; TILES] }
    }

    /// Makes the next frame send every pixel.
    pub const fn invalidate(&mut self) {
        self.is_valid = false;
    }

    /// What the last frame changed on the display: a rectangle for each run of tiles in a row.
    pub fn changed(&self) -> impl Iterator<Item = Rectangle> + Clone {
        let runs = core::iter::successors(self.run_from(0), |&(_, next)| self.run_from(next));
        runs.map(|(rect, _)| on_display(rect, self.grid.origin))
    }
}

impl<const TILES: usize> Default for Tracker<TILES> {
    fn default() -> Self {
        Self::new()
    }
}

/// A rectangle of a chart that shows.
pub(super) fn on_display(rect: Rect, origin: Point) -> Rectangle {
    Rectangle::new(
        origin + Point::new(rect.left, rect.top),
        Size::new(rect.width() as u32, rect.height() as u32),
    )
}

impl<const TILES: usize> Track for Tracker<TILES> {
    #[inline(never)]
    fn compare(
        &mut self,
        origin: Point,
        rect: Rect,
        seed: u32,
        source: &mut Source,
    ) -> Result<(), Error> {
        let count = |length: i32, side: i32| (length + side - 1) / side;
        let fits = |&side: &i32| {
            (count(rect.width(), side) * count(rect.height(), side)) as usize <= TILES
        };
        let side = (8..).step_by(8).find(fits).unwrap_or(8);
        let grid = Grid { origin, rect, side, columns: count(rect.width(), side) };
        let is_known =
            core::mem::take(&mut self.is_valid) && core::mem::replace(&mut self.grid, grid) == grid;
        self.grid = grid;
        let mut hashes = [seed; TILES];
        let mut tiles = Tiles { grid, hashes: &mut hashes, backdrop: 0 };
        source(&mut |area, call| tiles.add(area, call))?;
        for (old, new) in self.hashes.iter_mut().zip(&hashes) {
            *old = new & !1 | u32::from(!is_known || (*old ^ new) > 1);
        }
        Ok(())
    }

    fn run_from(&self, from: usize) -> Option<(Rect, usize)> {
        let Grid { rect, side, columns, .. } = self.grid;
        let first = from + self.hashes.get(from..)?.iter().position(|hash| hash & 1 == 1)?;
        let (row, column) =
            ((first as i32).checked_div(columns)?, (first as i32).checked_rem(columns)?);
        let count = self
            .hashes
            .get(first..)?
            .iter()
            .take((columns - column) as usize)
            .take_while(|&hash| hash & 1 == 1)
            .count();
        let run = Rect::sized(
            rect.left + column * side,
            rect.top + row * side,
            count as i32 * side,
            side,
        )
        .intersection(rect);
        (!run.is_empty()).then_some((run, first + count))
    }

    fn finish(&mut self) {
        self.is_valid = true;
    }
}

/// Mixes words so that every bit of each reaches every bit of the result.
#[derive(Clone, Copy)]
struct Mix(u32);

impl Mix {
    #[inline(always)]
    const fn with(self, word: u32) -> Self {
        let mixed = (self.0 ^ word).wrapping_mul(0x9e37_79b1);
        let mixed = (mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b);
        Self((mixed ^ mixed >> 13).wrapping_add(0x6b43_a9b5))
    }

    fn at(self, position: Position) -> Self {
        self.with(position.x.to_bits()).with(position.y.to_bits())
    }

    fn and(mut self, value: impl Hash) -> Self {
        value.hash(&mut self);
        self
    }

    fn along(self, segment: Segment) -> Self {
        points(segment).fold(self.with(matches!(segment, Segment::Move(_)).into()), Self::at)
    }
}

impl Hasher for Mix {
    fn write(&mut self, bytes: &[u8]) {
        *self = bytes.iter().fold(*self, |mix, &byte| mix.with(byte.into()));
    }

    fn write_u32(&mut self, word: u32) {
        *self = self.with(word);
    }

    fn write_usize(&mut self, word: usize) {
        *self = self.with(word as u32);
    }

    fn finish(&self) -> u64 {
        self.0.into()
    }
}

struct Tiles<'t> {
    grid: Grid,
    hashes: &'t mut [u32],
    /// The hash of the colour that the calls from here on are mixed with.
    backdrop: u32,
}

impl Tiles<'_> {
    /// Each tile takes in its own part of the area too, so a growing bar changes only its end.
    fn touch(&mut self, area: Rect, mix: Mix) {
        let Grid { rect, side, columns, .. } = self.grid;
        let area = area.intersection(rect);
        if area.is_empty() || side <= 0 {
            return;
        }
        let (left, right, top, bottom) = (
            area.left - rect.left,
            area.right - rect.left,
            area.top - rect.top,
            area.bottom - rect.top,
        );
        let mix = mix.with(self.backdrop);
        let part = |start: i32, end: i32, tile: i32| {
            (start.max(tile * side) << 16 | end.min((tile + 1) * side)) as u32
        };
        for row in top / side..(bottom - 1) / side + 1 {
            let mix = mix.with(part(top, bottom, row));
            for column in left / side..(right - 1) / side + 1 {
                if let Some(hash) = self.hashes.get_mut((row * columns + column) as usize) {
                    *hash = Mix(*hash)
                        .with(
                            mix.0.wrapping_add(part(left, right, column).wrapping_mul(0x2c1b_3c6d)),
                        )
                        .0;
                }
            }
        }
    }

    fn add(&mut self, area: Rect, call: Call) {
        match call {
            Call::Rect(fill) => self.touch(area, Mix(1).and(fill)),
            Call::Backdrop(color) => self.backdrop = Mix(2).and(color).0,
            Call::Text(text, corner, style) => {
                self.touch(area, Mix(3).and((text, style)).at(corner))
            }
            Call::Marker(marker, center, size, fill) => {
                self.touch(area, Mix(4).and((marker, size.to_bits(), fill)).at(center))
            }
            // An edge decides which pixels are inside far away from it.
            Call::Fill(path, fill) => {
                let (mut mix, mut hull) = (Mix(5).and(fill), None);
                path.trace(&mut |segment| {
                    mix = mix.along(segment);
                    hull = points(segment).map(|at| near(at, 1.0)).chain(hull).reduce(Rect::union);
                });
                self.touch(area.intersection(hull.unwrap_or_default()), mix);
            }
            Call::Stroke(path, stroke) => {
                let (style, reach) = (
                    Mix(6).and((stroke.color, stroke.width.to_bits(), stroke.dash)),
                    stroke.width.abs() / 2.0 + 1.0,
                );
                let (mut mix, mut start, mut pen) =
                    (style, Position::default(), Position::default());
                path.trace(&mut |segment| {
                    if let Segment::Move(to) = segment {
                        (start, pen) = (to, to);
                    }
                    // Where the dashes fall depends on all that came before.
                    mix =
                        if stroke.dash == Dash::Solid { style } else { mix }.at(pen).along(segment);
                    let end = points(segment).last().unwrap_or(start);
                    let hull = points(segment)
                        .chain([end])
                        .fold(near(pen, reach), |hull, at| hull.union(near(at, reach)));
                    self.touch(area.intersection(hull), mix.at(end));
                    pen = end;
                });
            }
        }
    }
}
