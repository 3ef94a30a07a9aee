//! Running firmware and reading what it sends back.

use crate::{Firmware, Picture, protocol};
use anyhow::{Context, Result, bail, ensure};
use std::{
    collections::BTreeMap,
    io::{self, BufReader, Read},
};
use xtask::qemu;

/// What a firmware reported. Totals cover the frames after the warm-up.
pub struct Run {
    /// Frames measured.
    pub frames: u32,
    /// Their bytes on the bus.
    pub bus_bytes: u32,
    /// The last frame, if the build captures.
    pub picture: Picture,
    pub(crate) ticks: u32,
    pub(crate) slowest_ticks: u32,
    pub(crate) stack_peak: u32,
    pub(crate) heap_peak: u32,
    /// How often each address was sampled, if the build profiles.
    pub(crate) samples: BTreeMap<u32, u64>,
}

impl Firmware {
    /// Runs it to its end.
    pub fn run(&self) -> Result<Run> {
        self.watch(|_| Ok(()))
    }

    /// Runs it to its end. If the build captures, `on_frame` sees the panel after each sample.
    pub fn watch(&self, on_frame: impl FnMut(&Picture) -> Result<()>) -> Result<Run> {
        qemu::watch(self.chip.qemu_args, &self.path, |sent| {
            decode(BufReader::with_capacity(1 << 16, sent), on_frame)
        })
    }
}

fn decode(mut input: impl Read, mut on_frame: impl FnMut(&Picture) -> Result<()>) -> Result<Run> {
    let mut picture = Picture::new();
    let mut samples = BTreeMap::new();
    loop {
        let [tag] = words(&mut input).context("it stopped before its report")?;
        match tag {
            protocol::WINDOW => picture.open_window(words(&mut input)?),
            protocol::FILL | protocol::PIXEL => {
                let [color] = words(&mut input)?;
                let count = if tag == protocol::FILL { picture.window_pixels() } else { 1 };
                (0..count).for_each(|_| picture.put(color as u16));
            }
            protocol::BUFFER => {
                let mut bytes = vec![0; 2 * picture.window_pixels() as usize];
                input.read_exact(&mut bytes)?;
                bytes.as_chunks().0.iter().for_each(|&pair| picture.put(u16::from_le_bytes(pair)));
            }
            protocol::SCROLL_AREA => picture.set_scroll_area(words(&mut input)?)?,
            protocol::SCROLL_OFFSET => picture.set_scroll_offset(words(&mut input)?)?,
            protocol::FRAME => on_frame(&picture)?,
            protocol::PROGRAM_COUNTER => {
                let [address] = words(&mut input)?;
                *samples.entry(address).or_default() += 1;
            }
            protocol::REPORT => {
                let [frames, ticks, slowest_ticks, bus_bytes, stack_peak, heap_peak] =
                    words(&mut input)?;
                ensure!(frames > 0, "it measured no frame");
                return Ok(Run {
                    frames,
                    bus_bytes,
                    picture,
                    ticks,
                    slowest_ticks,
                    stack_peak,
                    heap_peak,
                    samples,
                });
            }
            _ => bail!("it sent an unknown record, {tag}"),
        }
    }
}

fn words<const N: usize>(input: &mut impl Read) -> io::Result<[u32; N]> {
    let mut bytes = [[0; 4]; N];
    input.read_exact(bytes.as_flattened_mut())?;
    Ok(bytes.map(u32::from_le_bytes))
}
