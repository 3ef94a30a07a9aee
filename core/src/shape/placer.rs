use super::{Align, Caption};
use crate::{
    canvas::{Canvas, Position, Rect},
    value::float::floor,
};

/// Where a label is tried, best first: steps right and down from its point.
const DIRECTIONS: [(i8, i8); 8] =
    [(1, 0), (0, -1), (-1, 0), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)];

/// Puts labels beside points, inside a rectangle and clear of each other. First come, first served.
///
/// It remembers `N` rectangles in 8 bytes each. Once it is full, further labels are left out.
#[derive(Clone, Debug)]
pub struct LabelPlacer<const N: usize = 64> {
    bounds: Rect,
    taken: heapless::Vec<[i16; 4], N>,
}

impl<const N: usize> LabelPlacer<N> {
    /// With all of `bounds` free.
    pub const fn new(bounds: Rect) -> Self {
        Self { bounds, taken: heapless::Vec::new() }
    }

    /// Whether it can take no more.
    pub fn is_full(&self) -> bool {
        self.taken.is_full()
    }

    /// Whether `area` is inside the bounds, with a pixel between it and all that is taken.
    pub fn is_free(&self, area: Rect) -> bool {
        let touches = |edges: &[i16; 4]| {
            let [left, top, right, bottom] = edges.map(i32::from);
            Rect::new(left, top, right, bottom).overlaps(area.grown(1))
        };
        self.bounds.holds(area) && !self.taken.iter().any(touches)
    }

    /// Keeps later labels off `area`. Returns whether there was room to remember it.
    pub fn take(&mut self, area: Rect) -> bool {
        let narrow = |edge: i32| edge.clamp(i16::MIN.into(), i16::MAX.into()) as i16;
        self.taken.push([area.left, area.top, area.right, area.bottom].map(narrow)).is_ok()
    }

    /// Takes a free place of this size, one of eight that are `distance` pixels from `point`.
    ///
    /// `cost` rates a place by what it would cover: the first of the cheapest wins, and `None` rules
    /// it out.
    pub fn place(
        &mut self,
        (width, height): (i32, i32),
        point: Position,
        distance: f32,
        cost: &dyn Fn(Rect) -> Option<u32>,
    ) -> Option<Rect> {
        if self.is_full() || !point.is_finite() || width <= 0 || height <= 0 {
            return None;
        }
        let mut best: Option<(u32, Rect)> = None;
        for (right, down) in DIRECTIONS {
            let reach = if right != 0 && down != 0 { distance * 0.75 } else { distance };
            let start = |at: f32, step: i8, length: i32| {
                let half = length as f32 / 2.0;
                floor(at + f32::from(step) * (reach + half) - half + 0.5)
            };
            let area = Rect::sized(
                start(point.x, right, width),
                start(point.y, down, height),
                width,
                height,
            );
            let cost = if self.is_free(area) { cost(area) } else { None };
            if let Some(cost) = cost.filter(|&cost| best.is_none_or(|(least, _)| cost < least)) {
                best = Some((cost, area));
                if cost == 0 {
                    break;
                }
            }
        }
        best.map(|(_, area)| area).filter(|&area| self.take(area))
    }

    /// [Places](Self::place) a level caption and draws it.
    pub fn draw(
        &mut self,
        canvas: &mut dyn Canvas,
        caption: Caption,
        point: Position,
        distance: f32,
        cost: &dyn Fn(Rect) -> Option<u32>,
    ) -> Option<Rect> {
        let caption = caption.align(Align::Start, Align::Start).measure(canvas);
        let area = self.place((caption.width(), caption.height()), point, distance, cost)?;
        caption.draw(canvas, Position::new(area.left as f32, area.top as f32));
        Some(area)
    }
}
