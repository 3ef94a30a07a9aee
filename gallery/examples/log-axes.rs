//! Kepler's third law: on logarithmic axes, the planets' years against their distances lie on a line.

use plotlet::prelude::*;

const DISTANCES: [f32; 8] = [0.387, 0.723, 1.0, 1.524, 5.203, 9.537, 19.19, 30.07];
const YEARS: [f32; 8] = [0.241, 0.615, 1.0, 1.881, 11.86, 29.46, 84.01, 164.8];

pub fn chart() -> impl Shape {
    let (scale, ticks) = (Scale::log(10.0).rounded(), Ticks::auto().minor(1));
    line((&DISTANCES, &YEARS))
        .x_scale(scale)
        .y_scale(scale)
        .axis(Axis::left().ticks(ticks).title("Orbit (years)"))
        .axis(Axis::bottom().ticks(ticks).title("Distance from the Sun (AU)"))
        .title("The planets")
}
