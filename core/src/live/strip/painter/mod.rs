//! Finds where the new picture differs from the old one, and paints those places.

mod changes;
mod compare;
mod ends;
mod grid;
mod layers;
mod levels;
mod paint;
mod pass;
mod pictures;
mod plan;
mod revise;
mod segment;
mod track;

pub(crate) use ends::plan_ends;
pub(crate) use layers::{AllLayers, PATTERNS};
pub(crate) use levels::Thresholds;
pub(crate) use paint::{Painter, Reviser, Scratch, Stages};
pub(crate) use pass::{FAR, Pass};
pub(crate) use pictures::Pictures;
pub(crate) use revise::Revisions;
pub(crate) use segment::follow;
pub(crate) use track::look_back;
