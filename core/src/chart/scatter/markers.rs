use super::{
    builders::cloud_builders,
    cloud::{Cloud, Groups, Places},
    crowd::{Crowd, piled},
};
use crate::{
    Error, Setting,
    canvas::{Canvas, Needs, Position, Rect, Segment, Stroke},
    scale::{Extent, Scale},
    shape::{Emphasis, Frame, Inspector, Points, Room, Series, Shape, Symbol, debug_without_data},
    style::Marker,
    value::{
        Fixed, div_rem,
        float::{floor, is_length, is_less},
    },
};

/// A marker on each point. The more points there are for the room, the smaller and fainter they are.
///
/// ```
/// use plotlet::prelude::*;
///
/// let (lengths, widths) = ([1.4, 4.7, 1.3, 4.5], [0.2, 1.4, 0.2, 1.5]);
/// let chart = scatter((&lengths, &widths)).groups(&[0, 1, 0, 1], &["setosa", "versicolor"]);
/// ```
pub const fn scatter<'a, D: Points<Form>, Form>(points: D) -> Scatter<'a, D, Form> {
    let cloud = Cloud::new(points, Series::new("", Symbol::Point));
    Scatter { cloud, size: None, opacity: None, draw_lines: None, needs: Needs::MARKERS }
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

/// Made by [`scatter`], [`connected_scatter`] and [`dots`](super::dots).
#[must_use]
pub struct Scatter<'a, D, Form> {
    pub(super) cloud: Cloud<'a, D, Form>,
    size: Option<f32>,
    opacity: Option<u8>,
    draw_lines: Option<DrawLines>,
    needs: Needs,
}

type DrawLines = fn(&Groups, Places, &Frame, &mut dyn Canvas);

/// The side of the square that each of `count` points has of a plot.
fn spacing(plot: Rect, count: usize) -> Fixed {
    let area = plot.width() as u64 * plot.height() as u64;
    let square = div_rem(area.min(1 << 28) << (2 * Fixed::BITS), count.max(1) as u64).0;
    // The root, a bit at a time: `isqrt` would link tables and a 64-bit division.
    Fixed((0..27).rev().fold(0, |root, bit| {
        let tried = root | 1 << bit;
        if (tried as u64).pow(2) <= square { tried } else { root }
    }))
}

fn draw_lines(groups: &Groups, places: Places, frame: &Frame, canvas: &mut dyn Canvas) {
    let width = match canvas.is_smooth() {
        true => (Fixed::whole(canvas.line_height()) / 9).max(Fixed::ONE).to_f32(),
        false => 1.0,
    };
    for group in 0..groups.count() {
        let path = |pen: &mut dyn FnMut(Segment)| {
            let mut is_down = false;
            places(&mut |row, at| {
                if groups.of(row) == Some(group) {
                    if at.is_finite() {
                        pen(if is_down { Segment::Line(at) } else { Segment::Move(at) });
                    }
                    is_down = at.is_finite();
                }
                true
            });
        };
        let style = groups.style(frame, group, 170);
        let stroke = Stroke::new(frame.tint(style.color, group, None), width).dash(style.dash);
        frame.clipped(canvas, 1, |canvas| canvas.stroke_path(&path, stroke));
    }
}

impl<'a, D: Points<Form>, Form> Scatter<'a, D, Form> {
    cloud_builders!();

    /// Its symbol, instead of the theme's.
    pub const fn marker(mut self, marker: Marker) -> Self {
        self.cloud.groups.series.marker = Some(marker);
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
        self.cloud.groups.series.symbol =
            if is_connected { Symbol::MarkedLine } else { Symbol::Point };
        self.draw_lines = if is_connected { Some(draw_lines) } else { None };
        self.needs = self.needs.and(Needs::THIN_LINES);
        self
    }

    /// The markers' size and opacity.
    fn look(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<(f32, u8), Error> {
        let (count, is_smooth) = (self.cloud.count(), canvas.is_smooth());
        let spacing = spacing(frame.plot, count);
        let fitting = (Fixed(spacing.0 * 2) / 5).min(Fixed::whole(canvas.line_height() * 11) / 20);
        // An odd size is centred on its pixel.
        let odd = Fixed::whole(fitting.floor() | 1);
        let usual = if is_smooth { fitting.max(Fixed::ONE + Fixed::HALF) } else { odd };
        let size = self.size.unwrap_or(usual.to_f32());
        if !is_length(size) {
            return Err(Error::OutOfRange(Setting::Size));
        }
        let alpha = if frame.theme.is_patterned() || self.draw_lines.is_some() || count < 30 {
            255
        } else {
            let size = Fixed::from_f32(size).max(Fixed::ONE);
            let alpha = div_rem(spacing.0 as u64 * 84, size.0 as u64).0;
            // A display that cannot blend never gets darker than one marker.
            (alpha.min(210) as u8).max(if is_smooth { 16 } else { 96 })
        };
        Ok((size, self.opacity.unwrap_or(alpha)))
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
        let radius = Fixed::from_f32(self.look(frame, canvas)?.0) / 2;
        Ok(Room::around((radius + Fixed::HALF - Fixed::ONE / 100).floor()))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (cloud, (size, alpha)) = (&self.cloud, self.look(frame, canvas)?);
        let reach = floor(size) / 2 + 2;
        let near = canvas.clip().grown(reach);
        if !near.overlaps(frame.plot) || frame.plot.is_empty() {
            return Ok(());
        }
        if let Some(draw_lines) = self.draw_lines {
            draw_lines(&cloud.groups, &|visit| cloud.places(frame, visit), frame, canvas);
        }
        let draw = |canvas: &mut dyn Canvas, group, at: Position, emphasis, count| {
            let style = cloud.groups.style(frame, group, alpha);
            let (size, alpha) = match emphasis {
                Emphasis::Normal => (size, style.color.alpha()),
                // One bit cannot make a small marker faint.
                _ if canvas.is_monochrome() => (if is_less(size, 1.0) { size } else { 1.0 }, 255),
                _ => (size, style.color.alpha().div_ceil(5)),
            };
            let color = style.color.with_alpha(piled(alpha, count));
            canvas.draw_marker(style.marker, at, size, color.into());
        };
        if let Some(crowd) = Crowd::of(cloud.count(), cloud.groups.count(), frame, canvas.density())
        {
            crowd.draw(cloud, frame, canvas, reach, draw);
        } else {
            // What stands out goes on top.
            let layers = [Emphasis::Dimmed, Emphasis::Normal];
            for layer in layers.into_iter().skip(frame.focus.is_none().into()) {
                for dot in cloud.dots(frame) {
                    if near.contains(floor(dot.at.x), floor(dot.at.y))
                        && dot.emphasis(frame) == layer
                    {
                        draw(canvas, dot.group, dot.at, layer, 1);
                    }
                }
            }
        }
        cloud.draw_labels(frame, canvas, self.draw_lines.is_some(), &|_| size);
        Ok(())
    }

    fn needs(&self) -> Needs {
        self.needs
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.cloud.groups.series(visit);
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

debug_without_data!(Scatter<'a, D, Form>: size, opacity);
