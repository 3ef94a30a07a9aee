use crate::{
    Chart, ChartOption, ChartType, Description, Error, Input, Table, basic, charts,
    dimension::map_columns, filter::matching_rows, resolution::keep_fine_times, spelling::joined,
    table::Kind,
};

type Filter = fn(&Table, &[String]) -> Result<Vec<usize>, Error>;

/// The chart types that there are.
#[derive(Clone, Debug)]
pub struct Catalog {
    charts: Vec<&'static ChartType>,
    /// A pointer, so that a catalogue without filters does not link them.
    filter: Filter,
}

impl Default for Catalog {
    fn default() -> Self {
        Self::new()
    }
}

impl Catalog {
    /// No charts. Only those that are added are linked.
    pub const fn new() -> Self {
        Self { charts: Vec::new(), filter: matching_rows }
    }

    /// All of plotlet's own.
    pub fn standard() -> Self {
        Self { charts: charts::ALL.to_vec(), filter: matching_rows }
    }

    /// For a small download: `line`, `bar` and `scatter`, with no filters, `area` or `label`. To ask
    /// for those is an error. Its charts' titles, help and samples are left out too.
    pub fn basic() -> Self {
        Self { charts: basic::CHARTS.iter().collect(), filter: |_, _| Err(basic::lacks("filters")) }
    }

    /// With one more, which replaces any of the same name.
    #[must_use]
    pub fn with(mut self, chart: &'static ChartType) -> Self {
        self.charts.retain(|other| other.name != chart.name);
        self.charts.push(chart);
        self
    }

    /// Its charts, in order.
    pub fn charts(&self) -> &[&'static ChartType] {
        &self.charts
    }

    /// The chart with this name.
    ///
    /// # Errors
    ///
    /// If there is none.
    pub fn find(&self, name: &str) -> Result<&'static ChartType, Error> {
        let found = self.charts.iter().copied().find(|chart| chart.name == name);
        found.ok_or_else(|| {
            Error::unknown(
                "chart",
                name,
                &Vec::from_iter(self.charts.iter().map(|chart| chart.name)),
            )
        })
    }

    /// Checks all of a description that does not depend on a table.
    ///
    /// # Errors
    ///
    /// If its chart, theme or an option is unknown, or a value is not valid.
    pub fn check(&self, description: &Description) -> Result<&'static ChartType, Error> {
        let chart = self.find(&description.chart)?;
        description.find_theme()?;
        ChartOption::check_all(chart.options(), &description.options)?;
        Ok(chart)
    }

    /// Picks any columns that are not given, filters the rows, and makes the chart.
    ///
    /// # Errors
    ///
    /// If a setting is bad, a column is missing or of the wrong kind, or the data does not suit the chart.
    pub fn prepare(&self, description: &Description, table: &Table) -> Result<Chart, Error> {
        let mut chart = self.start(description, table)?;
        chart.settle();
        Ok(chart)
    }

    /// The same, but a layout that takes a while is only begun. The chart draws its current state,
    /// and [`Chart::step`] moves it on.
    ///
    /// # Errors
    ///
    /// As for [`prepare`](Self::prepare).
    pub fn start(&self, description: &Description, table: &Table) -> Result<Chart, Error> {
        let chart = self.check(description)?;
        if table.rows() == 0 {
            return Err(Error::Data("the table has no rows".into()));
        }
        let (mut columns, mut rows) =
            (map_columns(chart.dimensions, description, table)?, table.rows());
        let mut kept_rows = None;
        if !description.filters.is_empty() {
            let kept = (self.filter)(table, &description.filters)?;
            if kept.is_empty() {
                return Err(Error::Data(format!(
                    "no row meets {}",
                    joined(&description.filters, " and ")
                )));
            }
            columns.iter_mut().flatten().for_each(|column| *column = column.select(&kept));
            (rows, kept_rows) = (kept.len(), Some(kept));
        }
        let source = (table, kept_rows.as_deref());
        let (notes, crops, names) = Default::default();
        let mut input = Input { chart, description, columns, rows, source, notes, crops, names };
        note_text_as_numbers(&input, table);
        keep_fine_times(&mut input);
        let drawing = (chart.prepare)(&input)?;
        input.crops.take().iter().for_each(|crop| crop.note(&input, &drawing));
        let mut chart = Chart::new(drawing, input);
        chart.kept_rows = kept_rows;
        Ok(chart)
    }
}

/// Says where a dimension took the numbers that a column of text, such as `on` and `off`, stands for.
fn note_text_as_numbers(input: &Input, table: &Table) {
    for column in input.used().into_iter().filter(|column| column.kind() == Kind::Number) {
        let text = table.find(column.name()).ok().filter(|text| text.kind() == Kind::Text);
        if let Some((text, numbers)) = text.and_then(|text| Some((text, text.alternative()?)))
            && let Some(row) = (0..numbers.len()).find(|&row| !numbers.is_missing(row))
        {
            let (name, word, number) = (text.name(), text.label(row), numbers.label(row));
            input.note(format!("drew `{name}` as numbers, with `{word}` as {number}"));
        }
    }
}
