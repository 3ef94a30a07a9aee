//! What the charts of points share: the rows, their groups and their markers.

use alloc::{string::String, vec::Vec};

use plotlet::{
    Error, Setting,
    canvas::{Canvas, Position, Segment},
    chart::scatter,
    scale::{Extent, Scale},
    shape::{Frame, Shape},
    style::Color,
};

use crate::groups::Groups;

/// Points, which as a shape are a scatter plot.
#[derive(Clone, Debug)]
pub(super) struct Cloud {
    points: Vec<(f64, f64)>,
    pub(super) groups: Groups,
    pub(super) labels: Vec<String>,
    /// The markers' width, unless their number decides it.
    pub(super) size: Option<f32>,
}

/// A row that the scales have a place for, on the plot or off it.
#[derive(Clone, Copy)]
pub(super) struct Spot {
    pub(super) row: usize,
    pub(super) group: usize,
    pub(super) at: Position,
}

impl Cloud {
    pub(super) fn new(xs: &[f64], ys: &[f64]) -> Self {
        let whole = |(&x, &y): (&f64, &f64)| {
            if x.is_finite() && y.is_finite() { (x, y) } else { (f64::NAN, f64::NAN) }
        };
        let points = xs.iter().zip(ys).map(whole).collect();
        Self { points, groups: Groups::default(), labels: Vec::new(), size: None }
    }

    pub(super) fn len(&self) -> usize {
        self.points.len()
    }

    pub(super) fn spots(&self, frame: &Frame) -> impl Iterator<Item = Spot> {
        self.points.iter().enumerate().filter_map(|(row, &(x, y))| {
            let at = Some(frame.place(x, y)).filter(|at| at.is_finite())?;
            Some(Spot { row, group: self.groups.of(row)?, at })
        })
    }

    /// Reports the points, and asks for a fraction of their range as room around them.
    pub(super) fn include(&self, x: &mut Extent, y: &mut Extent, padding: f32) {
        for &(across, up) in &self.points {
            x.include(across);
            y.include(up);
        }
        x.suggest_scale(Scale::auto().padded(padding));
        y.suggest_scale(Scale::auto().padded(padding));
    }

    /// Lends `then` the points as a scatter plot, in one colour or in the theme's.
    pub(super) fn with_scatter<R>(
        &self,
        color: Option<Color>,
        size: Option<f32>,
        then: impl FnOnce(&dyn Shape) -> R,
    ) -> R {
        let [names, labels] = [&self.groups.names, &self.labels]
            .map(|texts| Vec::from_iter(texts.iter().map(String::as_str)));
        let shape = scatter(&self.points).groups(&self.groups.indices, &names).labels(&labels);
        let shape = color.into_iter().fold(shape, |shape, color| shape.color(color));
        then(&self.size.or(size).into_iter().fold(shape, |shape, size| shape.point_size(size)))
    }
}

/// Writes the methods of [`Shape`] that a chart leaves to the scatter plot of its field `cloud`.
macro_rules! as_scatter {
    () => {
        fn series(&self, visit: &mut dyn FnMut(&plotlet::shape::Series)) {
            self.cloud.groups.list(plotlet::shape::Symbol::Point, visit);
        }

        fn inspect(
            &self,
            frame: &Frame,
            canvas: &dyn Canvas,
            inspector: &mut dyn plotlet::shape::Inspector,
        ) -> Result<(), Error> {
            self.cloud.with_scatter(None, None, |points| points.inspect(frame, canvas, inspector))
        }
    };
}

/// Writes the builders of a chart with a field `cloud`.
macro_rules! cloud_builders {
    () => {
        /// Makes a series of each of `names`. `indices` has the group of each row; a row with none,
        /// or with one past the names, is left out. Without names there are no groups.
        pub fn groups(mut self, indices: &[usize], names: &[impl AsRef<str>]) -> Self {
            self.cloud.groups = crate::groups::Groups::new(indices, names);
            self
        }

        /// Text beside each row's point, for up to 64 of them. One with no free place is left out.
        pub fn labels(mut self, labels: &[impl AsRef<str>]) -> Self {
            self.cloud.labels = crate::groups::owned(labels);
            self
        }

        /// The points' width in pixels, instead of one that suits their number.
        pub const fn point_size(mut self, pixels: f32) -> Self {
            self.cloud.size = Some(pixels);
            self
        }
    };
}

pub(super) use {as_scatter, cloud_builders};

/// Without smoothing, the odd size at or below this one, which is centred on its pixel.
pub(super) fn marker_size(size: f32, canvas: &dyn Canvas) -> f32 {
    if canvas.is_smooth() { size } else { ((size as i32 - 1).max(0) | 1) as f32 }
}

/// The width of an outline.
pub(super) fn outline_width(canvas: &dyn Canvas) -> f32 {
    if canvas.is_smooth() { (canvas.line_height() as f32 / 11.0).max(1.0) } else { 1.0 }
}

/// A size in pixels that was asked for, if it is finite and at least `least`.
pub(super) fn checked(pixels: Option<f32>, least: f32) -> Result<Option<f32>, Error> {
    match pixels {
        Some(pixels) if !(least..=f32::MAX).contains(&pixels) => {
            Err(Error::OutOfRange(Setting::Size))
        }
        _ => Ok(pixels),
    }
}

/// Traces a closed outline.
pub(super) fn trace_ring(corners: &[Position], pen: &mut dyn FnMut(Segment)) {
    if let Some((&first, rest)) = corners.split_first() {
        pen(Segment::Move(first));
        rest.iter().for_each(|&corner| pen(Segment::Line(corner)));
        pen(Segment::Close);
    }
}
