//! The samples, which lie in flash.

use core::hint::black_box;

macro_rules! column {
    ($file:literal) => {
        include_bytes!(concat!(env!("PLOTLET_SIGNAL", "build this with `cargo xtask`"), $file))
            .as_chunks()
            .0
    };
}

type Column = &'static [[u8; 2]];

const COLUMNS: [Column; 3] = [column!("/0.i16"), column!("/1.i16"), column!("/2.i16")];

/// Every firmware links every column, so that they cancel out of what one adds to another.
pub(crate) struct Signal(&'static [Column; 3]);

impl Signal {
    pub(crate) fn new() -> Self {
        // Hidden from the optimiser, as a sensor's readings would be.
        Self(black_box(&COLUMNS))
    }

    pub(crate) fn len(&self) -> u32 {
        self.0[0].len() as u32
    }

    /// A row of the first `N` columns.
    pub(crate) fn sample<const N: usize>(&self, index: u32) -> [i16; N] {
        // With no index to check, the rig links no panic.
        core::array::from_fn(|column| {
            let bytes = self.0.get(column).and_then(|column| column.get(index as usize));
            bytes.map_or(0, |&bytes| i16::from_le_bytes(bytes))
        })
    }
}
