//! An X that a file gives as a start and a step.

use super::details::Details;
use super::profile::Profile;
use super::units::is_time;
use crate::Kind;
use crate::read::Cell;
use crate::read::ReadError;
use crate::read::line::is_among;
use crate::read::output::{Heading, Output};
use crate::read::row::Row;

pub(super) struct Steps {
    /// The start and the step are these over `divisor`: whole numbers where they can be, so that
    /// three steps of 0.1 make 0.3.
    start: f64,
    step: f64,
    divisor: f64,
    /// Whether the first cell counts the steps.
    is_counted: bool,
    taken: f64,
}

fn number(row: &Row) -> Option<f64> {
    match Cell::parse(row.cell(0)) {
        Cell::Number(number) => Some(number),
        _ => None,
    }
}

impl Steps {
    fn new(details: &Details, is_counted: bool) -> Option<Self> {
        let step = details.step.as_ref().filter(|step| !step.is_weak || details.start.is_some())?;
        let step = &step.amount;
        let start = details.start.as_ref().map_or(0.0, |start| {
            start.value * if start.unit.is_some() { start.scale } else { step.scale }
        });
        let step = step.value * step.scale;
        let is_whole = |value: f64| (value - value.round()).abs() <= value.abs() * 1e-15;
        let mut powers = std::iter::successors(Some(1.0), |power| Some(power * 10.0)).take(23);
        let (start, step, divisor) = powers
            .find(|power| is_whole(start * power) && is_whole(step * power))
            .map_or((start, step, 1.0), |by| ((start * by).round(), (step * by).round(), by));
        Some(Self { start, step, divisor, is_counted, taken: 0.0 })
    }

    /// The steps and their column, unless the table has an X already. `rows` are its first.
    pub(super) fn find(
        details: &Details,
        profile: &Profile,
        rows: &[&Row],
        output: &mut Output,
    ) -> Result<Option<(Self, usize)>, ReadError> {
        let (Some(mut steps), Some(given)) = (Self::new(details, false), &details.step) else {
            return Ok(None);
        };
        let first = output.headings().first().cloned().unwrap_or_default();
        let numbers: Vec<_> = rows.iter().take(3).filter_map(|row| number(row)).collect();
        let goes_by = |step: f64| {
            let is_step = |pair: &[f64]| ((pair[1] - pair[0]) / step - 1.0).abs() < 0.01;
            numbers.len() > 1 && numbers.windows(2).all(is_step)
        };
        let says_count = first.aliases.iter().any(|alias| is_among("sequence counter", alias))
            || first.name == "X" && details.start.is_some() && goes_by(1.0);
        steps.is_counted = says_count && numbers.iter().all(|number| number.fract() == 0.0);
        let is_blank = profile.vacant[0] && !first.name.is_empty();
        let step = steps.step / steps.divisor;
        let has_x = output.headings().iter().any(|heading| is_time(&heading.name, &heading.unit))
            || profile.kinds.contains(&Some(Kind::Date))
            || is_among("x_value x-axis", &first.name)
            || is_among("x", &first.name) && !goes_by(1.0)
            || [1.0, 1e3, 1e6].iter().any(|scale| goes_by(step * scale) && step * scale != 1.0);
        if has_x && !is_blank && !steps.is_counted {
            return Ok(None);
        }
        let is_spectrum = output.headings().iter().any(|heading| heading.unit.starts_with("dB"));
        let assumed = (given.is_time && !is_spectrum).then(|| "s".to_owned());
        let unit =
            given.amount.unit.clone().or(details.x_unit.clone()).or(assumed).unwrap_or_default();
        let column = if is_blank || steps.is_counted {
            0
        } else {
            let is_time = is_among("s min h", &unit) || unit.is_empty() && !given.is_weak;
            output.add_column(Heading::new(if is_time { "time" } else { "x" }, ""))?
        };
        let heading = output.heading_mut(column);
        heading.unit.clone_from(&unit);
        let spell = |value: f64| {
            let is_plain = value == 0.0 || (1e-4..1e9).contains(&value.abs());
            let digits = if is_plain { value.to_string() } else { format!("{value:e}") };
            format!("{digits} {unit}").trim_end().to_owned()
        };
        let (start, step, line) = (spell(steps.start / steps.divisor), spell(step), given.line);
        let note =
            format!("`{}` runs from {start} in steps of {step}, as line {line} says", heading.name);
        output.note(note);
        Ok(Some((steps, column)))
    }

    /// Begins a segment that has settings of its own.
    pub(super) fn restart(&mut self, details: &Details) {
        if let Some(steps) = Self::new(details, self.is_counted) {
            *self = steps;
        }
    }

    /// The X of the next row.
    pub(super) fn next(&mut self, row: &Row) -> f64 {
        let count = if self.is_counted { number(row).unwrap_or(f64::NAN) } else { self.taken };
        self.taken += 1.0;
        (self.start + count * self.step) / self.divisor
    }
}
