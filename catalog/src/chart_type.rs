use crate::{ChartOption, Dimension, Drawing, Error, Input, Sample, option::FIGURE};

/// A kind of chart: what it needs of a table, what can be set, and how rows become a shape.
///
/// The command line's flags and the page's forms are made from it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ChartType {
    /// Its name in commands and descriptions, such as `paired-bar`.
    pub name: &'static str,
    /// Its name for people.
    pub title: &'static str,
    /// What it is good for, in a sentence.
    pub description: &'static str,
    /// The roles that columns can take.
    pub dimensions: &'static [Dimension],
    /// An example.
    pub sample: Sample,
    /// Whether each of its marks is one row of the table, so that brushes can link it to others.
    pub marks_rows: bool,
    pub(crate) options: &'static [&'static [ChartOption]],
    pub(crate) prepare: fn(&Input) -> Result<Drawing, Error>,
}

impl ChartType {
    /// A chart with no dimensions or options yet. `prepare` gets columns that have been checked
    /// against its dimensions, and options that have been checked too.
    pub const fn new(
        name: &'static str,
        title: &'static str,
        prepare: fn(&Input) -> Result<Drawing, Error>,
    ) -> Self {
        Self {
            name,
            title,
            description: "",
            dimensions: &[],
            sample: Sample::of(""),
            marks_rows: false,
            options: &[],
            prepare,
        }
    }

    /// What it is good for.
    #[must_use]
    pub const fn described(mut self, description: &'static str) -> Self {
        self.description = description;
        self
    }

    /// Its dimensions. Columns are picked for them in this order.
    #[must_use]
    pub const fn with_dimensions(mut self, dimensions: &'static [Dimension]) -> Self {
        self.dimensions = dimensions;
        self
    }

    /// Its options, in lists so that charts can share some, such as [`Axes::OPTIONS`](crate::Axes::OPTIONS).
    #[must_use]
    pub const fn with_options(mut self, options: &'static [&'static [ChartOption]]) -> Self {
        self.options = options;
        self
    }

    /// Says that a [`Mark`](plotlet::shape::Mark)'s `row` is its row of the [`Input`].
    #[must_use]
    pub const fn marking_rows(mut self) -> Self {
        self.marks_rows = true;
        self
    }

    /// Its example.
    #[must_use]
    pub const fn with_sample(mut self, sample: Sample) -> Self {
        self.sample = sample;
        self
    }

    /// Its own options, and then the title's and the legend's, which every chart has.
    pub fn options(&self) -> impl Iterator<Item = &'static ChartOption> + Clone + use<> {
        let mut all = Vec::<&ChartOption>::new();
        self.options.iter().for_each(|list| all.extend(list.iter()));
        for option in FIGURE {
            if all.iter().all(|own| own.name != option.name) {
                all.push(option);
            }
        }
        all.into_iter()
    }

    /// The first of them with this name.
    pub(crate) fn option(&self, name: &str) -> Option<&'static ChartOption> {
        let find = |list: &&'static [ChartOption]| list.iter().find(|option| option.name == name);
        self.options.iter().find_map(find).or_else(|| find(&FIGURE))
    }
}
