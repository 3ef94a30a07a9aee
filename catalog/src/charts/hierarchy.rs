//! The five charts of a tree, which take the same columns.

use std::collections::{HashMap, HashSet};

use plotlet::shape::Shape;
use plotlet_analysis::hierarchy::{
    Tree, circle_packing, circular_dendrogram, dendrogram, sunburst, treemap,
};

use super::shared::{color_groups, is_called};
use crate::{
    ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample,
    table::{Column, Groups, Kind},
};

/// What paths are split at, the likeliest first: a file's path has dots too.
const SEPARATORS: [&str; 9] = ["/", "\\", "->", ">", "→", "::", "|", ";", "."];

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
const FLARE: Sample = Sample::of("flare").columns(&[("path", "class"), ("value", "size")]);
const FLARE_TITLE: (&str, &str) = ("title", "The classes of the Flare library, by size");
const COUNTRIES: Sample = Sample::of("countries").columns(&[
    ("path", "region"),
    ("path", "country"),
    ("value", "population"),
]);

/// `dendrogram`
pub static DENDROGRAM: ChartType =
    ChartType::new("dendrogram", "Dendrogram", |input| Ok(drawing(dendrogram(&tree(input)?))))
        .described("A tree, from its root to a column of leaves")
        .with_dimensions(DIMENSIONS)
        .with_options(&[&[SEPARATOR]])
        .with_sample(
            COUNTRIES
                .filters(&["population>=90000000"])
                .options(&[("title", "Countries of over 90 million people"), ("legend", "none")]),
        );

/// `circular-dendrogram`
pub static CIRCULAR_DENDROGRAM: ChartType =
    ChartType::new("circular-dendrogram", "Circular dendrogram", |input| {
        Ok(drawing(circular_dendrogram(&tree(input)?)))
    })
    .described("A tree, from its root to a ring of leaves")
    .with_dimensions(DIMENSIONS)
    .with_options(&[&[SEPARATOR]])
    .with_sample(
        COUNTRIES
            .filters(&["population>=40000000"])
            .options(&[("title", "Countries of over 40 million people"), ("legend", "right")]),
    );

/// `circle-packing`
pub static CIRCLE_PACKING: ChartType =
    ChartType::new("circle-packing", "Circle packing", |input| {
        Ok(drawing(circle_packing(&sized_tree(input)?)))
    })
    .described("The sizes in a tree, as circles inside circles")
    .with_dimensions(DIMENSIONS)
    .with_options(&[&[SEPARATOR]])
    .with_sample(COUNTRIES.options(&[("title", "The world's people"), ("legend", "none")]));

/// `treemap`
pub static TREEMAP: ChartType = ChartType::new("treemap", "Treemap", |input| {
    Ok(drawing(treemap(&sized_tree(input)?).headers(input.flag("headers"))))
})
.described("The sizes in a tree, as nested rectangles")
.with_dimensions(DIMENSIONS)
.with_options(&[&[
    SEPARATOR,
    ChartOption::flag("headers", "Names parents in a strip, which comes out of their area")
        .or("true"),
]])
.with_sample(FLARE.options(&[FLARE_TITLE, ("path-separator", "."), ("legend", "none")]));

/// `sunburst`
pub static SUNBURST: ChartType =
    ChartType::new("sunburst", "Sunburst", |input| Ok(drawing(sunburst(&sized_tree(input)?))))
        .described("The sizes in a tree, as a ring for each level")
        .with_dimensions(DIMENSIONS)
        .with_options(&[&[SEPARATOR]])
        .with_sample(FLARE.options(&[FLARE_TITLE, ("path-separator", "."), ("legend", "right")]));

fn drawing(shape: impl Shape + Send + Sync + 'static) -> Drawing {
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

/// The first separator that most of the names have, and that shows some to share a parent.
fn guess_separator(names: &[String]) -> Option<&'static str> {
    SEPARATORS.into_iter().find(|separator| {
        let paths = names.iter().filter(|name| name.contains(separator)).count();
        let tops = names.iter().map(|name| name.split(separator).next().map(str::trim));
        2 * paths >= names.len() && tops.collect::<HashSet<_>>().len() < names.len()
    })
}

/// One column of the path, and what its cells are split at.
struct Level<'i> {
    groups: Groups,
    separator: Option<&'i str>,
}

impl<'i> Level<'i> {
    fn new(input: &'i Input, column: &Column) -> Self {
        let groups = column.groups();
        let separator = match input.text(SEPARATOR.name) {
            "" if column.kind() == Kind::Text => guess_separator(&groups.names).inspect(|guess| {
                let (name, option) = (column.name(), SEPARATOR.name);
                input.note(format!("split `{name}` at `{guess}`; `{option}` changes that"));
            }),
            "" | "none" => None,
            given => Some(given),
        };
        Self { groups, separator }
    }

    fn names(&self, row: usize) -> Vec<&str> {
        let cell = self.groups.names.get(self.groups.indices[row]).map_or("", String::as_str);
        let mut names = self.separator.map_or_else(|| vec![cell], |at| cell.split(at).collect());
        names.iter_mut().for_each(|name| *name = name.trim());
        names.retain(|name| !name.is_empty());
        names
    }
}

/// Each row's names. A gap above a name is filled, so that the name keeps its level.
fn paths<'l>(input: &Input, levels: &'l [Level]) -> Vec<Vec<&'l str>> {
    let path = |row| {
        let mut parts = Vec::from_iter(levels.iter().map(|level| level.names(row)));
        parts.truncate(parts.iter().rposition(|part| !part.is_empty()).map_or(0, |last| last + 1));
        parts.iter_mut().filter(|part| part.is_empty()).for_each(|part| part.push("(none)"));
        parts.concat()
    };
    (0..input.rows()).map(path).collect()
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
    let sizes =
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
    Ok((if colors.is_empty() { tree } else { tree.colored(colors)? }, empty))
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
    input.note_left_out(empty, &format!("`{name}` is zero or missing"));
    Ok(tree)
}
