//! A chart as an image, in a caller's buffer, on a display and in a file.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use plotlet::{canvas::PixelFont, prelude::*};
use plotlet_image::{
    Error, Picture, Screen, Typeface,
    image::{self, Rgb, RgbImage, Rgba, RgbaImage},
};
use std::fs;

fn chart() -> impl Shape {
    line(&[3, 1, 4, 1, 5, 9, 2, 6]).axes().title("Digits of π")
}

#[test]
fn it_draws_at_any_offset_and_nowhere_else() {
    let chart = chart();
    let picture = Picture::new(&chart, (200, 120));
    let alone = picture.to_image().unwrap();
    for (left, top) in [(10, 20), (-50, -30), (150, 100), (i32::MIN, i32::MAX), (i32::MAX, 0)] {
        let mut page = RgbImage::from_pixel(240, 160, Rgb([1, 2, 3]));
        let mut expected = page.clone();
        image::imageops::replace(&mut expected, &alone, left.into(), top.into());
        picture.draw_into(&mut page, (left, top)).unwrap();
        // Where an edge of the image cuts a line, its coverage is rounded anew.
        let differing = page.pixels().zip(expected.pixels()).filter(|(a, b)| a != b);
        assert!(differing.clone().all(|(a, b)| b.0 != [1, 2, 3] && a[0].abs_diff(b[0]) <= 64));
        assert!(differing.count() < 100, "{left}, {top}");
    }
}

#[test]
fn translucent_ink_blends_with_any_alpha() {
    let theme = Theme::LIGHT.with_background(Color::rgb(200, 0, 0).with_alpha(128));
    let nothing = line(&[0; 0]);
    let mut page = RgbaImage::from_fn(3, 1, |x, _| Rgba([0, 0, 100, [0, 128, 255][x as usize]]));
    Picture::new(&nothing, (3, 1)).theme(&theme).draw_into(&mut page, (0, 0)).unwrap();
    // Half over half is three quarters, of which two are red.
    assert_eq!(page.into_raw(), [200, 0, 0, 128, 133, 0, 33, 192, 100, 0, 50, 255]);
}

#[test]
fn a_display_shows_what_firmware_draws() {
    let (chart, mut screen) = (chart(), Screen::<BinaryColor>::new(Size::new(128, 64)).unwrap());
    Compose::at(&chart, screen.bounding_box()).font(&PixelFont::TINY).draw(&mut screen).unwrap();
    let picture = Picture::new(&chart, (1, 1)).on_display("128x64:mono".parse().unwrap());
    assert!(picture.enlarged(3).to_image().unwrap() == screen.enlarged(3).unwrap());
}

#[test]
fn bad_settings_name_their_cause() {
    let chart = chart();
    let sized = |size| Picture::new(&chart, size);
    for (picture, cause) in [
        (sized((u32::MAX, 9)), "limit is 8192"),
        (sized((5000, 9)).density(2.0), "10000x18 is too large"),
        (sized((0, 9)), "no pixels"),
        (sized((9, 9)).density(f32::NAN), "density must be from 0.25 to 16, not NaN"),
        (sized((9, 9)).font_size(0.0), "font size must be from 4"),
        (sized((9, 9)).enlarged(0), "enlargement must be from 1"),
    ] {
        let message = picture.to_image().unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_font_file_is_used_or_refused() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/fonts/Inter-SemiBold.otf");
    let (font, chart) = (Typeface::open(path).unwrap(), chart());
    let picture = Picture::new(&chart, (200, 120));
    assert!(picture.title_font(&font).to_image().unwrap() == picture.to_image().unwrap());
    assert!(picture.font(&font).to_image().unwrap() != picture.to_image().unwrap());
    for bytes in [&[][..], b"not a font", &font.bytes()[..2000]] {
        assert!(matches!(Typeface::from_bytes(bytes.to_vec()), Err(Error::Font { .. })));
    }
    assert!(Typeface::open("absent.ttf").unwrap_err().to_string().contains("absent.ttf"));
}

#[test]
fn the_extension_picks_the_format() {
    let (folder, chart) = (tempfile::tempdir().unwrap(), chart());
    let (path, picture) = (folder.path().join("a.PNG"), Picture::new(&chart, (200, 120)));
    plotlet_image::save(&chart, (200, 120), &path).unwrap();
    assert!(image::open(&path).unwrap().to_rgb8() == picture.to_image().unwrap());
    picture.without_background().save(&path).unwrap();
    assert_eq!(image::open(&path).unwrap().to_rgba8()[(0, 0)][3], 0);
    assert!(matches!(picture.save(folder.path().join("a.doc")), Err(Error::Format { .. })));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}
