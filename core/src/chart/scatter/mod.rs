//! Charts of points.

mod bubbles;
mod cloud;
mod crowd;
mod dots;

pub use bubbles::{Bubbles, bubbles};
pub use dots::{Dots, dots};

use crate::{
    Error, Setting,
    canvas::{Canvas, Position, Segment, Stroke, TextRole},
    scale::{Extent, Scale},
    shape::{Emphasis, Frame, Inspector, Points, Room, Series, Shape, Symbol},
    style::Marker,
};
use cloud::{Cloud, cloud_builders};
use crowd::{Crowd, piled};

/// A marker on each point. The more points there are for the room, the smaller and fainter they are.
///
/// ```
/// use plotlet::prelude::*;
///
/// let (lengths, widths) = ([1.4, 4.7, 1.3, 4.5], [0.2, 1.4, 0.2, 1.5]);
/// let chart = scatter((&lengths, &widths)).groups(&[0, 1, 0, 1], &["setosa", "versicolor"]);
/// ```
pub const fn scatter<'a, D: Points<Form>, Form>(points: D) -> Scatter<'a, D, Form> {
    Scatter { cloud: Cloud::new(points, Series::new("", Symbol::Point)), size: None, opacity: None }
}

/// A [`scatter`] whose points are joined in the order of the data, each group on its own.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = connected_scatter([(3.1, 2.4), (4.0, 2.1), (3.6, 2.9)]).labels(&["2021", "", "2023"]);
/// ```
pub const fn connected_scatter<'a, D: Points<Form>, Form>(points: D) -> Scatter<'a, D, Form> {
    scatter(points).connected(true)
}

/// Made by [`scatter`], [`connected_scatter`] and [`dots`].
#[must_use]
pub struct Scatter<'a, D, Form> {
    cloud: Cloud<'a, D, Form>,
    size: Option<f32>,
    opacity: Option<u8>,
}

impl<'a, D: Points<Form>, Form> Scatter<'a, D, Form> {
    cloud_builders!();

    /// Its symbol, instead of the theme's.
    pub const fn marker(mut self, marker: Marker) -> Self {
        self.cloud.series.marker = Some(marker);
        self
    }

    /// The markers' width in pixels.
    pub const fn point_size(mut self, pixels: f32) -> Self {
        self.size = Some(pixels);
        self
    }

    /// The opacity of markers in the theme's colours, from 0 to 255.
    pub const fn opacity(mut self, alpha: u8) -> Self {
        self.opacity = Some(alpha);
        self
    }

    /// Whether a line joins the points. A gap breaks it.
    pub const fn connected(mut self, is_connected: bool) -> Self {
        self.cloud.series.symbol = if is_connected { Symbol::MarkedLine } else { Symbol::Point };
        self
    }

    fn is_connected(&self) -> bool {
        self.cloud.series.symbol == Symbol::MarkedLine
    }

    /// The markers' size and opacity.
    fn look(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<(f32, u8), Error> {
        let line = canvas.font_metrics(TextRole::Label).height as f32;
        let area = frame.plot.width() as f32 * frame.plot.height() as f32;
        let each = area / self.cloud.count().max(1) as f32;
        let fitting = (libm::sqrtf(each) * 0.4).min(line * 0.55);
        let size = self.size.unwrap_or(if canvas.is_smooth() {
            fitting.max(1.5)
        } else {
            // An odd size is centred on its pixel.
            (fitting as i32 | 1) as f32
        });
        if !(0.0..=f32::MAX).contains(&size) {
            return Err(Error::OutOfRange(Setting::Size));
        }
        let alpha = if frame.theme.is_patterned() || self.is_connected() || self.cloud.count() < 30
        {
            255
        } else {
            // A display that cannot blend never gets darker than one marker.
            let least = if canvas.is_smooth() { 16.0 } else { 96.0 };
            (libm::sqrtf(each) / size.max(1.0) * 84.0).clamp(least, 210.0) as u8
        };
        Ok((size, self.opacity.unwrap_or(alpha)))
    }

    fn draw_lines(&self, frame: &Frame, canvas: &mut dyn Canvas) {
        let line = canvas.font_metrics(TextRole::Label).height as f32;
        let width = if canvas.is_smooth() { (line / 9.0).max(1.0) } else { 1.0 };
        for group in 0..self.cloud.group_count() {
            let path = |pen: &mut dyn FnMut(Segment)| {
                let (rows, mut is_down) = (self.cloud.points.points().enumerate(), false);
                for (_, (x, y)) in rows.filter(|(row, _)| self.cloud.group(*row) == Some(group)) {
                    let at = frame.place(x, y);
                    if at.is_finite() {
                        pen(if is_down { Segment::Line(at) } else { Segment::Move(at) });
                    }
                    is_down = at.is_finite();
                }
            };
            let style = self.cloud.style(frame, group, 170);
            let stroke = Stroke::new(frame.tint(style.color, group, None), width).dash(style.dash);
            frame.clipped(canvas, 1, |canvas| canvas.stroke_path(&path, stroke));
        }
    }
}

impl<D: Points<Form>, Form> Shape for Scatter<'_, D, Form> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.cloud.points.extent(x, y);
        x.suggest_scale(Scale::auto().rounded());
        y.suggest_scale(Scale::auto().rounded());
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        Ok(Room::around((self.look(frame, canvas)?.0 / 2.0 + 0.49) as i32))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (cloud, (size, alpha)) = (&self.cloud, self.look(frame, canvas)?);
        let reach = (size / 2.0 + 2.0) as i32;
        let near = canvas.clip().grown(reach);
        if !near.overlaps(frame.plot) || frame.plot.is_empty() {
            return Ok(());
        }
        if self.is_connected() {
            self.draw_lines(frame, canvas);
        }
        let draw = |canvas: &mut dyn Canvas, group, at: Position, emphasis, count| {
            let style = cloud.style(frame, group, alpha);
            let (size, alpha) = match emphasis {
                Emphasis::Normal => (size, style.color.alpha()),
                // One bit cannot make a small marker faint.
                _ if canvas.is_monochrome() => (size.min(1.0), 255),
                _ => (size, style.color.alpha().div_ceil(5)),
            };
            let color = style.color.with_alpha(piled(alpha, count));
            canvas.draw_marker(style.marker, at, size, color.into());
        };
        if let Some(crowd) = Crowd::of(cloud.count(), cloud.group_count(), frame, canvas.density())
        {
            crowd.draw(cloud, frame, canvas, reach, draw);
        } else {
            // What stands out goes on top.
            let layers = [Emphasis::Dimmed, Emphasis::Normal];
            for layer in layers.into_iter().skip(frame.focus.is_none().into()) {
                for spot in cloud.spots(frame) {
                    if near.contains(spot.at.x as i32, spot.at.y as i32)
                        && spot.emphasis(frame) == layer
                    {
                        draw(canvas, spot.group, spot.at, layer, 1);
                    }
                }
            }
        }
        cloud.draw_labels(frame, canvas, self.is_connected(), &|_| size);
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.cloud.series(visit);
    }

    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        self.cloud.inspect(frame, inspector, |_| true);
        Ok(())
    }
}
