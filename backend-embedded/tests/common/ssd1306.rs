//! A model of the SSD1306 controller. The firmware's tests compile it too.

/// A byte of its memory is eight pixels of a column, and a row of those is a page.
pub(crate) struct Controller {
    memory: [[u8; 128]; 8],
    columns: (usize, usize),
    pages: (usize, usize),
}

impl Controller {
    pub(crate) fn new() -> Self {
        Self { memory: [[0xa5; 128]; 8], columns: (0, 127), pages: (0, 7) }
    }

    /// Obeys commands, each with the data that followed it, and returns how many bytes were pixels.
    pub(crate) fn obey(&mut self, sent: Vec<(u8, Vec<u8>)>) -> usize {
        // This controller takes a command's arguments as command bytes too.
        let mut sent = sent.into_iter();
        let mut count = 0;
        while let Some((command, mut data)) = sent.next() {
            let mut argument = || {
                let (byte, following) = sent.next().unwrap();
                data = following;
                usize::from(byte)
            };
            match command {
                0x20 => assert_eq!(argument(), 0, "only horizontal addressing is decoded"),
                0x21 => self.columns = (argument(), argument()),
                0x22 => self.pages = (argument(), argument()),
                0xd3 => assert_eq!(argument(), 0, "no vertical offset"),
                // Contrast, power, timing and wiring.
                0x81 | 0x8d | 0xa8 | 0xd5 | 0xd9 | 0xda | 0xdb => _ = argument(),
                // No scrolling or inversion, the usual module's way up, off and on.
                0x2e | 0x40 | 0xa4 | 0xa6 | 0xa1 | 0xc8 | 0xae | 0xaf => {}
                _ => panic!("unknown command {command:#04x}"),
            }
            for (index, &byte) in data.iter().enumerate() {
                let width = self.columns.1 + 1 - self.columns.0;
                let page = self.pages.0 + index / width;
                assert!(page <= self.pages.1, "more pixels than the window holds");
                self.memory[page][self.columns.0 + index % width] = byte;
            }
            count += data.len();
        }
        count
    }

    pub(crate) fn is_lit(&self, x: usize, y: usize) -> bool {
        self.memory[y / 8][x] >> (y % 8) & 1 == 1
    }
}
