//! A four-wire SPI bus that records what a driver sends.

use embedded_hal::{delay::DelayNs, digital, spi};
use std::{cell::RefCell, convert::Infallible, rc::Rc};

/// A command byte and the data bytes that followed it.
pub(crate) type Command = (u8, Vec<u8>);

#[derive(Default)]
struct Wires {
    is_data: bool,
    commands: Vec<Command>,
    writes: u64,
}

/// Clones share their wires: give a driver one as its SPI device and one as its data/command pin.
#[derive(Clone, Default)]
pub(crate) struct Bus(Rc<RefCell<Wires>>);

impl Bus {
    /// What was sent since the last call.
    pub(crate) fn take(&self) -> Vec<Command> {
        std::mem::take(&mut self.0.borrow_mut().commands)
    }

    /// How many transactions there were since the last call.
    pub(crate) fn take_writes(&self) -> u64 {
        std::mem::take(&mut self.0.borrow_mut().writes)
    }
}

/// The length of commands on the bus.
pub(crate) fn byte_count(commands: &[Command]) -> u64 {
    commands.iter().map(|(_, data)| 1 + data.len() as u64).sum()
}

/// The big-endian 16-bit number at `index` in a command's data.
pub(crate) fn word(data: &[u8], index: usize) -> usize {
    u16::from_be_bytes([data[2 * index], data[2 * index + 1]]).into()
}

impl spi::ErrorType for Bus {
    type Error = Infallible;
}

impl spi::SpiDevice for Bus {
    fn transaction(&mut self, operations: &mut [spi::Operation<u8>]) -> Result<(), Infallible> {
        let wires = &mut *self.0.borrow_mut();
        wires.writes += 1;
        for operation in operations {
            let spi::Operation::Write(bytes) = operation else { panic!("the bus only writes") };
            if wires.is_data {
                wires.commands.last_mut().expect("data follows a command").1.extend(*bytes);
            } else {
                wires.commands.extend(bytes.iter().map(|&byte| (byte, Vec::new())));
            }
        }
        Ok(())
    }
}

impl digital::ErrorType for Bus {
    type Error = Infallible;
}

impl digital::OutputPin for Bus {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.borrow_mut().is_data = false;
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.borrow_mut().is_data = true;
        Ok(())
    }
}

/// A delay that takes no time, and an input that stays high.
pub(crate) struct Idle;

impl DelayNs for Idle {
    fn delay_ns(&mut self, _: u32) {}
}

impl digital::ErrorType for Idle {
    type Error = Infallible;
}

impl digital::InputPin for Idle {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(true)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(false)
    }
}
