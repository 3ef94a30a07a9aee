/// The pattern along a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dash {
    /// `────────`
    #[default]
    Solid,
    /// `── ── ──`
    Dashed,
    /// `· · · ·`
    Dotted,
    /// `── · ── ·`
    DashDot,
    /// `──── ────`
    LongDash,
}

impl Dash {
    /// Lengths that are drawn and skipped in turn, in line widths. Empty for a solid line.
    pub const fn lengths(self) -> &'static [u8] {
        match self {
            Self::Solid => &[],
            Self::Dashed => &[5, 3],
            Self::Dotted => &[1, 1],
            Self::DashDot => &[8, 3, 2, 3],
            Self::LongDash => &[12, 4],
        }
    }

    /// Whether the line is drawn at this many line widths from its start.
    pub(crate) const fn is_on(self, distance: u32) -> bool {
        let bits: u16 = match self {
            Self::Solid => 0xffff,
            Self::Dashed => 0x1f1f,
            Self::Dotted => 0x5555,
            Self::DashDot => 0x18ff,
            Self::LongDash => 0x0fff,
        };
        bits >> (distance % 16) & 1 == 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bits_and_lengths_describe_the_same_pattern() {
        for dash in [Dash::Dashed, Dash::Dotted, Dash::DashDot, Dash::LongDash] {
            let pieces = dash.lengths().iter().zip([true, false].into_iter().cycle());
            let pattern = pieces.flat_map(|(&length, on)| std::iter::repeat_n(on, length.into()));
            assert!(pattern.cycle().take(64).eq((0..64).map(|at| dash.is_on(at))), "{dash:?}");
        }
    }
}
