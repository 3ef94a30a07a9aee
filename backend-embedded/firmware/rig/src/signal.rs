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

/// The first `N` columns. The others are not linked.
pub(crate) struct Signal<const N: usize>([Column; N]);

impl<const N: usize> Signal<N> {
    pub(crate) fn new() -> Self {
        // Hidden from the optimiser, as a sensor's readings would be.
        Self(black_box(const { *COLUMNS.first_chunk().expect("there are three columns") }))
    }

    pub(crate) fn len(&self) -> u32 {
        self.0[0].len() as u32
    }

    pub(crate) fn sample(&self, index: u32) -> [i16; N] {
        // With no index to check, any panic in a firmware is the chart's.
        self.0
            .map(|column| column.get(index as usize).map_or(0, |&bytes| i16::from_le_bytes(bytes)))
    }
}
