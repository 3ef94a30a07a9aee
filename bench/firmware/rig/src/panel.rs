//! The display: the published `mipidsi` driver on the bus that counts.

use crate::{
    bus::{DataPin, Spi},
    host,
};
use embedded_hal::delay::DelayNs;
use mipidsi::{
    Builder, Display, NoResetPin,
    interface::SpiInterface,
    models::ST7789,
    options::{Orientation, Rotation},
};

/// The length of the buffer in which the driver gathers pixels.
pub const BUFFER_BYTES: usize = 512;

/// An ST7789 held sideways: 320×240 in RGB565.
pub type Panel<'b> = Display<SpiInterface<'b, Spi, DataPin>, ST7789, NoResetPin>;

/// Sets the display up, as a firmware does.
pub fn connect(buffer: &mut [u8]) -> Panel<'_> {
    Builder::new(ST7789, SpiInterface::new(Spi, DataPin, buffer))
        .orientation(Orientation::new().rotate(Rotation::Deg90))
        .init(&mut NoDelay)
        .unwrap_or_else(|_| host::fail(c"the driver refused its settings\n"))
}

struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}
