//! Three charts in one dark picture, sharp on a dense screen, saved as `dashboard.png`.

use plotlet::prelude::*;
use plotlet_image::Picture;

fn main() -> Result<(), plotlet_image::Error> {
    let kilowatts =
        [(6, 0.0), (8, 0.9), (10, 2.6), (12, 3.8), (14, 3.3), (16, 2.1), (18, 0.5), (20, 0.0)];
    let week = [("Mon", 21), ("Tue", 17), ("Wed", 9), ("Thu", 24), ("Fri", 26)];

    let today = area(kilowatts).round_y().axes().title("Solar power by hour (kW)");
    let days = bars(week).round_y().axes().title("Energy (kWh)");
    let battery = gauge(72, 0..=100).format(Format::auto().unit("%")).title("Battery");
    let chart = rows((today, columns((days, battery))));

    Picture::new(&chart, (800, 480)).theme(&Theme::DARK).density(2.0).save("dashboard.png")?;
    println!("Wrote dashboard.png");
    Ok(())
}
