//! The memory of an ST7789 or an ILI9341, which address and scroll it alike, and the picture on its
//! glass. The firmware's benchmark compiles this too.

const COLUMNS: usize = 240;
const ROWS: usize = 320;
/// The RGB565 colour of a pixel never written: magenta, which stands out.
pub(crate) const UNWRITTEN: u16 = 0xf81f;

/// The controller and its 240×320 glass. It panics at what a driver should not send.
#[derive(Debug)]
pub(crate) struct Controller {
    memory: Vec<u16>,
    address_mode: u8,
    is_little_endian: bool,
    columns: (usize, usize),
    rows: (usize, usize),
    /// The first row that scrolls, and how many do.
    scroll_area: (usize, usize),
    /// The row of memory that shows at the top of the scrolling area.
    scroll_start: usize,
}

impl Controller {
    pub(crate) fn new() -> Self {
        Self {
            memory: vec![UNWRITTEN; COLUMNS * ROWS],
            address_mode: 0,
            is_little_endian: false,
            columns: (0, COLUMNS - 1),
            rows: (0, ROWS - 1),
            scroll_area: (0, ROWS),
            scroll_start: 0,
        }
    }

    /// Takes a command with all the data that followed it.
    pub(crate) fn obey(&mut self, command: u8, data: &[u8]) {
        let (pairs, _) = data.as_chunks();
        let word = |index: usize| usize::from(u16::from_be_bytes(pairs[index]));
        match command {
            0x2a => self.columns = (word(0), word(1)),
            0x2b => self.rows = (word(0), word(1)),
            0x2c => self.write(data),
            0x33 => {
                assert_eq!(word(0) + word(1) + word(2), ROWS);
                self.scroll_area = (word(0), word(1));
            }
            0x36 => {
                assert_eq!(data[0] & 0x0b, 0, "only RGB order is decoded");
                self.address_mode = data[0];
            }
            0x37 => self.scroll_start = word(0),
            0x3a => assert_eq!(data[0] & 7, 5, "16 bits a pixel"),
            0xb0 => self.is_little_endian = data[1] & 0x08 != 0,
            // Reset, wake, normal mode, no inversion, display on, and the ILI9341's line inversion.
            0x01 | 0x11 | 0x13 | 0x20 | 0x29 | 0xb4 => {}
            _ => panic!("unknown command {command:#04x}"),
        }
    }

    fn write(&mut self, data: &[u8]) {
        let width = self.columns.1 + 1 - self.columns.0;
        assert_eq!(data.len(), 2 * width * (self.rows.1 + 1 - self.rows.0), "fills its window");
        let is_set = |bit: u8| self.address_mode >> bit & 1 == 1;
        let (mirrors_rows, mirrors_columns, swaps) = (is_set(7), is_set(6), is_set(5));
        let color = if self.is_little_endian { u16::from_le_bytes } else { u16::from_be_bytes };
        for (index, &pair) in data.as_chunks().0.iter().enumerate() {
            let (x, y) = (self.columns.0 + index % width, self.rows.0 + index / width);
            let (column, row) = if swaps { (y, x) } else { (x, y) };
            assert!(column < COLUMNS && row < ROWS, "{x}, {y} is outside the memory");
            let column = if mirrors_columns { COLUMNS - 1 - column } else { column };
            let row = if mirrors_rows { ROWS - 1 - row } else { row };
            self.memory[row * COLUMNS + column] = color(pair);
        }
    }

    /// What a viewer sees at a point, scrolling included, when the glass is held as `mipidsi`'s
    /// rotation of so many degrees expects.
    pub(crate) fn seen(&self, degrees: i32, x: usize, y: usize) -> u16 {
        let (column, row) = match degrees {
            0 => (x, y),
            90 => (COLUMNS - 1 - y, x),
            180 => (COLUMNS - 1 - x, ROWS - 1 - y),
            _ => (y, ROWS - 1 - x),
        };
        // With ML set, the fixed areas and the start count from the other end, of glass and memory.
        let scanned = |row| if self.address_mode & 0x10 == 0 { row } else { ROWS - 1 - row };
        let ((top, length), row) = (self.scroll_area, scanned(row));
        let row = if (top..top + length).contains(&row) {
            assert!((top..top + length).contains(&self.scroll_start), "starts in a fixed area");
            top + (row - top + self.scroll_start - top) % length
        } else {
            row
        };
        self.memory[scanned(row) * COLUMNS + column]
    }
}
