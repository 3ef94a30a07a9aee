use crate::style::{Color, Dash, Hatch};

/// How an area is filled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Fill {
    /// The colour, which may be translucent.
    pub color: Color,
    /// The pattern, anchored at the chart's top left corner.
    pub hatch: Hatch,
}

impl Fill {
    /// A fill with this colour and pattern.
    pub const fn new(color: Color, hatch: Hatch) -> Self {
        Self { color, hatch }
    }
}

impl From<Color> for Fill {
    fn from(color: Color) -> Self {
        Self::new(color, Hatch::Solid)
    }
}

/// How a line is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stroke {
    /// The colour, which may be translucent.
    pub color: Color,
    /// The width in pixels.
    pub width: f32,
    /// The pattern.
    pub dash: Dash,
}

impl Stroke {
    /// A solid line.
    pub const fn new(color: Color, width: f32) -> Self {
        Self { color, width, dash: Dash::Solid }
    }

    /// The same line with a pattern.
    #[must_use]
    pub const fn dash(mut self, dash: Dash) -> Self {
        self.dash = dash;
        self
    }
}

/// What a piece of text is for. The canvas picks the font.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TextRole {
    /// Tick labels, legends and axis titles.
    #[default]
    Label,
    /// A chart's title, or a large readout.
    Title,
}

/// How text is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TextStyle {
    /// The colour, which may be translucent.
    pub color: Color,
    /// Which font.
    pub role: TextRole,
    /// Degrees anticlockwise: at 90 the text reads upwards.
    pub angle: i16,
}

impl TextStyle {
    /// Level text.
    pub const fn new(color: Color, role: TextRole) -> Self {
        Self { color, role, angle: 0 }
    }

    /// The same text, turned anticlockwise by `degrees`.
    #[must_use]
    pub const fn angle(mut self, degrees: i16) -> Self {
        self.angle = degrees;
        self
    }
}
