//! What the value in a parent's row means: a size of its own, or the total of all that it holds.

use std::collections::HashMap;

use crate::{ChartOption, Input};

pub(super) const OPTION: ChartOption = ChartOption::choice(
    "parents",
    &["auto", "own", "total"],
    "Whether the value in a parent's row is added to its children's, or includes them",
);

/// How far a total may be from the sum of its parts, which may be rounded.
const SLACK: f64 = 0.01;
/// So many parents are not all larger than their children by chance.
const LEAST_TELLING: usize = 3;

#[derive(Clone, Copy)]
struct Parent<'p> {
    path: &'p [&'p str],
    /// What its rows say.
    value: f64,
    /// The totals of those directly below it.
    children: f64,
}

/// Makes each row's size exclude the rows below it, and notes how.
pub(super) fn own_sizes(input: &Input, paths: &[Vec<&str>], sizes: &mut [f64]) {
    let parents = with_values(paths, sizes);
    let Some(first) = parents.first() else { return };
    let short = Vec::from_iter(parents.iter().filter(|it| it.value < it.children * (1.0 - SLACK)));
    let is_sum = |parent: &Parent| parent.value <= parent.children * (1.0 + SLACK);
    let is_guess = input.text(OPTION.name) == "auto";
    let are_totals = match input.text(OPTION.name) {
        "auto" => {
            short.is_empty() && (parents.len() >= LEAST_TELLING || parents.iter().any(is_sum))
        }
        choice => choice == "total",
    };
    let name = |parent: &Parent| parent.path.last().copied().unwrap_or("").to_owned();
    match (is_guess, are_totals, &short[..]) {
        (true, true, _) => input.note(format!(
            "the values of parents such as `{}` are taken as totals that include their children; --parents own adds them",
            name(first)
        )),
        (true, false, _) => input.note(format!(
            "the values of parents such as `{}` are added to their children's; --parents total takes them to include those",
            name(short.first().unwrap_or(&first))
        )),
        (false, true, [parent, ..]) => input.note(format!(
            "{} parents, such as `{}`, are less than their children, and show the sum of those",
            short.len(),
            name(parent)
        )),
        _ => {}
    }
    if are_totals {
        let own =
            |parent: &Parent| Some(1.0 - parent.children / parent.value).filter(|&it| it > 1e-9);
        let shares: HashMap<_, _> =
            parents.iter().map(|it| (it.path, own(it).unwrap_or(0.0))).collect();
        for (path, size) in paths.iter().zip(sizes).filter(|(_, size)| **size > 0.0) {
            *size *= shares.get(&path[..]).unwrap_or(&1.0);
        }
    }
}

/// The parents that have a value, as do some of their children.
fn with_values<'p>(paths: &'p [Vec<&'p str>], sizes: &[f64]) -> Vec<Parent<'p>> {
    let is_sized =
        |&row: &usize| !paths[row].is_empty() && sizes[row] > 0.0 && sizes[row].is_finite();
    let mut rows = Vec::from_iter((0..paths.len()).filter(is_sized));
    rows.sort_unstable_by_key(|&row| &paths[row]);
    let (mut open, mut parents) = (Vec::<Parent>::new(), Vec::new());
    // An empty path at the end closes all that are still open.
    for (path, value) in
        rows.iter().map(|&row| (&paths[row][..], sizes[row])).chain([(&[][..], 0.0)])
    {
        while let Some(closed) = open.pop_if(|last| !path.starts_with(last.path)) {
            if let Some(parent) = open.last_mut() {
                parent.children += closed.value.max(closed.children);
            }
            parents.extend(Some(closed).filter(|closed| closed.children > 0.0));
        }
        match open.last_mut() {
            Some(last) if last.path.len() == path.len() => last.value += value,
            _ => open.push(Parent { path, value, children: 0.0 }),
        }
    }
    parents
}
