//! Runs of markers. A few are paths; a crowd of them is a few bytes each.

use super::{
    data::{Number, PathData},
    document::{Document, Merge},
    paint,
};
use crate::marker;
use plotlet::{
    canvas::{Fill, Position, Segment},
    style::{Hatch, Marker},
};
use std::collections::HashMap;

/// From this many on, markers are the vertices of a path that names its symbol once. Drawing
/// programs edit plain paths more readily, so small charts keep those.
const CROWD: usize = 5_000;
/// In a crowd of several colours, markers change their order only among this many neighbours.
const SLICE: usize = 2_048;
/// Fewer alike than this do not repay a definition.
const FEWEST_ALIKE: usize = 4;
const MOST_VERTICES: usize = 10_000;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Look {
    pub(super) marker: Marker,
    pub(super) size: Number,
    pub(super) fill: Fill,
}

pub(super) fn write(run: &[(Look, Position)], document: &mut Document) {
    if run.len() < CROWD {
        return run.iter().for_each(|&(look, center)| write_one(look, center, document));
    }
    // Layers of one colour give the same picture in any order, whatever their opacity.
    let hue = |(look, _): &(Look, Position)| look.fill.color.channels();
    let is_one_color = run.iter().all(|one| hue(one) == hue(&run[0]));
    for slice in run.chunks(if is_one_color { run.len() } else { SLICE }) {
        let (mut places, mut kinds) = (HashMap::new(), Vec::new());
        for &(look, center) in slice {
            let place = *places.entry(look).or_insert_with(|| {
                kinds.push((look, Vec::new()));
                kinds.len() - 1
            });
            kinds[place].1.push(center);
        }
        kinds.iter().for_each(|(look, centers)| write_alike(*look, centers, document));
    }
}

fn write_one(look: Look, center: Position, document: &mut Document) {
    let paint = paint::fill(look.fill, document);
    document.path(&paint, symbol(look, center), Merge::if_opaque(look.fill.color));
}

fn write_alike(look: Look, centers: &[Position], document: &mut Document) {
    // Inside a symbol, a hatch would no longer be anchored to the chart.
    if centers.len() < FEWEST_ALIKE || look.fill.hatch != Hatch::Solid {
        return centers.iter().for_each(|&center| write_one(look, center, document));
    }
    let (color, data) = (paint::color("fill", look.fill.color), symbol(look, Position::default()));
    let content = format!("<path{color} d=\"{data}\"/>");
    let url = document.define("marker", " overflow=\"visible\"", &content);
    let paint = format!(" fill=\"none\" marker-mid=\"{url}\"");
    for centers in centers.chunks(MOST_VERTICES) {
        // The first and last vertices get no marker.
        let mut data = PathData::default();
        centers.iter().for_each(|center| data.vertex([center.x, center.y]));
        data.vertex([0.0; 2]);
        document.path(&paint, data.finish(), Merge::Never);
    }
}

fn symbol(look: Look, center: Position) -> String {
    let (mut data, size) = (PathData::default(), look.size.to_f32());
    let point = |at: Position| [at.x, at.y];
    match look.marker {
        Marker::Circle => data.circle(point(center), size / 2.0, true),
        Marker::Ring => {
            data.circle(point(center), size / 2.0, true);
            data.circle(point(center), Marker::Ring.hole(size), false);
        }
        other => marker::trace(other, center, size, &mut |segment| match segment {
            Segment::Move(to) => data.move_to(point(to)),
            Segment::Line(to) => data.line_to(point(to)),
            Segment::Curve(a, b, to) => data.curve_to([a, b, to].map(point)),
            Segment::Close => data.close(),
        }),
    }
    data.finish()
}
