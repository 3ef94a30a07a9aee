//! An SPI bus that only counts.

use crate::{
    host,
    protocol::{COMMAND, DATA},
};
use core::{
    convert::Infallible,
    hint::black_box,
    sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed},
};
use embedded_hal::{
    digital::{self, OutputPin},
    spi::{self, Operation, SpiDevice},
};

static BYTES: AtomicU32 = AtomicU32::new(0);
static WRITES: AtomicU32 = AtomicU32::new(0);
static IS_DATA: AtomicBool = AtomicBool::new(false);

/// The bytes and the transactions since the last call.
pub(crate) fn take_counts() -> [u32; 2] {
    [&BYTES, &WRITES].map(|counter| {
        let count = counter.load(Relaxed);
        counter.store(0, Relaxed);
        count
    })
}

/// The M0 has no `fetch_add`, and no interrupt counts.
fn add(counter: &AtomicU32, amount: u32) {
    counter.store(counter.load(Relaxed) + amount, Relaxed);
}

/// The SPI device. A write takes the same few instructions whatever its length, as with DMA.
pub struct Spi;

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<u8>]) -> Result<(), Infallible> {
        add(&WRITES, 1);
        for operation in operations {
            let Operation::Write(bytes) = operation else { host::fail(c"the bus only writes\n") };
            // The optimiser must take it that every byte is read.
            let bytes = black_box(*bytes);
            add(&BYTES, bytes.len() as u32);
            if cfg!(feature = "capture") {
                host::send(&[
                    if IS_DATA.load(Relaxed) { DATA } else { COMMAND },
                    bytes.len() as u32,
                ]);
                host::send_bytes(bytes);
            }
        }
        Ok(())
    }
}

/// The pin that tells data from commands.
pub struct DataPin;

impl digital::ErrorType for DataPin {
    type Error = Infallible;
}

impl OutputPin for DataPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        IS_DATA.store(black_box(false), Relaxed);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        IS_DATA.store(black_box(true), Relaxed);
        Ok(())
    }
}
