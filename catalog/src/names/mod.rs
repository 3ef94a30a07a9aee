//! The names that a picture should have: how long ones are kept apart, and which found no room.

mod abbreviation;
mod lettering;
mod record;

use std::sync::OnceLock;

use plotlet::shape::Shape;
use plotlet_table::sorted_indices;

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
    /// Each family and the series, once any name is too long.
    sorted: OnceLock<Vec<Vec<String>>>,
}

impl Names {
    pub(crate) const fn new(families: Vec<Family>, has_legend: bool, names_series: bool) -> Self {
        Self { families, has_legend, names_series, sorted: OnceLock::new() }
    }

    /// A shorter wording that keeps a name apart from the rest of its family, if it needs one.
    fn abbreviate(
        &self,
        label: &str,
        shape: &dyn Shape,
        fits: &dyn Fn(&str) -> bool,
    ) -> Option<String> {
        let families = self.sorted.get_or_init(|| {
            let mut all = Vec::from_iter(self.families.iter().map(|(_, names)| sorted(names)));
            all.push(sorted(&series_names(shape)));
            all
        });
        readings(label).find_map(|(rank, name)| {
            let has_name =
                |names: &&Vec<String>| names.binary_search_by(|it| it.as_str().cmp(name)).is_ok();
            let fits = |text: &str| fits(&[rank, text].concat());
            let text = abbreviation::abbreviate(name, families.iter().find(has_name)?, &fits)?;
            Some([rank, &text].concat())
        })
    }
}

/// The names that a label may stand for, each with what is before it. A name may be alone, follow
/// its rank as in `3. Norway`, or have its size or its share after it.
fn readings(label: &str) -> impl Iterator<Item = (&str, &str)> {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let ranked = label.trim_start_matches(is_digit).strip_prefix(". ");
    let ranked = ranked.and_then(|name| label.split_at_checked(label.len() - name.len()));
    let sized = label.rsplit_once([' ', '\n']);
    let sized = sized.filter(|(_, size)| size.trim_start_matches(['<', '>']).starts_with(is_digit));
    [Some(("", label)), ranked, sized.map(|(name, _)| ("", name))].into_iter().flatten()
}

/// Without the empty ones.
fn sorted(names: &[String]) -> Vec<String> {
    let mut order = sorted_indices(names.len(), &|a, b| names[a].cmp(&names[b]));
    order.retain(|&at| !names[at].is_empty());
    order.iter().map(|&at| names[at].clone()).collect()
}

fn series_names(shape: &dyn Shape) -> Vec<String> {
    let mut names = Vec::new();
    shape.series(&mut |series| names.push(series.name.into()));
    names
}
