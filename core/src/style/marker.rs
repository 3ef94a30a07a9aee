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
    /// Whether the pixel at `x`, `y` of a marker's box, `size` pixels square, is inked.
    pub(crate) const fn covers(self, size: u8, x: i32, y: i32) -> bool {
        let size = size as i32;
        if x < 0 || y < 0 || x >= size || y >= size {
            return false;
        }
        // Twice the distance from the centre, so that even sizes stay symmetric.
        let (across, down) = ((2 * x + 1 - size).abs(), (2 * y + 1 - size).abs());
        let radius_squared = across * across + down * down;
        let in_circle = radius_squared <= size * size - size / 2 * 2;
        let arm = 1 + size / 8;
        match self {
            Self::Circle => in_circle,
            Self::Square => true,
            Self::Triangle => across <= y + 1 - size % 2,
            Self::InvertedTriangle => across <= size - y - size % 2,
            Self::Cross => (across - down).abs() <= arm,
            Self::Diamond => across + down <= size,
            Self::Plus => across <= arm || down <= arm,
            Self::Ring => {
                let hole = size - 2 * arm;
                in_circle && radius_squared >= hole * hole
            }
        }
    }
}
