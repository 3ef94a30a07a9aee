//! The colours of one update, each known by a byte.

use crate::style::Color;

pub(crate) const INKS: usize = 32;

macro_rules! inks {
    ($($name:ident),+) => {
        /// A place in a [`Palette`]. As an enum it indexes a table with no check, for every pixel sent.
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Ink {
            $($name),+
        }

        const ALL: [Ink; INKS] = [$(Ink::$name),+];
    };
}

inks! {
    Background, I1, I2, I3, I4, I5, I6, I7, I8, I9, I10, I11, I12, I13, I14, I15,
    I16, I17, I18, I19, I20, I21, I22, I23, I24, I25, I26, I27, I28, I29, I30, I31
}

/// The colours that an update has used so far.
pub(crate) struct Palette {
    colors: heapless::Vec<Color, INKS>,
    /// How many of them the display has been given.
    taken: usize,
}

impl Palette {
    pub(crate) fn new(background: Color) -> Self {
        let mut colors = heapless::Vec::new();
        let _ = colors.push(background);
        Self { colors, taken: 0 }
    }

    /// A colour's ink, unless the colour is new and the palette is full.
    pub(crate) fn ink(&mut self, color: Color) -> Option<Ink> {
        let place = self.colors.iter().position(|&known| known == color);
        let place = place.or_else(|| self.colors.push(color).ok().map(|()| self.colors.len() - 1));
        Some(ALL[place? % INKS])
    }

    pub(crate) fn color(&self, ink: Ink) -> Color {
        self.colors.get(ink as usize).copied().unwrap_or(Color::BLACK)
    }

    /// Forgets all but the background.
    pub(crate) fn clear(&mut self) {
        self.colors.truncate(1);
        self.taken = 0;
    }

    /// The colours that are new since the last call, each with its place.
    pub(crate) fn take_new(&mut self) -> impl Iterator<Item = (usize, Color)> {
        let first = core::mem::replace(&mut self.taken, self.colors.len());
        (first..).zip(self.colors.get(first..).unwrap_or(&[]).iter().copied())
    }
}
