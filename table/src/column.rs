use std::collections::BTreeMap;

use plotlet::scale::Time;

use crate::{Numbers, alternative::Alternative, moments::Clock, numbers::Shared, source::Source};

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// Numbers.
    Number,
    /// Anything else.
    Text,
    /// Dates, with or without a time of day.
    Date,
}

impl Kind {
    /// `number`, `text` or `date`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Number => "number",
            Self::Text => "text",
            Self::Date => "date",
        }
    }
}

/// A column's values.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cells {
    /// NaN is a missing one.
    Number(Vec<f64>),
    /// Milliseconds since 1970, which an `f64` holds exactly. NaN is a missing one. The column has
    /// any [finer detail](Column::nanos).
    Date(Vec<f64>),
    /// Each different text once, in order of appearance, and which of them each row has.
    Text {
        /// The texts.
        names: Vec<String>,
        /// Indices into `names`, or [`Column::MISSING`].
        codes: Vec<u32>,
    },
}

/// The first cell that kept a column from being numbers or dates, though most of it is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Misfit {
    /// What the other cells are.
    pub expected: Kind,
    /// Its line or row in the file, from 1.
    pub line: u64,
    /// Its column in the file, from 1.
    pub column: usize,
    /// What it says.
    pub text: String,
}

impl Misfit {
    /// The cell at a line and a column, each from 1.
    pub fn new(expected: Kind, (line, column): (u64, usize), text: impl Into<String>) -> Self {
        Self { expected, line, column, text: text.into() }
    }
}

/// A name and its values. A clone shares them.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    name: String,
    unit: String,
    pub(crate) cells: Shared,
    misfit: Option<Misfit>,
    pub(crate) source: Source,
    pub(crate) clock: Clock,
    pub(crate) alternative: Option<Alternative>,
}

impl Column {
    /// The code of a missing text.
    pub const MISSING: u32 = u32::MAX;

    /// Any cells. A code that has no name counts as missing.
    pub fn new(name: impl Into<String>, mut cells: Cells) -> Self {
        if let Cells::Text { names, codes } = &mut cells {
            codes
                .iter_mut()
                .filter(|code| **code as usize >= names.len())
                .for_each(|code| *code = Self::MISSING);
        }
        let (unit, misfit, source, clock) = Default::default();
        Self {
            name: name.into(),
            unit,
            cells: cells.into(),
            misfit,
            source,
            clock,
            alternative: None,
        }
    }

    /// Numbers, with NaN for those that are missing.
    pub fn numbers(name: impl Into<String>, values: Vec<f64>) -> Self {
        Self::new(name, Cells::Number(values))
    }

    /// Dates.
    pub fn dates(name: impl Into<String>, values: impl IntoIterator<Item = Option<Time>>) -> Self {
        let millis =
            values.into_iter().map(|time| time.map_or(f64::NAN, |time| time.millis() as f64));
        Self::new(name, Cells::Date(millis.collect()))
    }

    /// Text, of which an empty one is missing.
    pub fn text<'t>(name: impl Into<String>, values: impl IntoIterator<Item = &'t str>) -> Self {
        let (mut names, mut known) = (Vec::new(), BTreeMap::new());
        let mut code = |text| {
            *known.entry(text).or_insert_with(|| {
                names.push(String::from(text));
                names.len() as u32 - 1
            })
        };
        let codes = values
            .into_iter()
            .map(|text| if text.is_empty() { Self::MISSING } else { code(text) })
            .collect();
        Self::new(name, Cells::Text { names, codes })
    }

    /// With a unit that the file gave apart from its name.
    #[must_use]
    pub fn with_unit(mut self, unit: impl Into<String>) -> Self {
        self.unit = unit.into();
        self
    }

    /// With the cell that made it text.
    #[must_use]
    pub fn with_misfit(mut self, misfit: Misfit) -> Self {
        self.misfit = Some(misfit);
        self
    }

    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its unit, which may be empty.
    pub fn unit(&self) -> &str {
        &self.unit
    }

    /// Its values.
    pub fn cells(&self) -> &Cells {
        self.cells.get()
    }

    /// Its numbers, or its dates in milliseconds. Text has none.
    pub fn values(&self) -> Numbers {
        Numbers(self.cells.clone())
    }

    /// Its name, with its unit in brackets unless it has that already.
    pub fn title(&self) -> String {
        let inside =
            self.name.strip_suffix([')', ']']).and_then(|name| name.strip_suffix(&*self.unit));
        if self.unit.is_empty() || inside.is_some_and(|name| name.ends_with(['(', '['])) {
            self.name.clone()
        } else {
            format!("{} ({})", self.name, self.unit)
        }
    }

    /// Only these rows, in this order. One that it does not have is missing.
    #[must_use]
    pub fn select(&self, rows: &[usize]) -> Self {
        let pick = |values: &[f64]| {
            rows.iter().map(|&row| values.get(row).copied().unwrap_or(f64::NAN)).collect()
        };
        let cells = match self.cells() {
            Cells::Number(values) => Cells::Number(pick(values)),
            Cells::Date(values) => Cells::Date(pick(values)),
            Cells::Text { names, codes } => {
                let (mut kept, mut renumbered) = (Vec::new(), vec![Self::MISSING; names.len()]);
                let mut code = |row: &usize| {
                    let old = *codes.get(*row)? as usize;
                    let new = renumbered.get_mut(old)?;
                    if *new == Self::MISSING {
                        *new = kept.len() as u32;
                        kept.push(names[old].clone());
                    }
                    Some(*new)
                };
                let codes = rows.iter().map(|row| code(row).unwrap_or(Self::MISSING)).collect();
                Cells::Text { names: kept, codes }
            }
        };
        let (source, clock) = (self.source.select(rows), self.clock.select(rows));
        let alternative = self.alternative.as_ref().map(|other| other.select(rows));
        Self { cells: cells.into(), source, clock, alternative, ..self.clone() }
    }

    /// The cell that made it text, if most of it is numbers or dates.
    pub fn misfit(&self) -> Option<&Misfit> {
        self.misfit.as_ref()
    }

    /// What it holds.
    pub fn kind(&self) -> Kind {
        match self.cells() {
            Cells::Number(_) => Kind::Number,
            Cells::Date(_) => Kind::Date,
            Cells::Text { .. } => Kind::Text,
        }
    }

    /// How many rows it has.
    pub fn len(&self) -> usize {
        match self.cells() {
            Cells::Number(values) | Cells::Date(values) => values.len(),
            Cells::Text { codes, .. } => codes.len(),
        }
    }

    /// Whether it has no rows.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether a cell is missing.
    pub fn is_missing(&self, row: usize) -> bool {
        match self.cells() {
            Cells::Number(values) | Cells::Date(values) => {
                values.get(row).is_none_or(|value| value.is_nan())
            }
            Cells::Text { codes, .. } => codes.get(row).is_none_or(|&code| code == Self::MISSING),
        }
    }

    /// How many of its cells are missing.
    pub fn missing(&self) -> usize {
        match self.cells() {
            Cells::Number(_) | Cells::Date(_) if self.values().survey().is_finite => 0,
            Cells::Number(values) | Cells::Date(values) => {
                values.iter().filter(|value| value.is_nan()).count()
            }
            Cells::Text { codes, .. } => {
                codes.iter().filter(|&&code| code == Self::MISSING).count()
            }
        }
    }
}
