//! Arcs as Bézier curves. Angles are in turns, clockwise from twelve o'clock.

use core::f32::consts::TAU;

use super::{Path, Position, Segment};

/// The part of an eighth of a turn that is too little for a curve of its own.
const SLIVER: f32 = 0.001;

/// The only trigonometry that arcs use.
fn sine(turns: f32) -> f32 {
    let within = turns - libm::floorf(turns + 0.25);
    let radians = within.min(0.5 - within) * TAU;
    #[cfg(feature = "micromath")]
    return micromath::F32(radians).sin().0;
    #[cfg(not(feature = "micromath"))]
    super::geometry::acute_sine(radians)
}

impl Position {
    /// The point `radius` away, at `turns` clockwise from straight up.
    #[must_use]
    pub fn toward(self, turns: f32, radius: f32) -> Self {
        Self::new(self.x + radius * sine(turns), self.y - radius * sine(turns + 0.25))
    }
}

/// The [`Path`] around a slice of a disc or of a ring.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Wedge {
    center: Position,
    radii: (f32, f32),
    turns: (f32, f32),
}

impl Wedge {
    /// Between an inner and an outer radius, and between two angles in turns clockwise from straight
    /// up. A turn or more is the whole ring.
    pub const fn new(center: Position, radii: (f32, f32), turns: (f32, f32)) -> Self {
        Self { center, radii, turns }
    }

    /// Continues a path along a circle, for at most a turn. The pen must be at the arc's start.
    pub fn arc(
        center: Position,
        radius: f32,
        (from, to): (f32, f32),
        pen: &mut dyn FnMut(Segment),
    ) {
        if (to - from).is_nan() {
            return;
        }
        // Curves end at eighths of a turn, so that moving one end of an arc changes only one of them.
        let to = from + (to - from).clamp(-1.0, 1.0);
        let (way, mut start) = (8.0_f32.copysign(to - from), from);
        let passed = libm::floorf(from * way + SLIVER);
        for index in 1..=9_u8 {
            if start == to {
                break;
            }
            let eighth = passed + f32::from(index);
            let end = if eighth < to * way - SLIVER && index < 9 { eighth / way } else { to };
            // 4/3 of the tangent of a quarter of the step, which is small enough for two terms.
            let quarter = (end - start) * TAU / 4.0;
            let handle = radius * 4.0 / 3.0 * quarter * (1.0 + quarter * quarter / 3.0);
            let (first, last) = (center.toward(start, radius), center.toward(end, radius));
            pen(Segment::Curve(
                first.toward(start + 0.25, handle),
                last.toward(end - 0.25, handle),
                last,
            ));
            start = end;
        }
    }
}

impl Path for Wedge {
    fn trace(&self, pen: &mut dyn FnMut(Segment)) {
        let Self { center, radii: (inner, outer), turns: (from, to) } = *self;
        let is_whole = (to - from).abs() >= 1.0;
        pen(Segment::Move(center.toward(from, outer)));
        Self::arc(center, outer, (from, to), pen);
        if !is_whole {
            pen(Segment::Line(center.toward(to, inner)));
        } else if inner > 0.0 {
            pen(Segment::Close);
            pen(Segment::Move(center.toward(to, inner)));
        }
        if inner > 0.0 {
            Self::arc(center, inner, (to, from), pen);
        }
        pen(Segment::Close);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_circle_of_radius_200_is_true_to_a_fraction_of_a_pixel() {
        let (center, mut worst) = (Position::default(), 0.0_f32);
        for degrees in -360..720 {
            let from = degrees as f32 / 360.0;
            let (mut start, (sin, cos)) = (center.toward(from, 200.0), (from * TAU).sin_cos());
            worst = worst.max((start.x - 200.0 * sin).hypot(start.y + 200.0 * cos));
            Wedge::arc(center, 200.0, (from, from + 1.0), &mut |segment| {
                let Segment::Curve(b, c, d) = segment else { panic!("{segment:?}") };
                for t in [0.2_f32, 0.5, 0.8] {
                    let u = 1.0 - t;
                    let mix = |a: f32, b: f32, c: f32, d: f32| {
                        u * u * u * a + 3.0 * u * t * (u * b + t * c) + t * t * t * d
                    };
                    let (x, y): (f32, f32) =
                        (mix(start.x, b.x, c.x, d.x), mix(start.y, b.y, c.y, d.y));
                    worst = worst.max((x.hypot(y) - 200.0).abs());
                }
                start = d;
            });
        }
        assert!(worst < if cfg!(feature = "micromath") { 0.35 } else { 0.01 }, "{worst}");
    }
}
