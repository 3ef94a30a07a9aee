use alloc::{borrow::Cow, string::String, vec::Vec};

use plotlet::{
    Error,
    canvas::{Canvas, Position, Rect, Segment, TextRole},
    shape::{Align, Frame, Inspector, LabelPlacer, Room, Series, Shape, Symbol},
};

use super::{
    cluster::Cluster,
    label::{centered, plate_size, shortened, write_on_plate},
    tree::Tree,
};

/// The most height that it asks for, however many leaves it has.
const TALLEST_WISH: f32 = 8_000.0;

/// Branches from the root on the left to a column of leaves on the right, in the rows' order.
///
/// It [wishes](plotlet::Compose::height_for) for the height that names every leaf. With less, it
/// names the largest that fit.
///
/// ```
/// use plotlet::prelude::*;
/// use plotlet_analysis::hierarchy::{Tree, dendrogram};
///
/// let flash = Tree::from_paths([("code/main", 9.0), ("code/usb", 4.0), ("fonts", 6.0)], "/")?;
/// let chart = dendrogram(&flash).title("Flash in KB");
/// # Ok::<(), plotlet_analysis::Error>(())
/// ```
pub fn dendrogram(tree: &Tree) -> Dendrogram {
    Dendrogram { cluster: Cluster::new(tree.in_order()) }
}

/// Made by [`dendrogram()`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Dendrogram {
    cluster: Cluster,
}

impl Dendrogram {
    /// The nodes' names, which it writes where there is room.
    pub fn names(&self) -> Vec<String> {
        self.cluster.tree.names(|_| true)
    }

    fn shown(&self, frame: &Frame, canvas: &dyn Canvas) -> Cow<'_, Cluster> {
        let line = canvas.line_height() as f32;
        self.cluster.shown_in((frame.plot.height() as f32 - line) / (line + 0.25), frame)
    }
}

struct Plan {
    points: Vec<Position>,
    /// The length of the column of leaves.
    length: f32,
    dot: f32,
    /// Where the leaves' names start.
    names: f32,
}

fn plan(cluster: &Cluster, plot: Rect, canvas: &dyn Canvas) -> Plan {
    let (line, width) = (canvas.line_height() as f32, plot.width() as f32);
    let length = (plot.height() as f32 - line).max(0.0);
    let dot = cluster.dot_size(length / cluster.steps.max(1.0), line);
    let root = canvas.text_width(&cluster.tree.nodes[0].name, TextRole::Label) as f32;
    let left =
        plot.left as f32 + if root > 0.0 { (root + line).min(width / 5.0) } else { line / 4.0 };
    let names = plot.right as f32 - (cluster.widest_leaf(canvas) + 1.0).min(width * 0.4);
    let span = (names - dot / 2.0 - line / 3.0 - left).max(0.0);
    let top = plot.center().y - length / 2.0;
    let place = |&(along, out): &(f32, f32)| Position::new(left + out * span, top + along * length);
    Plan { points: cluster.places.iter().map(place).collect(), length, dot, names }
}

/// Before their dots, where there is only one link to cover: above it, or else on it.
fn label_parents(cluster: &Cluster, plan: &Plan, frame: &Frame, canvas: &mut dyn Canvas) {
    let (line, mut placer) = (canvas.line_height() as f32, LabelPlacer::<512>::new(frame.plot));
    for (parent, node) in cluster.named_parents() {
        let at = plan.points[parent];
        let end = at.x - line / 4.0;
        let caption = cluster.caption(frame, node, &node.name).align(Align::Start, Align::Start);
        let start = if parent == 0 { frame.plot.left as f32 } else { plan.points[node.parent].x };
        let Some(label) = shortened(caption, end - start - line / 3.0, canvas) else { continue };
        let size = plate_size(&label, canvas);
        // Above the link it would seem to name a neighbour, unless its family is broad.
        let is_broad = parent > 0 && cluster.breadths[parent] * plan.length >= line * 3.0;
        let rise = if is_broad { line / 2.0 + 1.0 } else { 0.0 };
        let plate = centered(size, Position::new(end - size.0 as f32 / 2.0, at.y - rise));
        if placer.is_free(plate) && placer.take(plate) {
            write_on_plate(frame, canvas, &label, plate);
        }
    }
}

impl Shape for Dendrogram {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let wanted = (self.cluster.steps + 1.0) * (canvas.line_height() as f32 + 1.0);
        Ok(Room::NONE.wanting_height((wanted.min(TALLEST_WISH) as i32).max(frame.plot.width() / 2)))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        frame.clipped(canvas, 0, |canvas| {
            let cluster = self.shown(frame, canvas);
            let (tree, line) = (&cluster.tree, canvas.line_height() as f32);
            let plan = plan(&cluster, frame.plot, canvas);
            let Plan { ref points, length, dot, names } = plan;
            for (index, node) in tree.descendants() {
                let (from, to) = (points[node.parent], points[index]);
                // All of a family turn within the first level, so that no link crosses another.
                let nearest = cluster.level * (points[cluster.leaves[0]].x - points[0].x);
                let (turn, end) = (from.x + nearest / 2.0, from.x + nearest);
                cluster.draw_link(frame, canvas, node, &|pen: &mut dyn FnMut(Segment)| {
                    let [a, b, c] = [(turn, from.y), (turn, to.y), (end, to.y)]
                        .map(|(x, y)| Position::new(x, y));
                    pen(Segment::Move(from));
                    pen(Segment::Curve(a, b, c));
                    if to.x > end + 0.5 {
                        pen(Segment::Line(to));
                    }
                });
            }
            cluster.draw_dots(frame, canvas, points, dot);
            label_parents(&cluster, &plan, frame, canvas);
            cluster.thinned(length, line, false, |leaf| {
                let (node, at) = (&tree.nodes[leaf], Position::new(names, points[leaf].y));
                let caption =
                    cluster.caption(frame, node, &node.name).align(Align::Start, Align::Middle);
                let label = shortened(caption, frame.plot.right as f32 - names, canvas);
                if let Some(label) = label.filter(|label| frame.plot.holds(label.area(at))) {
                    label.draw(canvas, at);
                }
            });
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
        let cluster = self.shown(frame, canvas);
        cluster.report(frame, &plan(&cluster, frame.plot, canvas).points, inspector);
        Ok(())
    }
}
