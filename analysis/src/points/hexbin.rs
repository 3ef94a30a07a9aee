use alloc::{boxed::Box, collections::BTreeMap, string::String, vec::Vec};

use core::fmt;
use plotlet::{
    Error,
    canvas::{Canvas, Position, Segment, Stroke},
    chart::Shading,
    scale::{Extent, Format, Scale},
    shape::{Frame, Inspector, Mark, Room, Series, Shape, Symbol},
    style::{Color, ColorScale},
};

use super::{
    cloud::{Cloud, checked, trace_ring},
    key::{Key, shade},
};

const ROOT_3: f32 = 1.732_050_8;

type Combine = dyn Fn(&[f64]) -> f64 + Send + Sync;

/// Covers the plot with hexagons, and colours each by how many points are in it. The first is centred
/// on the plot's top left corner.
///
/// ```
/// use plotlet::prelude::*;
///
/// let (xs, ys) = ([39.1, 39.5, 40.3], [18.7, 17.4, 18.0]);
/// let chart = plotlet_analysis::points::hexbin(&xs, &ys).radius(8.0).axes();
/// ```
pub fn hexbin(xs: &[f64], ys: &[f64]) -> Hexbin {
    let (cloud, key) = (Cloud::new(xs, ys), Some("count".into()));
    Hexbin { cloud, radius: None, values: None, scale: Scale::auto(), key }
}

/// Made by [`hexbin`].
#[must_use]
pub struct Hexbin {
    cloud: Cloud,
    radius: Option<f32>,
    values: Option<(Vec<f64>, Box<Combine>)>,
    scale: Scale<'static>,
    key: Option<String>,
}

impl fmt::Debug for Hexbin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Hexbin")
            .field("radius", &self.radius)
            .field("scale", &self.scale)
            .field("key", &self.key)
            .finish_non_exhaustive()
    }
}

struct Bin {
    center: Position,
    value: f64,
}

impl Hexbin {
    /// From a hexagon's centre to its corners, instead of what suits the number of points. It is at
    /// least 1 pixel.
    pub const fn radius(mut self, pixels: f32) -> Self {
        self.radius = Some(pixels);
        self
    }

    /// Colours each hexagon by what `combine` makes of its rows' values, of which it gets at least
    /// one. Rows without a value are left out.
    pub fn values(
        mut self,
        values: &[f64],
        combine: impl Fn(&[f64]) -> f64 + Send + Sync + 'static,
    ) -> Self {
        self.values = Some((values.into(), Box::new(combine)));
        self.key = self.key.map(|title| if title == "count" { String::new() } else { title });
        self
    }

    /// The colours' scale: a fixed range, say, or a logarithmic one.
    pub const fn scale(mut self, scale: Scale<'static>) -> Self {
        self.scale = scale;
        self
    }

    /// The title of the colour key, or `None` for no key.
    pub fn key(mut self, title: Option<&str>) -> Self {
        self.key = title.map(String::from);
        self
    }

    /// The radius, and the hexagons that have points, in reading order.
    fn bins(&self, frame: &Frame) -> Result<(f32, Vec<Bin>), Error> {
        let plot = frame.plot;
        let wanted = (16.0 * libm::sqrtf(self.cloud.len() as f32)).clamp(150.0, 3000.0);
        let each = plot.width() as f32 * plot.height() as f32 / wanted;
        let fitting = libm::sqrtf(each / (1.5 * ROOT_3)).max(3.0);
        let radius = checked(self.radius, 1.0)?.unwrap_or(fitting).min(1e6);

        let mut cells = BTreeMap::<_, (u32, Vec<f64>)>::new();
        let (left, top) = (plot.left as f32, plot.top as f32);
        for spot in self.cloud.spots(frame).filter(|spot| frame.shows(spot.at)) {
            let value = self.values.as_ref().map(|(values, _)| values.get(spot.row));
            if value.is_none_or(|value| value.is_some_and(|value| value.is_finite())) {
                let cell = nearest_cell((spot.at.x - left) / radius, (spot.at.y - top) / radius);
                let (count, values) = cells.entry(cell).or_default();
                *count += 1;
                values.extend(value.flatten());
            }
        }
        let bins = cells.into_iter().map(|(cell, (count, values))| {
            let (x, y) = center_of(cell);
            let value = self.values.as_ref().map_or(count.into(), |(_, combine)| combine(&values));
            Bin { center: Position::new(left + x * radius, top + y * radius), value }
        });
        Ok((radius, bins.collect()))
    }

    fn shading<'c>(
        &self,
        bins: &[Bin],
        stops: &'c [Color],
        frame: &Frame,
    ) -> Result<Shading<'c>, Error> {
        let mut extent = Extent::new();
        for bin in bins {
            // Whole numbers get whole ticks.
            match self.values {
                Some(_) => extent.include(bin.value),
                None => extent.include(bin.value as u32),
            }
        }
        if self.values.is_none() {
            [1, 2].into_iter().for_each(|count| extent.include(count));
        }
        extent.set_scale(self.scale);
        Shading::new(extent, Some(ColorScale::ramp(stops)), None, frame)
    }

    fn key_to<'k>(&'k self, shading: Shading<'k>, bins: &[Bin]) -> Key<'k> {
        Key::new(shading, Format::auto(), self.key.as_deref().filter(|_| !bins.is_empty()))
    }
}

fn stops(frame: &Frame) -> [Color; 17] {
    core::array::from_fn(|stop| shade(frame.theme, 0.16, stop as f32 / 16.0))
}

/// The centre of the hexagon in a row and a column, in radii.
fn center_of((row, column): (i32, i32)) -> (f32, f32) {
    ((column as f32 + (row & 1) as f32 / 2.0) * ROOT_3, row as f32 * 1.5)
}

/// The row and the column of the hexagon that holds a point.
fn nearest_cell(x: f32, y: f32) -> (i32, i32) {
    let above = libm::floorf(y / 1.5) as i32;
    let [upper, lower] = [above, above + 1].map(|row| {
        let cell = (row, libm::floorf(x / ROOT_3 - (row & 1) as f32 / 2.0 + 0.5) as i32);
        let (across, down) = center_of(cell);
        (cell, (x - across) * (x - across) + (y - down) * (y - down))
    });
    if upper.1 <= lower.1 { upper.0 } else { lower.0 }
}

fn hexagon(center: Position, radius: f32) -> [Position; 6] {
    let side = ROOT_3 / 2.0;
    [(0.0, -1.0), (side, -0.5), (side, 0.5), (0.0, 1.0), (-side, 0.5), (-side, -0.5)]
        .map(|(x, y)| Position::new(center.x + x * radius, center.y + y * radius))
}

impl Shape for Hexbin {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.cloud.include(x, y, 0.07);
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let ((_, bins), stops) = (self.bins(frame)?, stops(frame));
        self.key_to(self.shading(&bins, &stops, frame)?, &bins).measure(frame, canvas)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let ((radius, bins), stops) = (self.bins(frame)?, stops(frame));
        let shading = self.shading(&bins, &stops, frame)?;
        let empty = bins.iter().filter(|bin| shading.color(bin.value).is_none()).count();
        if empty > 0 {
            canvas.note(format_args!(
                "{empty} of {} hexagons are empty outlines, since --color-scale has no place for their values",
                bins.len()
            ));
        }
        let is_outlined = frame.theme.is_patterned() && radius >= 4.0;
        let gap = match canvas.is_smooth() {
            true => (radius / 16.0).min(0.6),
            false if radius >= 6.0 && !is_outlined => 0.58,
            false => 0.0,
        };
        frame.clipped(canvas, 0, |canvas| {
            for (row, bin) in bins.iter().enumerate() {
                let corners = hexagon(bin.center, radius - gap);
                let path = |pen: &mut dyn FnMut(Segment)| trace_ring(&corners, pen);
                let color = shading.color(bin.value);
                if let Some(color) = color {
                    canvas.fill_path(&path, frame.tint(color, 0, Some(row)).into());
                }
                // A value that the scale has no place for leaves its hexagon empty.
                if is_outlined || color.is_none() {
                    let color = frame.tint(frame.theme.axis(), 0, Some(row));
                    canvas.stroke_path(&path, Stroke::new(color, 1.0));
                }
            }
        });
        self.key_to(shading, &bins).draw(frame, canvas)
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        visit(&Series::new("", Symbol::Area));
    }

    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        for (row, Bin { center, value }) in self.bins(frame)?.1.into_iter().enumerate() {
            // A mark has two coordinates, so the value goes in its name.
            let name = Format::auto().label(value as f32);
            let (x, y) = (frame.x.invert(center.x), frame.y.invert(center.y));
            let mut mark = Mark::new(frame, 0, row, x, y).named(&name);
            mark.position = center;
            inspector.mark(frame, &mark);
        }
        Ok(())
    }
}
