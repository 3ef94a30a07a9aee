//! Running firmware and reading what it sends back.

use crate::{Command, Firmware, Picture, protocol};
use anyhow::{Context, Result, bail, ensure};
use std::{
    collections::BTreeMap,
    io::{self, BufReader, Read},
    mem,
};
use xtask::qemu;

/// One cost over a run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tally {
    /// The sum of the frames after the warm-up.
    pub sum: u64,
    /// The most of any frame after the first.
    pub worst: u64,
}

/// What a firmware reported.
#[derive(Debug)]
pub struct Run {
    /// The frames after the warm-up.
    pub frames: u32,
    /// Bytes on the bus.
    pub bus_bytes: Tally,
    /// SPI transactions.
    pub writes: Tally,
    /// The last frame, if the build captures.
    pub picture: Picture,
    pub(crate) ticks: Tally,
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
    pub fn watch(&self, mut on_frame: impl FnMut(&Picture) -> Result<()>) -> Result<Run> {
        let mut picture = Picture::new();
        let run = self.listen(|commands| {
            picture.obey(&commands);
            on_frame(&picture)
        })?;
        Ok(Run { picture, ..run })
    }

    /// The same for a panel of any kind: `on_frame` gets what each sample sent, and the run's
    /// picture stays undrawn.
    pub fn listen(&self, on_frame: impl FnMut(Vec<Command>) -> Result<()>) -> Result<Run> {
        qemu::watch(self.chip.qemu_args, &self.path, |sent| {
            decode(BufReader::with_capacity(1 << 16, sent), on_frame)
        })
    }
}

fn decode(
    mut input: impl Read,
    mut on_frame: impl FnMut(Vec<Command>) -> Result<()>,
) -> Result<Run> {
    let mut commands = Vec::<Command>::new();
    let mut samples = BTreeMap::new();
    loop {
        let [tag] = words(&mut input).context("it stopped before its report")?;
        match tag {
            protocol::COMMAND => {
                commands.extend(bytes(&mut input)?.into_iter().map(|byte| (byte, Vec::new())));
            }
            protocol::DATA => {
                let (_, data) = commands.last_mut().context("it sent data with no command")?;
                data.extend(bytes(&mut input)?);
            }
            protocol::FRAME => on_frame(mem::take(&mut commands))?,
            protocol::PROGRAM_COUNTER => {
                let [address] = words(&mut input)?;
                *samples.entry(address).or_default() += 1;
            }
            protocol::REPORT => {
                let [frames, stack_peak, heap_peak] = words(&mut input)?;
                ensure!(frames > 0, "it measured no frame");
                let mut tally = || {
                    let [low, high, worst] = words(&mut input)?.map(u64::from);
                    io::Result::Ok(Tally { sum: high << 32 | low, worst })
                };
                let (ticks, bus_bytes, writes) = (tally()?, tally()?, tally()?);
                return Ok(Run {
                    frames,
                    bus_bytes,
                    writes,
                    picture: Picture::new(),
                    ticks,
                    stack_peak,
                    heap_peak,
                    samples,
                });
            }
            _ => bail!("it sent an unknown record, {tag}"),
        }
    }
}

/// A length, and that many bytes.
fn bytes(input: &mut impl Read) -> io::Result<Vec<u8>> {
    let [length] = words(input)?;
    let mut bytes = vec![0; length as usize];
    input.read_exact(&mut bytes)?;
    Ok(bytes)
}

fn words<const N: usize>(input: &mut impl Read) -> io::Result<[u32; N]> {
    let mut bytes = [[0; 4]; N];
    input.read_exact(bytes.as_flattened_mut())?;
    Ok(bytes.map(u32::from_le_bytes))
}
