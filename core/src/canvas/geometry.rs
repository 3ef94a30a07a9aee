use super::arithmetic::{product, sum};
use crate::value::float::{binary_exponent, floor, is_nan};

/// A point in pixels, with fractions.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Position {
    /// Pixels to the right.
    pub x: f32,
    /// Pixels down.
    pub y: f32,
}

impl Position {
    /// The point at `x`, `y`.
    pub const fn new(x: f32, y: f32) -> Self {
        Self { x, y }
    }

    /// Whether neither coordinate is NaN or infinite.
    pub const fn is_finite(self) -> bool {
        // `f32::is_finite` may call a float routine.
        binary_exponent(self.x) < f32::MAX_EXP && binary_exponent(self.y) < f32::MAX_EXP
    }
}

/// Whole pixels between four edges. It is empty if the edges meet or cross.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    /// The first column.
    pub left: i32,
    /// The first row.
    pub top: i32,
    /// One past the last column.
    pub right: i32,
    /// One past the last row.
    pub bottom: i32,
}

impl Rect {
    /// The rectangle between these edges.
    pub const fn new(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self { left, top, right, bottom }
    }

    /// The rectangle of this size with its top left corner at `left`, `top`.
    #[cfg_attr(target_family = "wasm", inline(never))] // Longer in WebAssembly than the compiler thinks.
    pub const fn sized(left: i32, top: i32, width: i32, height: i32) -> Self {
        Self::new(left, top, left.saturating_add(width), top.saturating_add(height))
    }

    /// The point in its middle.
    pub const fn center(self) -> Position {
        Position::new(
            self.left.saturating_add(self.right) as f32 / 2.0,
            self.top.saturating_add(self.bottom) as f32 / 2.0,
        )
    }

    /// The pixels that a marker `size` pixels across may touch.
    pub fn around(center: Position, size: f32) -> Self {
        let half = product(size, -0.5);
        let start = |at: f32| match is_nan(at) || is_nan(size) {
            true => 0,
            false => floor(sum(at, half)).clamp(-1_000_000, 1_000_000),
        };
        Self::new(start(center.x), start(center.y), -start(-center.x), -start(-center.y))
    }

    /// The number of columns, never negative.
    #[cfg_attr(target_family = "wasm", inline(never))] // Longer in WebAssembly than the compiler thinks.
    pub const fn width(self) -> i32 {
        if self.right > self.left { self.right.saturating_sub(self.left) } else { 0 }
    }

    /// The number of rows, never negative.
    #[cfg_attr(target_family = "wasm", inline(never))] // Longer in WebAssembly than the compiler thinks.
    pub const fn height(self) -> i32 {
        if self.bottom > self.top { self.bottom.saturating_sub(self.top) } else { 0 }
    }

    /// Whether it has no pixels.
    pub const fn is_empty(self) -> bool {
        self.right <= self.left || self.bottom <= self.top
    }

    /// Whether the pixel at `x`, `y` is inside.
    pub const fn contains(self, x: i32, y: i32) -> bool {
        self.left <= x && x < self.right && self.top <= y && y < self.bottom
    }

    /// Whether a position is in one of its pixels.
    pub fn covers(self, at: Position) -> bool {
        at.is_finite() && self.contains(floor(at.x), floor(at.y))
    }

    /// Larger by `pixels` on every side, or smaller if that is negative.
    #[must_use]
    #[cfg_attr(target_family = "wasm", inline(never))] // Longer in WebAssembly than the compiler thinks.
    pub const fn grown(self, pixels: i32) -> Self {
        Self::new(
            self.left.saturating_sub(pixels),
            self.top.saturating_sub(pixels),
            self.right.saturating_add(pixels),
            self.bottom.saturating_add(pixels),
        )
    }

    /// Whether all of `other` is inside.
    #[cfg_attr(target_family = "wasm", inline(never))] // Longer in WebAssembly than the compiler thinks.
    pub const fn holds(self, other: Self) -> bool {
        self.left <= other.left
            && self.top <= other.top
            && other.right <= self.right
            && other.bottom <= self.bottom
    }

    /// Whether they share a pixel.
    pub fn overlaps(self, other: Self) -> bool {
        !self.intersection(other).is_empty()
    }

    /// The least rectangle that holds both.
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        Self::new(
            self.left.min(other.left),
            self.top.min(other.top),
            self.right.max(other.right),
            self.bottom.max(other.bottom),
        )
    }

    /// The pixels that are in both.
    #[must_use]
    #[cfg_attr(target_family = "wasm", inline(never))] // Longer in WebAssembly than the compiler thinks.
    pub fn intersection(self, other: Self) -> Self {
        Self::new(
            self.left.max(other.left),
            self.top.max(other.top),
            self.right.min(other.right),
            self.bottom.min(other.bottom),
        )
    }
}

/// The greatest width or height of a chart, in pixels.
pub const MAX_SIDE: u32 = 16_384;

/// Room on each side of a rectangle, in pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Margins {
    /// Room on the left.
    pub left: u16,
    /// Room above.
    pub top: u16,
    /// Room on the right.
    pub right: u16,
    /// Room below.
    pub bottom: u16,
}

impl Margins {
    /// These four margins.
    pub const fn new(left: u16, top: u16, right: u16, bottom: u16) -> Self {
        Self { left, top, right, bottom }
    }

    /// The same margin on every side.
    pub const fn all(pixels: u16) -> Self {
        Self::new(pixels, pixels, pixels, pixels)
    }

    /// What is left of `rect` inside the margins.
    pub const fn inside(self, rect: Rect) -> Rect {
        Rect::new(
            rect.left.saturating_add(self.left as i32),
            rect.top.saturating_add(self.top as i32),
            rect.right.saturating_sub(self.right as i32),
            rect.bottom.saturating_sub(self.bottom as i32),
        )
    }
}

/// For angles from 0 up. Exact at right angles.
pub(crate) fn sine(degrees: i32) -> f32 {
    let folded = 90 - (degrees % 180 - 90).abs();
    let size = if folded == 90 { 1.0 } else { acute_sine((folded as f32).to_radians()) };
    if degrees % 360 < 180 { size } else { -size }
}

/// Up to a right angle either way. `libm::sinf` would link double-precision arithmetic.
pub(super) fn acute_sine(radians: f32) -> f32 {
    radians * [72.0, 42.0, 20.0, 6.0].iter().fold(1.0, |sum, by| 1.0 - radians * radians / by * sum)
}

impl From<u16> for Margins {
    fn from(pixels: u16) -> Self {
        Self::all(pixels)
    }
}
