//! Reads signals from a file or a stream. The rest of the simulator sees only [`Input`] and [`Row`].

mod cell;
mod clock;
mod columns;
mod file;
mod layout;
mod lines;
mod picker;
mod stream;
#[cfg(test)]
mod tests;

pub(crate) use clock::millis_in;
pub(crate) use stream::Reader;

use anyhow::{Context, Result, ensure};
use lines::Lines;
use std::{
    fs::{self, File},
    io,
    path::Path,
};

/// The rows from which the columns are worked out.
const SAMPLE_ROWS: usize = 200;

/// A column to draw.
#[derive(Debug)]
pub(crate) struct Signal {
    pub(crate) name: String,
    pub(crate) unit: String,
}

#[derive(Debug)]
pub(crate) struct Row {
    /// Milliseconds since the first row, if there is a time column.
    pub(crate) millis: Option<f64>,
    /// One for each signal; NaN is a gap.
    pub(crate) values: Vec<f64>,
}

pub(crate) struct Input {
    pub(crate) signals: Vec<Signal>,
    /// Every row of a file, or those of a stream that have come so far.
    pub(crate) rows: Vec<Row>,
    /// The remainder of a stream that is still open.
    pub(crate) stream: Option<Reader>,
}

impl Input {
    /// Reads the `wanted` columns of `path`, or of standard input for `-`.
    pub(crate) fn open(path: &Path, wanted: &[String]) -> Result<Self> {
        if path.as_os_str() == "-" {
            return Self::from_lines(Lines::read(io::stdin(), true), wanted)
                .context("standard input");
        }
        Self::from_path(path, wanted).with_context(|| path.display().to_string())
    }

    /// Reads the `wanted` columns of a table that is built in.
    pub(crate) fn from_text(text: &str, wanted: &[String]) -> Result<Self> {
        Self::from_bytes(text.into(), wanted)
    }

    fn from_path(path: &Path, wanted: &[String]) -> Result<Self> {
        let metadata = fs::metadata(path).context("cannot open it")?;
        ensure!(!metadata.is_dir(), "it is a folder");
        if metadata.is_file() {
            return Self::from_bytes(fs::read(path).context("cannot open it")?, wanted);
        }
        Self::from_lines(Lines::read(File::open(path).context("cannot open it")?, true), wanted)
    }

    fn from_bytes(bytes: Vec<u8>, wanted: &[String]) -> Result<Self> {
        if is_labelled(&bytes) {
            return Self::from_lines(Lines::read(io::Cursor::new(bytes), false), wanted);
        }
        Self::from_table(&bytes, wanted)
    }
}

/// Whether most lines start like `temp:21.4`, which makes it a saved stream and no table.
fn is_labelled(bytes: &[u8]) -> bool {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(1 << 16)]);
    let labelled = start.lines().filter(|line| {
        let first = line.split([',', ';', '\t']).next().and_then(cell::split_label);
        let value = first.and_then(|(_, rest)| rest.split(' ').next());
        value.is_some_and(|value| matches!(cell::parse(value), cell::Cell::Number(_)))
    });
    2 * labelled.count() > start.lines().count()
}
