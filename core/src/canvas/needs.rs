/// The kinds of drawing that a shape asks of a canvas. Firmware links only those that are named.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Needs(());

impl Needs {
    /// Plain rectangles, and text in the labels' font that is level or turned by right angles.
    pub const BASIC: Self = Self(());
    /// Straight lines under 1.5 pixels wide, solid or dashed.
    pub const THIN_LINES: Self = Self(());
    /// Lines of any width.
    pub const THICK_LINES: Self = Self(());
    /// Curves in a line.
    pub const CURVES: Self = Self(());
    /// Filled paths.
    pub const POLYGONS: Self = Self(());
    /// Markers.
    pub const MARKERS: Self = Self(());
    /// Hatched fills.
    pub const HATCHES: Self = Self(());
    /// Text at any angle.
    pub const SLANTED_TEXT: Self = Self(());
    /// Text in the titles' font.
    pub const TITLES: Self = Self(());
    /// Everything.
    pub const ALL: Self = Self(());

    /// What either needs.
    pub const fn and(self, _other: Self) -> Self {
        self
    }
}
