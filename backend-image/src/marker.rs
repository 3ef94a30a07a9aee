//! The outlines of markers.

use plotlet::{
    canvas::{Position, Segment},
    style::Marker,
};
use std::f32::consts::TAU;

/// A marker `size` across, about the origin. A hole winds the other way, so either rule fills it.
pub(crate) fn outline(marker: Marker, size: f32) -> Vec<Segment> {
    let (radius, mut segments) = (size / 2.0, Vec::new());
    for (index, (x, y)) in marker.corners().iter().enumerate() {
        let at = Position::new(x * radius, y * radius);
        segments.push(if index == 0 { Segment::Move(at) } else { Segment::Line(at) });
    }
    if segments.is_empty() {
        circle(&mut segments, radius, 1.0);
    } else {
        segments.push(Segment::Close);
    }
    if marker == Marker::Ring {
        circle(&mut segments, marker.hole(size), -1.0);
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
