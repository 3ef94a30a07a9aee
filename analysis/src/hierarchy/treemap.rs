use alloc::{string::String, vec, vec::Vec};

use plotlet::{
    Error,
    canvas::{Canvas, Position, Rect},
    shape::{Align, Caption, Frame, Inspector, Series, Shape, Symbol},
};

use super::{
    label::{shortened, wordings, write},
    look::Paint,
    squarify::{Tile, squarify},
    tree::{Node, Tree},
};

/// Deeper parents have no header: each takes room from the leaves.
const HEADED_LEVELS: usize = 2;

/// Nested rectangles with areas in proportion to the sizes, as near to squares as they can be.
///
/// ```
/// use plotlet::prelude::*;
/// use plotlet_analysis::hierarchy::{Tree, treemap};
///
/// let flash = Tree::from_paths([("code/main", 9.0), ("code/usb", 4.0), ("fonts", 6.0)], "/")?;
/// let chart = treemap(&flash).title("Flash in KB");
/// # Ok::<(), plotlet_analysis::Error>(())
/// ```
pub fn treemap(tree: &Tree) -> Treemap {
    Treemap { tree: tree.by_size(), has_headers: true }
}

/// Made by [`treemap()`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Treemap {
    tree: Tree,
    has_headers: bool,
}

#[derive(Clone, Copy, Default)]
struct Cell {
    /// Its whole share.
    area: Rect,
    /// What the gaps leave of that.
    inked: Rect,
    /// The height of its header, or 0.
    header: i32,
}

fn padding(canvas: &dyn Canvas) -> i32 {
    (canvas.line_height() as f32 / 4.0) as i32
}

impl Treemap {
    /// The leaves' names, which it writes where there is room.
    pub fn names(&self) -> Vec<String> {
        self.tree.names(Node::is_leaf)
    }

    /// Whether parents that have the room get a strip with their name. The strip comes out of the
    /// parent's area, so only without them are leaves of different parents in exact proportion.
    pub const fn headers(mut self, has_headers: bool) -> Self {
        self.has_headers = has_headers;
        self
    }

    fn cells(&self, tree: &Tree, plot: Rect, canvas: &dyn Canvas) -> Vec<Cell> {
        let (line, pad) = (canvas.line_height() as f32 as i32, padding(canvas));
        let corner = |x: i32, y: i32| [f64::from(x), f64::from(y)];
        let whole =
            Tile { start: corner(plot.left, plot.top), end: corner(plot.right, plot.bottom) };
        let mut tiles = vec![whole; tree.nodes.len()];
        let mut cells = vec![Cell { area: plot, inked: plot, header: 0 }; tree.nodes.len()];
        for (index, node) in tree.nodes.iter().enumerate().filter(|(_, node)| !node.is_leaf()) {
            let (mut free, mut within) = (tiles[index], cells[index].inked);
            let caption = Caption::new(&node.name, plotlet::style::Color::BLACK);
            if self.has_headers
                && (1..=HEADED_LEVELS).contains(&node.depth)
                && within.height() >= (2 + node.depth as i32) * (line + pad)
                && shortened(caption, (within.width() - 2 * pad) as f32, canvas).is_some()
            {
                cells[index].header = line + pad;
                free.start[1] += f64::from(line + pad);
                within.top += line + pad;
            }
            let weights = Vec::from_iter(node.children.iter().map(|&at| tree.nodes[at].weight));
            squarify(free, &weights, |number, tile| {
                let child = node.children[number];
                let [[left, top], [right, bottom]] =
                    [tile.start, tile.end].map(|corner| corner.map(|at| libm::round(at) as i32));
                let is_group = !tree.nodes[child].is_leaf();
                let gap =
                    if is_group { (pad + 1 - node.depth.min(9) as i32).clamp(1, 4) } else { 1 };
                // A gap would wipe out a sliver, and none is needed at the parent's edge.
                let parted = |start: i32, end: i32, edge: i32| {
                    if end >= edge { end } else { end - gap.min((end - start) / 3) }
                };
                let (right_edge, bottom_edge) =
                    (parted(left, right, within.right), parted(top, bottom, within.bottom));
                let inked = Rect::new(left, top, right_edge, bottom_edge).intersection(within);
                tiles[child] = tile;
                cells[child] = Cell { area: Rect::new(left, top, right, bottom), inked, header: 0 };
            });
        }
        cells
    }
}

fn label_header(frame: &Frame, canvas: &mut dyn Canvas, node: &Node, strip: Rect, paint: &Paint) {
    let pad = padding(canvas);
    let caption = Caption::new(&node.name, paint.text).align(Align::Start, Align::Start);
    if let Some(label) = shortened(caption, (strip.width() - 2 * pad) as f32, canvas) {
        let at = Position::new((strip.left + pad) as f32, (strip.top + pad / 2) as f32);
        write(frame, canvas, &label, at, paint);
    }
}

/// In full if it can be, level before upright, and else shortened.
fn label_leaf(frame: &Frame, canvas: &mut dyn Canvas, node: &Node, cell: Rect, paint: &Paint) {
    let pad = padding(canvas).max(1);
    let room = Rect::new(
        cell.left + pad,
        cell.top + (pad + 1) / 2,
        cell.right - (pad + 1) / 2,
        cell.bottom - 1,
    );
    if room.is_empty() || (room.width().min(room.height()) as f32) < canvas.line_height() as f32 {
        return;
    }
    let level = (0, Align::Start, room.width());
    let upright = (90, Align::End, room.height());
    let at = Position::new(room.left as f32, room.top as f32);
    for (angle, along, _) in [level, upright] {
        for text in wordings(&node.name, Some(node.total).filter(|_| angle == 0)) {
            let caption = Caption::new(&text, paint.text).angle(angle).align(along, Align::Start);
            let label = caption.measure(canvas);
            if room.holds(label.area(at)) {
                return write(frame, canvas, &label, at, paint);
            }
        }
    }
    let (angle, along, length) = if 2 * room.height() > 3 * room.width() { upright } else { level };
    let caption = Caption::new(&node.name, paint.text).angle(angle).align(along, Align::Start);
    if let Some(label) = shortened(caption, length as f32, canvas) {
        write(frame, canvas, &label, at, paint);
    }
}

impl Shape for Treemap {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        frame.clipped(canvas, 0, |canvas| {
            let tree = self.tree.shown(frame);
            let cells = self.cells(&tree, frame.plot, canvas);
            let leaves = || tree.descendants().filter(|(_, node)| node.is_leaf());
            let lost = leaves().filter(|&(index, _)| cells[index].inked.is_empty()).count();
            if lost > 0 {
                let count = leaves().count();
                canvas.note(format_args!("{lost} of {count} leaves are too small for a pixel"));
            }
            for (index, node) in tree.descendants() {
                let Cell { inked, header, .. } = cells[index];
                if inked.is_empty() || !inked.overlaps(canvas.clip()) {
                    continue;
                } else if header > 0 {
                    let paint = tree.paint(frame, node, if node.depth == 1 { 0.2 } else { 0.45 });
                    let strip = Rect { bottom: inked.top + header - 1, ..inked };
                    paint.fill_rect(canvas, strip);
                    label_header(frame, canvas, node, strip, &paint);
                } else if node.is_leaf() {
                    let paint = tree.paint(frame, node, 1.0);
                    paint.fill_rect(canvas, inked);
                    if paint.is_patterned() && frame.theme.is_patterned() {
                        let [left, right] = [inked.left as f32 + 0.5, inked.right as f32 - 0.5];
                        let [top, bottom] = [inked.top as f32 + 0.5, inked.bottom as f32 - 0.5];
                        let edge = [
                            (left, top),
                            (right, top),
                            (right, bottom),
                            (left, bottom),
                            (left, top),
                        ];
                        paint.stroke(canvas, &edge.map(|(x, y)| Position::new(x, y)));
                    }
                    label_leaf(frame, canvas, node, inked, &paint);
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
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        let tree = self.tree.shown(frame);
        let cells = self.cells(&tree, frame.plot, canvas);
        // Of the marks under a pointer the last is found, which is the deepest.
        for (index, node) in tree.descendants() {
            let Cell { area, header, .. } = cells[index];
            let spot = if header > 0 { Rect { bottom: area.top + header, ..area } } else { area };
            inspector.mark(frame, &tree.mark(frame, node, spot.center()).covering(area));
        }
        Ok(())
    }
}
