use alloc::{string::String, vec::Vec};
use core::f32::consts::TAU;

use plotlet::{
    Error,
    canvas::{Canvas, Position, Rect, Segment, Stroke},
    shape::{Align, Frame, Inspector, LabelPlacer, Room, Series, Shape, Symbol},
};

use super::{
    cluster::Cluster,
    label::{centered, outward, plate_size, shortened, wordings, write_on_plate},
    tree::Tree,
};

/// Up to this many leaves have level names. More have them along the radius.
const MOST_LEVEL_NAMES: usize = 16;

/// Branches from the root in the middle to a ring of leaves, clockwise from the top in the rows'
/// order. Short of room, it names the largest leaves that fit.
pub fn circular_dendrogram(tree: &Tree) -> CircularDendrogram {
    CircularDendrogram { cluster: Cluster::new(tree.in_order()) }
}

/// Made by [`circular_dendrogram()`].
#[derive(Clone, Debug)]
#[must_use]
pub struct CircularDendrogram {
    cluster: Cluster,
}

impl CircularDendrogram {
    /// The nodes' names, which it writes where there is room.
    pub fn names(&self) -> Vec<String> {
        self.cluster.tree.names(|_| true)
    }
}

struct Plan {
    points: Vec<Position>,
    center: Position,
    radius: f32,
    dot: f32,
    /// The radius at which the leaves' names start.
    names: f32,
    has_level_names: bool,
}

fn plan(cluster: &Cluster, plot: Rect, canvas: &dyn Canvas) -> Plan {
    let (line, center, widest) =
        (canvas.line_height() as f32, plot.center(), cluster.widest_leaf(canvas));
    let (across, down) = (plot.width() as f32 / 2.0, plot.height() as f32 / 2.0);
    // Pixel fonts read badly at a slant.
    let has_level_names = !canvas.is_smooth() || cluster.leaves.len() <= MOST_LEVEL_NAMES;
    let inside = |half: f32, name: f32| (half - name - 3.0).max(half * 0.6);
    let names =
        inside(across, widest).min(inside(down, if has_level_names { line } else { widest }));
    let dot = cluster.dot_size(names * TAU / cluster.steps.max(1.0), line);
    let radius = (names - dot / 2.0 - line / 4.0).max(0.0);
    let points = cluster.places.iter().map(|&(turns, out)| center.toward(turns, out * radius));
    Plan { points: points.collect(), center, radius, dot, names, has_level_names }
}

impl Plan {
    /// Leaves the parent outward, swings round within one level, and runs straight on.
    fn link(&self, from: (f32, f32), to: (f32, f32), level: f32, pen: &mut dyn FnMut(Segment)) {
        // Bent in polar coordinates: one Bézier curve would cut across the middle.
        let (sweep, end) = (to.0 - from.0, from.1 + level);
        let length = sweep.abs() * TAU * end * self.radius;
        let count = if from.1 > 0.0 { (libm::sqrtf(length) * 3.0).min(64.0) as u8 } else { 0 };
        pen(Segment::Move(self.center.toward(from.0, from.1 * self.radius)));
        for step in 1..=count {
            let t = f32::from(step) / f32::from(count);
            let (round, out) = (t * t * (3.0 - 2.0 * t), t * (1.5 - t * (1.5 - t)));
            pen(Segment::Line(
                self.center.toward(from.0 + sweep * round, (from.1 + level * out) * self.radius),
            ));
        }
        if count == 0 || to.1 > end + level / 2.0 {
            pen(Segment::Line(self.center.toward(to.0, to.1 * self.radius)));
        }
    }

    fn label_leaves(&self, cluster: &Cluster, frame: &Frame, canvas: &mut dyn Canvas) {
        let (line, plot) = (canvas.line_height() as f32, frame.plot);
        let mut placer = LabelPlacer::<256>::new(plot);
        let least = if self.has_level_names { line / 2.0 } else { line + 0.5 };
        cluster.thinned(self.names * TAU, least, true, |leaf| {
            let (node, turns) = (&cluster.tree.nodes[leaf], cluster.places[leaf].0);
            let caption = cluster.caption(frame, node, &node.name);
            let (at, way) =
                (self.center.toward(turns, self.names), Position::default().toward(turns, 1.0));
            let beside = plot.width() as f32 / 2.0 - (at.x - self.center.x).abs() - 2.0;
            if self.has_level_names {
                let Some(label) =
                    shortened(caption.align(Align::Start, Align::Start), beside, canvas)
                else {
                    return;
                };
                // It slides from beside the leaf to above or below it, and never onto the ring.
                let shift = |way: f32, length: i32| way.clamp(-1.0, 1.0) * length as f32 / 2.0;
                let (x, y) =
                    (shift(way.x * 6.0, label.width()), shift(way.y * 1.2, label.height()));
                let area =
                    centered((label.width(), label.height()), Position::new(at.x + x, at.y + y));
                if placer.is_free(area) && placer.take(area) {
                    label.draw(canvas, Position::new(area.left as f32, area.top as f32));
                }
            } else {
                let above = plot.height() as f32 / 2.0 - (at.y - self.center.y).abs() - 2.0;
                let reach = |room: f32, along: f32, across: f32| {
                    (room - across.abs() * line * 0.6) / along.abs().max(0.01)
                };
                let room = reach(beside, way.x, way.y).min(reach(above, way.y, way.x));
                let label = shortened(outward(caption, turns), room, canvas);
                if let Some(label) = label.filter(|label| plot.holds(label.area(at))) {
                    label.draw(canvas, at);
                }
            }
        });
    }

    /// On their dots, where a name is no broader than its family, and else along their links.
    fn label_parents(&self, cluster: &Cluster, frame: &Frame, canvas: &mut dyn Canvas) {
        let (line, mut placer) = (canvas.line_height() as f32, LabelPlacer::<256>::new(frame.plot));
        let mut claim = |area: Rect| placer.is_free(area) && placer.take(area);
        'parents: for (parent, node) in cluster.named_parents() {
            let (turns, out) = cluster.places[parent];
            let sweep = cluster.breadths[parent] * TAU;
            for text in wordings(&node.name, None) {
                let caption = cluster.caption(frame, node, &text).align(Align::Start, Align::Start);
                let label = caption.measure(canvas);
                let plate = centered(plate_size(&label, canvas), self.points[parent]);
                if plate.width() as f32 <= sweep * self.names
                    && self.surrounds(plate)
                    && claim(plate)
                {
                    write_on_plate(frame, canvas, &label, plate);
                    continue 'parents;
                }
            }
            let end = out * self.radius - line / 3.0;
            let label = outward(cluster.caption(frame, node, &node.name), turns + 0.5)
                .within(i32::MAX, 1)
                .measure(canvas);
            let start = end - label.width() as f32;
            let is_clear =
                start > cluster.places[node.parent].1 * self.radius + line && sweep * end >= line;
            let ends = [start, end].map(|radius| self.center.toward(turns, radius));
            if canvas.is_smooth() && is_clear && claim(label.area(ends[1])) {
                canvas.stroke_path(&ends, Stroke::new(frame.theme.background(), line * 0.8));
                label.draw(canvas, ends[1]);
            }
        }
    }

    /// Whether a rectangle is inside the ring of leaves.
    fn surrounds(&self, area: Rect) -> bool {
        let far = |low: i32, high: i32, at: f32| (at - low as f32).max(high as f32 - at);
        let (x, y) =
            (far(area.left, area.right, self.center.x), far(area.top, area.bottom, self.center.y));
        libm::hypotf(x, y) <= self.radius - self.dot / 2.0
    }
}

impl Shape for CircularDendrogram {
    fn measure(&self, frame: &Frame, _: &dyn Canvas) -> Result<Room, Error> {
        Ok(Room::NONE.wanting_height(frame.plot.width()))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        frame.clipped(canvas, 0, |canvas| {
            let cluster = self.cluster.shown(frame);
            let plan = plan(&cluster, frame.plot, canvas);
            for (index, node) in cluster.tree.descendants() {
                let (from, to) = (cluster.places[node.parent], cluster.places[index]);
                cluster.draw_link(frame, canvas, node, &|pen: &mut dyn FnMut(Segment)| {
                    plan.link(from, to, cluster.level, pen);
                });
            }
            cluster.draw_dots(frame, canvas, &plan.points, plan.dot);
            plan.label_parents(&cluster, frame, canvas);
            plan.label_leaves(&cluster, frame, canvas);
        });
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.cluster.tree.list_series(Symbol::Line, visit);
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        let cluster = self.cluster.shown(frame);
        cluster.report(frame, &plan(&cluster, frame.plot, canvas).points, inspector);
        Ok(())
    }
}
