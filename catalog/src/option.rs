pub(crate) use crate::spelling::number;
use crate::{Error, moment::Moment, spelling::split_once};

/// Something that can be set on a chart. Its value is always given as text.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ChartOption {
    /// Its name in flags and descriptions.
    pub name: &'static str,
    /// What it does.
    pub help: &'static str,
    /// What it accepts.
    pub kind: OptionKind,
    /// Its value if none is given. An empty one leaves it to the chart.
    pub default: &'static str,
}

/// The values that an option accepts.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum OptionKind {
    /// `true` or `false`.
    Flag,
    /// A number from the first of these to the second.
    Number(f64, f64),
    /// Any text.
    Text,
    /// One of these words.
    Choice(&'static [&'static str]),
    /// `A..B`, with numbers, ISO dates or times of day. Either may be left out.
    Range,
}

/// What every chart has.
pub(crate) const FIGURE: &[ChartOption] = &[
    ChartOption::text("title", "A title above the chart"),
    ChartOption::text("subtitle", "A quieter line under the title"),
    ChartOption::LEGEND,
];

impl ChartOption {
    /// Every chart has it. One that names its series itself can declare it again, with another default.
    pub const LEGEND: Self = Self::choice(
        "legend",
        &["top", "right", "bottom", "left", "inside", "none"],
        "Where the legend goes",
    );

    /// Off unless it is given.
    pub const fn flag(name: &'static str, help: &'static str) -> Self {
        Self { name, help, kind: OptionKind::Flag, default: "false" }
    }

    /// A number from `min` to `max`, with no default.
    pub const fn number(name: &'static str, min: f64, max: f64, help: &'static str) -> Self {
        Self { name, help, kind: OptionKind::Number(min, max), default: "" }
    }

    /// Any text.
    pub const fn text(name: &'static str, help: &'static str) -> Self {
        Self { name, help, kind: OptionKind::Text, default: "" }
    }

    /// One of these words, by default the first.
    pub const fn choice(
        name: &'static str,
        choices: &'static [&'static str],
        help: &'static str,
    ) -> Self {
        Self { name, help, kind: OptionKind::Choice(choices), default: choices[0] }
    }

    /// A range.
    pub const fn range(name: &'static str, help: &'static str) -> Self {
        Self { name, help, kind: OptionKind::Range, default: "" }
    }

    /// With another default.
    #[must_use]
    pub const fn or(mut self, default: &'static str) -> Self {
        self.default = default;
        self
    }

    /// Checks pairs of a name and a value.
    ///
    /// # Errors
    ///
    /// If a name is none of the `known` options', or a value is not one that it accepts.
    pub fn check_all<'o>(
        known: impl Iterator<Item = &'o Self> + Clone,
        pairs: &[(String, String)],
    ) -> Result<(), Error> {
        let known = Vec::from_iter(known);
        let names = Vec::from_iter(known.iter().map(|known| known.name));
        pairs.iter().try_for_each(|(name, value)| {
            let index = names.iter().position(|known| known == name);
            known[index.ok_or_else(|| Error::unknown("option", name, &names))?].check(value)
        })
    }

    /// Checks a value.
    ///
    /// # Errors
    ///
    /// If it is not one that the option accepts.
    pub fn check(&self, value: &str) -> Result<(), Error> {
        let expected = match self.kind {
            _ if value == self.default => return Ok(()),
            OptionKind::Flag if !matches!(value, "true" | "false") => "`true` or `false`".into(),
            OptionKind::Number(min, max)
                if !number(value).is_some_and(|value| (min..=max).contains(&value)) =>
            {
                let digits = plotlet::scale::Format::plain();
                format!("a number from {} to {}", digits.label(min), digits.label(max))
            }
            OptionKind::Choice(choices) if !choices.contains(&value) => {
                format!("one of {}", choices.join(", "))
            }
            OptionKind::Range if range(value).is_none() => {
                "a range such as `0..100`, `5..` or `2020-01-01..2021-01-01`".into()
            }
            _ => return Ok(()),
        };
        Err(Error::Setting(format!("`{}` must be {expected}, not `{value}`", self.name)))
    }
}

/// The ends of a range, which are empty if they are left out.
pub(crate) fn range(text: &str) -> Option<[&str; 2]> {
    let (start, end) = split_once(text, "..")?;
    let is_valid = |end: &&str| end.is_empty() || number(end).is_some() || Moment::is_valid(end);
    Some([start.trim(), end.trim()]).filter(|ends| ends.iter().all(is_valid))
}
