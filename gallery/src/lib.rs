//! The example charts: one short file each in `examples/`, with a sentence and a `chart` function.

pub mod data;
mod samples;

pub use samples::{sample, samples_page};

use anyhow::Result;
use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565, Rgb888},
    prelude::*,
};
use plotlet::{
    canvas::{Font, PixelFont},
    prelude::*,
};
use plotlet_image::{Picture, Screen, image::RgbImage};

/// What is done with an example's chart.
pub type Show<'a> = dyn FnMut(&dyn Shape) + 'a;

/// One file of `examples/`.
#[derive(Debug)]
pub struct Example {
    /// The file's name, without its extension.
    pub name: &'static str,
    /// Its text.
    pub source: &'static str,
    /// Lends out its chart.
    pub with_shape: fn(&mut Show),
}

include!(concat!(env!("OUT_DIR"), "/examples.rs"));

/// The displays on which every example is checked, each with its font.
pub const DISPLAYS: [(Size, &dyn Font); 3] = [
    (Size::new(128, 64), &PixelFont::TINY),
    (Size::new(320, 240), &PixelFont::REGULAR),
    (Size::new(800, 480), &PixelFont::REGULAR),
];

impl Example {
    /// Anti-aliased, as a file gets it.
    pub fn smooth(&self, size: (u32, u32)) -> Result<RgbImage> {
        let mut outcome = Ok(RgbImage::default());
        (self.with_shape)(&mut |shape| outcome = Picture::new(shape, size).to_image());
        Ok(outcome?)
    }

    /// The pixel picture that is kept as a reference.
    pub fn picture(&self) -> Result<RgbImage> {
        self.draw::<Rgb888>(Size::new(480, 320), &Theme::LIGHT, None)
    }

    /// As each of the [`DISPLAYS`] shows it: in one bit, in 16 bits and dark, and in 24 bits.
    pub fn on_displays(&self) -> Result<[RgbImage; 3]> {
        let [small, medium, large] = DISPLAYS;
        Ok([
            self.draw::<BinaryColor>(small.0, &Theme::DARK, Some(small.1))?,
            self.draw::<Rgb565>(medium.0, &Theme::DARK, None)?,
            self.draw::<Rgb888>(large.0, &Theme::LIGHT, None)?,
        ])
    }

    fn draw<C>(&self, size: Size, theme: &Theme, font: Option<&dyn Font>) -> Result<RgbImage>
    where
        C: PixelColor + From<Rgb888> + Into<Rgb888>,
    {
        let (mut screen, mut outcome) = (Screen::<C>::new(size)?, Ok(()));
        (self.with_shape)(&mut |shape| {
            let placed = shape.at(screen.bounding_box()).theme(theme);
            outcome = match font {
                Some(font) => placed.font(font),
                None => placed,
            }
            .draw(&mut screen);
        });
        outcome?;
        Ok(screen.to_image())
    }
}

/// The text of docs/gallery.md.
pub fn page() -> String {
    let mut page = String::from(
        "# Gallery\n\n`cargo xtask gallery` draws these charts to `target/gallery/` and writes this page. Each is a file of\n\
         `gallery/examples/`, and `data` holds the project's [sample data](../catalog/data/README.md). The\n\
         catalogue's charts, hierarchies and flows among them, have [a page of their own](charts.md).\n\n",
    );
    let links: Vec<_> =
        EXAMPLES.iter().map(|Example { name, .. }| format!("[{name}](#{name})")).collect();
    page += &(links.join(" ·\n") + "\n");
    for Example { name, source, .. } in EXAMPLES {
        let (about, code): (Vec<_>, Vec<_>) =
            source.lines().partition(|line| line.starts_with("//!"));
        let about: Vec<_> = about.iter().map(|line| line["//!".len()..].trim()).collect();
        let (about, code) = (about.join("\n"), code.join("\n"));
        page += &format!(
            "\n## {name}\n\n{about}\n\n![{name}](img/gallery/{name}.png)\n\n```rust\n{}\n```\n",
            code.trim()
        );
    }
    page
}
