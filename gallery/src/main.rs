//! `cargo xtask gallery`.

use anyhow::{Context, Result, bail};
use plotlet_catalog::Catalog;
use plotlet_gallery::{EXAMPLES, Example, page, sample, samples_page};
use plotlet_image::{
    Picture,
    image::{
        Rgb, RgbImage,
        codecs::png::{CompressionType, FilterType, PngEncoder},
        imageops,
    },
    save_png,
};
use std::{env, fs, path::Path, process::ExitCode};
use xtask::shell;

const HELP: &str = "\
Draw the example charts.

Usage: cargo xtask gallery [NAME...]

Writes target/gallery/NAME.png, and to target/gallery/sizes/NAME.png the same chart on three
displays. With no names it draws them all, and each chart of the catalogue too, and rewrites
docs/gallery.md, docs/charts.md and their pictures.";

fn main() -> ExitCode {
    shell::exit_code(run(&env::args().skip(1).collect::<Vec<_>>()))
}

fn run(names: &[String]) -> Result<()> {
    if names.iter().any(|name| name == "-h" || name == "--help") {
        println!("{HELP}");
        return Ok(());
    }
    let known: Vec<_> = EXAMPLES.iter().map(|example| example.name).collect();
    if let Some(name) = names.iter().find(|name| !known.contains(&name.as_str())) {
        bail!("there is no example `{name}`; there are: {}", known.join(", "));
    }
    let folder = shell::target_dir().join("gallery");
    fs::create_dir_all(folder.join("sizes"))?;
    for example in EXAMPLES
        .iter()
        .filter(|example| names.is_empty() || names.iter().any(|name| name == example.name))
    {
        let file = format!("{}.png", example.name);
        save_png(&example.smooth((800, 480)).context(example.name)?, folder.join(&file))?;
        save_png(&sheet(example).context(example.name)?, folder.join("sizes").join(&file))?;
        println!("{}", folder.join(file).display());
    }
    if names.is_empty() {
        fs::write(shell::root().join("docs/gallery.md"), page())?;
        let folder = shell::root().join("docs/img/gallery");
        fs::create_dir_all(&folder)?;
        for example in EXAMPLES {
            let path = folder.join(format!("{}.png", example.name));
            save_small(&example.smooth((640, 384))?, &path).context(example.name)?;
        }
        draw_samples()?;
    }
    Ok(())
}

fn draw_samples() -> Result<()> {
    fs::write(shell::root().join("docs/charts.md"), samples_page())?;
    let folders =
        [shell::root().join("docs/img/charts"), shell::target_dir().join("gallery/charts")];
    folders.iter().try_for_each(fs::create_dir_all)?;
    for chart in Catalog::standard().charts() {
        let image = sample(chart)
            .context(chart.name)?
            .with_shape(|shape| Picture::new(shape, (800, 480)).to_image())?;
        for folder in &folders {
            save_small(&image, &folder.join(format!("{}.png", chart.name)))?;
        }
    }
    Ok(())
}

/// For pictures that are committed. Flat colours pack best unfiltered.
fn save_small(image: &RgbImage, path: &Path) -> Result<()> {
    let mut bytes = Vec::new();
    image.write_with_encoder(PngEncoder::new_with_quality(
        &mut bytes,
        CompressionType::Best,
        FilterType::NoFilter,
    ))?;
    Ok(fs::write(path, bytes)?)
}

/// The smallest display, enlarged, above the middle one, and the largest beside them.
fn sheet(example: &Example) -> Result<RgbImage> {
    let [small, medium, large] = example.on_displays()?;
    let small = imageops::resize(&small, 2 * small.width(), 2 * small.height(), imageops::Nearest);
    let mut sheet =
        RgbImage::from_pixel(medium.width() + 8 + large.width(), large.height(), Rgb([128; 3]));
    imageops::replace(&mut sheet, &small, 0, 0);
    imageops::replace(&mut sheet, &medium, 0, (small.height() + 8).into());
    imageops::replace(&mut sheet, &large, (medium.width() + 8).into(), 0);
    Ok(sheet)
}
