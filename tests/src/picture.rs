use plotlet_image::{image, image::RgbImage, save_png};
use std::{env, fs, path::Path};

const REWRITE: &str = "PLOTLET_REWRITE_PICTURES";

/// Panics unless `picture` equals `tests/pictures/NAME.png`, and then saves it in `target/pictures`.
///
/// With `PLOTLET_REWRITE_PICTURES=1` it becomes the reference instead.
#[track_caller]
pub fn assert_picture(name: &str, picture: &RgbImage) {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let file = format!("{name}.png");
    let reference = package.join("pictures").join(&file);
    if env::var_os(REWRITE).is_some_and(|value| value == "1") {
        save(picture, &reference);
    } else if let Err(difference) = compare(picture, &reference) {
        let drawn = package.with_file_name("target").join("pictures").join(&file);
        save(picture, &drawn);
        panic!(
            "{}: {difference}\nLook at {}; if it is right, run again with {REWRITE}=1.",
            reference.display(),
            drawn.display()
        );
    }
}

fn save(picture: &RgbImage, path: &Path) {
    fs::create_dir_all(path.parent().expect("a file in a folder")).expect("a writable folder");
    save_png(picture, path).expect("a writable file");
}

fn compare(picture: &RgbImage, reference: &Path) -> Result<(), String> {
    let reference = image::open(reference).map_err(|error| error.to_string())?.to_rgb8();
    if reference.dimensions() != picture.dimensions() {
        return Err(format!("is {:?}, drawn {:?}", reference.dimensions(), picture.dimensions()));
    }
    let mut wrong = picture.enumerate_pixels().filter(|&(x, y, at)| reference[(x, y)] != *at);
    match wrong.next() {
        Some((x, y, _)) => Err(format!("{} pixels differ from ({x}, {y}) on", wrong.count() + 1)),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_equal_reference_passes() {
        let path = env::temp_dir().join(format!("plotlet-reference-{}.png", std::process::id()));
        let mut picture = RgbImage::new(3, 2);
        assert!(compare(&picture, &path).is_err(), "a missing reference fails");
        save(&picture, &path);
        assert_eq!(compare(&picture, &path), Ok(()));
        assert!(compare(&RgbImage::new(2, 3), &path).is_err());
        picture[(2, 1)].0[2] = 1;
        assert_eq!(compare(&picture, &path).unwrap_err(), "1 pixels differ from (2, 1) on");
        fs::remove_file(path).unwrap();
    }
}
