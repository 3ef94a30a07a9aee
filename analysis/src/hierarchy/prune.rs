//! Keeps a tree to a size that can be seen.

use alloc::{collections::BTreeMap, format, vec, vec::Vec};

use super::tree::{Node, Tree, attach};

impl Tree {
    /// Keeps the `most` largest nodes. What else a parent holds becomes one leaf, such as
    /// `12 others`, so every total stays. Returns how many nodes are gone. It cannot be
    /// [coloured](Self::colored) afterwards.
    pub fn prune(&mut self, most: usize) -> usize {
        let count = self.nodes.len();
        if count - 1 <= most {
            return 0;
        }
        // A parent is no smaller than its children and comes before them, so it is kept if one is.
        let mut order = Vec::from_iter(1..count);
        order.select_nth_unstable_by(most, |&a, &b| {
            self.nodes[b].weight.total_cmp(&self.nodes[a].weight).then(a.cmp(&b))
        });
        let mut places = vec![Some(0); count];
        order[most..].iter().for_each(|&index| places[index] = None);
        let (mut kept, mut others) = (Vec::new(), BTreeMap::new());
        for (index, node) in core::mem::take(&mut self.nodes).into_iter().enumerate() {
            let Some(parent) = places[node.parent] else { continue };
            if places[index].is_some() {
                places[index] = Some(attach(&mut kept, parent, node));
                continue;
            }
            let (total, series) = (node.total, node.series);
            let (joined, leaf) = others.entry(parent).or_insert((0, Node { own: 0.0, ..node }));
            (*joined, leaf.own) = (*joined + 1, (leaf.own + total).min(f64::MAX));
            leaf.series = leaf.series.filter(|_| leaf.series == series);
        }
        let mut gone = count - kept.len();
        for (parent, (joined, mut leaf)) in others {
            match joined {
                1 => gone -= 1,
                _ => leaf.name = format!("{joined} others"),
            }
            attach(&mut kept, parent, leaf);
        }
        self.nodes = kept;
        self.ends.clear();
        self.add_up();
        gone
    }
}
