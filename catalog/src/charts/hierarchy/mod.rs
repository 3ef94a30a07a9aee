//! The five charts of a tree, which take the same columns.

mod parents;
mod paths;

use std::collections::{HashMap, HashSet};

use plotlet::shape::Shape;
use plotlet_analysis::hierarchy::{
    CirclePacking, CircularDendrogram, Dendrogram, Sunburst, Tree, Treemap, circle_packing,
    circular_dendrogram, dendrogram, sunburst, treemap,
};

use self::paths::{Level, paths};
use super::shared::{color_groups, is_called};
use crate::{
    ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample,
    table::{Column, Groups, Kind},
};

const SIZE_NAMES: [&str; 8] =
    ["size", "value", "count", "amount", "total", "sales", "cost", "bytes"];

const DIMENSIONS: &[Dimension] = &[
    Dimension::required(
        "path",
        Dimension::CATEGORY,
        "A column for each level from the top down, or one column of paths such as a/b/c",
    )
    .many(3)
    .ordered(parents_first)
    .preferring(|column, _| column.kind() == Kind::Text && column.misfit().is_none()),
    Dimension::optional("value", Dimension::NUMBER, "The sizes; without it, rows are counted")
        .preferring(is_size),
    Dimension::optional(
        "color",
        Dimension::CATEGORY,
        "A colour for each of its values; without it, for each top branch",
    ),
];
const SEPARATOR: ChartOption = ChartOption::text(
    "path-separator",
    "What stands between the names of a path, or `none`; without it, it is guessed",
);
const OPTIONS: &[ChartOption] = &[
    SEPARATOR,
    parents::OPTION,
    ChartOption::number(
        "nodes",
        1.0,
        1e7,
        "The most nodes; the smallest are joined in each parent",
    )
    .or("50000"),
];
const FLARE: Sample = Sample::of("flare").columns(&[("path", "class"), ("value", "size")]);
const FLARE_TITLE: (&str, &str) = ("title", "The classes of the Flare library, by size");
const COUNTRIES: Sample = Sample::of("countries").columns(&[
    ("path", "region"),
    ("path", "country"),
    ("value", "population"),
]);

/// `dendrogram`
pub static DENDROGRAM: ChartType = ChartType::new("dendrogram", "Dendrogram", |input| {
    Ok(drawing(input, dendrogram(&tree(input)?), Dendrogram::names))
})
.described("A tree, from its root to a column of leaves")
.with_dimensions(DIMENSIONS)
.with_options(&[OPTIONS])
.with_sample(
    COUNTRIES
        .filters(&["population>=90000000"])
        .options(&[("title", "Countries of over 90 million people"), ("legend", "none")]),
);

/// `circular-dendrogram`
pub static CIRCULAR_DENDROGRAM: ChartType =
    ChartType::new("circular-dendrogram", "Circular dendrogram", |input| {
        Ok(drawing(input, circular_dendrogram(&tree(input)?), CircularDendrogram::names))
    })
    .described("A tree, from its root to a ring of leaves")
    .with_dimensions(DIMENSIONS)
    .with_options(&[OPTIONS])
    .with_sample(
        COUNTRIES
            .filters(&["population>=40000000"])
            .options(&[("title", "Countries of over 40 million people"), ("legend", "right")]),
    );

/// `circle-packing`
pub static CIRCLE_PACKING: ChartType =
    ChartType::new("circle-packing", "Circle packing", |input| {
        Ok(drawing(input, circle_packing(&sized_tree(input)?), CirclePacking::names))
    })
    .described("The sizes in a tree, as circles inside circles")
    .with_dimensions(DIMENSIONS)
    .with_options(&[OPTIONS])
    .with_sample(COUNTRIES.options(&[("title", "The world's people"), ("legend", "none")]));

/// `treemap`
pub static TREEMAP: ChartType = ChartType::new("treemap", "Treemap", |input| {
    Ok(drawing(input, treemap(&sized_tree(input)?).headers(input.flag("headers")), Treemap::names))
})
.described("The sizes in a tree, as nested rectangles")
.with_dimensions(DIMENSIONS)
.with_options(&[
    OPTIONS,
    &[ChartOption::flag("headers", "Names parents in a strip, which comes out of their area")
        .or("true")],
])
.with_sample(FLARE.options(&[FLARE_TITLE, ("path-separator", "."), ("legend", "none")]));

/// `sunburst`
pub static SUNBURST: ChartType = ChartType::new("sunburst", "Sunburst", |input| {
    Ok(drawing(input, sunburst(&sized_tree(input)?), Sunburst::names))
})
.described("The sizes in a tree, as a ring for each level")
.with_dimensions(DIMENSIONS)
.with_options(&[OPTIONS])
.with_sample(FLARE.options(&[FLARE_TITLE, ("path-separator", "."), ("legend", "right")]));

fn drawing<S: Shape + Send + Sync + 'static>(
    input: &Input,
    shape: S,
    names: fn(&S) -> Vec<String>,
) -> Drawing {
    input.expect_names("names", names(&shape));
    Drawing::new(move |show| show(&shape))
}

/// Moves each column ahead of those that it groups, as a region does its countries.
fn parents_first(columns: &mut [Column]) {
    let holds = |parent: &Column, child: &Column| {
        let (parents, children, mut seen) = (parent.groups(), child.groups(), HashMap::new());
        let mut pairs = children.indices.iter().zip(&parents.indices);
        parents.names.len() < children.names.len()
            && pairs.all(|(&child, parent)| {
                child == Groups::NONE || *seen.entry(child).or_insert(parent) == parent
            })
    };
    for later in 1..columns.len() {
        if let Some(child) = (0..later).find(|&child| holds(&columns[later], &columns[child])) {
            columns[child..=later].rotate_right(1);
        }
    }
}

/// Numbers that can be added up: none below zero, and no key or year. Where paths repeat, they are
/// likelier to be measurements, so only the name can tell.
fn is_size(column: &Column, chosen: &[Column]) -> bool {
    let is_key = ["id", "parent", "year"].iter().any(|key| column.name().eq_ignore_ascii_case(key));
    let values = column.values();
    let has_own_rows = chosen.iter().any(|level| 2 * level.groups().names.len() > level.len());
    (has_own_rows || is_called(column, &SIZE_NAMES))
        && !is_key
        && !Dimension::is_grouping(column, chosen)
        && values.iter().any(|&value| value > 0.0)
        && !values.iter().any(|&value| value < 0.0)
}

/// The tree, and how many rows end at a leaf and have no size above zero.
fn read_tree(input: &Input) -> Result<(Tree, usize), Error> {
    let levels = Vec::from_iter(input.columns("path").iter().map(|it| Level::new(input, it)));
    let mut paths = paths(input, &levels);
    let nameless = paths.iter().filter(|path| path.is_empty()).count();
    if nameless == paths.len() {
        return Err(Error::Data("no row has a name in its `path`".into()));
    }
    input.note_left_out(nameless, "the path is missing");
    let mut sizes =
        input.optional("value").map_or_else(|| vec![1.0; paths.len()], |it| it.values().to_vec());

    // In order, a parent comes just before the paths that go through it.
    let mut sorted = Vec::from_iter(&paths);
    sorted.sort_unstable();
    sorted.dedup();
    let parents = sorted.windows(2).filter(|pair| pair[1].starts_with(pair[0]));
    let parents: HashSet<_> = parents.map(|pair| pair[0]).collect();
    let is_leaf =
        Vec::from_iter(paths.iter().map(|path| !path.is_empty() && !parents.contains(path)));
    let is_counted = input.optional("value").is_none();
    let leaves = || (0..is_leaf.len()).filter(|&row| is_leaf[row]);
    let empty = leaves().filter(|&row| !(sizes[row] > 0.0 && sizes[row].is_finite())).count();
    // A list of paths often names each parent once, which is not one more thing to count.
    let is_listing = is_counted && sorted.len() == paths.len();

    if !is_counted {
        if !parents.is_empty() {
            parents::own_sizes(input, &paths, &mut sizes);
        }
        note_repeats(
            input,
            paths.len() - nameless - sorted.len() + usize::from(nameless > 0),
            &sizes,
        )?;
    }

    let groups = color_groups(input, "color")?;
    let colors = Vec::from_iter(groups.indices.iter().map(|&index| groups.names[index].as_str()));
    let mut seen = HashMap::new();
    if !colors.is_empty()
        && leaves().any(|row| *seen.entry(&paths[row]).or_insert(colors[row]) != colors[row])
    {
        input.note("rows with the same path differ in `color`, so that is a further level");
        leaves().for_each(|row| paths[row].push(colors[row]));
    }
    let size = |row: usize| if is_listing && !is_leaf[row] { 0.0 } else { sizes[row] };
    let rows = paths.iter().enumerate().map(|(row, path)| (path.iter().copied(), size(row)));
    let tree = Tree::from_levels(rows)?;
    let mut tree = if colors.is_empty() { tree } else { tree.colored(colors)? };
    let most = input.number("nodes").map_or(usize::MAX, |count| count as usize);
    let gone = tree.prune(most);
    if gone > 0 {
        input.note(format!(
            "the {gone} smallest nodes are joined as `others` in their parents; more than --nodes {most} keeps them apart"
        ));
    }
    Ok((tree, empty))
}

fn note_repeats(input: &Input, repeats: usize, sizes: &[f64]) -> Result<(), Error> {
    if repeats == 0 {
        return Ok(());
    } else if sizes.iter().filter(|size| size.is_finite()).sum::<f64>() == f64::INFINITY {
        return Err(Error::Data(
            "the sum of the sizes is past the greatest number, 1.8e308; give them in a larger unit"
                .into(),
        ));
    }
    input.note(format!("{repeats} rows repeat a path, so each path shows the sum"));
    Ok(())
}

fn tree(input: &Input) -> Result<Tree, Error> {
    Ok(read_tree(input)?.0)
}

/// For the charts in which a leaf is nothing but its size.
fn sized_tree(input: &Input) -> Result<Tree, Error> {
    let (tree, empty) = read_tree(input)?;
    let name = input.optional("value").map_or("value", Column::name);
    if tree.total() == 0.0 {
        return Err(Error::Data(format!("no `{name}` is above zero, so there is nothing to draw")));
    }
    let is_infinite = |column: &Column| column.values().iter().any(|size| size.is_infinite());
    let or_infinite =
        if input.optional("value").is_some_and(is_infinite) { ", infinite" } else { "" };
    input.note_left_out(empty, &format!("`{name}` is zero{or_infinite} or missing"));
    Ok(tree)
}
