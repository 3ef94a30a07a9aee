use alloc::{collections::BTreeMap, vec::Vec};
use core::iter::successors;

use plotlet::{
    Error,
    canvas::{Canvas, Fill, Position},
    scale::{Datum, Extent, Value},
    shape::{Frame, Inspector, Mark, Room, Series, Shape, Symbol},
    style::{Hatch, Marker},
};

use super::{
    cloud::{checked, marker_size},
    lanes::Lanes,
    swarm::{Dot, pack, squeeze},
};
use crate::groups::Groups;

/// More dots than this are squeezed with no attempt to pack them.
const MOST_PACKED: usize = 20_000;
/// Dots shrink to fit, but the largest not below this many pixels.
const LEAST_SIZE: f32 = 1.5;
/// The fraction of a band that its swarm may fill.
const FILLED: f32 = 0.94;

/// A dot for each value, exactly at its place across, and moved up or down until it overlaps no other.
///
/// If a swarm is too wide for its band, all dots shrink until it fits. If it does not fit at 1.5 pixels,
/// or there are over 20,000 dots, they overlap, and the swarm's width follows their number.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = plotlet_analysis::points::beeswarm(&[3.7, 3.8, 3.8, 4.4]).axis_bottom();
/// ```
pub fn beeswarm(values: &[f64]) -> Beeswarm {
    Beeswarm {
        values: values.into(),
        bands: None,
        widths: None,
        groups: Groups::default(),
        size: None,
        lanes: Lanes { is_upright: false },
    }
}

/// Made by [`beeswarm`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Beeswarm {
    values: Vec<f64>,
    bands: Option<Vec<usize>>,
    /// As fractions of the widest.
    widths: Option<Vec<f32>>,
    groups: Groups,
    size: Option<f32>,
    lanes: Lanes,
}

/// A row as it is drawn.
struct Bee {
    row: usize,
    at: Position,
    size: f32,
}

impl Beeswarm {
    /// Makes a swarm in each band. `indices` has the band of each row, and
    /// [`Scale::categories`](plotlet::scale::Scale::categories) names them.
    pub fn bands(mut self, indices: &[usize]) -> Self {
        self.bands = Some(indices.into());
        self
    }

    /// Gives each of `names` a colour. `indices` has the group of each row; a row with none, or with
    /// one past the names, is left out.
    pub fn groups(mut self, indices: &[usize], names: &[impl AsRef<str>]) -> Self {
        self.groups = Groups::new(indices, names);
        self
    }

    /// Makes the dots' areas proportional to these. A row whose area is not above zero is left out.
    pub fn areas(mut self, areas: &[f64]) -> Self {
        let most = areas.iter().copied().filter(|area| area.is_finite()).fold(0.0, f64::max);
        let width = |&area: &f64| match area > 0.0 && area <= most {
            true => libm::sqrt(area / most) as f32,
            false => f32::NAN,
        };
        self.widths = Some(areas.iter().map(width).collect());
        self
    }

    /// The width in pixels of the largest dot, if there is room for it.
    pub const fn point_size(mut self, pixels: f32) -> Self {
        self.size = Some(pixels);
        self
    }

    /// Whether its values run across, as they do by default, or up.
    pub const fn sideways(mut self, is_sideways: bool) -> Self {
        self.lanes.is_upright = !is_sideways;
        self
    }

    fn width(&self, row: usize) -> f32 {
        self.widths.as_ref().map_or(1.0, |widths| widths.get(row).copied().unwrap_or(f32::NAN))
    }

    /// The band of a row, unless that is left out.
    fn band(&self, row: usize) -> Option<usize> {
        self.groups
            .of(row)
            .filter(|_| self.values[row].is_finite() && !self.width(row).is_nan())?;
        self.bands.as_ref().map_or(Some(0), |bands| bands.get(row).copied())
    }

    fn largest(&self, canvas: &dyn Canvas) -> Result<f32, Error> {
        let usual = canvas.line_height() as f32 * if self.widths.is_some() { 6.0 } else { 0.8 };
        Ok(checked(self.size, 0.0)?.unwrap_or(usual).min(1e4))
    }

    /// How far a dot may reach past the plot.
    fn overhang(&self, canvas: &dyn Canvas) -> Result<f32, Error> {
        Ok(self.largest(canvas)?.min(canvas.line_height() as f32) / 2.0)
    }

    /// The width of a row's dot, when that of the largest is `largest`.
    fn size(&self, row: usize, largest: f32, canvas: &dyn Canvas) -> f32 {
        marker_size((largest * self.width(row)).max(LEAST_SIZE.min(largest)), canvas)
    }

    /// The dots, and whether they are clear of each other.
    fn bees(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<(Vec<Bee>, bool), Error> {
        let (along, mut bands) = (self.lanes.along(frame), BTreeMap::<_, Vec<_>>::new());
        for (row, &value) in self.values.iter().enumerate() {
            let dot = Dot { row, along: along.place(value), offset: 0.0, radius: 0.0 };
            if let Some(band) = self.band(row).filter(|_| along.spans(dot.along)) {
                bands.entry(band).or_default().push(dot);
            }
        }
        let placed = bands.into_iter().filter_map(|(band, mut dots)| {
            let (middle, width) = self.lanes.band(frame, band)?;
            let wider = |a: &Dot, b: &Dot| self.width(b.row).total_cmp(&self.width(a.row));
            dots.sort_by(|a, b| wider(a, b).then(a.along.total_cmp(&b.along)));
            Some((middle, (width * FILLED, dots)))
        });
        let (middles, mut swarms): (Vec<_>, Vec<_>) = placed.unzip();
        let (largest, are_clear) = self.fit(&mut swarms, frame, canvas)?;
        let bees = middles.iter().zip(&swarms).flat_map(|(middle, (_, dots))| {
            dots.iter().map(move |&Dot { row, along, offset, .. }| {
                let at = self.lanes.position(along, middle + offset);
                Bee { row, at, size: self.size(row, largest, canvas) }
            })
        });
        Ok((bees.collect(), are_clear))
    }

    /// Places the dots of each band, given its width, and returns their size and whether they fit.
    fn fit(
        &self,
        swarms: &mut [(f32, Vec<Dot>)],
        frame: &Frame,
        canvas: &dyn Canvas,
    ) -> Result<(f32, bool), Error> {
        let resize = |swarms: &mut [(f32, Vec<Dot>)], largest: f32| {
            for dot in swarms.iter_mut().flat_map(|(_, dots)| dots) {
                let size = self.size(dot.row, largest, canvas);
                // Rounding to pixels can bring two dots nearer by most of one.
                let gap = if canvas.is_smooth() { size / 10.0 } else { size - 1.0 };
                dot.radius = (size + gap.min(1.0)) / 2.0;
            }
        };
        let dots = || swarms.iter().flat_map(|(_, dots)| dots);
        let ((start, end), overhang) =
            (self.lanes.along(frame).positions(), self.overhang(canvas)?);
        // A large dot near an end of the scale must stay off the axis beyond it.
        let room = |dot: &Dot| (dot.along - start).abs().min((dot.along - end).abs()) + overhang;
        let limits = dots().map(|dot| 2.0 * room(dot) / self.width(dot.row));
        let (count, wanted) = (dots().count(), limits.fold(self.largest(canvas)?, f32::min));
        let smaller = |&size: &f32| (size > LEAST_SIZE).then(|| (size * 0.9).max(LEAST_SIZE));
        for largest in successors((count <= MOST_PACKED).then_some(wanted), smaller) {
            resize(swarms, largest);
            if swarms.iter_mut().all(|(width, dots)| pack(dots, *width)) {
                return Ok((largest, true));
            }
        }
        // They overlap at any size, so they may as well be large enough to see.
        let each = frame.plot.width() as f32 * frame.plot.height() as f32 / count.max(1) as f32;
        let fraction = if self.widths.is_some() { 1.0 } else { 0.3 };
        let largest = (libm::sqrtf(each) * fraction).min(wanted / 2.0).max(LEAST_SIZE).min(wanted);
        resize(swarms, largest);
        squeeze(swarms, largest.clamp(2.0, 5.0));
        Ok((largest, false))
    }
}

impl Shape for Beeswarm {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        let rows = self.values.iter().enumerate();
        self.lanes.include(x, y, rows.filter_map(|(row, &value)| Some((self.band(row)?, value))));
    }

    fn measure(&self, _frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        Ok(Room::around(self.overhang(canvas)? as i32))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (bees, are_clear) = self.bees(frame, canvas)?;
        if !are_clear {
            canvas.note(format_args!(
                "the {} dots do not fit side by side, so they overlap; a swarm's width still follows their number",
                bees.len()
            ));
        }
        let reach = self.overhang(canvas)? as i32 + 1;
        frame.clipped(canvas, reach, |canvas| {
            canvas.set_clip(canvas.clip().intersection(frame.bounds));
            for Bee { row, at, size } in bees {
                let group = self.groups.of(row).unwrap_or(0);
                let style = frame.theme.series(frame.series + group);
                let color = frame.tint(style.color, group, Some(row));
                canvas.draw_marker(Marker::Circle, at, size, color.into());
                if style.hatch != Hatch::Solid && size > 2.0 && color.alpha() > 0 {
                    for fill in [frame.theme.background().into(), Fill::new(color, style.hatch)] {
                        canvas.draw_marker(Marker::Circle, at, size - 2.0, fill);
                    }
                }
            }
        });
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.groups.list(Symbol::Area, visit);
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        for Bee { row, at, .. } in self.bees(frame, canvas)?.0 {
            let (group, band) = (self.groups.of(row).unwrap_or(0), self.band(row).unwrap_or(0));
            let (x, y) = self.lanes.turn(self.values[row].value(), Value::band(band, 0.5));
            let mut mark = Mark::new(frame, group, row, x, y).named(self.groups.name(group));
            mark.position = at;
            inspector.mark(frame, &mark);
        }
        Ok(())
    }
}
