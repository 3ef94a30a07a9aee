//! The project's sample tables, as columns. catalog/data/README.md credits them.

use plotlet::scale::Time;

/// A file with a header and no quoted cells.
#[derive(Clone, Copy, Debug)]
pub struct Table(&'static str);

/// `species`, `island`, `sex`, `beak length (mm)`, `beak depth (mm)`, `flipper length (mm)`, `body mass (g)`.
pub const PENGUINS: Table = Table(include_str!("../../catalog/data/penguins.csv"));
/// Seattle in 2015: `date`, `precipitation`, `high`, `low`, `wind`, `weather`.
pub const WEATHER: Table = Table(include_str!("../../catalog/data/weather.csv"));
/// US industries by month, 2000 to 2010: `date`, `industry`, `thousands`, `rate`.
pub const UNEMPLOYMENT: Table = Table(include_str!("../../catalog/data/unemployment.csv"));
/// Iowa, 2001 to 2017: `year`, `source`, `GWh`.
pub const ELECTRICITY: Table = Table(include_str!("../../catalog/data/electricity.csv"));
/// The globe, 1880 to 2023: `year`, `anomaly`.
pub const TEMPERATURE: Table = Table(include_str!("../../catalog/data/temperature.csv"));
/// `country`, `region`, `income`, `life expectancy`, `population`.
pub const COUNTRIES: Table = Table(include_str!("../../catalog/data/countries.csv"));

// Columns are leaked, so that an example can return a chart that borrows them.
impl Table {
    fn cells(self, column: &str) -> impl Iterator<Item = &'static str> + use<> {
        let mut rows = self.0.lines().map(|line| line.split(','));
        let index = rows.next().and_then(|mut names| names.position(|name| name == column));
        let index = index.unwrap_or_else(|| panic!("there is no column {column:?}"));
        rows.map(move |mut cells| cells.nth(index).unwrap_or(""))
    }

    /// A column of text.
    pub fn text(self, column: &str) -> &'static [&'static str] {
        Vec::leak(self.cells(column).collect())
    }

    /// A column of numbers, with NaN for those that are missing.
    pub fn numbers(self, column: &str) -> &'static [f64] {
        Vec::leak(self.cells(column).map(|cell| cell.parse().unwrap_or(f64::NAN)).collect())
    }

    /// A column of dates.
    pub fn dates(self, column: &str) -> &'static [Time] {
        let date = |cell: &str| {
            Some(Time::from_date(
                cell[..4].parse().ok()?,
                cell[5..7].parse().ok()?,
                cell[8..].parse().ok()?,
            ))
        };
        Vec::leak(self.cells(column).map(|cell| date(cell).expect("a date")).collect())
    }

    /// A column's different values in order of appearance, and which of them each row has.
    pub fn groups(self, column: &str) -> (&'static [&'static str], &'static [usize]) {
        let mut names = Vec::new();
        let index = |cell| {
            names.iter().position(|&name| name == cell).unwrap_or_else(|| {
                names.push(cell);
                names.len() - 1
            })
        };
        let indices = self.cells(column).map(index).collect();
        (Vec::leak(names), Vec::leak(indices))
    }

    /// The rows that have `value` in a column.
    pub fn only(self, column: &str, value: &str) -> Self {
        let mut lines = self.0.lines();
        let header = lines.next();
        let rows =
            lines.zip(self.cells(column)).filter(|&(_, cell)| cell == value).map(|(line, _)| line);
        Self(Vec::from_iter(header.into_iter().chain(rows)).join("\n").leak())
    }

    /// The numbers of one column, as a named series for each value of another.
    pub fn series(self, by: &str, column: &str) -> &'static [(&'static str, &'static [f64])] {
        Vec::leak(
            self.groups(by)
                .0
                .iter()
                .map(|&name| (name, self.only(by, name).numbers(column)))
                .collect(),
        )
    }
}
