//! Touchstone files of network analysers, whose option line stands in for the names.

use super::Dialect;
use crate::read::ReadError;
use crate::read::line::{Line, is_among, is_value, uncommented};
use crate::read::output::{Heading, Output};
use crate::read::row::Row;
use crate::read::sample::Sample;
use crate::read::skipped::Fate;

/// What `# GHz S MA R 50` says.
struct OptionLine {
    unit: &'static str,
    parameter: String,
    /// The name and unit of each of a value's two numbers.
    parts: [(&'static str, &'static str); 2],
}

fn option_line(text: &str) -> Option<OptionLine> {
    let angle = ("angle", "°");
    let mut line =
        OptionLine { unit: "GHz", parameter: "S".into(), parts: [("magnitude", ""), angle] };
    let mut words = code(text).strip_prefix('#')?.split_whitespace();
    let mut telling = 0;
    while let Some(word) = words.next() {
        let unit =
            ["Hz", "kHz", "MHz", "GHz"].into_iter().find(|unit| unit.eq_ignore_ascii_case(word));
        match (word.to_lowercase().as_str(), unit) {
            (_, Some(unit)) => line.unit = unit,
            ("ma", _) => {}
            ("db", _) => line.parts[0].1 = "dB",
            ("ri", _) => line.parts = [("real", ""), ("imaginary", "")],
            ("r", _) => _ = words.next()?.parse::<f64>().ok()?,
            _ if is_among("s y z g h", word) => line.parameter = word.to_uppercase(),
            _ => return None,
        }
        telling += 1;
    }
    // Fewer may be the names of a plain table, as in `# Hz dB`.
    (telling > 3 || telling == 3 && text.contains(|letter: char| letter.is_ascii_digit()))
        .then_some(line)
}

/// Without its comment.
fn code(text: &str) -> &str {
    text.split('!').next().unwrap_or_default().trim()
}

fn numbers(text: &str) -> Option<Vec<&str>> {
    let words: Vec<_> = code(text).split_whitespace().collect();
    (!words.is_empty() && words.iter().all(|word| is_value(word))).then_some(words)
}

/// How many numbers the first frequency has. From three ports on they take several lines, of which
/// only the first has an odd count.
fn width<'t>(lines: impl Iterator<Item = &'t str>) -> Option<usize> {
    let mut counts = lines.filter_map(numbers).map(|numbers| numbers.len());
    Some(counts.next()? + counts.take_while(|count| count % 2 == 0).sum::<usize>())
}

pub(super) struct Touchstone {
    options: OptionLine,
    /// The words of the last comment, which may have been taken for the names.
    comment: Vec<String>,
    is_by_rows: bool,
    /// Known once the first frequency is through.
    width: Option<usize>,
    row: Row,
}

impl Touchstone {
    pub(super) fn detect(sample: &Sample, output: &mut Output) -> Result<Option<Self>, ReadError> {
        let lines = sample.held.iter().map(|held| held.text());
        let above = sample.held.iter().take_while(|held| numbers(held.text()).is_none());
        let found = above.clone().find_map(|held| Some((held.number, option_line(held.text())?)));
        let (Some((line, found)), Some(3..)) = (found, width(lines.clone())) else {
            return Ok(None);
        };
        output.set_separator(Some(' '));
        output.expect_decimal_point();
        output.header_line = Some(line);
        output.note(format!("named the columns after the Touchstone options on line {line}"));
        let last = above.last().map_or("", |held| held.text());
        let comment = uncommented(last).split_whitespace().map(Into::into).collect();
        let is_by_rows = lines.clone().any(|text| text.starts_with('[') && text.contains("12_21"));
        Ok(Some(Self { options: found, comment, is_by_rows, width: None, row: Row::default() }))
    }

    fn add_columns(&mut self, output: &mut Output) -> Result<(), ReadError> {
        let (width, OptionLine { unit, parameter, parts }) = (self.row.len(), &self.options);
        let ports = (width / 2).isqrt();
        for at in 0..width {
            let mut heading = Heading::new("", if at == 0 { *unit } else { parts[(at - 1) % 2].1 });
            let (value, part) = (at.saturating_sub(1) / 2, parts[(at + 1) % 2].0);
            let (row, column) = (value / ports.max(1) + 1, value % ports.max(1) + 1);
            let name = match ports {
                _ if at == 0 => "frequency".into(),
                _ if 2 * ports * ports + 1 != width => format!("{parameter} {} {part}", value + 1),
                // Two ports alone go down the columns.
                2 if !self.is_by_rows => format!("{parameter}{column}{row} {part}"),
                ..10 => format!("{parameter}{row}{column} {part}"),
                _ => format!("{parameter}{row},{column} {part}"),
            };
            heading.rename(at, name);
            heading.aliases.extend(
                self.comment
                    .get(at)
                    .filter(|word| self.comment.len() == width && !is_value(word))
                    .cloned(),
            );
            output.add_column(heading)?;
        }
        self.width = Some(width);
        Ok(())
    }

    fn close(&mut self, output: &mut Output) -> Result<(), ReadError> {
        if self.row.len() == 0 {
            return Ok(());
        }
        if self.width.is_none() {
            self.add_columns(output)?;
        }
        // Noise figures may follow, with five numbers to a line.
        if self.width == Some(self.row.len()) {
            output.add(&self.row)?;
        } else {
            output.report(Fate::Ragged, self.row.line);
        }
        self.row.restart(0);
        Ok(())
    }
}

impl Dialect for Touchstone {
    fn take(&mut self, line: &Line<'_>, output: &mut Output) -> Result<(), ReadError> {
        let Some(numbers) = numbers(line.text) else {
            match line.text.trim_start().as_bytes() {
                [] | [b'#', ..] => {}
                [b'!' | b'[', ..] => output.report(Fate::Comment, line.number),
                _ => output.report(Fate::Remark, line.number),
            }
            return Ok(());
        };
        if numbers.len() % 2 == 1 || self.row.len() == 0 {
            self.close(output)?;
            self.row.restart(line.number);
        }
        numbers.iter().for_each(|number| self.row.push(number));
        crate::read::check_columns(self.row.len())?;
        if self.width == Some(self.row.len()) { self.close(output) } else { Ok(()) }
    }

    fn finish(&mut self, output: &mut Output) -> Result<(), ReadError> {
        self.close(output)
    }
}
