//! A hash for each tile, from the drawing calls that touch it.

use plotlet::{
    canvas::{Crossings, Fill, Fingerprint, Fixed, Path, Position, Rect, Segment, Stroke},
    style::Dash,
};

use super::{
    calls::{Call, Lines, around, near, point, points, reach},
    tiles::Tiles,
};

/// A filled path is hashed for so many tiles at a time.
const BLOCK: usize = 128;
/// Where positions are within [`Fixed::LIMIT`].
const EXACT: Rect = Rect::new(0, 0, 0, 0).grown(Fixed::LIMIT.floor() - 1);

pub(super) struct Hashing<'h> {
    pub(super) tiles: Tiles,
    pub(super) hashes: &'h mut [u32],
    /// The plot and its rim.
    pub(super) plot: Rect,
    /// Of all that reaches outside that.
    pub(super) margins: Fingerprint,
    /// Of the colour that the calls from here on are mixed with.
    pub(super) backdrop: Fingerprint,
    /// If the chart has polygons.
    pub(super) crossings: Option<Crossings>,
}

fn at(print: Fingerprint, position: Position) -> Fingerprint {
    print.with(position.x.to_bits()).with(position.y.to_bits())
}

fn pair(low: i32, high: i32) -> u32 {
    (low << 16 | high) as u32
}

/// Adds a call to a tile. Its hash is well mixed already, so this need only keep the order.
fn absorb(hash: &mut u32, print: Fingerprint) {
    *hash = (*hash ^ print.0).wrapping_mul(0x9e37_79b1).rotate_left(15);
}

/// Adds a crossing at a pixel of a block that is `width` tiles wide, in `row` of the chart. It flips
/// the rest of its row: from its own column in its own tile, and from the first in each tile after.
/// Each entry is how a tile differs from the one before.
#[inline(never)] // The table of a `dyn FnMut` would hold it twice.
fn flip(differences: &mut [u32], (width, side): (i32, i32), (x, y): (i32, i32), row: i32) {
    let side = side.max(1);
    let (column, start) = (x / side, y / side * width);
    let own = Fingerprint(1).with(pair(x % side, row)).0;
    let after = own ^ Fingerprint(1).with(pair(0, row)).0;
    let entries = differences.get_mut((start + column) as usize..(start + width) as usize);
    for (entry, flip) in entries.unwrap_or(&mut []).iter_mut().zip([own, after]) {
        *entry ^= flip;
    }
}

impl Hashing<'_> {
    pub(super) fn add(&mut self, area: Rect, call: Call) {
        let kind = |kind: u32| self.backdrop.with(kind);
        match call {
            Call::Backdrop(color) => self.backdrop = Fingerprint(0).and(color),
            Call::Rect(fill) => self.touch(area, kind(1).and(fill)),
            Call::Lines(lines) => self.lines(area, lines),
            Call::Text(text, corner, style) => {
                self.touch(area, at(kind(3).with_bytes(text.as_bytes()).and(style), corner));
            }
            Call::Marker(marker, center, size, fill) => {
                self.touch(area, at(kind(4).and((marker, size.to_bits(), fill)), center));
            }
            Call::Fill(path, fill) => self.fill(area, path, fill),
            Call::Stroke(path, stroke) => self.stroke(area, path, stroke),
            Call::Skipped(key) => self.touch(area, kind(7).with(key.0)),
        }
    }

    /// The hashes of some columns of one row.
    fn row(&mut self, row: i32, block: Rect) -> &mut [u32] {
        let start = row * self.tiles.columns;
        let range = (start + block.left) as usize..(start + block.right) as usize;
        self.hashes.get_mut(range).unwrap_or(&mut [])
    }

    /// Each tile takes in its own part of the area too, so a growing bar changes only its end.
    fn touch(&mut self, area: Rect, print: Fingerprint) {
        let area = area.intersection(self.tiles.rect);
        if area.is_empty() {
            return;
        }
        if !self.plot.holds(area) {
            self.margins = self.margins.with(print.0).and(area);
        }
        let (block, side) = (self.tiles.touched_by(area), self.tiles.side);
        let whole = self.tiles.pixels(block);
        let first = pair(area.left, area.right.min(whole.left + side));
        let last = (block.right - block.left > 1).then_some(area.right as u32);
        let mut rows = |top: i32, bottom: i32, print: Fingerprint| {
            let ends = (print.with(first), last.map(|last| print.with(last)));
            self.absorb_block(Rect { top, bottom, ..block }, print, ends);
        };
        let top = pair(area.top, area.bottom.min(whole.top + side));
        rows(block.top, block.top + 1, print.with(top));
        if block.bottom - block.top > 2 {
            rows(block.top + 1, block.bottom - 1, print);
        }
        if block.bottom - block.top > 1 {
            rows(block.bottom - 1, block.bottom, print.with(area.bottom as u32));
        }
    }

    /// The first column has a hash of its own, and so has the last if there are more.
    fn absorb_block(
        &mut self,
        block: Rect,
        print: Fingerprint,
        (first, last): (Fingerprint, Option<Fingerprint>),
    ) {
        let columns = self.tiles.columns as usize;
        let end = (block.bottom as usize * columns).min(self.hashes.len());
        let Some(hashes) = self.hashes.get_mut(..end) else { return };
        let mut column = |column: i32, print: Fingerprint| {
            let mut at = block.top as usize * columns + column as usize;
            while let Some(hash) = hashes.get_mut(at) {
                absorb(hash, print);
                at += columns;
            }
        };
        column(block.left, first);
        if let Some(last) = last {
            (block.left + 1..block.right - 1).for_each(|between| column(between, print));
            column(block.right - 1, last);
        }
    }

    /// The lines in each row or column of tiles are taken together.
    fn lines(&mut self, area: Rect, lines: Lines) {
        let style = self.backdrop.with(2).and((lines.color, lines.are_vertical));
        let Tiles { rect, side, .. } = self.tiles;
        let (mut places, origin) =
            (lines.places(area), if lines.are_vertical { rect.left } else { rect.top });
        let mut next = places.next();
        while let Some(first) = next {
            let (mut print, mut last) = (style, first);
            let end = first + side - (first - origin) % side.max(1);
            while let Some(at) = next.filter(|&at| at < end.max(first + 1)) {
                (print, last, next) = (print.with(at as u32), at, places.next());
            }
            self.touch(lines.between(area, first, last), print);
        }
    }

    /// Each tile takes in which of its pixels are filled, so it changes only if they do.
    // Apart, so that other calls do not have its block on the stack.
    #[inline(never)]
    fn fill(&mut self, area: Rect, path: &dyn Path, fill: Fill) {
        let (area, style) = (area.intersection(self.tiles.rect), self.backdrop.with(5).and(fill));
        let Some(crossings) = self.crossings.filter(|_| !area.is_empty()) else {
            // Its tiles are drawn, which reports a need that was not declared.
            return self.touch(area, style);
        };
        let (all, side) = (self.tiles.touched_by(area), self.tiles.side);
        let width = all.width().clamp(1, BLOCK as i32);
        let height = BLOCK as i32 / width;
        // `step_by` would link a panic.
        let starts = |first: i32, end: i32, step: i32| {
            (0..).map(move |index| first + index * step).take_while(move |&at| at < end)
        };
        for top in starts(all.top, all.bottom, height) {
            for left in starts(all.left, all.right, width) {
                let block = Rect::sized(left, top, width, height).intersection(all);
                let whole = self.tiles.pixels(block);
                let clip = whole.intersection(area);
                let mut differences = [0; BLOCK];
                crossings(path, clip, &mut |x, y| {
                    let x = x.max(clip.left).min(clip.right) - whole.left;
                    flip(&mut differences, (width, side), (x, y - whole.top), y);
                });
                let is_in_plot = self.plot.holds(area);
                for (row, differences) in
                    (top..block.bottom).zip(differences.chunks((width as usize).max(1)))
                {
                    let (mut filled, mut margins) = (0, self.margins);
                    for (hash, difference) in self.row(row, block).iter_mut().zip(differences) {
                        filled ^= difference;
                        if filled != 0 {
                            absorb(hash, style.with(filled));
                        }
                        if !is_in_plot {
                            margins = margins.with(style.0).with(filled);
                        }
                    }
                    self.margins = if is_in_plot { margins } else { margins.and(block) };
                }
            }
        }
    }

    fn stroke(&mut self, area: Rect, path: &dyn Path, stroke: Stroke) {
        let style = self.backdrop.with(6).and((stroke.color, stroke.width.to_bits(), stroke.dash));
        let reach = reach(stroke.width);
        let (mut print, mut start, mut pen) = (style, Position::default(), Position::default());
        path.trace(&mut |segment| {
            let end = match segment {
                Segment::Move(to) => {
                    (start, pen) = (to, to);
                    to
                }
                Segment::Line(to) | Segment::Curve(.., to) => to,
                Segment::Close => start,
            };
            // Where the dashes fall depends on all that came before.
            let before = if stroke.dash == Dash::Solid { style } else { print };
            print = at(at(before.and(core::mem::discriminant(&segment)), pen), end);
            let mut hull = near(pen, reach).union(near(end, reach));
            if let Segment::Curve(..) = segment {
                for point in points(segment) {
                    (print, hull) = (at(print, point), hull.union(near(point, reach)));
                }
            }
            let touched = area.intersection(hull);
            match segment {
                Segment::Curve(..) => self.touch(touched, print),
                _ => self.line(touched, (pen, end), reach, print),
            }
            pen = end;
        });
    }

    /// A slanting line misses most of the tiles in its box, so it is taken in pieces.
    fn line(
        &mut self,
        area: Rect,
        (from, to): (Position, Position),
        reach: Fixed,
        print: Fingerprint,
    ) {
        let pieces = 2 * (area.width().min(area.height()) / self.tiles.side.max(1));
        // One that was moved in to the limit has another slope.
        let exact = |at| point(at).filter(|&at| EXACT.holds(around(at, Fixed::ZERO)));
        let Some((mut at, to)) = (pieces > 0).then(|| exact(from).zip(exact(to))).flatten() else {
            return self.touch(area, print);
        };
        let mut before = around(at, reach);
        for left in (1..pieces + 1).rev() {
            at = (at.0 + (to.0 - at.0) / left, at.1 + (to.1 - at.1) / left);
            let after = around(at, reach);
            self.touch(area.intersection(before.union(after)), print);
            before = after;
        }
    }
}
