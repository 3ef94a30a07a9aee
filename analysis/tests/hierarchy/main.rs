//! Trees and their five charts.

mod geometry;
mod trees;

use embedded_graphics::{geometry::Size, pixelcolor::Rgb888};
use plotlet::{
    canvas::{DisplaySurface, PixelFont, Position, Raster, Rect},
    shape::{Frame, Inspector, Layout, Mark, Shape},
    style::Theme,
};
use plotlet_analysis::hierarchy::*;
use plotlet_image::Screen;
use plotlet_tests::Rng;

/// A node as a chart reports it.
#[derive(Clone, Debug)]
struct Seen {
    name: String,
    series: usize,
    row: usize,
    size: f64,
    at: Position,
    area: Rect,
}

fn with_canvas<R>(then: impl FnOnce(&Raster) -> R) -> R {
    let mut screen = Screen::<Rgb888>::new(Size::zero()).unwrap();
    let mut surface = DisplaySurface::new(&mut screen, Default::default());
    then(&Raster::new(&mut surface, &PixelFont::REGULAR, &PixelFont::REGULAR))
}

/// The plot, and the nodes on it.
fn inspect(shape: &dyn Shape, width: i32, height: i32) -> (Rect, Vec<Seen>) {
    struct List(Vec<Seen>);
    impl Inspector for List {
        fn mark(&mut self, _: &Frame, mark: &Mark) {
            self.0.push(Seen {
                name: mark.name.into(),
                series: mark.series,
                row: mark.row,
                size: mark.y.to_f64().unwrap_or(f64::INFINITY),
                at: mark.position,
                area: mark.area.unwrap_or_default(),
            });
        }
    }
    with_canvas(|canvas| {
        let layout =
            Layout::new(shape, Rect::new(0, 0, width, height), &Theme::LIGHT, canvas).unwrap();
        let mut list = List(Vec::new());
        shape.inspect(&layout.frame(), canvas, &mut list).unwrap();
        (layout.frame().plot, list.0)
    })
}

fn charts(tree: &Tree) -> [Box<dyn Shape>; 5] {
    [
        Box::new(treemap(tree)),
        Box::new(sunburst(tree)),
        Box::new(circle_packing(tree)),
        Box::new(dendrogram(tree)),
        Box::new(circular_dendrogram(tree)),
    ]
}

fn tree_of(rows: &[(&str, f64)]) -> Tree {
    Tree::from_paths(rows.iter().copied(), "/").unwrap()
}

/// A tree with a row for each node, in which only leaves have a size. A root has no row.
struct Random {
    parents: Vec<Option<usize>>,
    sizes: Vec<f64>,
    tree: Tree,
}

impl Random {
    fn new(rng: &mut Rng) -> Self {
        let (count, spread, tops) = (rng.usize(2..70), rng.f64() * 8.0, rng.usize(1..12));
        let parents = Vec::from_iter(
            (0..count).map(|row| (row > 1 && rng.u8(..4) > 0).then(|| rng.usize(..row.min(tops)))),
        );
        let size =
            |row| if parents.contains(&Some(row)) { 0.0 } else { (rng.f64() * spread).exp() };
        let sizes = Vec::from_iter((0..count).map(size));
        let mut paths: Vec<String> = Vec::new();
        for (row, parent) in parents.iter().enumerate() {
            let name = format!("{}{row}", ["n", "Long name ", "twoWords"][row % 3]);
            paths.push(format!("{}/{name}", parent.map_or("", |parent| &paths[parent])));
        }
        let tree =
            Tree::from_paths(paths.iter().map(String::as_str).zip(sizes.clone()), "/").unwrap();
        Self { parents, sizes, tree }
    }

    /// The plot, and each row's node.
    fn rows(&self, shape: &dyn Shape, width: i32, height: i32) -> (Rect, Vec<Seen>) {
        let (plot, mut seen) = inspect(shape, width, height);
        seen.retain(|node| node.row < self.sizes.len());
        seen.sort_by_key(|node| node.row);
        assert_eq!(seen.len(), self.sizes.len());
        (plot, seen)
    }

    /// As the reference script takes it.
    fn pairs(&self) -> String {
        let pair = |(parent, size): (&Option<usize>, &f64)| {
            format!("{} {size}", parent.map_or(0, |row| row + 1))
        };
        Vec::from_iter(self.parents.iter().zip(&self.sizes).map(pair)).join(" ")
    }
}
