use crate::{scale::Sample, style::Color};

/// A level or a range of levels, marked behind a strip chart's traces.
#[derive(Clone, Copy, Debug)]
pub struct Threshold<T> {
    pub(crate) from: T,
    pub(crate) to: Option<T>,
    pub(crate) color: Option<Color>,
}

impl<T: Sample> Threshold<T> {
    /// A dashed line at `level`.
    pub const fn line(level: T) -> Self {
        Self { from: level, to: None, color: None }
    }

    /// A tinted band between two levels. Either may lie outside the range, or be infinite.
    pub const fn band(from: T, to: T) -> Self {
        Self { from, to: Some(to), color: None }
    }

    /// Its colour, instead of the theme's alert colour. A band shows an opaque colour as a light
    /// tint, and a translucent one as it is.
    #[must_use]
    pub const fn color(mut self, color: Color) -> Self {
        self.color = Some(color);
        self
    }

    pub(crate) fn is_line(&self) -> bool {
        self.to.is_none()
    }
}
