//! Screens and the files made from them, read back with independent decoders.

use embedded_graphics::{pixelcolor::*, prelude::*, primitives::Rectangle};
use plotlet_image::{Error, Gif, Screen, image, image::Rgb, image::RgbImage, save_png};
use std::{fs, path::Path, time::Duration};

fn shown<C: PixelColor + From<Rgb888> + Into<Rgb888>>(color: Rgb888) -> [u8; 3] {
    let mut screen = Screen::<C>::new(Size::new(1, 1)).unwrap();
    screen.clear(color.into()).unwrap();
    screen.to_image().get_pixel(0, 0).0
}

/// Each frame as a viewer composes it, with its delay.
fn play(path: &Path) -> Vec<(RgbImage, u16)> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(fs::File::open(path).unwrap()).unwrap();
    let mut picture = RgbImage::new(decoder.width().into(), decoder.height().into());
    let mut frames = Vec::new();
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        let [left, top, width] = [frame.left, frame.top, frame.width].map(u32::from);
        for (index, pixel) in (0..).zip(frame.buffer.chunks(4)).filter(|(_, pixel)| pixel[3] > 0) {
            let color = Rgb([pixel[0], pixel[1], pixel[2]]);
            picture.put_pixel(left + index % width, top + index / width, color);
        }
        frames.push((picture.clone(), frame.delay));
    }
    frames
}

#[test]
fn colours_are_those_of_the_panel() {
    let color = Rgb888::new(100, 100, 100);
    assert_eq!(shown::<Rgb888>(color), [100, 100, 100]);
    assert_eq!(shown::<Rgb565>(color), [99, 101, 99]); // 12/31 and 25/63
    assert_eq!(shown::<Gray2>(color), [85, 85, 85]);
    assert_eq!(shown::<BinaryColor>(color), [0, 0, 0]);
}

#[test]
fn drawing_is_clipped_and_enlarged() {
    let mut screen = Screen::<BinaryColor>::new(Size::new(3, 2)).unwrap();
    let on = BinaryColor::On;
    screen.fill_solid(&Rectangle::new(Point::new(2, -9), Size::new(u32::MAX, 10)), on).unwrap();
    screen.draw_iter([(0, 1), (3, 0), (-1, 1)].map(|point| Pixel(point.into(), on))).unwrap();
    let lit: String =
        screen.enlarged(2).unwrap().pixels().map(|p| if p[0] > 0 { '#' } else { '.' }).collect();
    assert_eq!(lit, ["....##", "....##", "##....", "##...."].concat());
    assert!(matches!(screen.enlarged(u32::MAX), Err(Error::TooLarge { .. })));
    assert!(matches!(Screen::<Rgb565>::new(Size::new(1, 8193)), Err(Error::TooLarge { .. })));
}

#[test]
fn a_png_reads_back_equal() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.png");
    let picture = RgbImage::from_fn(5, 4, |x, y| Rgb([x as u8, y as u8, 7]));
    fs::write(&path, "old").unwrap();
    save_png(&picture, &path).unwrap();
    assert_eq!(image::open(&path).unwrap().to_rgb8(), picture);
    let error = save_png(&picture, folder.path().join("missing/a.png")).unwrap_err();
    assert!(error.to_string().contains("a.png"), "{error}");
}

#[test]
fn a_gif_is_exact_and_merges_still_frames() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.gif");
    let first = RgbImage::from_fn(51, 5, |x, y| Rgb([x as u8, y as u8, 1]));
    let mut second = first.clone();
    second.put_pixel(7, 1, Rgb([0, 0, 0]));
    second.put_pixel(20, 3, Rgb([255, 0, 0]));
    let mut gif = Gif::create(&path, Size::new(51, 5)).unwrap();
    for frame in [&first, &second, &second, &first] {
        gif.push(frame, Duration::from_millis(35)).unwrap();
    }
    gif.finish().unwrap();
    assert_eq!(play(&path), [(first.clone(), 3), (second, 7), (first, 4)]);
}

#[test]
fn too_many_colours_are_approximated() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.gif");
    let ramp = RgbImage::from_fn(128, 128, |x, y| Rgb([x as u8, y as u8, 9]));
    let mut gif = Gif::create(&path, Size::new(128, 128)).unwrap();
    gif.push(&ramp, Duration::ZERO).unwrap();
    gif.finish().unwrap();
    let shown = &play(&path)[0].0;
    let error: usize = shown.iter().zip(ramp.iter()).map(|(a, b)| a.abs_diff(*b) as usize).sum();
    assert!(error / ramp.len() < 8);
}

#[test]
fn a_failed_write_leaves_the_old_file_and_no_litter() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("kept");
    fs::write(&path, "old").unwrap();
    assert!(matches!(save_png(&RgbImage::new(0, 3), &path), Err(Error::Empty)));
    assert!(matches!(Gif::create(&path, Size::new(2, 2)).unwrap().finish(), Err(Error::Empty)));
    let mut gif = Gif::create(&path, Size::new(2, 2)).unwrap();
    gif.push(&RgbImage::new(2, 2), Duration::ZERO).unwrap();
    let wrong_size = gif.push(&RgbImage::new(3, 2), Duration::ZERO);
    assert!(matches!(wrong_size, Err(Error::FrameSize { .. })));
    drop(gif);
    assert_eq!(fs::read(&path).unwrap(), b"old");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}
