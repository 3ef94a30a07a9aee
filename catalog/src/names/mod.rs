//! The names that a picture should have: how long ones are kept apart, and which found no room.

mod abbreviation;
mod lettering;
mod record;

use std::sync::OnceLock;

use plotlet::shape::Shape;

pub(crate) use lettering::{Lettered, Witness};
pub(crate) use record::Record;

/// The word for the names along an axis.
pub(crate) const CATEGORIES: &str = "categories";

/// Names of one kind, and the word for them.
pub(crate) type Family = (&'static str, Vec<String>);

/// Those of one chart.
pub(crate) struct Names {
    families: Vec<Family>,
    /// Whether the chart has a legend.
    has_legend: bool,
    /// Whether its series should be named, there or elsewhere.
    names_series: bool,
    /// All of them and the series', once any is too long.
    sorted: OnceLock<Vec<String>>,
}

impl Names {
    pub(crate) const fn new(families: Vec<Family>, has_legend: bool, names_series: bool) -> Self {
        Self { families, has_legend, names_series, sorted: OnceLock::new() }
    }

    fn sorted(&self, shape: &dyn Shape) -> &[String] {
        self.sorted.get_or_init(|| {
            let mut all = series_names(shape);
            self.families.iter().for_each(|(_, names)| all.extend_from_slice(names));
            all.sort_unstable();
            all
        })
    }
}

fn series_names(shape: &dyn Shape) -> Vec<String> {
    let mut names = Vec::new();
    shape.series(&mut |series| names.push(series.name.into()));
    names
}
