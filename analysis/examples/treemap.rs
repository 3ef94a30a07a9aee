//! Sizes inside sizes, from paths, saved as `treemap.png`.

use plotlet::prelude::*;
use plotlet_analysis::hierarchy::{Tree, treemap};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let kilobytes = [
        ("Application/Screens", 34.0),
        ("Application/Control", 18.0),
        ("Application/Settings", 7.0),
        ("Drivers/Radio", 26.0),
        ("Drivers/USB", 14.0),
        ("Drivers/Display", 6.0),
        ("Assets/Fonts", 19.0),
        ("Assets/Icons", 9.0),
    ];
    let flash = Tree::from_paths(kilobytes, "/")?;
    let chart = treemap(&flash).title("A firmware's flash (KB)");
    plotlet_image::save(&chart, (800, 480), "treemap.png")?;
    println!("Wrote treemap.png");
    Ok(())
}
