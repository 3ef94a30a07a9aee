//! The population of the United States by age and sex, from the Census Bureau's count of 2010.

use plotlet::prelude::*;

pub fn chart() -> impl Shape {
    let ages =
        &["0-9", "10-19", "20-29", "30-39", "40-49", "50-59", "60-69", "70-79", "80-89", "90+"];
    let men = [20.71, 21.88, 21.65, 20.04, 21.60, 20.46, 13.93, 7.43, 3.57, 0.52];
    let women = [19.84, 20.83, 21.04, 20.10, 22.00, 21.51, 15.32, 9.17, 5.80, 1.36];
    paired_bars(ages, [("Men", men), ("Women", women)])
        .axes()
        .y_scale(Scale::linear().reversed())
        .legend()
        .title("US population, 2010 (millions)")
}
