//! An order of rows that is the same each time, and follows no pattern of the table's.

/// A row's place in it, by the last steps of SplitMix64.
pub(crate) const fn scrambled(row: usize) -> u32 {
    let bits = (row as u64).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    ((bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb) >> 32) as u32
}
