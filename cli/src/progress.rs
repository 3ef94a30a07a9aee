//! A progress bar for a read that takes a while.

use std::{
    io::{self, IsTerminal, Read, Write},
    time::{Duration, Instant},
};

const DELAY: Duration = Duration::from_millis(400);
const INTERVAL: Duration = Duration::from_millis(100);
const WIDTH: usize = 30;

/// Shows on a terminal how much has been read, and clears its line when it is dropped.
pub(crate) struct Progress<R> {
    input: R,
    done: u64,
    total: Option<u64>,
    /// None if there is no terminal.
    due: Option<Instant>,
    is_shown: bool,
}

impl<R> Progress<R> {
    pub(crate) fn new(input: R, total: Option<u64>) -> Self {
        let due = io::stderr().is_terminal().then(|| Instant::now() + DELAY);
        Self { input, done: 0, total, due, is_shown: false }
    }
}

impl<R: Read> Read for Progress<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.done += count as u64;
        if self.due.is_some_and(|due| Instant::now() >= due) {
            (self.due, self.is_shown) = (Some(Instant::now() + INTERVAL), true);
            let _ = write!(io::stderr(), "\r{}", line(self.done, self.total));
        }
        Ok(count)
    }
}

impl<R> Drop for Progress<R> {
    fn drop(&mut self) {
        if self.is_shown {
            let _ = write!(io::stderr(), "\r{}\r", " ".repeat(line(self.done, self.total).len()));
        }
    }
}

fn line(done: u64, total: Option<u64>) -> String {
    let megabytes = done / 1_000_000;
    let Some(total) = total.filter(|&total| total > 0) else {
        return format!("reading {megabytes} MB");
    };
    let percent = (done.min(total) * 100 / total) as usize;
    format!("reading [{:WIDTH$}] {percent:3}% {megabytes} MB", "=".repeat(percent * WIDTH / 100))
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
