use alloc::{string::String, vec::Vec};

use plotlet::{
    Error, Setting,
    canvas::{Canvas, Position, Segment, Stroke},
    chart::Shading,
    scale::{Extent, Format},
    shape::{Emphasis, Frame, Room, Shape},
    style::{Color, ColorScale},
};

use super::{
    cloud::{Cloud, as_scatter, checked, cloud_builders, marker_size, outline_width, trace_ring},
    density::Density,
    key::{Key, shade},
};

/// Contours of the points' density, which is a sum of Gaussian kernels. The levels are evenly spaced
/// shares of its peak. [Groups](Contour::groups) colour the points, and one that is hidden does not
/// count towards the density.
///
/// ```
/// use plotlet::prelude::*;
///
/// let (xs, ys) = ([39.1, 39.5, 40.3], [18.7, 17.4, 18.0]);
/// let chart = plotlet_analysis::points::contour(&xs, &ys).levels(5).axes();
/// ```
pub fn contour(xs: &[f64], ys: &[f64]) -> Contour {
    let (cloud, key) = (Cloud::new(xs, ys), Some("share of peak density".into()));
    Contour { cloud, bandwidth: None, levels: 9, is_filled: true, has_points: false, key }
}

/// Made by [`contour`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Contour {
    cloud: Cloud,
    bandwidth: Option<f32>,
    levels: u8,
    is_filled: bool,
    has_points: bool,
    key: Option<String>,
}

impl Contour {
    cloud_builders!();

    /// The kernel's standard deviation, at least 1 pixel. Without it, each axis follows Scott's rule.
    pub const fn bandwidth(mut self, pixels: f32) -> Self {
        self.bandwidth = Some(pixels);
        self
    }

    /// How many contours there are, at least 1. The usual 9 are at 10%, 20% and so on.
    pub const fn levels(mut self, count: u8) -> Self {
        self.levels = count;
        self
    }

    /// Whether the bands between the contours are filled, as they are at first.
    pub const fn filled(mut self, is_filled: bool) -> Self {
        self.is_filled = is_filled;
        self
    }

    /// Whether the points are drawn on top.
    pub const fn points(mut self, has_points: bool) -> Self {
        self.has_points = has_points;
        self
    }

    /// The title of the colour key, or `None` for no key.
    pub fn key(mut self, title: Option<&str>) -> Self {
        self.key = title.map(String::from);
        self
    }

    /// The fraction of the peak at a level, from 0. Half way to the next is the middle of its band.
    fn fraction(&self, level: f32) -> f32 {
        (level + 1.0) / (f32::from(self.levels) + 1.0)
    }

    /// A colour for each level. They are grey under points that have colours of their own.
    fn colors(&self, frame: &Frame) -> Result<Vec<Color>, Error> {
        checked(self.bandwidth, 1.0)?;
        let (theme, last) =
            (frame.theme, self.levels.checked_sub(1).ok_or(Error::OutOfRange(Setting::Levels))?);
        let color = |level: u8| {
            let fraction = if last == 0 { 0.5 } else { f32::from(level) / f32::from(last) };
            let grey = |alpha: f32| theme.muted().with_alpha(alpha as u8).over(theme.background());
            match (self.has_points && self.cloud.groups.count() > 1, self.is_filled) {
                (true, true) => grey(20.0 + 120.0 * fraction),
                (true, false) => grey(80.0 + 175.0 * fraction),
                // Points must show on the last band too.
                (false, true) => {
                    shade(theme, 0.12, if self.has_points { fraction * 0.6 } else { fraction })
                }
                (false, false) => shade(theme, 0.35, fraction),
            }
        };
        Ok((0..=last).map(color).collect())
    }

    fn shading<'c>(&self, colors: &'c [Color], frame: &Frame) -> Result<Shading<'c>, Error> {
        let mut extent = Extent::new();
        [self.fraction(0.0), 1.0].into_iter().for_each(|fraction| extent.include(fraction));
        Shading::new(extent, Some(ColorScale::classes(colors)), None, frame)
    }

    fn key_to<'k>(&'k self, shading: Shading<'k>, frame: &Frame) -> Key<'k> {
        let has_colors = self.has_fill(frame) || !frame.theme.is_patterned();
        Key::new(shading, Format::percent(), self.key.as_deref().filter(|_| has_colors))
    }

    /// Points would be lost in dithering.
    fn has_fill(&self, frame: &Frame) -> bool {
        self.is_filled && !(self.has_points && frame.theme.is_patterned())
    }

    fn density(&self, frame: &Frame) -> Density {
        let shown = |group| frame.emphasis(group, None) != Emphasis::Hidden;
        let spots = self.cloud.spots(frame).filter(|spot| shown(spot.group));
        let points = Vec::from_iter(spots.map(|spot| spot.at));
        // Points that a range leaves far outside would smooth away all that it shows.
        let shown = Vec::from_iter(points.iter().copied().filter(|&at| frame.shows(at)));
        let bandwidth = |length: i32, along: fn(&Position) -> f32| {
            // Points that are all in one place still get a hill.
            let fitting = || scott(shown.iter().map(along)).max(length as f32 / 80.0);
            self.bandwidth.unwrap_or_else(fitting).clamp(1.0, 1e5)
        };
        let plot = frame.plot;
        let bandwidths = [bandwidth(plot.width(), |at| at.x), bandwidth(plot.height(), |at| at.y)];
        Density::new(&points, plot, bandwidths)
    }

    /// The points' colour and size.
    fn point_look(&self, frame: &Frame, canvas: &dyn Canvas) -> (Option<Color>, Option<f32>) {
        let (count, is_grouped) = (self.cloud.len(), self.cloud.groups.count() > 1);
        let alpha = if canvas.is_smooth() && !frame.theme.is_patterned() { 170 } else { 255 };
        let ink = (!is_grouped).then(|| frame.theme.text().with_alpha(alpha));
        let size = canvas.line_height() as f32
            * if is_grouped || frame.theme.is_patterned() { 0.4 } else { 0.25 };
        (ink, Some(marker_size(if count < 2000 { size } else { size / 2.0 }, canvas)))
    }
}

/// Scott's bandwidth for one of two dimensions.
fn scott(positions: impl ExactSizeIterator<Item = f32> + Clone) -> f32 {
    let count = positions.len().max(2) as f64;
    let mean = positions.clone().map(f64::from).sum::<f64>() / positions.len().max(1) as f64;
    let squares: f64 = positions.map(|at| f64::from(at) - mean).map(|off| off * off).sum();
    (libm::sqrt(squares / (count - 1.0)) * libm::pow(count, -1.0 / 6.0)) as f32
}

impl Shape for Contour {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        // The fewer the points, the further the lowest contour lies outside them.
        let count = self.cloud.len().max(1) as f32;
        self.cloud.include(x, y, 1.3 * libm::powf(count, -0.38).max(0.03));
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let colors = self.colors(frame)?;
        let key = self.key_to(self.shading(&colors, frame)?, frame).measure(frame, canvas)?;
        let points = |points: &dyn Shape| points.measure(frame, canvas);
        let (ink, size) = self.point_look(frame, canvas);
        Ok(key.union(self.cloud.with_scatter(ink, size, points)?))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (colors, theme) = (self.colors(frame)?, frame.theme);
        let shading = self.shading(&colors, frame)?;
        let tint =
            |color| if self.cloud.groups.count() > 1 { color } else { frame.tint(color, 0, None) };
        frame.clipped(canvas, 0, |canvas| {
            let density = self.density(frame);
            let shown =
                self.cloud.spots(frame).filter(|spot| !self.has_points && frame.shows(spot.at));
            let far =
                shown.filter(|spot| density.is_below(self.fraction(0.0) / 10.0, spot.at)).count();
            if far > 0 {
                canvas.note(format_args!(
                    "{far} points lie far outside the lowest contour; --points draws them"
                ));
            }
            for level in (0..self.levels).map(f32::from) {
                let rings = density.rings(self.fraction(level));
                let path = |pen: &mut dyn FnMut(Segment)| {
                    rings.iter().for_each(|ring| trace_ring(ring, pen));
                };
                let color = shading.color(self.fraction(level + 0.5)).unwrap_or(theme.text());
                if self.has_fill(frame) {
                    canvas.fill_path(&path, tint(color).into());
                }
                let (color, width) = match self.is_filled {
                    _ if theme.is_patterned() => (theme.text(), 1.0),
                    false => (color, outline_width(canvas)),
                    true if canvas.is_smooth() => (theme.background().with_alpha(110), 0.6),
                    true => continue,
                };
                canvas.stroke_path(&path, Stroke::new(tint(color), width));
            }
        });
        if self.has_points {
            let (ink, size) = self.point_look(frame, canvas);
            self.cloud.with_scatter(ink, size, |points| points.draw(frame, canvas))?;
        }
        self.key_to(shading, frame).draw(frame, canvas)
    }

    as_scatter!();
}
