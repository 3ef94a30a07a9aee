//! Where a table comes from.

use std::{
    fs::File,
    io::{self, IsTerminal},
    path::PathBuf,
};

use clap::ArgMatches;
use plotlet_catalog::read::{ReadError, ReadOptions, Reading, read};

use crate::{Result, progress::Progress};

pub(crate) enum Source {
    File(PathBuf),
    StandardInput,
    Sample(&'static str),
}

impl Source {
    /// The file that the command line names, or else what is piped in.
    pub(crate) fn named(flags: &ArgMatches) -> Result<Self> {
        match flags.get_one::<PathBuf>("file") {
            Some(path) if path.as_os_str() != "-" => Ok(Self::File(path.clone())),
            None if io::stdin().is_terminal() => {
                Err("name a table's file, or pipe one in; --help shows how".into())
            }
            _ => Ok(Self::StandardInput),
        }
    }

    pub(crate) fn read(&self, settings: &[(String, String)]) -> Result<Reading> {
        let options = ReadOptions::from_settings(settings)?;
        let (name, reading) = match self {
            Self::File(path) => {
                let reading = File::open(path).map_err(ReadError::from).and_then(|file| {
                    let length = file.metadata()?.len();
                    read(Progress::new(file, Some(length)), &options)
                });
                (path.display().to_string(), reading)
            }
            Self::StandardInput => {
                ("standard input".into(), read(Progress::new(io::stdin().lock(), None), &options))
            }
            Self::Sample(text) => ("the sample".into(), read(text.as_bytes(), &options)),
        };
        Ok(reading.map_err(|error| format!("cannot read {name}: {error}"))?)
    }
}
