//! From lines, as they come, to rows: the one way that files and streams both take.

use super::decode::not_valid;
use super::dialect::{self, Dialect};
use super::line::Line;
use super::output::Output;
use super::sample::Sample;
use super::skipped::Fate;
use super::terminal::{self, Damage};
use super::{ReadError, ReadOptions};

pub(super) struct Parser {
    options: ReadOptions,
    /// Lines up to this one are left out.
    skip: u64,
    sample: Sample,
    /// None until the sample is enough.
    dialect: Option<Box<dyn Dialect>>,
    is_log: bool,
    has_stamps: bool,
    pub(super) output: Output,
}

impl Parser {
    pub(super) fn new(options: &ReadOptions, output: Output) -> Self {
        Self {
            options: options.clone(),
            skip: options.lines_to_skip(),
            sample: Sample::default(),
            dialect: None,
            is_log: false,
            has_stamps: false,
            output,
        }
    }

    #[inline]
    pub(super) fn take(&mut self, line: &Line<'_>) -> Result<(), ReadError> {
        match &mut self.dialect {
            Some(dialect) if !line.is_suspect && !self.is_log => {
                dialect.take(line, &mut self.output)
            }
            _ => self.take_any(line),
        }
    }

    fn take_any(&mut self, line: &Line<'_>) -> Result<(), ReadError> {
        if let (1, Some(declared)) = (line.number, declared_separator(line.text)) {
            self.options.separator.get_or_insert(declared);
            return Ok(());
        }
        if line.number <= self.skip {
            return Ok(());
        }
        let text = terminal::without_escapes(line.text);
        let (had_escapes, line) = (text != line.text, Line { text: &text, ..*line });
        let damage = match terminal::damage(&line, self.options.separator) {
            _ if terminal::is_banner(line.text) => Damage::Noise,
            Damage::Noise if self.options.encoding.is_some() && text.contains('\u{fffd}') => {
                Damage::Some
            }
            damage => damage,
        };
        if self.dialect.is_some() {
            return self.pass(&line, damage);
        }
        self.sample.is_log |= had_escapes || damage == Damage::Noise;
        self.sample.push(&line, damage);
        if self.sample.is_enough(self.output.is_live()) { self.settle() } else { Ok(()) }
    }

    fn pass(&mut self, line: &Line<'_>, damage: Damage) -> Result<(), ReadError> {
        let Some(dialect) = &mut self.dialect else { return Ok(()) };
        let is_tolerant = self.is_log || self.output.is_live();
        match (damage, line.invalid_in.filter(|_| line.text.contains('\u{fffd}'))) {
            (Damage::None, _) => {}
            (Damage::Some, Some(encoding)) if !is_tolerant => {
                return Err(not_valid(line.number, encoding));
            }
            (Damage::Some, None) if !self.is_log => {}
            _ => {
                self.output.report(Fate::Noise, line.number);
                return Ok(());
            }
        }
        match self.has_stamps.then(|| terminal::prefix(line.text)).flatten() {
            Some(prefix) => {
                let stamp = terminal::stamp_cell(prefix.stamp);
                dialect.take(&Line { text: prefix.rest, stamp: &stamp, ..*line }, &mut self.output)
            }
            None => dialect.take(line, &mut self.output),
        }
    }

    /// Chooses the dialect, and gives it the lines so far.
    fn settle(&mut self) -> Result<(), ReadError> {
        let mut sample = std::mem::take(&mut self.sample);
        self.has_stamps = sample.stamp_unit().is_some() && self.options.separator != Some(' ');
        if !self.has_stamps {
            sample.keep_prefixes();
        }
        sample.is_log |= self.has_stamps || sample.has_greeting();
        self.is_log = sample.is_log;
        self.dialect = Some(dialect::choose(&sample, &self.options, &mut self.output)?);
        for held in &sample.held {
            let (number, is_unended, invalid_in) = (held.number, held.is_unended, held.invalid_in);
            let line =
                Line { number, text: &held.written, is_unended, invalid_in, ..Line::default() };
            self.pass(&line, held.damage)?;
        }
        self.dialect.as_mut().map_or(Ok(()), |dialect| dialect.settle(&mut self.output))
    }

    pub(super) fn finish(&mut self) -> Result<(), ReadError> {
        if self.dialect.is_none() {
            self.settle()?;
        }
        self.dialect.as_mut().map_or(Ok(()), |dialect| dialect.finish(&mut self.output))
    }
}

/// Excel's first line, `sep=;`.
fn declared_separator(line: &str) -> Option<char> {
    let line = line.trim_matches('"');
    let mut rest = line.strip_prefix("sep=").or(line.strip_prefix("SEP="))?.chars();
    rest.next().filter(|&separator| rest.all(|letter| letter == separator || letter == ' '))
}
