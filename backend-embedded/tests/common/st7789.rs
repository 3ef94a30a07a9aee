//! An ST7789 that turns what `mipidsi` sends it into the picture on its glass.

use super::{
    bus::{Bus, Idle, byte_count},
    controller::Controller,
    picture::Picture,
};
use embedded_graphics::{
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
};
use mipidsi::{
    Builder, Display, NoResetPin,
    interface::SpiInterface,
    models::ST7789,
    options::{Orientation, Rotation},
};

pub(crate) type Driver = Display<SpiInterface<'static, Bus, Bus>, ST7789, NoResetPin>;

/// A controller on a bus.
pub(crate) struct St7789 {
    bus: Bus,
    /// How the glass is held. The controller knows nothing of it.
    rotation: Rotation,
    controller: Controller,
}

impl St7789 {
    /// A driver and the panel that it has just set up. Unwritten pixels are magenta.
    pub(crate) fn connect(rotation: Rotation) -> (Driver, Self) {
        let bus = Bus::default();
        let interface = SpiInterface::new(bus.clone(), bus.clone(), vec![0; 512].leak());
        let builder = Builder::new(ST7789, interface);
        let driver = builder.orientation(Orientation::new().rotate(rotation)).init(&mut Idle);
        let mut panel = Self { bus, rotation, controller: Controller::new() };
        panel.receive();
        panel.take_writes();
        (driver.unwrap(), panel)
    }

    /// Obeys what was sent since the last call, and returns its length in bytes.
    pub(crate) fn receive(&mut self) -> u64 {
        let commands = self.bus.take();
        for (command, data) in &commands {
            self.controller.obey(*command, data);
        }
        byte_count(&commands)
    }

    /// How many SPI transactions there were since the last call.
    pub(crate) fn take_writes(&self) -> u64 {
        self.bus.take_writes()
    }

    /// What a viewer sees once everything sent has arrived, scrolling included.
    pub(crate) fn picture(&mut self) -> Picture<Rgb565> {
        self.receive();
        let size =
            if self.rotation.is_vertical() { Size::new(320, 240) } else { Size::new(240, 320) };
        let degrees = self.rotation.degree();
        Picture::from_fn(size, |x, y| RawU16::new(self.controller.seen(degrees, x, y)).into())
    }
}
