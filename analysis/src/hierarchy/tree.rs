//! The tree is a flat list in which parents come first, so no pass over it needs recursion.

use alloc::{collections::BTreeMap, string::String, vec, vec::Vec};

use crate::Error;

/// With more branches than this, a legend could not tell them apart.
const MOST_NAMED_BRANCHES: usize = 12;
/// With more leaves than this and nothing to group them, colours would mean nothing.
const MOST_COLORED_LEAVES: usize = 8;

/// Named things inside other things, each with a size.
///
/// The branches at its first fork are its series, the largest first, unless it is
/// [coloured](Self::colored) otherwise.
#[derive(Clone, Debug)]
pub struct Tree {
    /// The root first, and each node after its parent.
    pub(super) nodes: Vec<Node>,
    /// The names of the series.
    pub(super) series: Vec<String>,
    /// The node at which each row ends. Only a tree that is not rearranged has them.
    pub(super) ends: Vec<usize>,
    /// The first number that is no row's and no node's.
    spare_row: usize,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Node {
    pub name: String,
    /// The root is its own parent.
    pub parent: usize,
    pub children: Vec<usize>,
    pub depth: usize,
    /// Its size without its children.
    pub own: f64,
    /// Its size with them.
    pub total: f64,
    /// The same in parts of the greatest own size, so that sums stay finite.
    pub weight: f64,
    /// None if what it holds is of several.
    pub series: Option<usize>,
    /// The first row that ends here, or else a number past the rows.
    pub row: usize,
    /// Whether it stands for its parent's own size.
    pub is_rest: bool,
}

impl Node {
    pub(super) fn is_leaf(&self) -> bool {
        self.children.is_empty()
    }
}

/// Adds a node as its parent's last child, and returns its index.
pub(super) fn attach(nodes: &mut Vec<Node>, parent: usize, node: Node) -> usize {
    let (index, mut depth) = (nodes.len(), 0);
    if let Some(parent) = nodes.get_mut(parent) {
        parent.children.push(index);
        depth = parent.depth + 1;
    }
    nodes.push(Node { parent, depth, children: Vec::new(), ..node });
    index
}

impl Tree {
    /// From rows of names, the top level first, each with a size. To count rows, give each 1.
    ///
    /// Empty names are skipped, so rows may differ in depth. Rows with the same names add up, and a
    /// row that ends at a parent gives it a size of its own. A size that is not finite counts as 0.
    ///
    /// # Errors
    ///
    /// If a size is below zero.
    pub fn from_levels<'n, L: IntoIterator<Item = &'n str>>(
        rows: impl IntoIterator<Item = (L, f64)>,
    ) -> Result<Self, Error> {
        let blank = |name: &str| Node { name: name.into(), row: usize::MAX, ..Node::default() };
        let (mut nodes, mut known, mut ends) = (vec![blank("")], BTreeMap::new(), Vec::new());
        for (row, (names, size)) in rows.into_iter().enumerate() {
            let names = names.into_iter().map(str::trim).filter(|name| !name.is_empty());
            let end = names.fold(0, |at, name| {
                *known.entry((at, name)).or_insert_with(|| attach(&mut nodes, at, blank(name)))
            });
            ends.push(end);
            let (node, size) = (&mut nodes[end], if size.is_finite() { size } else { 0.0 });
            if end > 0 && size < 0.0 {
                return Err(Error::NegativeSize(node.name.clone()));
            } else if end > 0 {
                (node.own, node.row) = ((node.own + size).min(f64::MAX), node.row.min(row));
            }
        }
        for (index, node) in nodes.iter_mut().enumerate() {
            node.row = node.row.min(ends.len() + index);
        }
        let spare_row = ends.len() + nodes.len();
        let mut tree = Self { nodes, series: Vec::new(), ends, spare_row };
        tree.add_up();
        tree.color_branches();
        Ok(tree)
    }

    /// The same from paths, such as `usr/share/fonts` with the separator `/`.
    ///
    /// # Errors
    ///
    /// If a size is below zero, or the separator is empty.
    pub fn from_paths<'n>(
        rows: impl IntoIterator<Item = (&'n str, f64)>,
        separator: &str,
    ) -> Result<Self, Error> {
        if separator.is_empty() {
            return Err(Error::OutOfRange("separator"));
        }
        Self::from_levels(rows.into_iter().map(|(path, size)| (path.split(separator), size)))
    }

    /// With a series for each different name, given one name a row. A node whose rows or children
    /// differ has no colour.
    ///
    /// # Errors
    ///
    /// If there are not as many names as rows.
    pub fn colored<'n>(mut self, names: impl IntoIterator<Item = &'n str>) -> Result<Self, Error> {
        let names = Vec::from_iter(names);
        if names.len() != self.ends.len() {
            return Err(Error::LengthsDiffer);
        }
        let (mut known, mut votes) = (BTreeMap::new(), vec![None; self.nodes.len()]);
        let cast = |vote: &mut Option<Option<usize>>, series: Option<usize>| {
            *vote = Some(series.filter(|_| vote.is_none_or(|earlier| earlier == series)));
        };
        self.series.clear();
        for (&end, name) in self.ends.iter().zip(names) {
            // A row that only declares a parent has no say.
            if end > 0 && (self.nodes[end].is_leaf() || self.nodes[end].own > 0.0) {
                let series = *known.entry(name).or_insert_with(|| {
                    self.series.push(name.into());
                    self.series.len() - 1
                });
                cast(&mut votes[end], Some(series));
            }
        }
        for (index, node) in self.nodes.iter_mut().enumerate().rev() {
            node.series = votes[index].flatten();
            cast(&mut votes[node.parent], node.series);
        }
        Ok(self)
    }

    /// The sum of all sizes.
    pub fn total(&self) -> f64 {
        self.nodes[0].total
    }

    pub(super) fn add_up(&mut self) {
        let most = self.nodes.iter().fold(f64::MIN_POSITIVE, |most, node| most.max(node.own));
        for node in &mut self.nodes {
            (node.total, node.weight) = (node.own, node.own / most);
        }
        for index in (1..self.nodes.len()).rev() {
            let Node { parent, total, weight, .. } = self.nodes[index];
            self.nodes[parent].total += total;
            self.nodes[parent].weight += weight;
        }
    }

    /// The last node of the trunk that all rows share, as far as `may_pass` lets it go.
    fn fork(&self, may_pass: impl Fn(&Node) -> bool) -> usize {
        let mut at = 0;
        while let [only] = self.nodes[at].children[..] {
            if self.nodes[only].is_leaf() || !may_pass(&self.nodes[at]) {
                break;
            }
            at = only;
        }
        at
    }

    fn largest_first(&self, indices: &mut [usize]) {
        indices.sort_by(|&a, &b| self.nodes[b].weight.total_cmp(&self.nodes[a].weight));
    }

    fn color_branches(&mut self) {
        let mut branches = self.nodes[self.fork(|_| true)].children.clone();
        self.largest_first(&mut branches);
        let is_plain = branches.len() > MOST_COLORED_LEAVES
            && branches.iter().all(|&branch| self.nodes[branch].is_leaf());
        let is_named = !is_plain && (2..=MOST_NAMED_BRANCHES).contains(&branches.len());
        self.series = vec![String::new(); if is_plain { 1 } else { branches.len() }];
        for (series, &branch) in branches.iter().enumerate() {
            self.nodes[branch].series = Some(if is_plain { 0 } else { series });
            if is_named {
                self.series[series].clone_from(&self.nodes[branch].name);
            }
        }
        for index in 1..self.nodes.len() {
            let Node { parent, series, .. } = self.nodes[index];
            self.nodes[index].series = series.or(self.nodes[parent].series);
        }
    }

    /// A copy from `root` down, depth first, of the nodes that `children` names.
    fn rearranged(&self, root: usize, children: impl Fn(&Node) -> Vec<usize>) -> Self {
        let (mut nodes, mut waiting) = (Vec::new(), vec![(root, 0)]);
        while let Some((old, parent)) = waiting.pop() {
            let new = attach(&mut nodes, parent, self.nodes[old].clone());
            waiting.extend(children(&self.nodes[old]).into_iter().rev().map(|child| (child, new)));
        }
        let mut tree = Self { nodes, series: self.series.clone(), ends: Vec::new(), ..*self };
        tree.add_up();
        tree
    }

    /// For branches: depth first in the rows' order, from the common root if there is one.
    pub(super) fn in_order(&self) -> Self {
        self.rearranged(self.fork(|node| node.depth == 0), |node| node.children.clone())
    }

    /// For areas: depth first and largest first, from the first fork. Only leaves have a size of
    /// their own, and it is above zero.
    pub(super) fn by_size(&self) -> Self {
        let mut whole = self.clone();
        for (index, node) in self.nodes.iter().enumerate() {
            if node.own > 0.0 && node.total > node.own {
                attach(&mut whole.nodes, index, Node { is_rest: true, ..node.clone() });
                (whole.nodes[index].own, whole.nodes[index].row) = (0.0, self.spare_row + index);
            }
        }
        whole.add_up();
        whole.rearranged(whole.fork(|_| true), |node| {
            let mut children = node.children.clone();
            children.retain(|&child| whole.nodes[child].weight > 0.0);
            whole.largest_first(&mut children);
            children
        })
    }

    /// Without the leaves that `is_hidden` names, and the parents that have no others.
    pub(super) fn without(&self, is_hidden: impl Fn(&Node) -> bool) -> Self {
        let mut is_kept = vec![false; self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate().rev() {
            is_kept[index] |= node.is_leaf() && !is_hidden(node);
            is_kept[node.parent] |= is_kept[index];
        }
        self.rearranged(0, |node| {
            node.children.iter().copied().filter(|&child| is_kept[child]).collect()
        })
    }

    /// The names of the nodes that `is_named` picks.
    pub(super) fn names(&self, is_named: impl Fn(&Node) -> bool) -> Vec<String> {
        self.nodes.iter().filter(|node| is_named(node)).map(|node| node.name.clone()).collect()
    }

    /// The nodes below the root, with their indices.
    pub(super) fn descendants(&self) -> impl Iterator<Item = (usize, &Node)> {
        self.nodes.iter().enumerate().skip(1)
    }
}
