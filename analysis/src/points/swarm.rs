//! Moves dots aside from the middle of their band until none overlap.

use alloc::{collections::BTreeMap, vec::Vec};

#[derive(Clone, Copy)]
pub(super) struct Dot {
    pub(super) row: usize,
    pub(super) along: f32,
    /// From the middle of the band.
    pub(super) offset: f32,
    /// Half of the room that it takes.
    pub(super) radius: f32,
}

/// Puts each dot in turn as near to the middle as it can go. Gives up at the first that would leave
/// a band of this width, which bounds how many neighbours a dot can have.
pub(super) fn pack(dots: &mut [Dot], width: f32) -> bool {
    let strip = 2.0 * dots.iter().map(|dot| dot.radius).fold(f32::MAX, f32::min).max(1.0);
    let mut strips = BTreeMap::<i32, Vec<Dot>>::new();
    let mut blocked = Vec::new();
    for (index, dot) in dots.iter_mut().enumerate() {
        let [first, last] =
            [-dot.radius, dot.radius].map(|reach| libm::floorf((dot.along + reach) / strip) as i32);
        blocked.clear();
        for other in strips.range(first..=last).flat_map(|(_, dots)| dots) {
            let (reach, apart) = (dot.radius + other.radius, dot.along - other.along);
            if apart.abs() < reach {
                let half = libm::sqrtf(reach * reach - apart * apart);
                blocked.push((other.offset - half, other.offset + half));
            }
        }
        let (low, high) = around_zero(&mut blocked);
        // Ties take turns, or the swarm would lean to one side.
        let bias = if index % 2 == 0 { 1e-3 } else { -1e-3 };
        dot.offset = if high + low < bias { high } else { low };
        if dot.offset.abs() + dot.radius > width / 2.0 {
            return false;
        }
        (first..=last).for_each(|strip| strips.entry(strip).or_default().push(*dot));
    }
    true
}

/// The free places nearest to zero on either side.
fn around_zero(blocked: &mut [(f32, f32)]) -> (f32, f32) {
    blocked.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let (mut low, mut high) = (f32::MIN, f32::MIN);
    for &(from, to) in &*blocked {
        // A gap that rounding has closed is still a place.
        if from >= high - 1e-3 {
            if high > 0.0 || from >= 0.0 {
                break;
            }
            low = from;
        }
        high = high.max(to);
    }
    if high > 0.0 { (low, high) } else { (0.0, 0.0) }
}

/// For dots that cannot be packed: spreads those in each strip over a width that is in proportion to
/// their number, so that the outline is still that of their distribution.
pub(super) fn squeeze(bands: &mut [(f32, Vec<Dot>)], strip: f32) {
    let key = |dot: &Dot| libm::floorf(dot.along / strip) as i32;
    let is_same_strip = |a: &Dot, b: &Dot| key(a) == key(b);
    bands.iter_mut().for_each(|(_, dots)| dots.sort_unstable_by_key(|dot| (key(dot), dot.row)));
    let strips = bands.iter().flat_map(|(_, dots)| dots.chunk_by(is_same_strip));
    let mut counts = Vec::from_iter(strips.map(<[Dot]>::len));
    counts.sort_unstable();
    // A spike, such as many zeros, fills its band without flattening all the rest.
    let Some(&greatest) = counts.last() else { return };
    let full = greatest.min(2 * counts[(counts.len() - 1) * 19 / 20]);
    for (width, dots) in bands {
        for dots in dots.chunk_by_mut(is_same_strip) {
            let (middle, most) = ((dots.len() - 1) as f32 / 2.0, full.max(dots.len()) as f32);
            for (index, dot) in dots.iter_mut().enumerate() {
                let pitch = (*width - 2.0 * dot.radius).max(0.0) / most;
                dot.offset = (index as f32 - middle) * pitch.min(2.0 * dot.radius);
            }
        }
    }
}
