//! The tick planner: tries ways to label an axis until one fits its room.

use super::{Count, Wrap};
use crate::value::{Fixed, Turn};

/// One way to label an axis.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Labelling {
    /// `None` for the ticks of the axis's own settings.
    pub(crate) count: Option<Count>,
    /// Every `stride`th tick is labelled.
    pub(crate) stride: u32,
    pub(crate) turn: Turn,
    pub(crate) wrap: Wrap,
}

/// The room that one label takes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Footprint {
    /// Its first pixel along the axis, and one past its last.
    pub(crate) start: i32,
    pub(crate) end: i32,
    /// The pixel that its text is anchored in.
    pub(crate) anchor: i32,
    /// The size of its text before that is turned.
    pub(crate) width: i32,
    pub(crate) height: i32,
}

/// What one labelling comes to.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Survey {
    /// How many labels it has.
    pub(crate) count: u32,
    /// The first pixel of any label along the axis, and one past the last.
    pub(crate) start: i32,
    pub(crate) end: i32,
    /// The greatest size of a label across the axis.
    pub(crate) depth: i32,
    pub(crate) widest: i32,
    pub(crate) is_crowded: bool,
    pub(crate) is_shortened: bool,
}

/// Measures the labels of a labelling.
pub(crate) trait Surveyor {
    fn survey(&self, labelling: &Labelling) -> Survey;
}

/// The room that an axis has for labels, in pixels.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Space {
    pub(crate) length: i32,
    /// The height of a line of text.
    pub(crate) line: i32,
    pub(crate) is_vertical: bool,
    /// The most that names may take across the axis, and that a level one may take along it.
    pub(crate) deepest: i32,
    pub(crate) widest: i32,
    /// Whether text reads well on a slant.
    pub(crate) is_smooth: bool,
    /// Whether the user chose the labels' angle.
    pub(crate) is_turn_given: bool,
}

impl Labelling {
    /// The axis's own ticks, each with all of its label.
    pub(crate) const fn given(turn: Turn) -> Self {
        Self { count: None, stride: 1, turn, wrap: Wrap::NONE }
    }

    /// Whether two labels leave a gap between them that keeps them apart to the eye.
    pub(crate) fn are_apart(&self, one: &Footprint, other: &Footprint, space: &Space) -> bool {
        let (turn, line) = (self.turn, space.line);
        // Lone letters need little, and so do lines of text that lie above one another.
        let length = (one.end - one.start).max(other.end - other.start);
        let is_letters = self.wrap.is_limited() && length <= line;
        let is_in_line = space.is_vertical != turn.is_level() && !turn.is_slanted();
        let least = if is_in_line && !is_letters { word_gap(line) } else { 1 };
        if (other.start - one.end).max(one.start - other.end) >= least {
            return true;
        }
        // Slanting labels lie side by side, though their boxes overlap.
        let (right, down) = turn.apply(Fixed::whole(one.anchor - other.anchor), Fixed::ZERO);
        let across = if space.is_vertical { right } else { down };
        turn.is_slanted() && across.abs().floor() > one.height.max(other.height)
    }
}

/// The least gap between two labels on one line of text.
fn word_gap(line: i32) -> i32 {
    (line * 2 / 3).max(3)
}

impl Survey {
    /// Counts a label that is `depth` across.
    pub(crate) fn add(&mut self, label: &Footprint, depth: i32) {
        if self.count == 0 {
            (self.start, self.end) = (label.start, label.end);
        }
        (self.start, self.end) = (self.start.min(label.start), self.end.max(label.end));
        (self.depth, self.widest) = (self.depth.max(depth), self.widest.max(label.width));
        self.count += 1;
    }

    /// One label does not give the scale.
    const fn is_enough(&self) -> bool {
        self.count >= 2 && !self.is_crowded
    }
}

/// Tries counts of ticks from `wanted` intervals on, and stops at the first with at least two labels
/// that do not crowd. If there is none, it returns the count to fall back on.
///
/// Inlined, it would hold a copy of `attempt` for each call.
#[inline(never)]
pub(crate) fn find_count(
    wanted: u32,
    attempt: &mut dyn FnMut(Count) -> Survey,
) -> Result<Survey, Count> {
    let mut fewest = wanted;
    loop {
        let survey = attempt(Count::About(fewest));
        if survey.is_enough() {
            return Ok(survey);
        } else if !survey.is_crowded || fewest <= 1 {
            break;
        }
        fewest = fewest * 3 / 4;
    }
    // Finer ticks may fit after all, or else the two ends.
    for &count in &[Count::About(wanted + 1), Count::About(2 * wanted + 1), Count::Ends] {
        let survey = attempt(count);
        if survey.is_enough() {
            return Ok(survey);
        }
    }
    Err(Count::About(fewest.max(2)))
}

impl Space {
    /// Chooses the labels of numbers or times. Ticks that are left to the scale aim for `wanted`
    /// intervals.
    pub(crate) fn fit_numbers(
        &self,
        wanted: Option<u32>,
        labelling: &mut Labelling,
        surveyor: &dyn Surveyor,
    ) -> Survey {
        if let Some(wanted) = wanted {
            let outcome = find_count(wanted, &mut |count| {
                labelling.count = Some(count);
                surveyor.survey(labelling)
            });
            match outcome {
                Ok(survey) => return survey,
                Err(count) => labelling.count = Some(count),
            }
        }
        self.thin(labelling, surveyor)
    }

    /// Chooses the labels of `count` names. They stay level if they can, wrapped if need be.
    /// Otherwise they are turned, and then thinned.
    pub(crate) fn fit_names(
        &self,
        count: usize,
        labelling: &mut Labelling,
        surveyor: &dyn Surveyor,
    ) -> Survey {
        let Self { line, deepest, .. } = *self;
        let pitch = self.length / count.clamp(1, 1 << 24) as i32;
        if self.is_vertical || !labelling.turn.is_level() {
            let has_two_lines = labelling.turn.is_level() && pitch > line * 5 / 2;
            labelling.wrap = Wrap::within(deepest, 1 + i32::from(has_two_lines));
            return self.thin(labelling, surveyor);
        }
        if pitch >= line / 2 {
            // A long name may borrow room from short neighbours.
            for &width in &[pitch - word_gap(line), pitch * 3 / 2] {
                labelling.wrap = Wrap::within(width, 2);
                let survey = surveyor.survey(labelling);
                if !survey.is_crowded && !survey.is_shortened {
                    return survey;
                }
            }
        }
        labelling.wrap = Wrap::within(self.widest, 1);
        let level = self.thin(labelling, surveyor);
        let is_readable = level.count > 0 && !level.is_shortened;
        let is_good = is_readable && (labelling.stride == 1 || level.widest <= line * 3 / 2);
        if self.is_turn_given || is_good || deepest <= 3 * line {
            return level;
        }
        let is_slanted = self.is_smooth && pitch > line * 3 / 2;
        let mut turning = Labelling::given(if is_slanted { Turn::SLANTED } else { Turn::UPRIGHT });
        turning.wrap = Wrap::within(deepest - line, 1);
        let turned = self.thin(&mut turning, surveyor);
        // A long run of names, such as years, reads better thinned than turned and still thinned.
        let shows_more = turned.count > level.count && (turning.stride == 1 || level.count < 4);
        // Names that are shortened either way stay level, unless turning shows more of them.
        let is_no_better =
            turned.is_shortened && level.count >= turned.count && level.widest >= turned.widest;
        if (shows_more || !is_readable) && !is_no_better {
            *labelling = turning;
            return turned;
        }
        level
    }

    /// Labels every so many ticks, so that none collide.
    fn thin(&self, labelling: &mut Labelling, surveyor: &dyn Surveyor) -> Survey {
        loop {
            let (survey, stride) = (surveyor.survey(labelling), labelling.stride);
            if !survey.is_crowded {
                return survey;
            } else if stride > u32::MAX / 4 {
                return Survey::default();
            }
            // No stride that leaves a label less than a line of room needs trying.
            let taken = stride.saturating_mul(survey.count).saturating_mul(self.line as u32);
            let least = taken / ((self.length + self.line) as u32).max(1);
            labelling.stride = (stride + 1 + stride / 8).max(least.min(1 << 30));
        }
    }
}
