//! One program, so that what these tests share is compiled and linked once.

mod axis_cases;
mod axis_pictures;
mod axis_property;
mod catalog;
mod catalog_names;
mod catalog_summaries;
mod catalog_time;
mod chart_arrange;
mod chart_bars;
mod chart_lines;
mod chart_points;
mod compose;
mod display_failure;
mod layers;
mod scale_cases;
mod scale_d3;
mod scale_property;
mod strip_cases;
mod strip_common;
mod strip_costs;
mod strip_display;
mod strip_pictures;
mod strip_property;
mod strip_scales;
mod strip_soak;
