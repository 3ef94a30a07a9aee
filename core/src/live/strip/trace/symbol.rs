use crate::style::Marker;

/// The furthest that a thick line or a marker reaches sideways from its sample, in pixels.
pub(crate) const MAX_REACH: usize = 4;
pub(super) const WIDEST: usize = 2 * MAX_REACH + 1;

/// A marker's pixels.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Symbol {
    /// 0 if there is no marker.
    pub(crate) size: u8,
    /// Bit 0 is the top row.
    pub(crate) columns: [u16; WIDEST],
}

impl Symbol {
    pub(super) const fn new(marker: Marker, size: u8) -> Self {
        let (mut columns, mut pixel) = ([0; WIDEST], 0);
        while pixel < WIDEST * WIDEST {
            let (x, y) = (pixel / WIDEST, pixel % WIDEST);
            columns[x] |= (marker.covers(size, x as i32, y as i32) as u16) << y;
            pixel += 1;
        }
        Self { size, columns }
    }
}
