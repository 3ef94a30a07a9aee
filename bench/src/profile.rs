//! Where a firmware's instructions and flash go.

use crate::{Elf, Firmware};
use anyhow::{Result, ensure};
use std::{
    cmp::Reverse,
    collections::{BTreeMap, HashMap},
    path::Path,
};
use xtask::{shell, toolchain::ARM_ADDR2LINE};

/// A cost, split by name, largest first.
#[derive(Debug)]
pub struct Profile {
    /// What is counted.
    pub title: &'static str,
    /// Names and their costs.
    pub rows: Vec<(String, u64)>,
}

impl Profile {
    /// Flash by symbol.
    pub fn flash(elf: &Elf) -> Self {
        let mut symbols: Vec<_> = elf.symbols.iter().collect();
        symbols.dedup_by_key(|symbol| symbol.addresses.start);
        let mut rows: Vec<(String, u64)> =
            symbols.iter().map(|s| (s.name.clone(), s.addresses.end - s.addresses.start)).collect();
        let named: u64 = rows.iter().map(|row| row.1).sum();
        let rest = elf.flash.saturating_sub(named);
        rows.push(("(no symbol: samples, fonts and strings)".into(), rest));
        Self::sum("Flash by symbol", rows)
    }

    /// Runs a profiling build, and shares out `mean` instructions by function and by source line.
    pub fn instructions(firmware: &Firmware, mean: u64) -> Result<[Self; 2]> {
        let (elf, samples) = (firmware.elf()?, firmware.run()?.samples);
        let total: u64 = samples.values().sum();
        ensure!(total > 0, "the run was too short to sample; give it more rows");
        let share_out = |title, names: Vec<String>| {
            let mut profile = Self::sum(title, names.into_iter().zip(samples.values().copied()));
            profile.rows.iter_mut().for_each(|row| row.1 = (row.1 * mean + total / 2) / total);
            profile
        };
        let function = |&address: &u32| {
            elf.symbol_at(address.into()).map_or("(unnamed)".into(), |symbol| symbol.name.clone())
        };
        let functions: Vec<String> = samples.keys().map(function).collect();
        let lines = source_lines(&firmware.path, &samples)?.into_iter().zip(&functions);
        let lines = lines.map(|(line, function)| line.unwrap_or(function.clone())).collect();
        Ok([
            share_out("Instructions a sample, by function", functions),
            share_out("Instructions a sample, by source line", lines),
        ])
    }

    fn sum(title: &'static str, costs: impl IntoIterator<Item = (String, u64)>) -> Self {
        let mut totals = HashMap::<String, u64>::new();
        for (name, cost) in costs {
            *totals.entry(name).or_default() += cost;
        }
        let mut rows: Vec<_> = totals.into_iter().collect();
        rows.sort_by_cached_key(|(name, cost)| (Reverse(*cost), name.clone()));
        Self { title, rows }
    }

    /// The first `limit` rows as text.
    pub fn table(&self, limit: usize) -> String {
        let total: u64 = self.rows.iter().map(|row| row.1).sum();
        let row = |(name, cost): &(String, u64)| {
            format!("{cost:>9} {:>5.1}%  {name}\n", 100.0 * *cost as f64 / total as f64)
        };
        format!("{}\n{}", self.title, self.rows.iter().take(limit).map(row).collect::<String>())
    }
}

/// For each address, the innermost line of this project among those inlined there.
fn source_lines(elf: &Path, samples: &BTreeMap<u32, u64>) -> Result<Vec<Option<String>>> {
    let mut addr2line = ARM_ADDR2LINE.command()?;
    addr2line.args(["--addresses", "--inlines", "-e"]).arg(elf);
    addr2line.args(samples.keys().map(|address| format!("{address:#x}")));
    let mut lines = Vec::new();
    for line in shell::read(&mut addr2line)?.lines() {
        if line.starts_with("0x") {
            lines.push(None);
        } else if let (Some(slot @ None), Ok(ours)) =
            (lines.last_mut(), Path::new(line).strip_prefix(shell::root()))
        {
            *slot = ours.to_string_lossy().split(" (").next().map(String::from);
        }
    }
    Ok(lines)
}
