//! Pictures as SVG: real paths and text.

mod canvas;
mod data;
mod document;
mod markers;
mod paint;
mod text;

use crate::{Error, Picture};
use canvas::Svg;
use document::{Document, Merge, rectangle, with_own_ids};
use image::RgbImage;
use plotlet::{canvas::Rect, style::Color};
use std::collections::BTreeMap;

impl Picture<'_> {
    /// The picture as an SVG document, which can also be put straight into a web page.
    pub fn to_svg(&self) -> Result<String, Error> {
        let image_size = self.image_size()?;
        let bounds = Rect::new(0, 0, self.size.0 as i32, self.size.1 as i32);
        let (content, heading, (width, height)) = match self.display {
            Some(display) => (squares(&self.shown_by(display, 1)?, bounds), None, image_size),
            None => {
                let fonts = self.fonts();
                let mut svg = Svg::new(self, bounds, &fonts);
                self.paint(&mut svg)?;
                let (content, heading) = svg.finish();
                (content, heading, self.size)
            }
        };
        let size = format!(" width=\"{width}\" height=\"{height}\"");
        // Text would inherit a right-to-left page's direction, and run the other way from its anchor.
        let file = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\"{} viewBox=\"0 0 {} {}\" role=\"img\" \
             direction=\"ltr\" stroke-linejoin=\"round\">\n<title>{}</title>\n{content}</svg>\n",
            if self.is_scalable { "" } else { &size },
            bounds.right,
            bounds.bottom,
            text::escaped(self.label.or(heading.as_deref()).unwrap_or("Chart")),
        );
        Ok(with_own_ids(&file, self.id_salt))
    }
}

/// A display's pixels, as runs along its rows.
fn squares(image: &RgbImage, bounds: Rect) -> String {
    let mut runs = BTreeMap::<_, Vec<_>>::new();
    for (y, row) in (0..).zip(image.as_chunks::<3>().0.chunks(image.width() as usize)) {
        let mut x = 0;
        for run in row.chunk_by(PartialEq::eq) {
            runs.entry(run[0]).or_default().push(Rect::sized(x, y, run.len() as i32, 1));
            x += run.len() as i32;
        }
    }
    let mut document = Document::new(bounds);
    for ([red, green, blue], runs) in runs {
        let paint = paint::color("fill", Color::rgb(red, green, blue)) + paint::CRISP;
        runs.into_iter().for_each(|run| document.path(&paint, rectangle(run), Merge::Allowed));
    }
    document.finish()
}
