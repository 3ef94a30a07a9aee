//! Nodes in columns, and the links between them.

use alloc::{collections::BTreeMap, string::String, vec, vec::Vec};

use crate::Error;

/// Each label is checked against all the nodes, and more could not be told apart.
const MOST_NODES: usize = 2_000;

/// Places and thicknesses are fractions of the plot's height.
#[derive(Clone, Debug, Default)]
pub(super) struct Node {
    pub(super) name: String,
    pub(super) column: usize,
    /// What flows in or what flows out, whichever is more.
    pub(super) value: f64,
    pub(super) top: f64,
    pub(super) height: f64,
    /// The links that leave it, and those that arrive.
    pub(super) links: [Vec<usize>; 2],
}

#[derive(Clone, Debug)]
pub(super) struct Link {
    /// The source and the target.
    pub(super) nodes: [usize; 2],
    pub(super) value: f64,
    /// How far its top is below that of each node.
    pub(super) offsets: [f64; 2],
    pub(super) height: f64,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Graph {
    pub(super) nodes: Vec<Node>,
    pub(super) links: Vec<Link>,
}

/// A node's column, and its name.
type Key<'a> = (usize, &'a str);

impl Graph {
    /// Adds up the flows between the same nodes. One with no name or no size is left out.
    pub(super) fn new<'a>(
        flows: &mut dyn Iterator<Item = ([Key<'a>; 2], f64)>,
    ) -> Result<Self, Error> {
        let (mut graph, mut nodes, mut links) = (Self::default(), BTreeMap::new(), BTreeMap::new());
        for (keys, value) in flows {
            if !value.is_finite() || value == 0.0 || keys.iter().any(|key| key.1.is_empty()) {
                continue;
            } else if value < 0.0 {
                return Err(Error::NegativeSize([keys[0].1, keys[1].1].join(" to ")));
            }
            let ends = keys.map(|key @ (column, name)| {
                *nodes.entry(key).or_insert_with(|| {
                    graph.nodes.push(Node { name: name.into(), column, ..Node::default() });
                    graph.nodes.len() - 1
                })
            });
            *links.entry(ends).or_insert(0.0) += value;
        }
        if graph.nodes.len() > MOST_NODES {
            return Err(Error::TooMany {
                what: "nodes",
                count: graph.nodes.len(),
                most: MOST_NODES,
            });
        } else if !links.values().sum::<f64>().is_finite() {
            return Err(Error::OutOfRange("the total flow"));
        }
        for (index, (nodes, value)) in links.into_iter().enumerate() {
            graph.links.push(Link { nodes, value, offsets: [0.0; 2], height: 0.0 });
            (0..2).for_each(|end| graph.nodes[nodes[end]].links[end].push(index));
        }
        for node in &mut graph.nodes {
            let sum = |end: usize| {
                node.links[end].iter().map(|&link| graph.links[link].value).sum::<f64>()
            };
            node.value = sum(0).max(sum(1));
        }
        Ok(graph)
    }

    pub(super) fn columns(&self) -> usize {
        self.nodes.iter().map(|node| node.column + 1).max().unwrap_or(0)
    }

    /// Puts each node in the column after its furthest source, and those that lead nowhere in the last.
    pub(super) fn assign_columns(&mut self) -> Result<(), Error> {
        let mut waiting = Vec::from_iter(self.nodes.iter().map(|node| node.links[1].len()));
        let mut ready = Vec::from_iter((0..waiting.len()).filter(|&node| waiting[node] == 0));
        while let Some(node) = ready.pop() {
            for at in 0..self.nodes[node].links[0].len() {
                let target = self.links[self.nodes[node].links[0][at]].nodes[1];
                self.nodes[target].column =
                    self.nodes[target].column.max(self.nodes[node].column + 1);
                waiting[target] -= 1;
                ready.extend((waiting[target] == 0).then_some(target));
            }
        }
        // A node that still waits may only be downstream of a cycle. Going upstream ends on one.
        let (mut seen, mut next) =
            (vec![false; waiting.len()], waiting.iter().position(|&count| count > 0));
        while let Some(node) = next {
            if core::mem::replace(&mut seen[node], true) {
                return Err(Error::Cycle(self.nodes[node].name.clone()));
            }
            let mut sources =
                self.nodes[node].links[1].iter().map(|&link| self.links[link].nodes[0]);
            next = sources.find(|&source| waiting[source] > 0);
        }
        let last = self.columns().saturating_sub(1);
        self.nodes
            .iter_mut()
            .filter(|node| node.links[0].is_empty())
            .for_each(|node| node.column = last);
        Ok(())
    }
}
