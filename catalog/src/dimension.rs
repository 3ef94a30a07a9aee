use plotlet_table::sorted_indices;

use crate::{
    Description, Error, Table,
    table::{Cells, Column, Kind},
};

/// What a column of numbers is called if they are codes.
const CLASS_NAMES: [&str; 7] = ["class", "group", "category", "cluster", "type", "label", "sex"];

/// What a column of numbers is called if they only tell rows or runs apart.
const ID_NAMES: [&str; 10] = [
    "key",
    "index",
    "idx",
    "seq",
    "sequence",
    "iteration",
    "loopiteration",
    "table",
    "run",
    "unnamed: 0",
];

fn is_id(column: &Column) -> bool {
    let name = column.name().to_ascii_lowercase();
    let ends_in_id =
        matches!(name.as_bytes(), [b'i', b'd'] | [.., b'_' | b' ' | b'.' | b'-', b'i', b'd']);
    column.kind() == Kind::Number && (ends_in_id || ID_NAMES.contains(&&*name))
}

/// Whether a column is a good guess for a dimension, given those that earlier dimensions have.
pub type Preference = fn(&Column, &[Column]) -> bool;

/// The best guesses for a dimension among all of a table's columns, best first, given those that
/// earlier dimensions have. Any that are taken or of the wrong kind are passed over.
pub type Chooser = fn(&[Column], &[Column]) -> Vec<Column>;

/// A role that columns can take in a chart, such as `x` or `color`.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Dimension {
    /// Its name in flags and descriptions.
    pub name: &'static str,
    /// What it does.
    pub help: &'static str,
    /// What it accepts, best first.
    pub kinds: &'static [Kind],
    /// Whether the chart cannot do without it.
    pub is_required: bool,
    /// Whether it takes several columns.
    pub is_many: bool,
    /// How many columns are picked for it when none is given.
    picks: usize,
    preference: Option<Preference>,
    chooser: Option<Chooser>,
    order: fn(&mut [Column]),
}

impl Dimension {
    /// Numbers alone.
    pub const NUMBER: &[Kind] = &[Kind::Number];
    /// Numbers, or else dates.
    pub const CONTINUOUS: &[Kind] = &[Kind::Number, Kind::Date];
    /// Anything, as categories.
    pub const CATEGORY: &[Kind] = &[Kind::Text, Kind::Date, Kind::Number];
    /// Anything, as positions in a sequence.
    pub const SEQUENCE: &[Kind] = &[Kind::Date, Kind::Number, Kind::Text];

    /// A dimension that takes one column, which is picked if none is given.
    pub const fn required(name: &'static str, kinds: &'static [Kind], help: &'static str) -> Self {
        Self {
            name,
            help,
            kinds,
            is_required: true,
            is_many: false,
            picks: 1,
            preference: None,
            chooser: None,
            order: |_| {},
        }
    }

    /// A dimension that may go without.
    pub const fn optional(name: &'static str, kinds: &'static [Kind], help: &'static str) -> Self {
        Self { is_required: false, ..Self::required(name, kinds, help) }
    }

    /// It takes any number of columns. Up to `picks` are picked if none is given.
    #[must_use]
    pub const fn many(mut self, picks: usize) -> Self {
        (self.is_many, self.picks) = (true, picks);
        self
    }

    /// Which columns to pick first. An optional dimension gets only such a one, and only if it comes
    /// first or no columns at all are given.
    #[must_use]
    pub const fn preferring(mut self, preference: Preference) -> Self {
        (self.preference, self.chooser) = (Some(preference), None);
        self
    }

    /// The same, where columns must be weighed against each other. An optional dimension is also
    /// picked where an earlier one was, since that pick may need it.
    #[must_use]
    pub const fn choosing(mut self, chooser: Chooser) -> Self {
        (self.preference, self.chooser) = (None, Some(chooser));
        self
    }

    /// How to order the columns that are picked for it. Those that are given keep their order.
    #[must_use]
    pub const fn ordered(mut self, order: fn(&mut [Column])) -> Self {
        self.order = order;
        self
    }

    /// A [`Preference`] for dates, and for numbers that only rise, and do so often: a table that
    /// is sorted by a code for its few classes is no sequence.
    pub fn is_sequence(column: &Column, _chosen: &[Column]) -> bool {
        let values = column.values();
        let wanted = (values.len() / 4).clamp(1, 8);
        let has_steps =
            || values.windows(2).filter(|pair| pair[0] < pair[1]).nth(wanted - 1).is_some();
        column.kind() == Kind::Date || (values.len() > 2 && values.is_sorted() && has_steps())
    }

    /// A [`Preference`] for a handful of values that repeat: text, or numbers named as classes.
    pub fn is_grouping(column: &Column, _chosen: &[Column]) -> bool {
        let is_named = |word: &&str| column.name().eq_ignore_ascii_case(word);
        let count = match column.cells() {
            Cells::Text { names, .. } if column.misfit().is_none() => names.len(),
            Cells::Number(_) if CLASS_NAMES.iter().any(is_named) => column.groups().names.len(),
            _ => 0,
        };
        (2..=16).contains(&count) && 2 * count <= column.len()
    }

    /// The same, where the first dimension's values repeat too, as they do in a long table.
    pub fn is_series(column: &Column, chosen: &[Column]) -> bool {
        Self::is_grouping(column, chosen)
            && chosen.first().is_some_and(|key| 2 * key.groups().names.len() <= key.len())
    }

    /// The [`Preference`] of a dimension that states none: neither constant, nor a count of rows, nor
    /// a code or an id, nor a damaged column of numbers.
    pub fn is_measurement(column: &Column, _chosen: &[Column]) -> bool {
        let values = column.values();
        let is_even = |step: f64| values.windows(2).all(|pair| pair[1] - pair[0] == step);
        let is_code = column.kind() == Kind::Number && Self::is_grouping(column, &[]);
        column.misfit().is_none()
            && !(is_code
                || is_id(column)
                || (column.kind() != Kind::Text && Self::is_constant(column)))
            && (values.len() < 4 || !is_even(1.0))
    }

    /// Whether it has several rows, and the same value in all that have one.
    pub fn is_constant(column: &Column) -> bool {
        let values = column.values();
        let mut known = values.iter().filter(|value| !value.is_nan());
        column.len() > 1
            && column.nanos().is_none_or(|nanos| nanos.iter().all(|it| *it == nanos[0]))
            && match column.cells() {
                Cells::Text { names, .. } => names.len() < 2,
                _ => known.next().is_none_or(|first| known.all(|value| value == first)),
            }
    }

    /// `column`, or its alternative if only that is accepted, or if that is text and text is wanted.
    fn suited(&self, column: &Column) -> Column {
        let is_refused = !self.kinds.contains(&column.kind());
        let wants_labels = self.kinds.first() == Some(&Kind::Text) && column.kind() == Kind::Number;
        let suits = |other: &Column| self.kinds.contains(&other.kind());
        let other = (is_refused || wants_labels).then(|| column.alternative()).flatten();
        other.filter(suits).unwrap_or_else(|| column.clone())
    }

    fn check(&self, column: &Column) -> Result<(), Error> {
        if self.kinds.contains(&column.kind()) {
            return Ok(());
        }
        let (name, dimension, kinds) = (column.name(), self.name, self.kind_names());
        Err(Error::Data(match column.misfit() {
            Some(cell) => format!(
                "line {}, column {} (`{name}`): \"{}\" is not a {}, and `{dimension}` needs a {kinds} column",
                cell.line,
                cell.column,
                cell.text,
                cell.expected.name()
            ),
            None => format!(
                "`{name}` is a {} column, and `{dimension}` needs a {kinds} column",
                column.kind().name()
            ),
        }))
    }

    fn kind_names(&self) -> String {
        Vec::from_iter(self.kinds.iter().map(|kind| kind.name())).join(" or ")
    }

    /// The best of the columns that are not `taken`.
    fn pick(&self, table: &Table, taken: &[Column]) -> Vec<Column> {
        let is_free = |column: &Column| {
            taken.iter().all(|other| other.name() != column.name())
                && column.missing() < column.len()
        };
        // By their kinds, and of each kind the constant ones last.
        let rank = |column: &Column| {
            let kind = self.kinds.iter().position(|&kind| kind == column.kind());
            Some(2 * kind.filter(|_| is_free(column))? + usize::from(Self::is_constant(column)))
        };
        let (all, mut best) = (table.columns(), Vec::new());
        let ranks = Vec::from_iter(all.iter().map(rank));
        let order = sorted_indices(all.len(), &|a, b| ranks[a].cmp(&ranks[b]));
        let add_free = |best: &mut Vec<Column>, suits: &dyn Fn(&Column) -> bool| {
            for &at in &order {
                if best.len() < self.picks && ranks[at].is_some() && suits(&all[at]) {
                    best.push(self.suited(&all[at]));
                }
            }
        };
        if let Some(chooser) = self.chooser {
            for column in &chooser(all, taken) {
                let suited = self.suited(column);
                if best.len() < self.picks && self.kinds.contains(&suited.kind()) && is_free(column)
                {
                    best.push(suited);
                }
            }
        } else {
            let preference = self.preference.unwrap_or(Self::is_measurement);
            add_free(&mut best, &|column| preference(column, taken));
        }
        if best.is_empty() && self.is_required {
            add_free(&mut best, &|column| !Self::is_constant(column));
            add_free(&mut best, &Self::is_constant);
        }
        (self.order)(&mut best);
        best
    }
}

/// The columns of each dimension: those given, checked, and others picked.
pub(crate) fn map_columns(
    dimensions: &[Dimension],
    description: &Description,
    table: &Table,
) -> Result<Vec<Vec<Column>>, Error> {
    let mut given = vec![Vec::new(); dimensions.len()];
    let names = Vec::from_iter(dimensions.iter().map(|dimension| dimension.name));
    for (name, column) in &description.columns {
        let index = names.iter().position(|known| known == name);
        let index = index.ok_or_else(|| Error::unknown("dimension", name, &names))?;
        let column = dimensions[index].suited(table.find(column)?);
        dimensions[index].check(&column)?;
        if !dimensions[index].is_many && !given[index].is_empty() {
            return Err(Error::Setting(format!("`{name}` takes one column")));
        }
        given[index].push(column);
    }
    let damaged = || table.columns().iter().filter(|column| column.misfit().is_some());
    let check_damaged = |dimension: &Dimension| damaged().try_for_each(|it| dimension.check(it));
    let attempt = |guesses: bool| {
        let mut mapped = given.clone();
        for (index, dimension) in dimensions.iter().enumerate() {
            let follows_pick =
                (0..index).any(|earlier| given[earlier].len() < mapped[earlier].len());
            let may_guess = guesses
                && (dimension.preference.is_some() || dimension.chooser.is_some())
                && (index == 0
                    || description.columns.is_empty()
                    || (follows_pick && dimension.chooser.is_some() && !dimension.is_many));
            if mapped[index].is_empty() && (dimension.is_required || may_guess) {
                mapped[index] = dimension.pick(table, &mapped.concat());
                // An id is no stand-in for values that are damaged.
                if dimension.chooser.is_some() && mapped[index].first().is_some_and(is_id) {
                    check_damaged(dimension)?;
                }
            }
            if mapped[index].is_empty() && dimension.is_required {
                // A damaged column is the likeliest cause.
                check_damaged(dimension)?;
                return Err(Error::Data(format!(
                    "`{}` needs a {} column, and the table has none to spare",
                    dimension.name,
                    dimension.kind_names()
                )));
            }
        }
        Ok(mapped)
    };
    // A guess must not take the column that a required dimension needs, unless that one is damaged.
    let is_damaged = damaged().next().is_some();
    attempt(true).or_else(|error| if is_damaged { Err(error) } else { attempt(false) })
}
