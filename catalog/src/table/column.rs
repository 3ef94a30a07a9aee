use std::collections::BTreeMap;

use plotlet::scale::Time;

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
    /// Milliseconds since 1970, which an `f64` holds exactly. NaN is a missing one.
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

/// A name and its values.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    name: String,
    unit: String,
    cells: Cells,
    misfit: Option<Misfit>,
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
        Self { name: name.into(), unit: String::new(), cells, misfit: None }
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
        &self.cells
    }

    /// The cell that made it text, if most of it is numbers or dates.
    pub fn misfit(&self) -> Option<&Misfit> {
        self.misfit.as_ref()
    }

    /// What it holds.
    pub fn kind(&self) -> Kind {
        match self.cells {
            Cells::Number(_) => Kind::Number,
            Cells::Date(_) => Kind::Date,
            Cells::Text { .. } => Kind::Text,
        }
    }

    /// How many rows it has.
    pub fn len(&self) -> usize {
        match &self.cells {
            Cells::Number(values) | Cells::Date(values) => values.len(),
            Cells::Text { codes, .. } => codes.len(),
        }
    }

    /// Whether it has no rows.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// How many of its cells are missing.
    pub fn missing(&self) -> usize {
        match &self.cells {
            Cells::Number(values) | Cells::Date(values) => {
                values.iter().filter(|value| value.is_nan()).count()
            }
            Cells::Text { codes, .. } => {
                codes.iter().filter(|&&code| code == Self::MISSING).count()
            }
        }
    }
}
