//! What all charts of points share: groups, labels and marks.

use core::marker::PhantomData;

use crate::{
    canvas::{Canvas, Position},
    shape::{Emphasis, Frame, Inspector, Mark, Points, Series},
    style::SeriesStyle,
};

pub(super) struct Cloud<'a, D, Form> {
    pub(super) points: D,
    pub(super) groups: Groups<'a>,
    pub(super) labels: &'a [&'a str],
    pub(super) labeller: Option<fn(&PointLabels, &Frame, &mut dyn Canvas)>,
    form: PhantomData<Form>,
}

/// The series that the rows belong to.
pub(super) struct Groups<'a> {
    /// What they have in common.
    pub(super) series: Series<'a>,
    /// Each row's index into the names. With no names, there is one group of all rows.
    pub(super) indices: &'a [usize],
    pub(super) names: &'a [&'a str],
}

/// Hands each row and its position to a visitor, while that returns true.
pub(super) type Places<'p> = &'p dyn Fn(&mut dyn FnMut(usize, Position) -> bool);

/// What labels are drawn from.
pub(super) struct PointLabels<'l> {
    pub(super) texts: &'l [&'l str],
    pub(super) groups: &'l Groups<'l>,
    pub(super) places: Places<'l>,
    pub(super) rows: usize,
    /// A row's diameter, which is 0 if it is not drawn.
    pub(super) size: &'l dyn Fn(usize) -> f32,
    pub(super) is_joined: bool,
}

/// A row that is on the plot.
#[derive(Clone, Copy)]
pub(super) struct Dot {
    pub(super) row: usize,
    pub(super) group: usize,
    pub(super) at: Position,
}

impl Dot {
    pub(super) fn emphasis(&self, frame: &Frame) -> Emphasis {
        frame.emphasis(self.group, Some(self.row))
    }
}

impl<'a> Groups<'a> {
    pub(super) fn of(&self, row: usize) -> Option<usize> {
        if self.names.is_empty() {
            return Some(0);
        }
        self.indices.get(row).copied().filter(|&group| group < self.names.len())
    }

    pub(super) fn count(&self) -> usize {
        self.names.len().max(1)
    }

    fn name(&self, group: usize) -> &'a str {
        self.names.get(group).unwrap_or(&self.series.name)
    }

    pub(super) fn series(&self, visit: &mut dyn FnMut(&Series)) {
        (0..self.count())
            .for_each(|group| visit(&Series { name: self.name(group), ..self.series }));
    }

    /// A group's look. `alpha` is for the theme's colours only.
    pub(super) fn style(&self, frame: &Frame, group: usize, alpha: u8) -> SeriesStyle {
        let mut style = frame.style(group, &self.series);
        if self.series.color.is_none() {
            style.color = style.color.with_alpha(alpha.min(style.color.alpha()));
        }
        style
    }

    pub(super) fn dot(&self, frame: &Frame, row: usize, at: Position) -> Option<Dot> {
        if frame.shows(at) { Some(Dot { row, group: self.of(row)?, at }) } else { None }
    }
}

impl<'a, D: Points<Form>, Form> Cloud<'a, D, Form> {
    pub(super) const fn new(points: D, series: Series<'a>) -> Self {
        let groups = Groups { series, indices: &[], names: &[] };
        Self { points, groups, labels: &[], labeller: None, form: PhantomData }
    }

    pub(super) fn count(&self) -> usize {
        match self.points.points().size_hint() {
            (least, Some(most)) if least == most => least,
            _ => self.points.points().count(),
        }
    }

    /// It as [`Places`].
    pub(super) fn places(&self, frame: &Frame, visit: &mut dyn FnMut(usize, Position) -> bool) {
        self.points.points().enumerate().all(|(row, (x, y))| visit(row, frame.place(x, y)));
    }

    pub(super) fn dots(&self, frame: &Frame) -> impl Iterator<Item = Dot> {
        let rows = self.points.points().enumerate();
        rows.filter_map(move |(row, (x, y))| self.groups.dot(frame, row, frame.place(x, y)))
    }

    pub(super) fn inspect(
        &self,
        frame: &Frame,
        inspector: &mut dyn Inspector,
        is_drawn: impl Fn(usize) -> bool,
    ) {
        inspector.plot(frame);
        for (row, (x, y)) in self.points.points().enumerate() {
            let Some(group) = self.groups.of(row).filter(|_| is_drawn(row)) else { continue };
            let label = self.labels.get(row).filter(|label| !label.is_empty());
            let name = label.copied().unwrap_or(self.groups.name(group));
            let mark = Mark::new(frame, group, row, x, y).named(name);
            if frame.shows(mark.position) {
                inspector.mark(frame, &mark);
            }
        }
    }

    /// `size` gives a row's diameter, which is 0 if it is not drawn.
    pub(super) fn draw_labels(
        &self,
        frame: &Frame,
        canvas: &mut dyn Canvas,
        is_joined: bool,
        size: &dyn Fn(usize) -> f32,
    ) {
        if let Some(draw) = self.labeller {
            let places: Places = &|visit| self.places(frame, visit);
            let (texts, groups, rows) = (self.labels, &self.groups, self.count());
            draw(&PointLabels { texts, groups, places, rows, size, is_joined }, frame, canvas);
        }
    }
}
