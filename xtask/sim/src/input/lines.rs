//! Lines of text from a stream, as they arrive.

use anyhow::{Context, Result, ensure};
use std::{
    io::{BufRead, BufReader, Read},
    sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender},
    thread,
    time::Instant,
};

/// Bounds the memory taken by input that has no line ends, such as a port at the wrong speed.
const LONGEST_LINE: usize = 1 << 20;
const QUEUED_LINES: usize = 4096;

pub(super) struct Line {
    /// Counted from 1.
    pub(super) number: usize,
    pub(super) text: String,
}

pub(super) enum Arrival {
    Line(Line),
    NotYet,
    End,
}

/// The lines that are neither blank nor `#` comments, read on a thread of their own.
pub(super) struct Lines {
    queue: Receiver<Result<Line>>,
    pub(super) is_stream: bool,
}

impl Lines {
    pub(super) fn read(source: impl Read + Send + 'static, is_stream: bool) -> Self {
        let (sender, queue) = mpsc::sync_channel(QUEUED_LINES);
        thread::spawn(move || {
            if let Err(error) = split(source, &sender) {
                // Nobody is listening if the player has already stopped.
                sender.send(Err(error)).ok();
            }
        });
        Self { queue, is_stream }
    }

    /// The next line. Without a `deadline`, waits for as long as it takes.
    pub(super) fn next(&self, deadline: Option<Instant>) -> Result<Arrival> {
        let received = match deadline.map(|at| at.checked_duration_since(Instant::now())) {
            None => self.queue.recv().map_err(RecvTimeoutError::from),
            Some(Some(wait)) => self.queue.recv_timeout(wait),
            Some(None) => Err(RecvTimeoutError::Timeout),
        };
        match received {
            Ok(line) => line.map(Arrival::Line),
            Err(RecvTimeoutError::Timeout) => Ok(Arrival::NotYet),
            Err(RecvTimeoutError::Disconnected) => Ok(Arrival::End),
        }
    }
}

fn split(source: impl Read, sender: &SyncSender<Result<Line>>) -> Result<()> {
    let mut source = BufReader::new(source);
    let is_utf16 = matches!(source.fill_buf()?, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]);
    ensure!(!is_utf16, "it is UTF-16; save it as UTF-8");
    let (mut line, mut number, mut previous) = (Vec::new(), 0, 0);
    for byte in source.bytes().chain([Ok(b'\n')]) {
        let byte = byte.context("cannot read it")?;
        match (std::mem::replace(&mut previous, byte), byte) {
            (b'\r', b'\n') => {}
            (_, b'\r' | b'\n') => {
                number += 1;
                let text = decode(&line);
                line.clear();
                if !text.trim().is_empty() && !text.starts_with("# ") {
                    sender.send(Ok(Line { number, text })).ok().context("nobody is reading")?;
                }
            }
            _ => line.push(byte),
        }
        ensure!(line.len() <= LONGEST_LINE, "line {} is longer than 1 MiB", number + 1);
    }
    Ok(())
}

/// UTF-8, or else Latin-1, in which loggers often write `°` and `µ`.
fn decode(bytes: &[u8]) -> String {
    match str::from_utf8(bytes) {
        Ok(text) => text.trim_start_matches('\u{feff}').to_owned(),
        Err(_) => bytes.iter().copied().map(char::from).collect(),
    }
}
