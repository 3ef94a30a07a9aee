//! A pie whose slices are named around it.

use crate::data::WEATHER;
use plotlet::prelude::*;

pub fn chart() -> impl Shape {
    let (kinds, days) = WEATHER.groups("weather");
    let count = |(index, &kind)| (kind, days.iter().filter(|&&day| day == index).count());
    pie(&*Vec::leak(kinds.iter().enumerate().map(count).collect())).title("Seattle's days, 2015")
}
