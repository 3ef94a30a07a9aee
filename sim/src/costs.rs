//! What the frames cost on the bus to the display.

use plotlet_embedded::Traffic;
use std::{fmt, time::Duration};

const MEGAHERTZ: u32 = 40;
/// What a write takes in a vendor's SPI driver, and where registers are written directly.
const MICROS_PER_WRITE: [u64; 2] = [10, 1];

/// Shows as the summary's lines for bytes, writes and time.
#[derive(Default)]
pub(crate) struct Costs {
    bytes: Tally,
    writes: Tally,
    milliseconds: [Tally; 2],
}

impl Costs {
    pub(crate) fn add(&mut self, frame: Traffic) {
        self.bytes.add(frame.bytes as f64);
        self.writes.add(frame.writes as f64);
        for (tally, micros) in self.milliseconds.iter_mut().zip(MICROS_PER_WRITE) {
            let time = frame.bus_time(MEGAHERTZ * 1_000_000, Duration::from_micros(micros));
            tally.add(time.as_secs_f64() * 1e3);
        }
    }
}

impl fmt::Display for Costs {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "bus bytes   {}", self.bytes.describe(0, ""))?;
        writeln!(out, "SPI writes  {}", self.writes.describe(0, ""))?;
        let times = self.milliseconds.iter().zip(MICROS_PER_WRITE);
        for (label, (tally, micros)) in ["bus time", ""].into_iter().zip(times) {
            let times = tally.describe(2, " ms");
            writeln!(out, "{label:<12}{times} ({MEGAHERTZ} MHz, {micros} µs a write)")?;
        }
        Ok(())
    }
}

/// One cost. The first frame stands apart, because it covers the screen.
#[derive(Default)]
struct Tally {
    frames: u64,
    first: f64,
    later: f64,
    most: f64,
}

impl Tally {
    fn add(&mut self, cost: f64) {
        if self.frames == 0 {
            self.first = cost;
        } else {
            self.later += cost;
            self.most = self.most.max(cost);
        }
        self.frames += 1;
    }

    fn describe(&self, decimals: usize, unit: &str) -> String {
        let write = |cost: f64| format!("{cost:.decimals$}{unit}");
        let first = format!("{} for the first frame", write(self.first));
        if self.frames < 2 {
            return first;
        }
        let (mean, most) = (write(self.later / (self.frames - 1) as f64), write(self.most));
        format!("{first}, then {mean} a frame on average and {most} at most")
    }
}
