/// The pattern inside a filled area. Its holes show what lies beneath.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Hatch {
    /// No holes.
    #[default]
    Solid,
    /// Lines that rise to the right.
    Rising,
    /// Sparse dots.
    Dots,
    /// Every other pixel.
    Checker,
    /// Level lines.
    Horizontal,
    /// Lines that fall to the right.
    Falling,
    /// Upright lines.
    Vertical,
    /// Level and upright lines.
    Grid,
}

impl Hatch {
    /// Every pattern repeats after this many pixels, both ways.
    pub const PERIOD: i32 = 4;

    /// Whether the pixel at `x`, `y` is inked.
    pub const fn covers(self, x: i32, y: i32) -> bool {
        self.tile() >> ((y & 3) * 4 + (x & 3)) & 1 == 1
    }

    /// One period: a hexadecimal digit for each row, top row last.
    pub(crate) const fn tile(self) -> u16 {
        match self {
            Self::Solid => 0xffff,
            Self::Rising => 0x1248,
            Self::Dots => 0x0401,
            Self::Checker => 0xa5a5,
            Self::Horizontal => 0x0f0f,
            Self::Falling => 0x8421,
            Self::Vertical => 0x5555,
            Self::Grid => 0x111f,
        }
    }
}
