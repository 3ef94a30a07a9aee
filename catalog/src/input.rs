use std::{cell::RefCell, fmt};

use crate::{ChartType, Description, Table, names::Family, option, range::Crop, table::Column};

/// What a [`ChartType`] makes its drawing from: the filtered columns of each dimension, and options.
///
/// Asking for a dimension or an option that the chart does not declare gives nothing.
pub struct Input<'i> {
    pub(crate) chart: &'i ChartType,
    pub(crate) description: &'i Description,
    pub(crate) columns: Vec<Vec<Column>>,
    pub(crate) rows: usize,
    /// The whole table, and its rows that met the filters if there are any.
    pub(crate) source: (&'i Table, Option<&'i [usize]>),
    pub(crate) notes: RefCell<Vec<String>>,
    pub(crate) crops: RefCell<Vec<Crop>>,
    pub(crate) names: RefCell<Vec<Family>>,
}

impl fmt::Debug for Input<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Input");
        fields.field("description", self.description).field("rows", &self.rows);
        fields.finish_non_exhaustive()
    }
}

impl Input<'_> {
    /// How many rows there are: at least one.
    pub const fn rows(&self) -> usize {
        self.rows
    }

    /// A dimension's columns.
    pub fn columns(&self, dimension: &str) -> &[Column] {
        let index = self.chart.dimensions.iter().position(|known| known.name == dimension);
        index.map_or(&[], |index| &self.columns[index])
    }

    /// An optional dimension's column.
    pub fn optional(&self, dimension: &str) -> Option<&Column> {
        self.columns(dimension).first()
    }

    /// A required dimension's column. For one with none, it is the numbers of the rows, from 1.
    pub fn column(&self, dimension: &str) -> Column {
        let numbers = || Column::numbers("row", (1..=self.rows).map(|row| row as f64).collect());
        self.optional(dimension).cloned().unwrap_or_else(numbers)
    }

    /// The columns of all dimensions.
    pub(crate) fn used(&self) -> Vec<&Column> {
        let mut used = Vec::new();
        self.columns.iter().for_each(|columns| used.extend(columns));
        used
    }

    /// The columns that no dimension has. They may explain the rows, and a note may name one.
    pub fn other_columns(&self) -> impl Iterator<Item = Column> {
        let (table, kept) = self.source;
        let used = self.used();
        let is_free = move |column: &&Column| used.iter().all(|it| it.name() != column.name());
        let free = table.columns().iter().filter(is_free);
        free.map(move |column| kept.map_or_else(|| column.clone(), |kept| column.select(kept)))
    }

    /// Whether the user gave an option, even if only its default.
    pub fn is_given(&self, option: &str) -> bool {
        self.description.options.iter().any(|(name, _)| name == option)
    }

    /// An option's value.
    pub fn text(&self, option: &str) -> &str {
        let given = self
            .description
            .options
            .iter()
            .rfind(|(name, _)| name == option)
            .map(|(_, value)| value.as_str());
        given.or_else(|| Some(self.chart.option(option)?.default)).unwrap_or("")
    }

    /// Whether a flag is on.
    pub fn flag(&self, option: &str) -> bool {
        self.text(option) == "true"
    }

    /// A number, if it is given or has a default.
    pub fn number(&self, option: &str) -> Option<f64> {
        option::number(self.text(option))
    }

    /// Tells the user something about how the rows were used.
    pub fn note(&self, note: impl Into<String>) {
        self.notes.borrow_mut().push(note.into());
    }

    /// Says that the picture should have these names, which a note calls `what`, such as `lanes`.
    /// Long ones then keep the words in which they differ, and any that find no room are
    /// [noted](crate::Chart::with_notes). Series and the categories of [`Axes`](crate::Axes) need no call.
    pub fn expect_names(&self, what: &'static str, names: Vec<String>) {
        self.names.borrow_mut().push((what, names));
    }

    /// Notes that some rows are not shown, if any are. `why` follows "because".
    pub fn note_left_out(&self, rows: usize, why: &str) {
        if rows > 0 {
            self.note(format!("left out {rows} of {} rows, because {why}", self.rows));
        }
    }

    /// Notes the rows that lack a finite value in any of these columns.
    pub fn note_missing(&self, columns: &[&Column]) {
        let lacking: Vec<_> = columns.iter().filter(|column| column.missing() > 0).collect();
        if !lacking.is_empty() {
            let rows =
                (0..self.rows).filter(|&row| lacking.iter().any(|column| column.is_missing(row)));
            let names = Vec::from_iter(lacking.iter().map(|column| column.name())).join("` or `");
            self.note_left_out(rows.count(), &format!("`{names}` is missing"));
        }
        for column in columns.iter().filter(|column| !column.values().survey().is_finite) {
            let rows = column.values().iter().filter(|value| value.is_infinite()).count();
            self.note_left_out(rows, &format!("`{}` is infinite", column.name()));
        }
    }
}
