//! The samples that a firmware plays.

use crate::protocol::WARM_UP;
use anyhow::{Context, Result, bail, ensure};
use std::{
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    io::Read,
    ops::Range,
    path::PathBuf,
};
use xtask::shell;

/// The firmware has room for this many columns.
const COLUMNS: usize = 3;
const DEFAULT_ROWS: usize = WARM_UP as usize + 1_000;
/// Keeps the samples within the flash.
const MAX_ROWS: usize = 20_000;

/// Which part of which CSV file to play. The default is the start of the project's own sample.
#[derive(Debug, Default)]
pub struct Selection {
    /// A CSV file with a header.
    pub input: Option<PathBuf>,
    /// The first column to play; the default is the one after the time.
    pub column: Option<String>,
    /// Data rows, counted from zero, without the end.
    pub rows: Option<Range<usize>>,
}

/// Up to three columns of samples, rounded to `i16`.
#[derive(Debug, Hash)]
pub struct Signal {
    columns: Vec<Vec<i16>>,
}

impl Signal {
    /// A signal of one column.
    pub fn from_samples(samples: Vec<i16>) -> Self {
        Self { columns: vec![samples] }
    }

    /// Reads `count` neighbouring columns.
    pub fn load(selection: &Selection, count: usize) -> Result<Self> {
        let sample = shell::root().join("data/signal.csv");
        let path = selection.input.as_ref().unwrap_or(&sample);
        let load = || Self::parse(fs::File::open(path)?, selection, count);
        load().with_context(|| format!("cannot play {}", path.display()))
    }

    fn parse(csv: impl Read, selection: &Selection, count: usize) -> Result<Self> {
        let mut reader = csv::ReaderBuilder::new().trim(csv::Trim::All).from_reader(csv);
        let names: Vec<String> = reader.headers()?.iter().map(String::from).collect();
        let first = match &selection.column {
            None => usize::from(names.len() > 1),
            Some(wanted) => names.iter().position(|name| name == wanted).with_context(|| {
                format!("there is no column `{wanted}`; there are: {}", names.join(", "))
            })?,
        };
        ensure!(
            first + count <= names.len(),
            "it takes {count} columns, but there are {} from the chosen one on; \
             `--scene` picks a scene that takes fewer",
            names.len().saturating_sub(first)
        );
        let rows = selection.rows.clone().unwrap_or(0..DEFAULT_ROWS);
        ensure!(
            (WARM_UP as usize + 1..=MAX_ROWS).contains(&rows.len()),
            "rows {rows:?} must number more than the {WARM_UP} of the warm-up, \
             and at most {MAX_ROWS}"
        );
        let mut columns = vec![Vec::new(); count];
        for (row, record) in reader.records().enumerate().take(rows.end).skip(rows.start) {
            let record = record?;
            for (column, samples) in (first..).zip(&mut columns) {
                let place = || format!("data row {row}, column `{}`", names[column]);
                samples.push(round(&record[column]).with_context(place)?);
            }
        }
        ensure!(
            columns.iter().all(|samples| samples.len() == rows.len()),
            "the file ends before rows {rows:?} do; `--rows` picks others"
        );
        Ok(Self { columns })
    }

    /// The first `N` columns, row by row.
    pub fn rows<const N: usize>(&self) -> impl Iterator<Item = [i16; N]> {
        (0..self.columns[0].len()).map(|row| std::array::from_fn(|at| self.columns[at][row]))
    }

    /// Writes the files that the firmware includes. Their folder is named after their content, so
    /// cargo rebuilds when the signal changes and only then.
    pub fn write_for_firmware(&self) -> Result<PathBuf> {
        let mut hasher = DefaultHasher::new();
        self.hash(&mut hasher);
        let folder = shell::target_dir().join(format!("firmware/signals/{:x}", hasher.finish()));
        fs::create_dir_all(&folder)?;
        for column in 0..COLUMNS {
            let samples = self.columns.get(column).into_iter().flatten();
            let bytes: Vec<u8> = samples.flat_map(|sample| sample.to_le_bytes()).collect();
            let path = folder.join(format!("{column}.i16"));
            if fs::read(&path).ok().as_ref() != Some(&bytes) {
                fs::write(path, bytes)?;
            }
        }
        Ok(folder)
    }
}

fn round(text: &str) -> Result<i16> {
    match text.parse::<f64>().map(f64::round) {
        Ok(value) if (f64::from(i16::MIN)..=f64::from(i16::MAX)).contains(&value) => {
            Ok(value as i16)
        }
        _ => bail!("`{text}` is not a number that fits an i16"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(column: &str, rows: Range<usize>, count: usize) -> Result<Signal, String> {
        let body: String = (0..300).map(|n| format!("{n},{n}.6,-{n}.4,{}\n", n * 1000)).collect();
        let selection = Selection { input: None, column: Some(column.into()), rows: Some(rows) };
        Signal::parse(format!("t,a,b,big\n{body}").as_bytes(), &selection, count)
            .map_err(|error| format!("{error:#}"))
    }

    #[test]
    fn picks_rows_and_neighbouring_columns_and_rounds() {
        let rows: Vec<[i16; 2]> = parse("a", 10..260, 2).unwrap().rows().collect();
        assert_eq!((rows.len(), rows[0], rows[249]), (250, [11, -10], [260, -259]));
    }

    #[test]
    fn errors_name_the_cause() {
        for (column, rows, count, cause) in [
            ("z", 0..300, 1, "no column `z`; there are: t, a, b, big"),
            ("b", 0..300, 3, "takes 3 columns, but there are 2"),
            ("a", 0..240, 1, "more than the 240"),
            ("a", 0..301, 1, "ends before rows 0..301"),
            ("big", 0..300, 1, "data row 33, column `big`: `33000` is not"),
        ] {
            let error = parse(column, rows, count).unwrap_err();
            assert!(error.contains(cause), "{error}");
        }
    }
}
