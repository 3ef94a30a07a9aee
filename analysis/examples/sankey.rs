//! Flows from sources to uses, saved as `sankey.png`.

use plotlet::prelude::*;
use plotlet_analysis::flow::alluvial;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let links = [
        ("Solar", "House", 14.0),
        ("Solar", "Battery", 8.0),
        ("Battery", "House", 7.0),
        ("Grid", "House", 5.0),
        ("House", "Heating", 12.0),
        ("House", "Car", 9.0),
        ("House", "Kitchen", 5.0),
    ];
    let chart = alluvial(links)?.title("A day's energy (kWh)");
    plotlet_image::save(&chart, (800, 480), "sankey.png")?;
    println!("Wrote sankey.png");
    Ok(())
}
