//! The outlines of markers.

use plotlet::{
    canvas::{Position, Segment},
    style::Marker,
};
use std::f32::consts::{FRAC_1_SQRT_2, TAU};

/// A marker `size` across, about the origin. A hole winds the other way, so either rule fills it.
pub(crate) fn outline(marker: Marker, size: f32) -> Vec<Segment> {
    let (radius, mut segments) = (size / 2.0, Vec::new());
    let mut polygon = |corners: &[(f32, f32)]| {
        segments.extend(corners.iter().enumerate().map(|(index, (x, y))| {
            let at = Position::new(x * radius, y * radius);
            if index == 0 { Segment::Move(at) } else { Segment::Line(at) }
        }));
        segments.push(Segment::Close);
    };
    let arm = 0.24;
    let plus = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)].map(|(cos, sin)| {
        [(1.0, -arm), (1.0, arm), (arm, arm)].map(|(x, y)| (x * cos - y * sin, x * sin + y * cos))
    });
    match marker {
        // Smaller than its box, to weigh as much as a disc.
        Marker::Square => polygon(&[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)]),
        Marker::Triangle => polygon(&[(0.0, -1.0), (1.0, 0.8), (-1.0, 0.8)]),
        Marker::InvertedTriangle => polygon(&[(0.0, 1.0), (-1.0, -0.8), (1.0, -0.8)]),
        Marker::Diamond => polygon(&[(0.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 0.0)]),
        Marker::Plus => polygon(plus.as_flattened()),
        Marker::Cross => {
            let turn = |(x, y)| ((x - y) * FRAC_1_SQRT_2, (x + y) * FRAC_1_SQRT_2);
            polygon(plus.map(|corners| corners.map(turn)).as_flattened());
        }
        Marker::Ring => {
            circle(&mut segments, radius, 1.0);
            circle(&mut segments, hole(size), -1.0);
        }
        _ => circle(&mut segments, radius, 1.0),
    }
    segments
}

/// The same outline about `center`.
pub(crate) fn trace(marker: Marker, center: Position, size: f32, pen: &mut dyn FnMut(Segment)) {
    let moved = |at: Position| Position::new(at.x + center.x, at.y + center.y);
    for segment in outline(marker, size) {
        pen(match segment {
            Segment::Move(to) => Segment::Move(moved(to)),
            Segment::Line(to) => Segment::Line(moved(to)),
            Segment::Curve(a, b, to) => Segment::Curve(moved(a), moved(b), moved(to)),
            Segment::Close => Segment::Close,
        });
    }
}

/// The radius of the hole in a ring `size` across.
pub(crate) fn hole(size: f32) -> f32 {
    (size / 2.0 - 1.0 - size / 24.0).max(0.0)
}

fn circle(segments: &mut Vec<Segment>, radius: f32, direction: f32) {
    // Short arcs, because the rasteriser flattens small curves coarsely.
    const ARCS: u8 = 24;
    let step = direction * TAU / f32::from(ARCS);
    let handle = 4.0 / 3.0 * (step / 4.0).tan();
    let at = |index: u8, lead: f32| {
        let (sin, cos) = (f32::from(index) * step).sin_cos();
        Position::new(radius * (cos - lead * sin), radius * (sin + lead * cos))
    };
    segments.push(Segment::Move(at(0, 0.0)));
    segments.extend(
        (0..ARCS)
            .map(|arc| Segment::Curve(at(arc, handle), at(arc + 1, -handle), at(arc + 1, 0.0))),
    );
    segments.push(Segment::Close);
}
