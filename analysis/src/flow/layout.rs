//! Moves nodes up and down their columns, so that links run level and seldom cross.

use alloc::{vec, vec::Vec};

use super::graph::Graph;

const ROUNDS: usize = 16;

/// Sets every height, top and offset.
pub(super) fn lay_out(graph: &mut Graph) {
    let mut columns = vec![Vec::new(); graph.columns()];
    graph.nodes.iter().enumerate().for_each(|(index, node)| columns[node.column].push(index));
    let gaps = |column: &[usize]| column.len().saturating_sub(1) as f64;
    let total = |column: &[usize]| column.iter().map(|&node| graph.nodes[node].value).sum::<f64>();
    // About a line of text on a usual picture, but never over half of the height in all.
    let gap = columns.iter().map(|column| 0.5 / gaps(column)).fold(0.036, f64::min);
    let full =
        columns.iter().map(|column| total(column) / (1.0 - gap * gaps(column))).fold(0.0, f64::max);
    graph.nodes.iter_mut().for_each(|node| node.height = node.value / full);
    graph.links.iter_mut().for_each(|link| link.height = link.value / full);
    for column in &columns {
        let used: f64 = column.iter().map(|&node| graph.nodes[node].height).sum();
        let (spare, mut top) = ((1.0 - used) / column.len() as f64, 0.0);
        for &node in column {
            graph.nodes[node].top = top + spare / 2.0;
            top += graph.nodes[node].height + spare;
        }
        separate(graph, column, gap);
    }

    sort_links(graph);
    let mut best = (slope(graph), graph.nodes.iter().map(|node| node.top).collect::<Vec<_>>());
    for sweep in 0..2 * ROUNDS {
        columns.reverse();
        // The order is found by following one side at a time, and the places by following both.
        let ends: &[usize] = if sweep >= ROUNDS { &[0, 1] } else { &[sweep % 2] };
        for column in &mut columns {
            column.iter().for_each(|&node| follow(graph, node, ends, sweep >= ROUNDS));
            let middle = |node: usize| graph.nodes[node].top + graph.nodes[node].height / 2.0;
            column.sort_by(|&a, &b| middle(a).total_cmp(&middle(b)));
            separate(graph, column, gap);
        }
        sort_links(graph);
        if slope(graph) < best.0 {
            best = (slope(graph), graph.nodes.iter().map(|node| node.top).collect());
        }
    }
    graph.nodes.iter_mut().zip(best.1).for_each(|(node, top)| node.top = top);
    sort_links(graph);
}

/// The top of a link at one of its ends.
pub(super) fn link_top(graph: &Graph, link: usize, end: usize) -> f64 {
    let link = &graph.links[link];
    graph.nodes[link.nodes[end]].top + link.offsets[end]
}

/// How far all the flow climbs and falls. Links that cross cannot both be level.
fn slope(graph: &Graph) -> f64 {
    let climb = |link| (link_top(graph, link, 0) - link_top(graph, link, 1)).abs();
    graph.links.iter().enumerate().map(|(index, link)| link.height * climb(index)).sum()
}

/// Moves a node to the weighted mean of its neighbours' middles, or of where its links are level.
fn follow(graph: &mut Graph, index: usize, ends: &[usize], is_fine: bool) {
    let (node, mut sum, mut weight) = (&graph.nodes[index], 0.0, 0.0);
    for &end in ends {
        for &at in &node.links[end] {
            let link = &graph.links[at];
            let other = &graph.nodes[link.nodes[1 - end]];
            let top = match is_fine {
                true => link_top(graph, at, 1 - end) - link.offsets[end],
                false => other.top + (other.height - node.height) / 2.0,
            };
            (sum, weight) = (sum + top * link.height, weight + link.height);
        }
    }
    if weight > 0.0 {
        graph.nodes[index].top = sum / weight;
    }
}

/// Moves a column's nodes as little as it takes to part them and keep them on the plot.
///
/// With the room of the nodes above taken off, the tops must only ascend: neighbours that do not are
/// pooled at their mean, in which thick nodes count for more.
fn separate(graph: &mut Graph, column: &[usize], gap: f64) {
    let (mut pools, mut above) = (Vec::<(f64, f64, usize)>::new(), 0.0);
    for node in column.iter().map(|&node| &graph.nodes[node]) {
        let (mut mean, mut weight, mut count) = (node.top - above, node.height + gap, 1);
        while let Some(pool) = pools.pop_if(|pool| pool.0 > mean) {
            mean = (mean * weight + pool.0 * pool.1) / (weight + pool.1);
            (weight, count) = (weight + pool.1, count + pool.2);
        }
        pools.push((mean, weight, count));
        above += node.height + gap;
    }
    let (spare, mut above) = (1.0 + gap - above, 0.0);
    let shifts = pools.into_iter().flat_map(|(mean, _, count)| core::iter::repeat_n(mean, count));
    for (&node, shift) in column.iter().zip(shifts) {
        graph.nodes[node].top = above + shift.min(spare).max(0.0);
        above += graph.nodes[node].height + gap;
    }
}

/// Stacks the links on each side of each node in the order of their other ends.
fn sort_links(graph: &mut Graph) {
    for index in 0..graph.nodes.len() {
        for end in 0..2 {
            let mut links = core::mem::take(&mut graph.nodes[index].links[end]);
            let key = |link: usize| {
                let other = &graph.nodes[graph.links[link].nodes[1 - end]];
                other.top + other.height / 2.0
            };
            links.sort_by(|&a, &b| key(a).total_cmp(&key(b)));
            let mut offset = 0.0;
            for &link in &links {
                graph.links[link].offsets[end] = offset;
                offset += graph.links[link].height;
            }
            graph.nodes[index].links[end] = links;
        }
    }
}
