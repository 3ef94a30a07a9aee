use alloc::{borrow::Cow, string::String, vec, vec::Vec};
use core::f64::consts::TAU;

use plotlet::{
    Error,
    canvas::{Canvas, Position, Rect, Wedge},
    shape::{Align, Caption, Frame, Inspector, LabelPlacer, Series, Shape, Symbol},
};

use super::{
    circles::{Circle, enclose, pack},
    label::{centered, plate_size, shortened, wordings, write, write_on_plate},
    look::Paint,
    tree::{Node, Tree},
};

/// The top level is packed in each of these shapes, and the one that fills the plot best is drawn.
const STRETCHES: [f64; 6] = [1.0, 1.3, 1.6, 2.0, 2.6, 3.5];
/// With more branches than this, it is only packed round.
const MOST_STRETCHED: usize = 2_000;
/// How many ways a heap is turned to find its best fit.
const TURNS: u32 = 36;

/// Circles inside circles. The leaves' areas are in proportion to their sizes.
///
/// ```
/// use plotlet::prelude::*;
/// use plotlet_analysis::hierarchy::{Tree, circle_packing};
///
/// let flash = Tree::from_paths([("code/main", 9.0), ("code/usb", 4.0), ("fonts", 6.0)], "/")?;
/// let chart = circle_packing(&flash).title("Flash in KB");
/// # Ok::<(), plotlet_analysis::Error>(())
/// ```
pub fn circle_packing(tree: &Tree) -> CirclePacking {
    let tree = tree.by_size();
    CirclePacking { packed: Packed::new(&tree), tree }
}

/// Made by [`circle_packing()`].
#[derive(Clone, Debug)]
#[must_use]
pub struct CirclePacking {
    tree: Tree,
    packed: Packed,
}

/// The layout at no particular size.
#[derive(Clone, Debug)]
struct Packed {
    /// Each node, from its parent's centre.
    circles: Vec<Circle>,
    /// The ways to place the root's children, each with those on its outside.
    heaps: Vec<(Vec<Circle>, Vec<Circle>)>,
}

impl Packed {
    fn new(tree: &Tree) -> Self {
        let leaves = tree.nodes.iter().filter(|node| node.is_leaf()).count();
        // In these units the leaves' areas add up to that of a circle of radius 1.
        let gap = (0.05 / libm::sqrt(leaves as f64)).min(0.01);
        let (mut circles, mut heaps) = (vec![Circle::default(); tree.nodes.len()], Vec::new());
        for (index, node) in tree.nodes.iter().enumerate().rev() {
            let radii = Vec::from_iter(node.children.iter().map(|&at| circles[at].radius + gap));
            if node.is_leaf() {
                circles[index].radius = libm::sqrt(node.weight / tree.nodes[0].weight);
            } else if index == 0 {
                let count = if radii.len() > MOST_STRETCHED { 1 } else { STRETCHES.len() };
                heaps.extend(STRETCHES[..count].iter().map(|&stretch| pack(&radii, stretch)));
            } else {
                let (heap, outside) = pack(&radii, 1.0);
                let around = enclose(&heap, &outside);
                for (&child, at) in node.children.iter().zip(heap) {
                    (circles[child].x, circles[child].y) = (at.x - around.x, at.y - around.y);
                }
                circles[index].radius = around.radius + gap;
            }
        }
        Self { circles, heaps }
    }

    /// Each node's centre and radius, as large as they can be in `room`.
    fn place(&self, tree: &Tree, room: Rect) -> Vec<(Position, f32)> {
        let mut placed = vec![(room.center(), 0.0); tree.nodes.len()];
        let turned = |circle: &Circle, (sin, cos): (f64, f64)| {
            [circle.x * cos - circle.y * sin, circle.x * sin + circle.y * cos]
        };
        let fit = |circles: &[Circle], turn| {
            let (mut low, mut high) = ([f64::MAX; 2], [f64::MIN; 2]);
            for circle in circles {
                for (axis, at) in turned(circle, turn).into_iter().enumerate() {
                    low[axis] = low[axis].min(at - circle.radius);
                    high[axis] = high[axis].max(at + circle.radius);
                }
            }
            let scale =
                |axis: usize, length: i32| f64::from(length.max(0)) / (high[axis] - low[axis]);
            (
                scale(0, room.width()).min(scale(1, room.height())),
                [0, 1].map(|axis| low[axis].midpoint(high[axis])),
            )
        };
        let turns =
            (0..TURNS).map(|step| libm::sincos(f64::from(step) * TAU / 2.0 / f64::from(TURNS)));
        let ways = turns.flat_map(|turn| {
            self.heaps.iter().map(move |(heap, outside)| (fit(outside, turn).0, heap, turn))
        });
        let Some((_, heap, turn)) = ways.max_by(|a, b| a.0.total_cmp(&b.0)) else { return placed };
        let (scale, center) = fit(heap, turn);
        let mut branches = heap.iter().map(|circle| turned(circle, turn));
        for (index, node) in tree.descendants() {
            let (Circle { x, y, radius }, from) = (self.circles[index], placed[node.parent].0);
            let top = if node.parent == 0 { branches.next() } else { None };
            let (x, y) = top.map_or((x, y), |[x, y]| (x - center[0], y - center[1]));
            let at = Position::new(from.x + (x * scale) as f32, from.y + (y * scale) as f32);
            placed[index] = (at, (radius * scale) as f32);
        }
        placed
    }
}

impl CirclePacking {
    /// The leaves' names, which it writes where there is room.
    pub fn names(&self) -> Vec<String> {
        self.tree.names(Node::is_leaf)
    }

    fn place(&self, frame: &Frame, canvas: &dyn Canvas) -> (Cow<'_, Tree>, Vec<(Position, f32)>) {
        let tree = self.tree.shown(frame);
        // Parents' names straddle their rims.
        let margin = (canvas.line_height() as f32 as i32 / 2).min(frame.plot.height() / 20);
        let room = Rect { top: frame.plot.top + margin, ..frame.plot };
        let placed = match &tree {
            Cow::Borrowed(tree) => self.packed.place(tree, room),
            Cow::Owned(tree) => Packed::new(tree).place(tree, room),
        };
        (tree, placed)
    }
}

type Taken = LabelPlacer<256>;

/// On the rim, at the top or else at the bottom.
fn label_parent(
    frame: &Frame,
    canvas: &mut dyn Canvas,
    node: &Node,
    (center, radius): (Position, f32),
    taken: &mut Taken,
) {
    if radius < canvas.line_height() as f32 * (0.5 + node.depth as f32) {
        return;
    }
    let caption = Caption::new(&node.name, frame.theme.text()).align(Align::Start, Align::Start);
    let Some(label) = shortened(caption, radius * 2.8, canvas) else { return };
    let plates =
        [0.0, 0.5].map(|turns| centered(plate_size(&label, canvas), center.toward(turns, radius)));
    if let Some(plate) = plates.into_iter().find(|&plate| taken.is_free(plate) && taken.take(plate))
    {
        write_on_plate(frame, canvas, &label, plate);
    }
}

fn label_leaf(
    frame: &Frame,
    canvas: &mut dyn Canvas,
    node: &Node,
    (center, radius): (Position, f32),
    paint: &Paint,
    taken: &Taken,
) {
    let (line, diameter) = (canvas.line_height() as f32, 2.0 * radius - 1.0);
    if diameter < line * 1.2 {
        return;
    }
    for text in wordings(&node.name, Some(node.total)) {
        let label = Caption::new(&text, paint.text).measure(canvas);
        if libm::hypotf(label.width() as f32, label.height() as f32) <= diameter
            && taken.is_free(label.area(center))
        {
            return write(frame, canvas, &label, center, paint);
        }
    }
    let chord = libm::sqrtf(diameter * diameter - line * line);
    let label = shortened(Caption::new(&node.name, paint.text), chord, canvas);
    if let Some(label) = label.filter(|label| taken.is_free(label.area(center))) {
        write(frame, canvas, &label, center, paint);
    }
}

impl Shape for CirclePacking {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        frame.clipped(canvas, 0, |canvas| {
            let (tree, placed) = self.place(frame, canvas);
            for (index, node) in tree.descendants() {
                let (center, radius) = placed[index];
                // A parent that its child all but covers would only thicken the rim.
                if node.children.first().is_some_and(|&child| radius - placed[child].1 < 0.5) {
                    continue;
                }
                let disc = Wedge::new(center, (0.0, radius), (0.0, 1.0));
                let paint = tree.paint(frame, node, if node.is_leaf() { 1.0 } else { 0.14 });
                paint.fill_path(canvas, &disc);
                if paint.is_patterned() || (frame.theme.is_patterned() && !node.is_leaf()) {
                    paint.stroke(canvas, &disc);
                }
            }
            let mut taken = Taken::new(frame.plot);
            for depth in 1..=3 {
                for (index, node) in
                    tree.descendants().filter(|(_, node)| node.depth == depth && !node.is_leaf())
                {
                    label_parent(frame, canvas, node, placed[index], &mut taken);
                }
            }
            for (index, node) in tree.descendants().filter(|(_, node)| node.is_leaf()) {
                label_leaf(
                    frame,
                    canvas,
                    node,
                    placed[index],
                    &tree.paint(frame, node, 1.0),
                    &taken,
                );
            }
        });
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.tree.list_series(Symbol::Area, visit);
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        let (tree, placed) = self.place(frame, canvas);
        for (index, node) in tree.descendants() {
            let (center, radius) = placed[index];
            let mark = tree.mark(frame, node, center);
            inspector.mark(frame, &mark.covering(Rect::around(center, 2.0 * radius)));
        }
        Ok(())
    }
}
