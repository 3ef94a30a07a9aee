//! Puts like functions next to each other, since gzip finds repeats only within 32 KB.

use anyhow::{Context, Result};
use std::collections::{BTreeMap, BTreeSet};
use walrus::Module;
use wasmparser::{Parser, Payload};

/// Functions are alike by the runs of this many bytes that they share.
const RUN: usize = 4;
/// A run that more functions have tells nothing.
const MOST_OWNERS: usize = 60;
/// After this many bytes, a function draws others after it half as strongly.
const HALF_LIFE: f32 = 8000.0;

/// Starts each function's name with its place, for wasm-opt to sort by. `wasm` is what the module
/// was read from.
pub(crate) fn number_functions(module: &mut Module, wasm: &[u8]) -> Result<()> {
    let code = Parser::new(0).parse_all(wasm).find_map(|payload| match payload {
        Ok(Payload::CodeSectionStart { range, .. }) => wasm.get(range.start..),
        _ => None,
    });
    let code = code.context("it has no code")?;
    let (ids, bodies): (Vec<_>, Vec<_>) = (module.funcs.iter_local())
        .filter_map(|(id, function)| Some((id, code.get(function.original_range.clone()?)?)))
        .unzip();
    for (place, index) in by_likeness(&bodies).into_iter().enumerate() {
        let name = &mut module.funcs.get_mut(ids[index]).name;
        *name = Some(format!("{place:05} {}", name.as_deref().unwrap_or("")));
    }
    Ok(())
}

/// Takes each time the body that has most in common with the last few, for its length.
fn by_likeness(bodies: &[&[u8]]) -> Vec<usize> {
    let runs = Vec::from_iter(bodies.iter().map(|body| BTreeSet::from_iter(body.windows(RUN))));
    let mut owners = BTreeMap::<_, Vec<usize>>::new();
    for (index, runs) in runs.iter().enumerate() {
        runs.iter().for_each(|&run| owners.entry(run).or_default().push(index));
    }
    let (mut likeness, mut order) = (vec![0.0_f32; bodies.len()], Vec::new());
    let mut left = Vec::from_iter(0..bodies.len());
    while let Some(at) =
        (0..left.len()).max_by(|&a, &b| likeness[left[a]].total_cmp(&likeness[left[b]]))
    {
        let index = left.remove(at);
        order.push(index);
        let fading = 0.5_f32.powf(bodies[index].len() as f32 / HALF_LIFE);
        likeness.iter_mut().for_each(|likeness| *likeness *= fading);
        for others in runs[index].iter().map(|run| &owners[run]).filter(|it| it.len() < MOST_OWNERS)
        {
            for &other in others {
                likeness[other] += 1.0 / (others.len() * (runs[other].len() + 20)) as f32;
            }
        }
    }
    order
}
