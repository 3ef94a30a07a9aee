use crate::style::{Color, Dash, Hatch, Marker, SeriesStyle};

/// What a legend shows for a series.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Symbol {
    /// A stretch of line, with its dash.
    Line,
    /// A stretch of line with a marker on it.
    MarkedLine,
    /// A marker.
    Point,
    /// A patch, with its hatch.
    Area,
}

/// A series' name, and what it sets of its look. The theme supplies the rest.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Series<'a> {
    /// Its name in the legend. Without one it is not listed.
    pub name: &'a str,
    /// What the legend shows.
    pub symbol: Symbol,
    /// Its colour.
    pub color: Option<Color>,
    /// The pattern of its lines.
    pub dash: Option<Dash>,
    /// The symbol of its points.
    pub marker: Option<Marker>,
    /// The pattern of its areas.
    pub hatch: Option<Hatch>,
}

impl<'a> Series<'a> {
    /// A series in the theme's style.
    pub const fn new(name: &'a str, symbol: Symbol) -> Self {
        Self { name, symbol, color: None, dash: None, marker: None, hatch: None }
    }

    pub(super) fn over(&self, mut style: SeriesStyle) -> SeriesStyle {
        style.color = self.color.unwrap_or(style.color);
        style.dash = self.dash.unwrap_or(style.dash);
        style.marker = self.marker.unwrap_or(style.marker);
        style.hatch = self.hatch.unwrap_or(style.hatch);
        style
    }

    /// Whether it is only a decoration, which has its own colour and takes no turn in the theme's.
    pub(crate) const fn is_decoration(&self) -> bool {
        self.name.is_empty() && self.color.is_some()
    }
}

/// Writes the named builders for a shape with a field `series: Series<'a>`, and for `hatch` a field
/// `needs: Needs`.
macro_rules! series_builders {
    ($($builder:ident),+) => { $($crate::shape::series::series_builders!(@$builder);)+ };
    (@name) => {
        /// Its name in the legend.
        pub const fn name(mut self, name: &'a str) -> Self {
            self.series.name = name;
            self
        }
    };
    (@color) => {
        /// Its colour, which may be translucent, instead of the theme's.
        pub const fn color(mut self, color: $crate::style::Color) -> Self {
            self.series.color = Some(color);
            self
        }
    };
    (@dash) => {
        /// The pattern of its line, instead of the theme's.
        pub const fn dash(mut self, dash: $crate::style::Dash) -> Self {
            self.series.dash = Some(dash);
            self
        }
    };
    (@hatch) => {
        /// The pattern of its area, instead of the theme's.
        pub const fn hatch(mut self, hatch: $crate::style::Hatch) -> Self {
            self.series.hatch = Some(hatch);
            self.needs = self.needs.and($crate::canvas::Needs::HATCHES);
            self
        }
    };
    (@marker) => {
        /// Its symbol, instead of the theme's.
        pub const fn marker(mut self, marker: $crate::style::Marker) -> Self {
            self.series.marker = Some(marker);
            self
        }
    };
}

pub(crate) use series_builders;
