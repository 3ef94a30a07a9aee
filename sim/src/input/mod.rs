//! Takes signals from the table in a file or a stream. The rest of the simulator sees only [`Input`] and [`Row`].

mod clock;
mod columns;
mod file;
mod picker;
mod stream;
#[cfg(test)]
mod tests;

pub(crate) use clock::millis_in;
pub(crate) use stream::Reader;

use anyhow::{Context, Result, ensure};
use std::{
    fs::{self, File},
    io,
    path::Path,
};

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
            return Self::from_stream(io::stdin(), wanted).context("standard input");
        }
        Self::from_path(path, wanted).with_context(|| path.display().to_string())
    }

    /// Reads the `wanted` columns of a table that is built in.
    pub(crate) fn from_text(text: &str, wanted: &[String]) -> Result<Self> {
        Self::from_table(text.as_bytes(), wanted)
    }

    fn from_path(path: &Path, wanted: &[String]) -> Result<Self> {
        let metadata = fs::metadata(path).context("cannot open it")?;
        ensure!(!metadata.is_dir(), "it is a folder");
        if metadata.is_file() {
            return Self::from_table(&fs::read(path).context("cannot open it")?, wanted);
        }
        Self::from_stream(File::open(path).context("cannot open it")?, wanted)
    }
}
