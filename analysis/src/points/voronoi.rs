use alloc::{vec, vec::Vec};

use delaunator::{Point, triangulate};
use plotlet::{
    Error,
    canvas::{Canvas, Position, Rect, Segment, Stroke},
    scale::Extent,
    shape::{Frame, Room, Shape},
};

use super::cloud::{Cloud, Spot, as_scatter, cloud_builders, trace_ring};
use crate::sample::scrambled;

/// Sites are rounded to this many steps in a pixel, which keeps the triangulation well conditioned.
const STEPS: f64 = 64.0;
/// Sites further than this many pixels from the origin have no cell.
const FAR: f32 = 1e6;
/// With more sites, the plot is cut into about this many squares, and each keeps one.
const MOST_SITES: usize = 40_000;

/// Divides the plot into a cell for each point: all that is nearer to it, in the picture, than to any
/// other. Of several rows at one place, the first has the cell. Of over 40,000, one stands for all
/// within a few pixels.
///
/// ```
/// use plotlet::prelude::*;
///
/// let (xs, ys) = ([39.1, 39.5, 40.3], [18.7, 17.4, 18.0]);
/// let chart = plotlet_analysis::points::voronoi(&xs, &ys).labels(&["a", "b", "c"]).axes();
/// ```
pub fn voronoi(xs: &[f64], ys: &[f64]) -> Voronoi {
    Voronoi { cloud: Cloud::new(xs, ys) }
}

/// Made by [`voronoi`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Voronoi {
    cloud: Cloud,
}

impl Voronoi {
    cloud_builders!();

    /// The rows that get a cell, each with its place in steps. It notes any others.
    fn sites(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Vec<([i32; 2], Spot)> {
        let steps = |pixels: f32| libm::round(f64::from(pixels) * STEPS) as i32;
        let near =
            self.cloud.spots(frame).filter(|spot| spot.at.x.abs().max(spot.at.y.abs()) < FAR);
        let mut spots = Vec::from_iter(near.map(|spot| ([spot.at.x, spot.at.y].map(steps), spot)));
        let shown = |spots: &[(_, Spot)]| spots.iter().filter(|it| frame.shows(it.1.at)).count();
        let count = shown(&spots);
        if spots.len() > MOST_SITES {
            let area = frame.plot.width() as f32 * frame.plot.height() as f32;
            let side = if count > MOST_SITES { libm::sqrtf(area / MOST_SITES as f32) } else { 0.0 };
            // Those off the plot only shape the cells at its edges.
            let square = |&(place, spot): &([i32; 2], Spot)| {
                let is_shown = frame.shows(spot.at);
                let side = steps(if is_shown { side } else { libm::sqrtf(area) / 16.0 }).max(1);
                (is_shown, place.map(|steps| steps.div_euclid(side)))
            };
            // The first of each would favour the groups at the top of the table.
            spots.sort_by_cached_key(|site| (square(site), scrambled(site.1.row)));
            spots.dedup_by_key(|site| square(site));
        }
        spots.sort_unstable_by_key(|&(place, spot)| (place, spot.row));
        let is_mixed =
            spots.windows(2).any(|it| it[0].0 == it[1].0 && it[0].1.group != it[1].1.group);
        spots.dedup_by_key(|&mut (place, _)| place);
        let cells = shown(&spots);
        if count > MOST_SITES {
            canvas.note(format_args!(
                "{count} points share {cells} cells, since one stands for all within a few pixels; a narrower --x-range parts them"
            ));
        } else if is_mixed {
            canvas.note(format_args!(
                "where points of different colours are at one place, the cell has the colour of the first"
            ));
        }
        spots
    }

    /// Each site whose cell reaches the plot, with that cell's corners.
    fn cells(spots: &[([i32; 2], Spot)], frame: &Frame) -> Vec<(Spot, Vec<Position>)> {
        let site = |[x, y]: [i32; 2]| Point { x: f64::from(x) / STEPS, y: f64::from(y) / STEPS };
        let mut sites = Vec::from_iter(spots.iter().map(|&(place, _)| site(place)));

        // Four more, too far away to own any of the plot, give every site triangles all round it,
        // even if there is only one or all are on a line.
        let plot = corners(frame.plot);
        let reach = |most: f64, point: &Point| most.max(point.x.abs()).max(point.y.abs());
        let far = 4.0 * sites.iter().chain(&plot).fold(1.0, reach);
        sites.extend(corners(Rect::default().grown(far as i32)));

        let mut cells = vec![None; spots.len()];
        for triangle in triangulate(&sites).triangles.chunks_exact(3) {
            for side in 0..3 {
                let (own, other) = (triangle[side], triangle[(side + 1) % 3]);
                if let Some(cell) = cells.get_mut(own) {
                    cut(cell.get_or_insert_with(|| plot.to_vec()), &sites[own], &sites[other]);
                }
            }
        }
        let position = |corner: &Point| Position::new(corner.x as f32, corner.y as f32);
        let cells = spots.iter().zip(cells).filter_map(|(&(_, spot), cell)| {
            Some((spot, cell.filter(|cell| cell.len() > 2)?.iter().map(position).collect()))
        });
        cells.collect()
    }

    /// The side of a square as large as the average cell.
    fn pitch(&self, frame: &Frame) -> f32 {
        let area = frame.plot.width() as f32 * frame.plot.height() as f32;
        libm::sqrtf(area / self.cloud.len().max(1) as f32)
    }

    /// Smaller than a scatter plot's, to leave the cells in view.
    fn site_size(&self, frame: &Frame, canvas: &dyn Canvas) -> Option<f32> {
        let size = (self.pitch(frame) * 0.22).min(canvas.line_height() as f32 * 0.45).max(1.0);
        Some(if canvas.is_smooth() { size } else { (size as i32 | 1) as f32 })
    }
}

fn corners(Rect { left, top, right, bottom }: Rect) -> [Point; 4] {
    [(left, top), (right, top), (right, bottom), (left, bottom)]
        .map(|(x, y)| Point { x: x.into(), y: y.into() })
}

/// Cuts from a convex cell what is nearer to `other` than to `own`.
fn cut(cell: &mut Vec<Point>, own: &Point, other: &Point) {
    let excess = |at: &Point| {
        (at.x - (own.x + other.x) / 2.0) * (other.x - own.x)
            + (at.y - (own.y + other.y) / 2.0) * (other.y - own.y)
    };
    let mut kept = Vec::with_capacity(cell.len() + 1);
    for (from, to) in cell.iter().zip(cell.iter().cycle().skip(1)) {
        let (start, end) = (excess(from), excess(to));
        if start <= 0.0 {
            kept.push(from.clone());
        }
        if start * end < 0.0 {
            let fraction = start / (start - end);
            let (x, y) = (from.x + fraction * (to.x - from.x), from.y + fraction * (to.y - from.y));
            kept.push(Point { x, y });
        }
    }
    *cell = kept;
}

impl Shape for Voronoi {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.cloud.include(x, y, 0.05);
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let size = self.site_size(frame, canvas);
        self.cloud.with_scatter(None, size, |sites| sites.measure(frame, canvas))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let theme = frame.theme;
        frame.clipped(canvas, 0, |canvas| {
            let cells = Self::cells(&self.sites(frame, canvas), frame);
            // A hatch would hide the sites, whose markers tell the groups apart as well.
            for (spot, cell) in cells.iter().filter(|_| !theme.is_patterned()) {
                let color = theme.series(frame.series + spot.group).color.with_alpha(84);
                // Opaque, since the grid would look like more edges.
                let color = frame.tint(color, spot.group, Some(spot.row)).over(theme.background());
                canvas
                    .fill_path(&|pen: &mut dyn FnMut(Segment)| trace_ring(cell, pen), color.into());
            }
            let color = if theme.is_patterned() { theme.axis() } else { theme.background() };
            let width = if canvas.is_smooth() { (self.pitch(frame) / 16.0).min(1.25) } else { 1.0 };
            if theme.is_patterned() {
                canvas.fill_rect(frame.plot, theme.background().into());
            }
            for (_, cell) in &cells {
                let path = |pen: &mut dyn FnMut(Segment)| trace_inner_edges(cell, frame.plot, pen);
                canvas.stroke_path(&path, Stroke::new(color, width));
            }
        });
        let size = self.site_size(frame, canvas);
        self.cloud.with_scatter(None, size, |sites| sites.draw(frame, canvas))
    }

    as_scatter!();
}

/// Traces the edges between cells. Two cells run along each in opposite ways, and one of them has it.
fn trace_inner_edges(cell: &[Position], plot: Rect, pen: &mut dyn FnMut(Segment)) {
    for (&from, &to) in cell.iter().zip(cell.iter().cycle().skip(1)) {
        let is_border = (from.x == to.x
            && [plot.left, plot.right].map(|x| x as f32).contains(&to.x))
            || (from.y == to.y && [plot.top, plot.bottom].map(|y| y as f32).contains(&to.y));
        if !is_border && (from.x, from.y) < (to.x, to.y) {
            pen(Segment::Move(from));
            pen(Segment::Line(to));
        }
    }
}
