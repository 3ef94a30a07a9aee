use super::panel::{Lattice, further_series, needs_of_axes, within};
use crate::{
    Error,
    axis::Axis,
    canvas::{Canvas, Needs, Position, Rect},
    scale::Extent,
    shape::{
        Align, Caption, Detail, Frame, Inspector, Layout, Named, Room, Series, Shape, Side,
        debug_without_data, each_named,
    },
};

/// The same chart of several sets of data, from pairs of a title and a shape without axes.
///
/// The panels share their scales and their series, and only the outer ones have tick labels.
///
/// ```
/// use plotlet::prelude::*;
///
/// let rooms = [("Hall", [18, 19, 21]), ("Attic", [12, 17, 26])];
/// let chart = small_multiples(rooms.iter().map(|(name, degrees)| (*name, line(degrees))));
/// ```
pub const fn small_multiples<'a, P, S>(panels: P) -> SmallMultiples<'a, P>
where
    P: IntoIterator<Item: Named<'a, Contents = S>> + Clone,
    S: Shape,
{
    SmallMultiples {
        panels,
        axes: (Axis::bottom(), Axis::left()),
        is_y_shared: true,
        min_width: None,
        height: None,
    }
}

/// Made by [`small_multiples`].
#[derive(Clone)]
#[must_use]
pub struct SmallMultiples<'a, P> {
    panels: P,
    axes: (Axis<'a>, Axis<'a>),
    is_y_shared: bool,
    min_width: Option<u16>,
    height: Option<u16>,
}

/// The scales of all panels together, and their places.
struct PanelPlan<'s> {
    x: Extent<'s>,
    y: Extent<'s>,
    count: usize,
    lattice: Lattice,
    /// The room of each title, or 0.
    heading: i32,
    wanted_height: i32,
}

impl<'a, P: IntoIterator<Item: Named<'a, Contents = S>> + Clone, S: Shape> SmallMultiples<'a, P> {
    /// Whether all panels have one Y scale, as they do at first. Otherwise each has its own labels.
    pub const fn shared_y(mut self, is_shared: bool) -> Self {
        self.is_y_shared = is_shared;
        self
    }

    /// The least width of a cell in pixels, which sets the number of columns. A picture that is far
    /// too low for the rows gets more columns.
    pub const fn min_cell_width(mut self, pixels: u16) -> Self {
        self.min_width = Some(pixels);
        self
    }

    /// The height of a row, for [`height_for`](crate::Compose::height_for).
    pub const fn cell_height(mut self, pixels: u16) -> Self {
        self.height = Some(pixels);
        self
    }

    /// The panels' axes: an [`Axis::bottom`] and an [`Axis::left`].
    pub const fn with_axes(mut self, bottom: Axis<'a>, left: Axis<'a>) -> Self {
        self.axes = (bottom, left);
        self
    }

    fn plan<'s>(&self, frame: &Frame<'s>, canvas: &dyn Canvas) -> Result<PanelPlan<'s>, Error>
    where
        S: 's,
    {
        let (area, line) = (frame.plot, canvas.line_height());
        let (mut x, mut y, mut count) = (Extent::new(), Extent::new(), 0_usize);
        for (_, shape) in each_named(&self.panels) {
            shape.extent(&mut x, &mut y);
            count += 1;
        }
        let min_width = self.min_width.map_or(14 * line, i32::from).max(1);
        let mut columns = ((area.width() / min_width) as usize).clamp(1, count.max(1));
        let rows = |columns| count.div_ceil(columns).clamp(1, 1 << 14) as i32;
        let row_height = self.height.map_or(10 * line, i32::from);
        let wanted_height = rows(columns) * row_height;
        let cell = |columns| (area.width() / columns as i32, area.height() / rows(columns));
        let is_sliver = |(width, height)| height < row_height.min(5 * line) && width > 3 * height;
        while columns < count && is_sliver(cell(columns)) {
            columns += 1;
        }
        // The same rows with fewer holes in the last.
        columns = count.div_ceil(rows(columns) as usize).max(1);
        let (width, height) = cell(columns);
        let heading = if height >= 2 * line { line + (height / 16).min(line * 2 / 3) } else { 0 };
        let margin = (width.min(height) / 16).min(line / 2);
        let bare = Lattice {
            area: area.grown(-margin),
            columns,
            rows: count.div_ceil(columns),
            room: Room::NONE.taking(Side::Top, heading),
            gap: ((width / 12).min(line), heading + (height / 12).min(line)),
            reach: (0, 0),
            detail: Detail::Bare,
        };
        let mut plan = PanelPlan { x, y, count, lattice: bare, heading, wanted_height };
        for detail in [Detail::Full, Detail::Compact, Detail::Untitled] {
            plan.lattice = Lattice { detail, ..bare };
            let mut room = bare.room;
            for _ in 0..3 {
                room = room.union(self.room_of_axes(&plan, frame, canvas)?);
                let overhang = room.total(Side::Right).max(line / 2);
                room = room.overhanging(Side::Left, overhang).overhanging(Side::Right, overhang);
                let between = if self.is_y_shared { overhang } else { room.total(Side::Left) };
                plan.lattice.room = room;
                plan.lattice.gap.0 = overhang + between + line / 2;
                plan.lattice.reach = (overhang, line * 2 / 3);
            }
            let plot = plan.lattice.plot(0, 0);
            // A title must clear the top label of the axis.
            let is_clear = heading >= line + line / 4;
            if plot.width() * 2 >= width && plot.height() >= 2 * line && is_clear {
                return Ok(plan);
            }
        }
        plan.lattice = bare;
        Ok(plan)
    }

    fn room_of_axes<'s>(
        &self,
        plan: &PanelPlan<'s>,
        frame: &Frame<'s>,
        canvas: &dyn Canvas,
    ) -> Result<Room, Error>
    where
        S: 's,
    {
        let (mut room, plot) = (Room::NONE, plan.lattice.plot(0, 0));
        for (_, shape) in each_named(&self.panels) {
            let layout = self.layout(plan, &shape, plot, frame, canvas)?;
            let axes = [(self.axes.0, true), (self.axes.1, true)];
            let panel = plan.lattice.with_axes(&shape, plot, axes);
            room = room.union(panel.measure(&plan.lattice.frame(&layout, frame), canvas)?);
        }
        Ok(room)
    }

    fn layout<'s>(
        &self,
        plan: &PanelPlan<'s>,
        shape: &S,
        plot: Rect,
        frame: &Frame<'s>,
        canvas: &dyn Canvas,
    ) -> Result<Layout<'s>, Error>
    where
        S: 's,
    {
        let mut own = Extent::new();
        if !self.is_y_shared {
            shape.extent(&mut Extent::new(), &mut own);
        }
        let y = if self.is_y_shared { &plan.y } else { &own };
        Layout::of_plot((&plan.x, y), plot, frame.theme, canvas)
    }
}

impl PanelPlan<'_> {
    fn plot(&self, index: usize) -> Rect {
        self.lattice.plot(index % self.lattice.columns, index / self.lattice.columns)
    }
}

impl<'a, P: IntoIterator<Item: Named<'a, Contents = S>> + Clone, S: Shape> Shape
    for SmallMultiples<'a, P>
{
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        Ok(Room::NONE.wanting_height(self.plan(frame, canvas)?.wanted_height))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let plan = self.plan(frame, canvas)?;
        let Lattice { columns, room, .. } = plan.lattice;
        for (index, (title, shape)) in each_named(&self.panels).enumerate() {
            let plot = plan.plot(index);
            let around = Side::Top.moved(plot, plan.heading);
            let around = around.grown(room.total(Side::Left).max(room.total(Side::Bottom)));
            within(around.intersection(frame.plot), canvas, |canvas| {
                let axes = [
                    (self.axes.0, index + columns >= plan.count),
                    (self.axes.1, index % columns == 0 || !self.is_y_shared),
                ];
                let layout = self.layout(&plan, &shape, plot, frame, canvas)?;
                let panel = plan.lattice.with_axes(&shape, plot, axes);
                panel.draw(&plan.lattice.frame(&layout, frame), canvas)?;
                let corner = Position::new(plot.left as f32, (plot.top - plan.heading) as f32);
                let title = Caption::new(title, frame.theme.text())
                    .align(Align::Start, Align::Start)
                    .within(plot.width(), 1)
                    .measure(canvas);
                if plan.heading > 0 && frame.plot.holds(title.area(corner)) {
                    title.draw(canvas, corner);
                }
                Ok(())
            })?;
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        let axes = needs_of_axes([self.axes.0, self.axes.1]);
        each_named(&self.panels).fold(axes, |needs, (_, shape)| needs.and(shape.needs()))
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        let mut listed = 0;
        for (_, shape) in each_named(&self.panels) {
            further_series(&shape, &mut listed, visit);
        }
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        let plan = self.plan(frame, canvas)?;
        for (index, (_, shape)) in each_named(&self.panels).enumerate() {
            let layout = self.layout(&plan, &shape, plan.plot(index), frame, canvas)?;
            shape.inspect(&plan.lattice.frame(&layout, frame), canvas, inspector)?;
        }
        Ok(())
    }
}

debug_without_data!(SmallMultiples<'a, P>: axes, is_y_shared, min_width, height);
