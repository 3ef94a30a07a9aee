//! Each example keeps its reference picture, and reads well on three displays.

use plotlet_gallery::{DISPLAYS, EXAMPLES, page};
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
    assert!(include_str!("../../../docs/gallery.md") == page(), "stale: run `cargo xtask gallery`");
}
