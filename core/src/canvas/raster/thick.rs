//! Lines two or more pixels wide: a rectangle for each edge and a wedge of a disc for each join.

use super::{
    brush::Brush,
    curve::Flatten,
    edges::{Edge, Purpose, walk},
    grid::{Hull, Rows, extent, half_way, ordered},
    mask::{self, Mask},
    reach::{REACH, within_reach},
};
use crate::{
    canvas::{Path, Position, Stroke, arithmetic::first_center},
    style::Dash,
    value::float::floor,
};

/// Pixel centres are sampled slightly off, so that rounding never decides those on an outline.
const SAMPLE: Position = Position::new(0.5 + 3.0 / 256.0, 0.5 + 1.0 / 256.0);

/// How far a join reaches into its edges, so that no crack opens between them.
const OVERLAP: f32 = 1.0 / 16.0;

/// Every dash pattern repeats after this many line widths.
const DASH_PERIOD: f32 = 16.0;

pub(super) fn stroke(brush: &mut Brush, path: &dyn Path, stroke: Stroke, flatten: &Flatten) {
    let Stroke { width, dash, .. } = stroke;
    let width = floor(ordered(width, 4.0 * REACH).0 + 0.5) as f32;
    let margin = width * 0.5 + 1.0;
    let (mut hull, rows) = (Hull::EMPTY, Rows::around(brush.clip(), margin));
    walk(path, Purpose::ThickLine, rows, flatten, &mut |edge| hull.add(&[edge.from, edge.to]));
    mask::paint(brush, hull.pixels(margin), &mut |mask| {
        let rows = if dash == Dash::Solid { Rows::around(mask.tile(), margin) } else { Rows::ALL };
        let mut nib = Nib { mask, width, margin, dash, travelled: 0.0 };
        walk(path, Purpose::ThickLine, rows, flatten, &mut |edge| nib.draw(edge));
    });
}

struct Nib<'a, 'm> {
    mask: &'a mut Mask<'m>,
    width: f32,
    margin: f32,
    dash: Dash,
    /// The place in the dash pattern, in line widths.
    travelled: f32,
}

impl Nib<'_, '_> {
    fn draw(&mut self, edge: &Edge) {
        if !edge.is_joined() {
            self.travelled = 0.0;
        }
        let Some((from, to)) = within_reach(edge.from, edge.to) else { return };
        let Some((heading, steps)) = heading(from, to) else { return };
        if edge.is_joined() && self.dash.is_on(self.travelled as u32) {
            self.join(edge.before, edge.from, heading);
        }
        if !edge.only_join {
            let stretch = libm::sqrtf(heading.x * heading.x + heading.y * heading.y);
            self.body(from, to, heading, steps, stretch);
            self.travelled += steps * stretch / self.width;
            self.travelled -= floor(self.travelled / DASH_PERIOD) as f32 * DASH_PERIOD;
        }
    }

    /// `stretch` is the length of `heading`, and `steps` of those lead from one end to the other.
    fn body(&mut self, from: Position, to: Position, heading: Position, steps: f32, stretch: f32) {
        let area = Hull::of(&[from, to]).pixels(self.margin).intersection(self.mask.tile());
        if area.is_empty() {
            return;
        }
        // A whole number of pixels across in each row or column, or the line would look like rope.
        let half = floor(self.width * stretch + 0.5) as f32 * 0.5;
        let across = Position::new(heading.y, -heading.x);
        let widths_per_unit = 1.0 / (stretch * self.width);
        for y in area.top..area.bottom {
            let mut row = Row::new(from, y, self.margin + steps);
            row.keep(across, -half, half);
            row.keep(heading, 0.0, steps * stretch * stretch);
            let (left, right) = row.columns();
            if self.dash == Dash::Solid {
                self.mask.set_run(left, right, y);
                continue;
            }
            for x in left.max(area.left)..right.min(area.right) {
                let along = (x as f32 + SAMPLE.x - from.x) * heading.x + row.down * heading.y;
                if self.dash.is_on((self.travelled + along * widths_per_unit) as u32) {
                    self.mask.set(x, y);
                }
            }
        }
    }

    fn join(&mut self, before: Position, corner: Position, leaving: Position) {
        // At its full radius the disc would push a lone pixel out of a gentle crest.
        let radius = self.width * 0.5 - OVERLAP;
        let area = Hull::of(&[corner]).pixels(self.margin).intersection(self.mask.tile());
        if area.is_empty() {
            return;
        }
        let Some((arriving, _)) = heading(before, corner) else { return };
        for y in area.top..area.bottom {
            let down = y as f32 + SAMPLE.y - corner.y;
            if down.abs() < radius {
                let mut row = Row::new(corner, y, libm::sqrtf(radius * radius - down * down));
                row.keep(arriving, -OVERLAP, self.width);
                row.keep(leaving, -self.width, OVERLAP);
                let (left, right) = row.columns();
                self.mask.set_run(left, right, y);
            }
        }
    }
}

/// The step that moves one pixel along the longer axis, and how many of them span the two points.
fn heading(from: Position, to: Position) -> Option<(Position, f32)> {
    let way = half_way(from, to);
    let half = extent(way.x, way.y);
    (half > 0.0).then(|| (Position::new(way.x / half, way.y / half), half * 2.0))
}

/// What is left of one row of a convex shape, measured from a point of the shape.
struct Row {
    origin: f32,
    down: f32,
    left: f32,
    right: f32,
}

impl Row {
    fn new(origin: Position, y: i32, reach: f32) -> Self {
        Self { origin: origin.x, down: y as f32 + SAMPLE.y - origin.y, left: -reach, right: reach }
    }

    /// Keeps the points whose dot product with `axis` is from `low` up to `high`.
    fn keep(&mut self, axis: Position, low: f32, high: f32) {
        let (low, high) = (low - self.down * axis.y, high - self.down * axis.y);
        if axis.x != 0.0 {
            let (left, right) = ordered(low / axis.x, high / axis.x);
            (self.left, self.right) = (ordered(self.left, left).1, ordered(self.right, right).0);
        } else if low > 0.0 || high <= 0.0 {
            self.right = self.left;
        }
    }

    fn columns(&self) -> (i32, i32) {
        let origin = self.origin + (0.5 - SAMPLE.x);
        (first_center(origin + self.left), first_center(origin + self.right))
    }
}
