use super::{Color, Dash, Hatch, Marker};

/// Everything that tells one series from the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SeriesStyle {
    /// The colour of its lines, markers and areas.
    pub color: Color,
    /// The pattern of its lines.
    pub dash: Dash,
    /// The symbol of its points.
    pub marker: Marker,
    /// The pattern of its areas.
    pub hatch: Hatch,
}

/// The colours of a chart. Start from one of the constants and change what you need.
///
/// ```
/// use plotlet::style::{Color, Theme};
///
/// static BRAND: Theme = Theme::DARK
///     .with_background(Color::hex(0x001018))
///     .with_palette(&[Color::hex(0x40e0d0), Color::hex(0xffa040)]);
/// assert_eq!(BRAND.series(1).color, Color::hex(0xffa040));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Theme {
    background: Color,
    text: Color,
    muted: Color,
    axis: Color,
    grid: Color,
    alert: Color,
    palette: &'static [Color],
    patterned: bool,
}

macro_rules! color_property {
    ($getter:ident, $setter:ident, $what:literal) => {
        #[doc = concat!("The colour of ", $what, ".")]
        pub const fn $getter(&self) -> Color {
            self.$getter
        }

        #[doc = concat!("Sets the colour of ", $what, ".")]
        #[must_use]
        pub const fn $setter(mut self, color: Color) -> Self {
            self.$getter = color;
            self
        }
    };
}

impl Theme {
    /// Bright on near-black. The hues follow Okabe and Ito's colour-blind safe set.
    pub const DARK: Self = Self {
        background: Color::hex(0x101418),
        text: Color::hex(0xe7ebef),
        muted: Color::hex(0x9ca6b5),
        axis: Color::hex(0x525d6b),
        grid: Color::hex(0x293039),
        alert: Color::hex(0xff6d5a),
        palette: &[
            Color::hex(0x56b4e9),
            Color::hex(0xf5a623),
            Color::hex(0x1fc79a),
            Color::hex(0xe08fc0),
            Color::hex(0xf0e442),
            Color::hex(0xee6a2c),
            Color::hex(0x7c83ff),
            Color::hex(0xc6cbd3),
        ],
        patterned: false,
    };

    /// Dark on white, with the same hues.
    pub const LIGHT: Self = Self {
        background: Color::WHITE,
        text: Color::hex(0x182029),
        muted: Color::hex(0x525d6b),
        axis: Color::hex(0x949ea9),
        grid: Color::hex(0xe3e7eb),
        alert: Color::hex(0xc62f21),
        palette: &[
            Color::hex(0x0072b2),
            Color::hex(0xe69500),
            Color::hex(0x009e73),
            Color::hex(0xcc79a7),
            Color::hex(0x56b4e9),
            Color::hex(0xd55e00),
            Color::hex(0x4b3a9b),
            Color::hex(0x6b7380),
        ],
        patterned: false,
    };

    /// White on black, with series told apart by pattern. Dark themes turn into it on a 1-bit panel.
    pub const MONO: Self = Self::two_tone(&[Color::WHITE], Color::BLACK);

    /// Black on white, with series told apart by pattern. Light themes turn into it on a 1-bit panel.
    pub const PAPER: Self = Self::two_tone(&[Color::BLACK], Color::WHITE);

    const fn two_tone(palette: &'static [Color; 1], background: Color) -> Self {
        let ink = palette[0];
        Self {
            background,
            text: ink,
            muted: ink,
            axis: ink,
            grid: ink,
            alert: ink,
            palette,
            patterned: true,
        }
    }

    color_property!(background, with_background, "the background");
    color_property!(text, with_text, "titles and readouts");
    color_property!(muted, with_muted, "tick labels and other secondary text");
    color_property!(axis, with_axis, "axis lines and tick marks");
    color_property!(grid, with_grid, "grid lines");
    color_property!(alert, with_alert, "threshold lines and bands");

    /// Sets the colours that series take in turn. With none, they take the text's colour.
    /// For colours that are read at run time, `Vec::leak` gives such a slice.
    #[must_use]
    pub const fn with_palette(mut self, palette: &'static [Color]) -> Self {
        self.palette = palette;
        self
    }

    /// Whether series get dashes and hatches from the first on, and the grid is dotted.
    pub const fn is_patterned(&self) -> bool {
        self.patterned
    }

    /// Gives series dashes and hatches from the first on, and dots the grid. Otherwise patterns
    /// start only once the palette has run out.
    #[must_use]
    pub const fn with_patterns(mut self, patterned: bool) -> Self {
        self.patterned = patterned;
        self
    }

    /// The look of the series at `index`, counted from 0.
    pub const fn series(&self, index: usize) -> SeriesStyle {
        use {Dash::*, Hatch as H, Marker::*};
        const DASHES: [Dash; 5] = [Solid, Dashed, Dotted, DashDot, LongDash];
        const MARKERS: [Marker; 8] =
            [Circle, Square, Triangle, Cross, Diamond, Plus, Ring, InvertedTriangle];
        const HATCHES: [Hatch; 8] = [
            H::Solid,
            H::Rising,
            H::Dots,
            H::Checker,
            H::Horizontal,
            H::Falling,
            H::Vertical,
            H::Grid,
        ];

        let (color, round) = match self.palette.len() {
            0 => (self.text, index),
            count => (self.palette[index % count], index / count),
        };
        let pattern = if self.patterned { index } else { round };
        SeriesStyle {
            color,
            dash: DASHES[pattern % 5],
            // Out of step with a palette of eight, or the ninth series of points would be the first.
            marker: MARKERS[(index % 8 + index / 8) % 8],
            hatch: HATCHES[pattern % 8],
        }
    }

    /// The theme that stands in for this one on a 1-bit panel.
    pub const fn monochrome(&self) -> &'static Self {
        if self.is_dark() { &Self::MONO } else { &Self::PAPER }
    }

    /// Whether its background is dark.
    pub const fn is_dark(&self) -> bool {
        self.background.luma() < 128
    }

    pub(super) const fn palette(&self) -> &'static [Color] {
        self.palette
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_of_the_first_series_look_alike() {
        for (theme, count) in
            [(Theme::DARK, 40), (Theme::LIGHT, 40), (Theme::MONO, 5), (Theme::PAPER, 5)]
        {
            let looks: std::collections::HashSet<_> = (0..count)
                .map(|index| theme.series(index))
                .map(|style| (style.color, style.dash))
                .collect();
            assert_eq!(looks.len(), count);
        }
    }

    #[test]
    fn one_bit_panels_keep_the_polarity() {
        assert_eq!(Theme::DARK.monochrome().background(), Color::BLACK);
        assert_eq!(Theme::LIGHT.monochrome().background(), Color::WHITE);
    }
}
