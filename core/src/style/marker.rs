use core::f32::consts::FRAC_1_SQRT_2;

/// The symbol that marks a data point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Marker {
    /// `●`
    #[default]
    Circle,
    /// `■`
    Square,
    /// `▲`
    Triangle,
    /// `×`
    Cross,
    /// `◆`
    Diamond,
    /// `+`
    Plus,
    /// `○`
    Ring,
    /// `▼`
    InvertedTriangle,
}

impl Marker {
    /// The corners of its outline in a box from -1 to 1, for a smooth canvas. A round one has none.
    #[rustfmt::skip]
    pub const fn corners(self) -> &'static [(f32, f32)] {
        // Half an arm's width; and turned by 45°, an arm's two corners and the notch beside it.
        const ARM: f32 = 0.24;
        const FAR: f32 = (1.0 + ARM) * FRAC_1_SQRT_2;
        const NEAR: f32 = (1.0 - ARM) * FRAC_1_SQRT_2;
        const NOTCH: f32 = 2.0 * ARM * FRAC_1_SQRT_2;
        match self {
            Self::Circle | Self::Ring => &[],
            // Smaller than its box, to weigh as much as a disc.
            Self::Square => &[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)],
            Self::Triangle => &[(0.0, -1.0), (1.0, 0.8), (-1.0, 0.8)],
            Self::InvertedTriangle => &[(0.0, 1.0), (-1.0, -0.8), (1.0, -0.8)],
            Self::Diamond => &[(0.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 0.0)],
            Self::Plus => &[
                (1.0, -ARM), (1.0, ARM), (ARM, ARM), (ARM, 1.0), (-ARM, 1.0), (-ARM, ARM),
                (-1.0, ARM), (-1.0, -ARM), (-ARM, -ARM), (-ARM, -1.0), (ARM, -1.0), (ARM, -ARM),
            ],
            Self::Cross => &[
                (FAR, NEAR), (NEAR, FAR), (0.0, NOTCH), (-NEAR, FAR), (-FAR, NEAR), (-NOTCH, 0.0),
                (-FAR, -NEAR), (-NEAR, -FAR), (0.0, -NOTCH), (NEAR, -FAR), (FAR, -NEAR), (NOTCH, 0.0),
            ],
        }
    }

    /// The radius of its hole on a smooth canvas, when it is `size` across. Only a ring has one.
    pub const fn hole(self, size: f32) -> f32 {
        if matches!(self, Self::Ring) { (size / 2.0 - 1.0 - size / 24.0).max(0.0) } else { 0.0 }
    }

    /// Whether the pixel at `x`, `y` of a marker's box, `size` pixels square, is inked.
    pub(crate) const fn covers(self, size: u8, x: i32, y: i32) -> bool {
        let size = size as i32;
        if x < 0 || y < 0 || x >= size || y >= size {
            return false;
        }
        let (outline, hole) = self.layers(size, x, y);
        outline && !hole
    }

    /// Whether a pixel of the box is inside a [`Circle`](Self::Circle).
    pub(crate) const fn is_in_circle(size: i32, x: i32, y: i32) -> bool {
        size <= 2 || in_disc(size, 2 * x + 1 - size, 2 * y + 1 - size)
    }

    /// Whether a pixel of the box is inside the outline, and whether it is inside the hole. In each
    /// row, either is one run about the middle.
    pub(crate) const fn layers(self, size: i32, x: i32, y: i32) -> (bool, bool) {
        if size <= 2 {
            return (true, false);
        }
        // Twice the distance from the centre, so that even sizes stay symmetric.
        let (across, down) = ((2 * x + 1 - size).abs(), (2 * y + 1 - size).abs());
        let even = 1 - size % 2;
        let weight = 1 + size / 12;
        let outline = match self {
            Self::Circle | Self::Ring => in_disc(size, across, down),
            Self::Square => true,
            Self::Triangle => across <= y + even,
            Self::InvertedTriangle => across < size - y + even,
            Self::Cross => across <= down + weight,
            Self::Diamond => across + down <= size,
            Self::Plus => across <= weight || down <= weight,
        };
        let hole = match self {
            // A disc of size 3 has no corners, which would leave this ring lumpy.
            Self::Ring if size == 5 => across <= 2 && down <= 2,
            Self::Ring => in_disc(size - 2 * weight, across, down),
            Self::Cross => across < down - weight,
            _ => false,
        };
        (outline, hole)
    }
}

const fn in_disc(size: i32, across: i32, down: i32) -> bool {
    let (size, across, down) = (size as i64, across as i64, down as i64);
    // Slightly under the true radius, which would make a square of size 3.
    across * across + down * down <= size * size - size / 2 * 2
}
