use super::thin::Thinner;
use crate::{
    Error, Setting,
    canvas::{Position, Rect, Segment},
    value::float::{is_length, is_less},
};

/// How a line gets from one point to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Curve {
    /// Directly.
    #[default]
    Straight,
    /// Up or down first, so that a value holds before its point.
    StepBefore,
    /// Across first, so that a value holds until the next.
    StepAfter,
    /// With the step half way.
    StepMiddle,
    /// On Bézier curves with this tension, from 0 (straight) to 1. About 0.4 looks natural. It may
    /// swing past the data.
    Smooth(f32),
    /// On curves that never leave the range of the two points that they join.
    Monotone,
}

impl Curve {
    /// The curve that takes the same course through the points in the opposite order.
    #[must_use]
    pub const fn reversed(self) -> Self {
        match self {
            Self::StepBefore => Self::StepAfter,
            Self::StepAfter => Self::StepBefore,
            other => other,
        }
    }

    /// Checks the tension.
    ///
    /// # Errors
    ///
    /// If it is not from 0 to 1.
    pub fn check(self) -> Result<(), Error> {
        match self {
            Self::Smooth(tension) if !is_length(tension) || is_less(1.0, tension) => {
                Err(Error::OutOfRange(Setting::Tension))
            }
            _ => Ok(()),
        }
    }

    /// Its code, unless it is straight.
    pub(super) const fn joiner(self) -> Option<Joiner> {
        match self {
            Self::Straight => None,
            Self::StepBefore | Self::StepAfter | Self::StepMiddle => Some(step),
            Self::Smooth(_) | Self::Monotone => Some(bend),
        }
    }

    /// Hands `pen` the path through `positions`, thinned to what shows in `plot` at this
    /// [density](crate::canvas::Canvas::density). A position that is not finite breaks it.
    pub fn trace(
        self,
        positions: impl Iterator<Item = Position>,
        plot: Rect,
        density: f32,
        pen: &mut dyn FnMut(Segment),
    ) {
        let mut tracer = Tracer::new(self, self.joiner(), Thinner::new(plot, density, pen));
        positions.for_each(|at| tracer.push(at));
        tracer.finish();
    }
}

const GAP: Position = Position::new(f32::NAN, f32::NAN);

/// Continues a path to a point, which may be a gap.
pub(super) type Joiner = fn(&mut Tracer, Position);

/// Joins points as they come.
pub(super) struct Tracer<'p> {
    curve: Curve,
    joiner: Option<Joiner>,
    pub(super) thinner: Thinner<'p>,
    /// The last three points of this part, the latest last.
    recent: [Position; 3],
}

fn step(tracer: &mut Tracer, at: Position) {
    let last = core::mem::replace(&mut tracer.recent[2], at);
    if last.is_finite() && at.is_finite() {
        let riser = match tracer.curve {
            Curve::StepBefore => last.x,
            Curve::StepAfter => at.x,
            _ => (last.x + at.x) * 0.5,
        };
        tracer.thinner.line(Position::new(riser, last.y));
        tracer.thinner.line(Position::new(riser, at.y));
    }
    tracer.go_straight(at);
}

/// A bend depends on the next point, so it is drawn one point late.
fn bend(tracer: &mut Tracer, at: Position) {
    let [before, from, last] = tracer.recent;
    if at == last {
        return;
    } else if from.is_finite() {
        let controls = (tracer.control(before, from, last), tracer.control(at, last, from));
        tracer.thinner.curve(controls.0, controls.1, last);
    }
    tracer.recent = if at.is_finite() { [from, last, at] } else { [GAP; 3] };
    if !(at.is_finite() && last.is_finite()) {
        tracer.go_straight(at);
    }
}

impl<'p> Tracer<'p> {
    pub(super) fn new(curve: Curve, joiner: Option<Joiner>, thinner: Thinner<'p>) -> Self {
        Self { curve, joiner, thinner, recent: [GAP; 3] }
    }

    #[inline]
    pub(super) fn push(&mut self, at: Position) {
        match self.joiner {
            Some(joiner) => joiner(self, at),
            None => self.go_straight(at),
        }
    }

    fn go_straight(&mut self, at: Position) {
        if at.is_finite() { self.thinner.line(at) } else { self.thinner.lift() }
    }

    pub(super) fn finish(&mut self) {
        self.push(GAP);
    }

    /// The control point beside `at` on the way to `ahead`.
    fn control(&self, behind: Position, at: Position, ahead: Position) -> Position {
        let (run, rise) = (ahead.x - at.x, ahead.y - at.y);
        let (last_run, last_rise) = (at.x - behind.x, at.y - behind.y);
        let (across, down) = match self.curve {
            Curve::Smooth(_) if !behind.is_finite() => (0.0, 0.0),
            Curve::Smooth(tension) => {
                // Each side's handle is in proportion to its length, so uneven points make no loops.
                let length = |x: f32, y: f32| libm::sqrtf(x * x + y * y);
                let (near, far) = (length(run, rise), length(last_run, last_rise));
                let handle = tension * near / (near + far);
                ((run + last_run) * handle, (rise + last_rise) * handle)
            }
            _ if !behind.is_finite() => (run / 3.0, rise / 3.0),
            // Steffen's slope (1990): a parabola's, but at most twice that of either side.
            _ if rise * last_rise > 0.0 && run * last_run > 0.0 => {
                let (slope, last_slope) = ((rise / run).abs(), (last_rise / last_run).abs());
                let parabola = (slope * last_run + last_slope * run) / (run + last_run);
                let slope = parabola.min(2.0 * slope.min(last_slope));
                (run / 3.0, (slope * run / 3.0).copysign(rise))
            }
            _ => (run / 3.0, 0.0),
        };
        Some(Position::new(at.x + across, at.y + down)).filter(|at| at.is_finite()).unwrap_or(at)
    }
}
