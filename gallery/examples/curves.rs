//! Four ways through the same points. The smooth curve swings past them; the monotone one never does.

use plotlet::prelude::*;

const LEVELS: [i32; 8] = [1, 1, 6, 6, 2, 3, 0, 4];

pub fn chart() -> impl Shape {
    let row = |name, curve, base: i32| {
        line(LEVELS.map(|level| base + level)).name(name).curve(curve).markers(true)
    };
    overlay((
        row("Straight", Curve::Straight, 24),
        row("Step", Curve::StepMiddle, 16),
        row("Smooth", Curve::Smooth(0.4), 8),
        row("Monotone", Curve::Monotone, 0),
    ))
    .y_scale(Scale::linear().padded(0.03))
    .legend()
}
