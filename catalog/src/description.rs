/// A chart, apart from its data: its type, which columns go where, and its settings.
///
/// ```
/// use plotlet_catalog::Description;
///
/// let description = Description::new("line").column("x", "date").column("y", "high").option("title", "Seattle");
/// assert_eq!(Description::from_json(&description.to_json())?, description);
/// # Ok::<(), plotlet_catalog::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Description {
    /// The name of its [`ChartType`](crate::ChartType).
    pub chart: String,
    /// Pairs of a dimension and a column's name or number. A dimension may come more than once.
    pub columns: Vec<(String, String)>,
    /// Pairs of an option and its value. The last for an option counts.
    pub options: Vec<(String, String)>,
    /// Conditions that rows must meet, such as `year>=2010` or `species=Adelie|Gentoo`.
    pub filters: Vec<String>,
    /// The picture's width and height.
    pub size: (u32, u32),
    /// One of [`THEMES`](Self::THEMES).
    pub theme: String,
    /// Pairs of a setting of the table's reader, such as `date-order`, and its value.
    pub reading: Vec<(String, String)>,
    /// Pairs of a setting of whatever draws it, such as `density`, and its value.
    pub picture: Vec<(String, String)>,
}

impl Description {
    /// The version that is saved.
    pub const VERSION: u64 = 1;

    /// The themes' names.
    pub const THEMES: &[&str] = &["light", "dark", "mono", "paper"];

    /// A chart of this type, with everything else left to the defaults.
    pub fn new(chart: impl Into<String>) -> Self {
        let (columns, options, filters, reading, picture) = Default::default();
        Self {
            chart: chart.into(),
            columns,
            options,
            filters,
            size: (800, 480),
            theme: Self::THEMES[0].into(),
            reading,
            picture,
        }
    }

    /// Gives a dimension a column.
    #[must_use]
    pub fn column(mut self, dimension: impl Into<String>, column: impl Into<String>) -> Self {
        self.columns.push((dimension.into(), column.into()));
        self
    }

    /// Sets an option.
    #[must_use]
    pub fn option(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.options.push((name.into(), value.into()));
        self
    }

    /// Keeps only the rows that meet a condition.
    #[must_use]
    pub fn filter(mut self, condition: impl Into<String>) -> Self {
        self.filters.push(condition.into());
        self
    }

    /// The theme that it names.
    ///
    /// # Errors
    ///
    /// If there is none of that name.
    pub fn find_theme(&self) -> Result<&'static plotlet::style::Theme, crate::Error> {
        use plotlet::style::Theme;
        let index = Self::THEMES.iter().position(|&name| name == self.theme);
        let index =
            index.ok_or_else(|| crate::Error::unknown("theme", &self.theme, Self::THEMES))?;
        Ok([&Theme::LIGHT, &Theme::DARK, &Theme::MONO, &Theme::PAPER][index])
    }
}
