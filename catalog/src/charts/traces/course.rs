//! What the order of the rows means.

use plotlet_table::sort_by;

use super::{key::Key, steps::Steps};

/// With more than this, the rows are in some other order than that of time.
const MOST_RESTARTS: usize = 10_000;

/// How keys go from row to row.
pub(super) enum Course {
    /// Never down, or never up.
    OneWay,
    /// There and back, as in a hysteresis loop.
    Path,
    /// One way, starting again at these rows.
    Runs(Vec<usize>),
    /// In no order, which first shows at this row.
    Shuffled(usize),
}

/// The steps in one direction.
#[derive(Clone, Copy, Default)]
struct Way {
    steps: usize,
    /// Stretches of steps with none the other way.
    legs: usize,
    longest_step: f64,
    /// The furthest that the keys get from any earlier one.
    reach: f64,
}

impl Course {
    pub(super) fn of(xs: &[f64], key: &Key) -> Self {
        if xs.is_sorted() {
            return Self::OneWay;
        }
        let (mut ways, mut last, mut travel) = ([Way::default(); 2], 2, 0.0);
        let (mut least, mut most) = (xs[0], xs[0]);
        for pair in xs.windows(2).filter(|pair| pair[0] != pair[1]) {
            let (x, step) = (pair[1], (pair[1] - pair[0]).abs());
            let direction = usize::from(x < pair[0]);
            let way = &mut ways[direction];
            way.steps += 1;
            way.legs += usize::from(direction != last);
            way.longest_step = way.longest_step.max(step);
            way.reach = way.reach.max(if direction == 0 { x - least } else { most - x });
            (least, most, last, travel) = (least.min(x), most.max(x), direction, travel + step);
        }
        let falls = ways[1].steps > ways[0].steps;
        let (back, span) = (ways[usize::from(!falls)], most - least);
        if back.steps == 0 {
            return Self::OneWay;
        }

        // Shuffled rows turn every step and a half, and each step crosses a third of the span.
        let (steps, legs) = (ways[0].steps + ways[1].steps, ways[0].legs + ways[1].legs);
        let sizes = Steps::of(xs);
        let walks_back = |fraction: f64| {
            back.longest_step <= 0.6 * back.reach
                && ways.iter().all(|it| it.reach >= fraction * span)
        };
        let has_legs = steps >= legs * if sizes.are_steady() { 2 } else { 3 }
            && back.steps >= 2 * back.legs
            && (4 * back.steps >= steps || walks_back(0.1));
        let is_noisy_path = walks_back(0.25) && 30.0 * travel <= span * steps as f64;
        if !key.is_clock && (has_legs || is_noisy_path) {
            return Self::Path;
        }

        let sign = if falls { -1.0 } else { 1.0 };
        let mut turns = (1..xs.len()).filter(|&row| sign * xs[row] < sign * xs[row - 1]);
        let length = (steps + 1) as f64 / (back.steps + 1) as f64;
        let least_length = match sizes.are_steady() {
            true => 2.5,
            false if key.is_clock => 3.5,
            false => 8.0,
        };
        if length >= least_length && back.steps <= MOST_RESTARTS {
            let mut ends = vec![0];
            ends.extend(turns.clone());
            ends.push(xs.len());
            let uptime_step = (key.is_clock && !key.is_date()).then(|| sizes.usual());
            let mut restarts = Vec::new();
            for ends in ends.windows(3) {
                if starts_again(&xs[ends[0]..ends[1]], &xs[ends[1]..ends[2]], sign, uptime_step) {
                    restarts.push(ends[1]);
                }
            }
            if !restarts.is_empty() && !mesh(xs, sizes.usual()) {
                return Self::Runs(restarts);
            }
        }
        Self::Shuffled(turns.next().unwrap_or(0))
    }
}

/// Whether the stretches fill each other's steps evenly, as those of one log do if it was dealt out.
fn mesh(xs: &[f64], step: f64) -> bool {
    let mut sorted = xs.to_vec();
    sort_by(&mut sorted, f64::total_cmp);
    let (fine, steps) = (Steps::of(&sorted).usual(), sorted.windows(2).map(|it| it[1] - it[0]));
    fine < 0.6 * step
        && steps.clone().all(|step| step > 0.75 * fine)
        && 10 * steps.filter(|&step| step > 1.25 * fine).count() < xs.len()
}

/// Whether a stretch goes over the ground of the one before. A few late rows do not, and neither
/// do files that were joined in the wrong order, or a batch that fills a hole.
fn starts_again(old: &[f64], new: &[f64], sign: f64, uptime_step: Option<f64>) -> bool {
    let depth = (old.len().min(new.len()) / 2).clamp(2, 5);
    let (old_start, new_start) = (sign * old[0], sign * new[0]);
    if old.len() < depth || new.len() < depth {
        let is_from_the_top = || (old_start..sign * old[1]).contains(&new_start);
        return uptime_step.is_some() && old.len() > 3 && is_from_the_top();
    }
    let place = |x: f64| old.partition_point(|&it| sign * it <= sign * x);
    let mut crossings = new.windows(2).filter(|pair| place(pair[0]) != place(pair[1]));
    if new_start > sign * old[1] && crossings.nth(depth - 2).is_none() {
        return false;
    }
    let apart = old_start - sign * new[new.len() - 1];
    sign * new[depth - 1] <= sign * old[old.len() - 1]
        && sign * old[old.len() - depth] >= new_start
        && (apart <= 0.0 || uptime_step.is_some_and(|step| apart > 1.5 * step))
}
