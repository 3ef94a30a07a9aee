//! A progress bar for work that takes a while.

use std::{
    io::{self, IsTerminal, Read, Write},
    time::{Duration, Instant},
};

use plotlet_catalog::Chart;

const DELAY: Duration = Duration::from_millis(400);
const INTERVAL: Duration = Duration::from_millis(100);
const WIDTH: usize = 30;

/// A line on a terminal that is written over, and cleared when it is dropped.
struct Status {
    /// None if there is no terminal.
    due: Option<Instant>,
    shown: usize,
}

impl Status {
    fn new() -> Self {
        Self { due: io::stderr().is_terminal().then(|| Instant::now() + DELAY), shown: 0 }
    }

    fn update(&mut self, line: impl FnOnce() -> String) {
        if self.due.is_some_and(|due| Instant::now() >= due) {
            let line = line();
            (self.due, self.shown) = (Some(Instant::now() + INTERVAL), line.len());
            let _ = write!(io::stderr(), "\r{line}");
        }
    }
}

impl Drop for Status {
    fn drop(&mut self) {
        if self.shown > 0 {
            let _ = write!(io::stderr(), "\r{}\r", " ".repeat(self.shown));
        }
    }
}

/// Settles a chart, and shows on a terminal how far it is.
pub(crate) fn settle(chart: &mut Chart) {
    let mut status = Status::new();
    while chart.step() {
        status.update(|| format!("placing {}", bar((chart.progress() * 100.0) as usize)));
    }
}

/// Shows on a terminal how much has been read.
pub(crate) struct Progress<R> {
    input: R,
    done: u64,
    total: Option<u64>,
    status: Status,
}

impl<R> Progress<R> {
    pub(crate) fn new(input: R, total: Option<u64>) -> Self {
        Self { input, done: 0, total, status: Status::new() }
    }
}

impl<R: Read> Read for Progress<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.done += count as u64;
        self.status.update(|| line(self.done, self.total));
        Ok(count)
    }
}

fn line(done: u64, total: Option<u64>) -> String {
    let megabytes = done / 1_000_000;
    let Some(total) = total.filter(|&total| total > 0) else {
        return format!("reading {megabytes} MB");
    };
    format!("reading {} {megabytes} MB", bar((done.min(total) * 100 / total) as usize))
}

fn bar(percent: usize) -> String {
    format!("[{:WIDTH$}] {percent:3}%", "=".repeat(percent * WIDTH / 100))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shows_a_share_only_of_a_known_total() {
        let half = "reading [===============               ]  50% 5 MB";
        assert_eq!(line(5_000_000, Some(10_000_000)), half);
        assert_eq!(line(5_000_000, None), "reading 5 MB");
        assert!(line(20, Some(10)).contains("=] 100%"), "a file can grow while it is read");
    }
}
