//! What all charts of points share: groups, labels and marks.

use core::marker::PhantomData;

use crate::{
    canvas::{Canvas, Position, Rect, TextRole},
    shape::{Caption, Detail, Emphasis, Frame, Inspector, LabelPlacer, Mark, Points, Series},
    style::SeriesStyle,
};

/// Labels keep off the markers and lines of this many rows at most, so that time stays linear.
const MOST_AVOIDED: usize = 512;

pub(super) struct Cloud<'a, D, Form> {
    pub(super) points: D,
    pub(super) series: Series<'a>,
    pub(super) groups: Option<(&'a [usize], &'a [&'a str])>,
    pub(super) labels: &'a [&'a str],
    form: PhantomData<Form>,
}

/// A row that is on the plot.
#[derive(Clone, Copy)]
pub(super) struct Spot {
    pub(super) row: usize,
    pub(super) group: usize,
    pub(super) at: Position,
}

impl Spot {
    pub(super) fn emphasis(&self, frame: &Frame) -> Emphasis {
        frame.emphasis(self.group, Some(self.row))
    }
}

/// Writes the builders of a chart with a field `cloud`.
macro_rules! cloud_builders {
    () => {
        /// Its name in the legend.
        pub const fn name(mut self, name: &'a str) -> Self {
            self.cloud.series.name = name;
            self
        }

        /// Its colour instead of the theme's. It is used as it is, opaque or translucent.
        pub const fn color(mut self, color: $crate::style::Color) -> Self {
            self.cloud.series.color = Some(color);
            self
        }

        /// Makes a series of each of `names`. `indices` has the group of each row; a row with none,
        /// or with one past the names, is left out. Without names there are no groups.
        pub const fn groups(mut self, indices: &'a [usize], names: &'a [&'a str]) -> Self {
            self.cloud.groups = if names.is_empty() { None } else { Some((indices, names)) };
            self
        }

        /// Text beside each row's point, for up to 64 of them. An empty label is skipped, and one
        /// with no free place is left out.
        pub const fn labels(mut self, labels: &'a [&'a str]) -> Self {
            self.cloud.labels = labels;
            self
        }
    };
}

pub(super) use cloud_builders;

impl<'a, D: Points<Form>, Form> Cloud<'a, D, Form> {
    pub(super) const fn new(points: D, series: Series<'a>) -> Self {
        Self { points, series, groups: None, labels: &[], form: PhantomData }
    }

    pub(super) fn count(&self) -> usize {
        match self.points.points().size_hint() {
            (least, Some(most)) if least == most => least,
            _ => self.points.points().count(),
        }
    }

    #[inline]
    pub(super) fn group(&self, row: usize) -> Option<usize> {
        let Some((indices, names)) = self.groups else { return Some(0) };
        indices.get(row).copied().filter(|&group| group < names.len())
    }

    pub(super) fn group_count(&self) -> usize {
        self.groups.map_or(1, |(_, names)| names.len())
    }

    fn series_of(&self, group: usize) -> Series<'a> {
        let mut series = self.series;
        series.name = self.groups.and_then(|(_, names)| names.get(group)).unwrap_or(&series.name);
        series
    }

    pub(super) fn series(&self, visit: &mut dyn FnMut(&Series)) {
        (0..self.group_count()).for_each(|group| visit(&self.series_of(group)));
    }

    /// A group's look. `alpha` is for the theme's colours only.
    pub(super) fn style(&self, frame: &Frame, group: usize, alpha: u8) -> SeriesStyle {
        let mut style = frame.style(group, &self.series);
        if self.series.color.is_none() {
            style.color = style.color.with_alpha(alpha.min(style.color.alpha()));
        }
        style
    }

    pub(super) fn spots(&self, frame: &Frame) -> impl Iterator<Item = Spot> {
        self.points.points().enumerate().filter_map(move |(row, (x, y))| {
            let at = frame.place(x, y);
            if frame.shows(at) { Some(Spot { row, group: self.group(row)?, at }) } else { None }
        })
    }

    pub(super) fn inspect(
        &self,
        frame: &Frame,
        inspector: &mut dyn Inspector,
        is_drawn: impl Fn(usize) -> bool,
    ) {
        inspector.plot(frame);
        for (row, (x, y)) in self.points.points().enumerate() {
            let Some(group) = self.group(row).filter(|_| is_drawn(row)) else { continue };
            let label = self.labels.get(row).filter(|label| !label.is_empty());
            let name = label.copied().unwrap_or(self.series_of(group).name);
            let mark = Mark::new(frame, group, row, x, y).named(name);
            if frame.shows(mark.position) {
                inspector.mark(frame, &mark);
            }
        }
    }

    /// `size` gives a row's diameter, which is 0 if it is not drawn.
    #[inline(never)]
    pub(super) fn draw_labels(
        &self,
        frame: &Frame,
        canvas: &mut dyn Canvas,
        is_joined: bool,
        size: &dyn Fn(usize) -> f32,
    ) {
        if self.labels.is_empty() || frame.detail == Detail::Bare {
            return;
        }
        let gap = (canvas.font_metrics(TextRole::Label).height / 5).max(2) as f32;
        let avoided = if self.count() <= MOST_AVOIDED { MOST_AVOIDED } else { 0 };
        let shown = || {
            self.spots(frame)
                .filter(|spot| size(spot.row) > 0.0 && spot.emphasis(frame) != Emphasis::Hidden)
        };
        let cost = |area: Rect| {
            let (mut crossings, mut last) = (0, None);
            for spot in shown().take(avoided) {
                if reaches(spot.at, size(spot.row) / 2.0, area) {
                    return None;
                }
                let from = last.replace(spot).filter(|from| is_joined && from.group == spot.group);
                crossings += u32::from(from.is_some_and(|from| crosses(from.at, spot.at, area)));
            }
            // In one colour, a line through text makes it unreadable.
            (crossings == 0 || !frame.theme.is_patterned()).then_some(crossings)
        };
        let mut placer: LabelPlacer = LabelPlacer::new(frame.plot.grown(-1));
        for spot in shown().take_while(|spot| spot.row < self.labels.len()) {
            if placer.is_full() {
                break;
            } else if spot.emphasis(frame) == Emphasis::Normal {
                let caption = Caption::new(self.labels[spot.row], frame.theme.text());
                placer.draw(canvas, caption, spot.at, size(spot.row) / 2.0 + gap, &cost);
            }
        }
    }
}

/// Whether a disc reaches into `area`.
fn reaches(centre: Position, radius: f32, area: Rect) -> bool {
    let across = (area.left as f32 - centre.x).max(centre.x - area.right as f32).max(0.0);
    let down = (area.top as f32 - centre.y).max(centre.y - area.bottom as f32).max(0.0);
    across * across + down * down < radius * radius
}

/// Whether a straight line passes through `area`.
fn crosses(from: Position, to: Position, area: Rect) -> bool {
    let [left, top, right, bottom] =
        [area.left, area.top, area.right, area.bottom].map(|edge| edge as f32);
    let sides = [(left, top), (right, top), (left, bottom), (right, bottom)]
        .map(|(x, y)| (to.x - from.x) * (y - from.y) > (to.y - from.y) * (x - from.x));
    sides.contains(&true)
        && sides.contains(&false)
        && from.x.max(to.x) >= left
        && from.x.min(to.x) <= right
        && from.y.max(to.y) >= top
        && from.y.min(to.y) <= bottom
}
