//! Groups changed pixels into the address windows that cost least to send.
//!
//! Costs are in pixels: a window costs those that it holds, and a fixed number more for opening it.
//! So it pays to resend unchanged pixels wherever that saves a window.

use super::budget::Budget;
use crate::canvas::{Rect, next_part};

/// What a window costs with `mipidsi` behind a vendor's SPI driver. Its seven writes of 10 µs take
/// as long as 130 RGB565 pixels do, each with 0.4 µs on the wire and a little more in the driver.
pub(crate) const DEFAULT_COST: u16 = 128;
const CAPACITY: usize = 20;

/// The pixels of a rectangle that is not empty, and within a chart.
pub(crate) fn area(rect: &Rect) -> i32 {
    (rect.right - rect.left) * (rect.bottom - rect.top)
}

/// [`next_part`], with a shortcut for a window that goes whole.
pub(crate) fn part(window: &Rect, done: u32, most: u32) -> Rect {
    if done == 0 && area(window) as u32 <= most { *window } else { next_part(window, done, most) }
}

/// The windows for one part of a picture. They are [added](Self::add), then
/// [settled](Self::settle), then [taken](Self::take).
#[derive(Clone, Debug)]
pub(crate) struct Windows {
    /// The last place is for the rest of a row that a budget has cut.
    rects: heapless::Vec<Rect, { CAPACITY + 1 }, u8>,
    /// Nothing outside it counts.
    pub(crate) within: Rect,
    cost: i32,
    /// Whether windows have been joined only for lack of room.
    is_crowded: bool,
}

impl Windows {
    pub(crate) const fn new() -> Self {
        Self {
            rects: heapless::Vec::new(),
            within: Rect::new(0, 0, 0, 0),
            cost: 0,
            is_crowded: false,
        }
    }

    /// Forgets all windows, and starts on another part.
    pub(crate) fn start(&mut self, within: Rect, cost: u16) {
        self.clear();
        (self.within, self.cost) = (within, cost.into());
        self.is_crowded = false;
    }

    pub(crate) fn clear(&mut self) {
        self.rects.clear();
    }

    pub(crate) fn cost(&self) -> i32 {
        self.cost
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.rects.is_empty()
    }

    /// Whether there was too little room for the best windows. A smaller part would do better.
    pub(crate) fn is_crowded(&self) -> bool {
        self.is_crowded
    }

    /// Whether there is room for the windows of a larger part.
    pub(crate) fn is_sparse(&self) -> bool {
        self.rects.len() <= CAPACITY / 3
    }

    /// Notes changed pixels. They join other windows wherever that saves more than it wastes.
    pub(crate) fn add(&mut self, changed: Rect) {
        let mut window = changed.intersection(self.within);
        if window.is_empty() {
            return;
        }
        loop {
            let (mut least, mut nearest) = (i32::MAX, 0);
            for (index, other) in self.rects.iter().enumerate() {
                let waste = area(&window.union(*other)) - area(other);
                if waste < least {
                    (least, nearest) = (waste, index);
                }
            }
            if least - area(&window) > self.cost {
                if self.rects.len() < CAPACITY && self.rects.push(window).is_ok() {
                    return;
                }
                self.is_crowded = true;
            }
            let Some(other) = self.remove(nearest) else { return };
            window = window.union(other);
        }
    }

    fn remove(&mut self, index: usize) -> Option<Rect> {
        let removed = *self.rects.get(index)?;
        let Rect { left, top, right, bottom } = self.rects.pop()?;
        if let Some(place) = self.rects.get_mut(index) {
            *place = Rect::new(left, top, right, bottom);
        }
        Some(removed)
    }

    /// Makes the windows share no pixel, and returns what they cost. That is never more than one
    /// window around them all.
    pub(crate) fn settle(&mut self) -> i32 {
        if self.rects.len() > 1 {
            self.separate();
        }
        let Some((&(mut hull), others)) = self.rects.split_first() else { return 0 };
        let mut apart = self.cost + area(&hull);
        for window in others {
            (hull, apart) = (hull.union(*window), apart + self.cost + area(window));
        }
        let together = self.cost + area(&hull);
        if together < apart {
            self.rects.clear();
            let _ = self.rects.push(hull);
        }
        together.min(apart)
    }

    /// Cuts each window around the earlier ones that it overlaps. Short of room, it joins them.
    fn separate(&mut self) {
        let (mut index, mut may_cut) = (1, true);
        while let Some(&window) = self.rects.get(index) {
            let mut earlier = self.rects.iter().copied().take(index).enumerate();
            let Some((place, other)) = earlier.find(|(_, other)| other.overlaps(window)) else {
                index += 1;
                continue;
            };
            self.remove(index);
            // Once it has joined two it cuts no more, or the two could undo each other for ever.
            may_cut &= self.rects.len() + 4 <= CAPACITY;
            if may_cut {
                let both = window.intersection(other);
                let pieces = [
                    Rect { bottom: both.top, ..window },
                    Rect { top: both.bottom, ..window },
                    Rect { left: window.left, right: both.left, ..both },
                    Rect { left: both.right, right: window.right, ..both },
                ];
                for piece in pieces.iter().filter(|piece| !piece.is_empty()) {
                    let _ = self.rects.push(*piece);
                }
            } else {
                self.is_crowded = true;
                self.remove(place);
                let _ = self.rects.push(window.union(other));
                index = place;
            }
        }
    }

    pub(crate) fn take(&mut self) -> Option<Rect> {
        self.rects.pop()
    }

    /// As much of the next window as the budget pays for.
    pub(crate) fn take_within(&mut self, budget: &mut Budget) -> Option<Rect> {
        let window = *self.rects.last()?;
        let most = Some(budget.room_for(area(&window) as u32)).filter(|&most| most > 0)?;
        let part = part(&window, 0, most);
        budget.spend_on_window(area(&part) as u32);
        self.rects.pop();
        for rest in [
            Rect { top: part.bottom, ..window },
            Rect { left: part.right, right: window.right, ..part },
        ] {
            if !rest.is_empty() {
                let _ = self.rects.push(rest);
            }
        }
        Some(part)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const AREA: Rect = Rect::new(0, 0, 60, 50);

    fn group(changes: &[Rect], cost: u16, budget: u32) -> (i32, Vec<Rect>) {
        let mut windows = Windows::new();
        windows.start(AREA, cost);
        changes.iter().for_each(|&change| windows.add(change));
        let cost = windows.settle();
        (cost, core::iter::from_fn(|| windows.take_within(&mut Budget::new(budget, 0))).collect())
    }

    #[test]
    fn two_pixels_share_a_window_if_the_gap_costs_no_more_than_another() {
        let pixels = [Rect::sized(3, 7, 1, 1), Rect::sized(14, 7, 1, 1)];
        assert_eq!(group(&pixels, 10, u32::MAX), (22, vec![Rect::sized(3, 7, 12, 1)]));
        assert_eq!(group(&pixels, 9, u32::MAX), (20, vec![pixels[1], pixels[0]]));
    }

    #[test]
    fn a_cross_is_three_windows() {
        let cross = [Rect::new(0, 20, 60, 21), Rect::new(30, 0, 31, 50)];
        let (cost, windows) = group(&cross, 100, u32::MAX);
        assert_eq!((cost, windows.len()), (3 * 100 + 60 + 49, 3));
    }

    #[test]
    fn windows_cover_each_change_once_and_never_cost_more_than_the_whole() {
        let mut state = 1u32;
        let mut below = |limit: i32| {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            (state >> 16) as i32 % limit
        };
        for case in 0..600 {
            let changes: Vec<_> = (0..below(50))
                .map(|_| {
                    let (long, short) = (below(60), below(3) + 1);
                    let (width, height) = if below(2) == 0 { (long, short) } else { (short, long) };
                    Rect::sized(below(70) - 5, below(60) - 5, width, height)
                })
                .collect();
            let (window_cost, budget) =
                ([0, 5, 128][case % 3], [7, 100, u32::MAX, u32::MAX][case % 4]);
            let (cost, windows) = group(&changes, window_cost, budget);
            assert!(cost <= area(&AREA) + i32::from(window_cost), "case {case}");
            assert!(windows.iter().all(|part| AREA.holds(*part) && area(part) as u32 <= budget));
            for (x, y) in (0..60).flat_map(|x| (0..50).map(move |y| (x, y))) {
                let count =
                    |rects: &[Rect]| rects.iter().filter(|rect| rect.contains(x, y)).count();
                assert!((count(&changes).min(1)..=1).contains(&count(&windows)), "case {case}");
            }
        }
    }
}
