use alloc::{vec, vec::Vec};

use plotlet::{
    Error,
    canvas::{Canvas, Position, Segment, Stroke},
    scale::Extent,
    shape::{Frame, Room, Shape},
};

use super::cloud::{Cloud, as_scatter, cloud_builders, outline_width, trace_ring};

/// Points, with the tightest convex outline around each [group](ConvexHull::groups) of them. A group
/// that lies on one line gets that line.
///
/// ```
/// use plotlet::prelude::*;
///
/// let (xs, ys) = ([39.1, 39.5, 40.3], [18.7, 17.4, 18.0]);
/// let chart = plotlet_analysis::points::convex_hull(&xs, &ys).groups(&[0, 0, 0], &["Adelie"]).axes();
/// ```
pub fn convex_hull(xs: &[f64], ys: &[f64]) -> ConvexHull {
    ConvexHull { cloud: Cloud::new(xs, ys) }
}

/// Made by [`convex_hull`].
#[derive(Clone, Debug)]
#[must_use]
pub struct ConvexHull {
    cloud: Cloud,
}

impl ConvexHull {
    cloud_builders!();
}

/// The corners of the hull in order, by Andrew's monotone chain.
fn corners(mut points: Vec<Position>) -> Vec<Position> {
    points.sort_unstable_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    points.dedup();
    let mut corners = chain(points.iter());
    corners.extend(chain(points.iter().rev()));
    corners
}

/// One side of the hull, without its last corner.
fn chain<'p>(points: impl Iterator<Item = &'p Position>) -> Vec<Position> {
    let step = |from: Position, to: Position| {
        (f64::from(to.x) - f64::from(from.x), f64::from(to.y) - f64::from(from.y))
    };
    let mut side = Vec::new();
    for &point in points {
        while let [.., before, last] = side[..] {
            let (to_last, to_point) = (step(before, last), step(before, point));
            if to_last.0 * to_point.1 > to_last.1 * to_point.0 {
                break;
            }
            side.pop();
        }
        side.push(point);
    }
    side.pop();
    side
}

impl Shape for ConvexHull {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.cloud.include(x, y, 0.05);
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        self.cloud.with_scatter(None, None, |points| points.measure(frame, canvas))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let mut groups = vec![Vec::new(); self.cloud.groups.count()];
        self.cloud.spots(frame).for_each(|spot| groups[spot.group].push(spot.at));
        let hulls = Vec::from_iter(groups.into_iter().map(corners));
        // Fills go first: on a display that cannot blend, they would hide each other's outlines.
        frame.clipped(canvas, 0, |canvas| {
            for is_outline in [false, true] {
                for (group, hull) in hulls.iter().enumerate() {
                    let style = frame.theme.series(frame.series + group);
                    let path = |pen: &mut dyn FnMut(Segment)| trace_ring(hull, pen);
                    if is_outline {
                        let color = frame.tint(style.color, group, None);
                        let stroke = Stroke::new(color, outline_width(canvas)).dash(style.dash);
                        canvas.stroke_path(&path, stroke);
                    } else if !frame.theme.is_patterned() {
                        let color = frame.tint(style.color.with_alpha(40), group, None);
                        canvas.fill_path(&path, color.into());
                    }
                }
            }
        });
        self.cloud.with_scatter(None, None, |points| points.draw(frame, canvas))
    }

    as_scatter!();
}
