//! The browser's fonts, at the canvas's own resolution.

use plotlet::{
    canvas::{FontMetrics, TextRole},
    scale::Format,
};

const TITLE_SCALE: f32 = 1.25;

pub(crate) struct Fonts {
    /// The size in CSS pixels and the CSS font of labels, and then of titles.
    roles: [(f32, String); 2],
}

impl Fonts {
    pub(crate) fn new(family: &str, size: f32, density: f32) -> Self {
        let role = |weight: &str, size: f32| {
            // `format!` would link a printer of floats that is larger than this whole crate.
            let pixels = Format::plain().label(size * density);
            (size, [weight, &pixels, "px ", family].concat())
        };
        Self { roles: [role("", size), role("600 ", size * TITLE_SCALE)] }
    }

    fn of(&self, role: TextRole) -> &(f32, String) {
        &self.roles[usize::from(role == TextRole::Title)]
    }

    pub(crate) fn css(&self, role: TextRole) -> &str {
        &self.of(role).1
    }

    /// Those of a usual sans-serif. Layout expects the middle of a digit 9/16 of the ascent down.
    pub(crate) fn metrics(&self, role: TextRole) -> FontMetrics {
        let size = self.of(role).0;
        let ascent = (size * 0.83 + 0.5) as i32;
        FontMetrics::new(ascent + (size * 0.22).ceil() as i32, ascent)
    }
}
