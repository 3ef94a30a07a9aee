use alloc::{string::String, vec, vec::Vec};
use core::f32::consts::TAU;

use plotlet::{
    Error,
    canvas::{Canvas, Position, Stroke, Wedge},
    shape::{Caption, Frame, Inspector, Measured, Series, Shape, Symbol},
};

use super::{
    label::{outward, shortened, upright, wordings, write},
    look::Paint,
    tree::{Node, Tree},
};

/// Levels that would get a thinner ring than this many pixels are left out, the deepest first.
const THINNEST_RING: f32 = 4.0;
/// The radius of the hole, in full rings.
const HOLE: f32 = 0.6;

/// A ring for each level, with angles in proportion to the sizes, clockwise from the top.
///
/// ```
/// use plotlet::prelude::*;
/// use plotlet_analysis::hierarchy::{Tree, sunburst};
///
/// let flash = Tree::from_paths([("code/main", 9.0), ("code/usb", 4.0), ("fonts", 6.0)], "/")?;
/// let chart = sunburst(&flash).title("Flash in KB");
/// # Ok::<(), plotlet_analysis::Error>(())
/// ```
pub fn sunburst(tree: &Tree) -> Sunburst {
    Sunburst { tree: tree.by_size() }
}

/// Made by [`sunburst()`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Sunburst {
    tree: Tree,
}

impl Sunburst {
    /// The sectors' names, which it writes where there is room.
    pub fn names(&self) -> Vec<String> {
        self.tree.names(|node| node.depth > 0 && !node.is_rest)
    }
}

#[derive(Clone, Copy)]
struct Sector {
    center: Position,
    radii: (f32, f32),
    turns: (f32, f32),
}

impl Sector {
    fn direction(&self) -> f32 {
        self.turns.0.midpoint(self.turns.1)
    }

    fn heart(&self) -> Position {
        self.center.toward(self.direction(), self.radii.0.midpoint(self.radii.1))
    }

    /// The length of its outer edge.
    fn breadth(&self) -> f32 {
        (self.turns.1 - self.turns.0) * TAU * self.radii.1
    }

    /// Whether a label at its heart stays inside it.
    fn holds(&self, label: &Measured, degrees: i16) -> bool {
        let (along, across) = (label.width() as f32 / 2.0 + 1.0, label.height() as f32 / 2.0 + 0.5);
        // In the label's own frame, with the heart at the origin.
        let direction = self.direction() + f32::from(degrees) / 360.0;
        let center = Position::default().toward(direction, -self.radii.0.midpoint(self.radii.1));
        let nearest =
            libm::hypotf((center.x.abs() - along).max(0.0), (center.y.abs() - across).max(0.0));
        let is_inside = |(right, down): (f32, f32)| {
            let (x, y) = (right * along - center.x, down * across - center.y);
            let off = libm::atan2f(x, -y) / TAU - direction;
            libm::hypotf(x, y) <= self.radii.1
                && (off - libm::roundf(off)).abs() <= (self.turns.1 - self.turns.0) / 2.0
        };
        nearest >= self.radii.0
            && [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].into_iter().all(is_inside)
    }

    /// Past a leaf, all that lies between its angles is free. Returns whether the name fits there.
    fn label_beyond(&self, frame: &Frame, canvas: &mut dyn Canvas, name: &str) -> bool {
        let at = self.center.toward(self.direction(), self.radii.1 + 3.0);
        let label = outward(Caption::new(name, frame.theme.text()), self.direction());
        let label = label.within(i32::MAX, 1).measure(canvas);
        let fits = canvas.is_smooth() && frame.plot.holds(label.area(at));
        if fits {
            label.draw(canvas, at);
        }
        fits
    }

    /// Level if it can be, else along the radius or the ring, else outside, and else shortened.
    fn label(&self, frame: &Frame, canvas: &mut dyn Canvas, node: &Node, paint: &Paint) {
        let name = &node.name;
        let thickness = self.radii.1 - self.radii.0;
        if self.breadth() < canvas.line_height() as f32 * 0.9 {
            return;
        }
        let [radial, around] = [0.0, 0.25].map(|turn| upright(self.direction() + turn).0);
        // Pixel fonts read badly at a slant, and a plate cannot be turned.
        let may_slant = canvas.is_smooth() && !paint.is_patterned();
        let angles: &[i16] = if may_slant { &[0, radial, around] } else { &[0, 90] };
        for text in wordings(name, None) {
            for &angle in angles {
                let label = Caption::new(&text, paint.text).angle(angle).measure(canvas);
                if self.holds(&label, angle) {
                    return write(frame, canvas, &label, self.heart(), paint);
                }
            }
        }
        if node.is_leaf() && self.label_beyond(frame, canvas, name) {
            return;
        }
        let angle = if may_slant { radial } else { 0 };
        let label = shortened(Caption::new(name, paint.text).angle(angle), thickness - 5.0, canvas);
        if let Some(label) = label.filter(|label| self.holds(label, angle)) {
            write(frame, canvas, &label, self.heart(), paint);
        }
    }
}

/// The outer radius of the hole and of each ring. A ring that is mostly empty is thinner, which
/// leaves the others more room for labels.
fn rings(tree: &Tree, radius: f32) -> Vec<f32> {
    let mut filled = vec![0.0];
    for (_, node) in tree.descendants().filter(|(_, node)| !node.is_rest) {
        filled.resize(filled.len().max(node.depth + 1), 0.0);
        filled[node.depth] += node.weight / tree.nodes[0].weight;
    }
    filled.truncate(((radius / THINNEST_RING) as usize).max(2));
    let mut reach = 0.0;
    let edges = Vec::from_iter(filled.iter().enumerate().map(|(depth, &fraction)| {
        reach += if depth == 0 { HOLE } else { (fraction as f32 * 3.0).clamp(0.3, 1.0) };
        reach
    }));
    edges.into_iter().map(|edge| edge / reach * radius).collect()
}

/// Visits each node that has a sector, and returns the radius of the hole.
fn sectors<'t>(tree: &'t Tree, frame: &Frame, mut visit: impl FnMut(&'t Node, Sector)) -> f32 {
    let radius = (frame.plot.width().min(frame.plot.height()) as f32 / 2.0 - 1.0).max(0.0);
    let (center, rings) = (frame.plot.center(), rings(tree, radius));
    // Where each node's next child starts.
    let mut next = vec![0.0; tree.nodes.len()];
    for (index, node) in tree.descendants().filter(|(_, node)| !node.is_rest) {
        next[index] = next[node.parent];
        next[node.parent] += node.weight / tree.nodes[0].weight;
        if let Some(&[inner, outer]) = rings.get(node.depth - 1..=node.depth) {
            let turns = (next[index] as f32, next[node.parent] as f32);
            visit(node, Sector { center, radii: (inner, outer), turns });
        }
    }
    rings[0]
}

impl Shape for Sunburst {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        frame.clipped(canvas, 0, |canvas| {
            let (tree, theme) = (self.tree.shown(frame), frame.theme);
            let paint = |node: &Node| {
                tree.paint(frame, node, [1.0, 0.7, 0.58, 0.51][node.depth.min(4) - 1])
            };
            let wedge = |sector: Sector| Wedge::new(sector.center, sector.radii, sector.turns);
            let mut rings = 0;
            sectors(&tree, frame, |node, sector| {
                rings = rings.max(node.depth);
                paint(node).fill_path(canvas, &wedge(sector));
            });
            let depths = tree.nodes.iter().filter(|node| !node.is_rest).map(|node| node.depth);
            if let Some(levels) = depths.max().filter(|&levels| levels > rings) {
                canvas.note(format_args!(
                    "there is room for {rings} of {levels} levels; a larger --size shows more"
                ));
            }
            sectors(&tree, frame, |node, sector| {
                // An edge would wipe out a sliver.
                if sector.breadth() >= if canvas.is_smooth() { 2.0 } else { 4.0 } {
                    let paint = paint(node);
                    let is_inked = theme.is_patterned() && paint.is_patterned();
                    let color = if is_inked { paint.outline } else { theme.background() };
                    canvas.stroke_path(&wedge(sector), Stroke::new(color, 1.0));
                }
            });
            let hole = sectors(&tree, frame, |node, sector| {
                sector.label(frame, canvas, node, &paint(node));
            });
            let root = &tree.nodes[0];
            for text in wordings(&root.name, Some(root.total)) {
                let label = Caption::new(text.trim_start(), theme.text()).measure(canvas);
                if libm::hypotf(label.width() as f32, label.height() as f32) <= 2.0 * hole - 2.0 {
                    return label.draw(canvas, frame.plot.center());
                }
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
        _: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        let tree = self.tree.shown(frame);
        sectors(&tree, frame, |node, sector| {
            inspector.mark(frame, &tree.mark(frame, node, sector.heart()));
        });
        Ok(())
    }
}
