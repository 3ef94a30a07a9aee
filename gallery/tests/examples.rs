//! Each example keeps its reference picture, and reads well on three displays.

use plotlet_catalog::Catalog;
use plotlet_gallery::{DISPLAYS, EXAMPLES, page, sample, samples_page};
use plotlet_tests::{Sketch, assert_picture};

fn check(name: &str) {
    let example = EXAMPLES.iter().find(|example| example.name == name).unwrap();
    assert_picture(&format!("gallery/{name}"), &example.picture().unwrap());
    for (size, font) in DISPLAYS {
        (example.with_shape)(&mut |shape| {
            Sketch::try_new(&shape, size, font).unwrap().assert_text_is_whole()
        });
    }
    for picture in
        example.on_displays().unwrap().into_iter().chain([example.smooth((800, 480)).unwrap()])
    {
        let background = picture[(0, 0)];
        let inked = picture.pixels().filter(|&&pixel| pixel != background).count();
        assert!(inked > picture.width() as usize, "{:?} is all but blank", picture.dimensions());
    }
}

include!(concat!(env!("OUT_DIR"), "/tests.rs"));

#[test]
fn the_manual_shows_every_example() {
    assert!(include_str!("../../docs/gallery.md") == page(), "stale: run `cargo xtask gallery`");
    assert!(
        include_str!("../../docs/charts.md") == samples_page(),
        "stale: run `cargo xtask gallery`"
    );
}

#[test]
fn every_chart_of_the_catalogue_has_whole_labels_on_every_display() {
    for chart in Catalog::standard().charts() {
        let prepared = sample(chart).unwrap();
        for (size, font) in DISPLAYS {
            println!("{} at {size}", chart.name);
            prepared.with_shape(|shape| {
                Sketch::try_new(&shape, size, font).unwrap().assert_text_is_whole()
            });
        }
    }
}
