//! Frames of a bus as `candump` lists them: `can0  1A3   [2]  0A 10`. Taken as a plain table, the
//! rows are ragged and `10` is ten.

use super::Dialect;
use crate::read::ReadError;
use crate::read::line::Line;
use crate::read::output::{Heading, Output};
use crate::read::row::Row;
use crate::read::sample::Sample;
use crate::read::skipped::Fate;

struct Frame<'t> {
    time: Option<&'t str>,
    bus: &'t str,
    id: &'t str,
    bytes: Vec<u8>,
}

fn frame(text: &str) -> Option<Frame<'_>> {
    let text = text.trim_start();
    let stamped = text.strip_prefix('(').and_then(|rest| rest.split_once(')'));
    let (before, after) = stamped.map_or(text, |(_, rest)| rest).split_once(" [")?;
    let (count, data) = after.split_once(']')?;
    let count = count.parse::<u8>().ok()?.into();
    let mut words = before.split_whitespace();
    let (bus, id) = (words.next()?, words.next_back()?);
    u32::from_str_radix(id, 16).ok()?;
    let byte = |word: &str| u8::from_str_radix(word, 16).ok().filter(|_| word.len() == 2);
    let bytes: Vec<_> = data.split_whitespace().take(count).map_while(byte).collect();
    (bytes.len() == count).then_some(Frame { time: stamped.map(|(time, _)| time), bus, id, bytes })
}

pub(super) struct Frames {
    has_time: bool,
    row: Row,
}

impl Frames {
    pub(super) fn detect(sample: &Sample, output: &mut Output) -> Result<Option<Self>, ReadError> {
        let lines = sample.lines();
        let frames: Vec<_> = lines.iter().filter_map(|held| frame(&held.written)).collect();
        if 2 * frames.len() <= lines.len() {
            return Ok(None);
        }
        let has_time = frames[0].time.is_some();
        output.set_separator(Some(' '));
        output.expect_decimal_point();
        output.note("read the frames' bytes as hexadecimal".to_owned());
        let names = ["time", "bus", "id", "length"].into_iter().skip(usize::from(!has_time));
        for name in names {
            add_column(name, output)?;
        }
        Ok(Some(Self { has_time, row: Row::default() }))
    }
}

fn add_column(name: &str, output: &mut Output) -> Result<(), ReadError> {
    let mut heading = Heading::default();
    heading.rename(output.headings().len(), name);
    output.add_column(heading).map(drop)
}

impl Dialect for Frames {
    fn take(&mut self, line: &Line<'_>, output: &mut Output) -> Result<(), ReadError> {
        let Some(frame) = frame(line.text) else {
            if !line.text.trim().is_empty() {
                output.report(Fate::Remark, line.number);
            }
            return Ok(());
        };
        self.row.restart(line.number);
        if self.has_time {
            // Seconds since the start are padded with zeros, as a code is.
            let time = frame.time.unwrap_or_default().trim_start_matches('0');
            self.row.push(&if time.starts_with('.') { format!("0{time}") } else { time.into() });
        }
        for cell in [frame.bus, &format!("0x{}", frame.id), &frame.bytes.len().to_string()] {
            self.row.push(cell);
        }
        for (index, byte) in frame.bytes.iter().enumerate() {
            if output.headings().len() == self.row.len() {
                add_column(&format!("byte {index}"), output)?;
            }
            self.row.push(&byte.to_string());
        }
        output.add(&self.row)
    }

    fn finish(&mut self, _: &mut Output) -> Result<(), ReadError> {
        Ok(())
    }
}
