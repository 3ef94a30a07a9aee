//! What both dendrograms share: leaves in a row, and each parent amid its children.

use alloc::{borrow::Cow, collections::BTreeSet, vec, vec::Vec};

use plotlet::{
    canvas::{Canvas, Path, Position, Stroke, TextRole},
    shape::{Caption, Frame, Inspector},
    style::Marker,
};

use super::{
    look::faded,
    tree::{Node, Tree},
};

/// At most this many names are measured, of the leaves and of the parents.
const MOST_MEASURED: usize = 1_000;

#[derive(Clone, Debug)]
pub(super) struct Cluster {
    pub tree: Tree,
    /// Each node's place along the row of leaves, and from the root to that row, from 0 to 1.
    pub places: Vec<(f32, f32)>,
    /// The fraction of the row that each node's leaves take.
    pub breadths: Vec<f32>,
    /// The length of the row, in steps from one sibling to the next.
    pub steps: f32,
    /// The fraction of the way from the root to the leaves that one level takes.
    pub level: f32,
    /// The leaves, largest first.
    pub leaves: Vec<usize>,
    /// The parents, from the root outward.
    parents: Vec<usize>,
}

impl Cluster {
    /// `tree` is depth first.
    pub(super) fn new(tree: Tree) -> Self {
        Self::spaced(tree, 2.0)
    }

    /// With cousins so many times as far apart as siblings.
    fn spaced(tree: Tree, cousins: f64) -> Self {
        let nodes = &tree.nodes;
        let (mut leaves, mut parents): (Vec<_>, Vec<_>) =
            (0..nodes.len()).partition(|&index| nodes[index].is_leaf());
        leaves.retain(|&leaf| leaf > 0);
        // The row's ends count as neighbours.
        let apart =
            |a: usize, b: usize| if nodes[a].parent == nodes[b].parent { 1.0 } else { cousins };
        let (mut along, mut heights, mut steps) =
            (vec![0.0; nodes.len()], vec![0; nodes.len()], 0.0);
        let mut last = leaves.last().copied().unwrap_or(0);
        let margin = leaves.first().map_or(0.0, |&first| apart(first, last) / 2.0);
        for &leaf in &leaves {
            steps += apart(last, leaf);
            (along[leaf], last) = (steps - margin, leaf);
        }
        let mut breadths = vec![1.0 / leaves.len().max(1) as f32; nodes.len()];
        for &parent in parents.iter().rev() {
            let children = &nodes[parent].children;
            breadths[parent] = children.iter().map(|&at| breadths[at]).sum();
            along[parent] =
                children.iter().map(|&at| along[at]).sum::<f64>() / children.len() as f64;
            heights[parent] = children.iter().map(|&at| heights[at] + 1).max().unwrap_or(0);
        }
        let places = along.iter().zip(&heights).map(|(along, &height)| {
            ((along / steps.max(1.0)) as f32, 1.0 - height as f32 / heights[0].max(1) as f32)
        });
        leaves.sort_by(|&a, &b| nodes[b].total.total_cmp(&nodes[a].total));
        parents.sort_by_key(|&parent| {
            (nodes[parent].depth, usize::MAX - nodes[parent].children.len())
        });
        Self {
            places: places.collect(),
            breadths,
            steps: steps as f32,
            level: 1.0 / heights[0].max(1) as f32,
            leaves,
            parents,
            tree,
        }
    }

    /// Itself, or laid out anew without the hidden series.
    pub(super) fn shown(&self, frame: &Frame) -> Cow<'_, Self> {
        match self.tree.shown(frame) {
            Cow::Borrowed(_) => Cow::Borrowed(self),
            Cow::Owned(tree) => Cow::Owned(Self::new(tree)),
        }
    }

    /// The same with its families drawn closer, if the row then has no more than `most` steps.
    pub(super) fn shown_in(&self, most: f32, frame: &Frame) -> Cow<'_, Self> {
        let shown = self.shown(frame);
        let leaves = shown.leaves.len() as f32;
        if !(leaves..shown.steps).contains(&most) {
            return shown;
        }
        let cousins = 1.0 + (most - leaves) / (shown.steps - leaves);
        Cow::Owned(Self::spaced(shown.into_owned().tree, cousins.into()))
    }

    pub(super) fn widest_leaf(&self, canvas: &dyn Canvas) -> f32 {
        let names = self.leaves.iter().take(MOST_MEASURED).map(|&leaf| &self.tree.nodes[leaf].name);
        names.map(|name| canvas.text_width(name, TextRole::Label)).max().unwrap_or(0) as f32
    }

    /// The size of the largest leaf, unless all are alike.
    fn greatest_size(&self) -> Option<f64> {
        let size = |leaf: &usize| self.tree.nodes[*leaf].total;
        self.leaves.first().map(size).filter(|&most| Some(most) > self.leaves.last().map(size))
    }

    /// The diameter of the largest dot, with `pitch` pixels from one sibling to the next.
    pub(super) fn dot_size(&self, pitch: f32, line: f32) -> f32 {
        match self.greatest_size() {
            Some(_) => (pitch * 1.1).clamp(line * 0.45, line * 1.5),
            None => (pitch * 0.8).clamp(line * 0.15, line * 0.45),
        }
    }

    /// Visits the leaves that have room for a name, largest first. Names are `least` apart along a
    /// row of this `length`, which may be a ring.
    pub(super) fn thinned(
        &self,
        length: f32,
        least: f32,
        is_ring: bool,
        mut visit: impl FnMut(usize),
    ) {
        // In sixteenths of a pixel.
        let [length, least] = [length, least].map(|pixels| (pixels * 16.0) as i32);
        let mut taken = BTreeSet::new();
        for &leaf in &self.leaves {
            let at = (f64::from(self.places[leaf].0) * f64::from(length)) as i32;
            if taken.range(at - least..=at + least).next().is_none() {
                taken.insert(at);
                if is_ring {
                    taken.extend([at - length, at + length]);
                }
                visit(leaf);
            }
        }
    }

    pub(super) fn draw_link(
        &self,
        frame: &Frame,
        canvas: &mut dyn Canvas,
        child: &Node,
        path: &dyn Path,
    ) {
        let style = self.tree.style(frame, child);
        let stroke = match canvas.is_smooth() && !frame.theme.is_patterned() {
            true => Stroke::new(faded(style.color, 0.6), canvas.line_height() as f32 / 12.0),
            false => Stroke::new(style.color, 1.0),
        };
        canvas.stroke_path(path, stroke.dash(style.dash));
    }

    /// If the leaves differ in size, their dots' areas show it.
    pub(super) fn draw_dots(
        &self,
        frame: &Frame,
        canvas: &mut dyn Canvas,
        points: &[Position],
        dot: f32,
    ) {
        let (line, most) = (canvas.line_height() as f32, self.greatest_size());
        for &index in self.parents.iter().chain(&self.leaves) {
            let node = &self.tree.nodes[index];
            let size = match most {
                _ if !node.is_leaf() => line * 0.35,
                Some(most) => (dot * libm::sqrt(node.total / most) as f32).max(line * 0.15),
                None => dot,
            };
            let color = self.tree.style(frame, node).color;
            canvas.draw_marker(Marker::Circle, points[index], size, color.into());
        }
    }

    /// The parents that may get a name, in the order of their claim to one.
    pub(super) fn named_parents(&self) -> impl Iterator<Item = (usize, &Node)> {
        let parents = self.parents.iter().map(|&parent| (parent, &self.tree.nodes[parent]));
        parents.filter(|(_, node)| !node.name.is_empty()).take(MOST_MEASURED)
    }

    pub(super) fn caption<'t>(&self, frame: &Frame, node: &Node, text: &'t str) -> Caption<'t> {
        Caption::new(text, self.tree.tint(frame, node, frame.theme.text()))
    }

    pub(super) fn report(&self, frame: &Frame, points: &[Position], inspector: &mut dyn Inspector) {
        inspector.plot(frame);
        for (node, &at) in self.tree.nodes.iter().zip(points).filter(|_| !self.leaves.is_empty()) {
            inspector.mark(frame, &self.tree.mark(frame, node, at));
        }
    }
}
