//! An ST7789 that turns what `mipidsi` sends it into the picture on its glass.

use super::{
    bus::{Bus, Idle, byte_count, word},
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

const COLUMNS: usize = 240;
const ROWS: usize = 320;

pub(crate) type Driver = Display<SpiInterface<'static, Bus, Bus>, ST7789, NoResetPin>;

/// The controller and its 240×320 glass.
pub(crate) struct St7789 {
    bus: Bus,
    /// How the glass is held. The controller knows nothing of it.
    rotation: Rotation,
    memory: Vec<Rgb565>,
    address_mode: u8,
    columns: (usize, usize),
    rows: (usize, usize),
    /// The first row that scrolls, and how many do.
    scroll_area: (usize, usize),
    /// The row of memory that shows at the top of the scrolling area.
    scroll_start: usize,
}

impl St7789 {
    /// A driver and the panel that it has just set up. Unwritten pixels are magenta.
    pub(crate) fn connect(rotation: Rotation) -> (Driver, Self) {
        let bus = Bus::default();
        let interface = SpiInterface::new(bus.clone(), bus.clone(), vec![0; 512].leak());
        let builder = Builder::new(ST7789, interface);
        let driver = builder.orientation(Orientation::new().rotate(rotation)).init(&mut Idle);
        let mut panel = Self {
            bus,
            rotation,
            memory: vec![Rgb565::MAGENTA; COLUMNS * ROWS],
            address_mode: 0,
            columns: (0, COLUMNS - 1),
            rows: (0, ROWS - 1),
            scroll_area: (0, ROWS),
            scroll_start: 0,
        };
        panel.receive();
        (driver.unwrap(), panel)
    }

    /// Obeys what was sent since the last call, and returns its length in bytes.
    pub(crate) fn receive(&mut self) -> u64 {
        let commands = self.bus.take();
        for (command, data) in &commands {
            match command {
                0x2a => self.columns = (word(data, 0), word(data, 1)),
                0x2b => self.rows = (word(data, 0), word(data, 1)),
                0x2c => self.write(data),
                0x33 => {
                    assert_eq!(word(data, 0) + word(data, 1) + word(data, 2), ROWS);
                    self.scroll_area = (word(data, 0), word(data, 1));
                }
                0x36 => {
                    assert_eq!(data[0] & 0x1f, 0, "only RGB order and a downward scan are decoded");
                    self.address_mode = data[0];
                }
                0x37 => self.scroll_start = word(data, 0),
                0x3a => assert_eq!(data[0] & 7, 5, "16 bits a pixel"),
                // Reset, wake, normal mode, no inversion, display on.
                0x01 | 0x11 | 0x13 | 0x20 | 0x29 => {}
                _ => panic!("unknown command {command:#04x}"),
            }
        }
        byte_count(&commands)
    }

    fn write(&mut self, data: &[u8]) {
        let width = self.columns.1 + 1 - self.columns.0;
        assert_eq!(data.len(), 2 * width * (self.rows.1 + 1 - self.rows.0), "fills its window");
        let is_set = |bit: u8| self.address_mode >> bit & 1 == 1;
        let (mirrors_rows, mirrors_columns, swaps) = (is_set(7), is_set(6), is_set(5));
        for index in 0..data.len() / 2 {
            let (x, y) = (self.columns.0 + index % width, self.rows.0 + index / width);
            let (column, row) = if swaps { (y, x) } else { (x, y) };
            assert!(column < COLUMNS && row < ROWS, "{x}, {y} is outside the memory");
            let column = if mirrors_columns { COLUMNS - 1 - column } else { column };
            let row = if mirrors_rows { ROWS - 1 - row } else { row };
            self.memory[row * COLUMNS + column] = RawU16::new(word(data, index) as u16).into();
        }
    }

    fn glass(&self, column: usize, row: usize) -> Rgb565 {
        let (top, length) = self.scroll_area;
        let row = if (top..top + length).contains(&row) {
            assert!((top..top + length).contains(&self.scroll_start), "starts in a fixed area");
            top + (row - top + self.scroll_start - top) % length
        } else {
            row
        };
        self.memory[row * COLUMNS + column]
    }

    /// What a viewer sees once everything sent has arrived, scrolling included.
    pub(crate) fn picture(&mut self) -> Picture<Rgb565> {
        self.receive();
        let upright = Size::new(COLUMNS as u32, ROWS as u32);
        let sideways = Size::new(upright.height, upright.width);
        let size = if self.rotation.is_vertical() { sideways } else { upright };
        Picture::from_fn(size, |x, y| match self.rotation {
            Rotation::Deg0 => self.glass(x, y),
            Rotation::Deg90 => self.glass(COLUMNS - 1 - y, x),
            Rotation::Deg180 => self.glass(COLUMNS - 1 - x, ROWS - 1 - y),
            Rotation::Deg270 => self.glass(y, ROWS - 1 - x),
        })
    }
}
